package cl.nazca.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Guesses the drift checks of designs near an analyzed one, and so chooses the next to analyze. A size that helps is
 * taken to do so as its inverse, and one that harms in proportion: a convex approximation, which errs on the safe side.
 */
final class Forecast {
    /** The use of a limit that is aimed at, a little under all of it as the guess is not exact. */
    private static final double AIM = 0.999;

    /** How many times its analyzed size a lot may become, before the guess is no longer trusted. */
    private static final double REACH = 1.5;

    /** A step that takes less than this share off the excess is not worth building. */
    private static final double LEAST_RELIEF = 1e-4;

    /** How many of the costliest steps are taken back, each in turn, to see whether others do their work for less. */
    private static final int EXCHANGES = 12;

    private final Lots lots;
    private final double[] analyzed;
    private final double[] uses;
    private final List<Slope> slopes;
    private final double[] volumeRates;

    /** How the use of each check changes with a lot, where that has some size. */
    record Slope(double size, double[] rates) {}

    /** A design with its guessed uses, and the volume that it adds to the analyzed one. */
    record Guess(double[] design, double[] uses, double volume) {
        double worst() {
            return Arrays.stream(uses).max().orElseThrow();
        }

        /** The root of the sum of the squares of what the checks are over by. */
        double excess() {
            double sum = 0;
            for (double use : uses) {
                sum += use > AIM ? (use - AIM) * (use - AIM) : 0;
            }
            return Math.sqrt(sum);
        }
    }

    /** @param volumeRates the volume that a unit of each lot adds */
    Forecast(Lots lots, double[] analyzed, double[] uses, List<Slope> slopes, double[] volumeRates) {
        this.lots = lots;
        this.analyzed = analyzed;
        this.uses = uses;
        this.slopes = slopes;
        this.volumeRates = volumeRates;
    }

    /** A design that is nowhere smaller, and that should pass or come as near as it can. */
    Guess grown() {
        return grow(start(), Set.of());
    }

    /** A design that should pass with less volume, or else the analyzed one, which passes. */
    Guess lightened() {
        Guess best = trim(start());
        for (Guess last = start(); best != last; ) {
            last = best;
            Guess from = best;
            for (Map<Integer, Double> move : IntStream.range(0, lots.count())
                    .mapToObj(lot -> lots.down(from.design, lot))
                    .filter(step -> !step.isEmpty())
                    .sorted(Comparator.comparingDouble(step -> after(from, step).volume))
                    .limit(EXCHANGES)
                    .toList()) {
                Guess other = trim(grow(after(from, move), move.keySet()));
                best = other.excess() == 0 && other.volume < best.volume - 1e-9 ? other : best;
            }
        }
        return best;
    }

    /** The lots whose next step matters most to the checks that are near their limits, for its volume. */
    List<Integer> mostTelling(int count) {
        double worst = start().worst();
        double[] weights = IntStream.range(0, lots.count())
                .mapToDouble(lot -> IntStream.range(0, uses.length)
                                .filter(i -> uses[i] > 0.95 * Math.min(1, worst))
                                .mapToDouble(i -> -slopes.get(lot).rates[i])
                                .max()
                                .orElse(0)
                        * Math.pow(slopes.get(lot).size / analyzed[lot], 2)
                        / volumeRates[lot])
                .toArray();
        return IntStream.range(0, lots.count())
                .boxed()
                .sorted(Comparator.comparingDouble(lot -> -weights[lot]))
                .limit(count)
                .toList();
    }

    private Guess start() {
        return new Guess(analyzed, uses, 0);
    }

    /** Takes the steps that relieve the failed checks most for their volume, but none of some lots. */
    private Guess grow(Guess from, Set<Integer> barred) {
        Guess now = from;
        for (double excess = now.excess(); excess > 0; excess = now.excess()) {
            Guess best = now;
            double most = 0;
            for (int lot = 0; lot < lots.count(); lot++) {
                Map<Integer, Double> move = lots.up(now.design, lot);
                if (!move.isEmpty()
                        && move.keySet().stream().noneMatch(barred::contains)
                        && (now.design[lot] <= analyzed[lot] || move.getOrDefault(lot, 0.0) <= REACH * analyzed[lot])) {
                    Guess then = after(now, move);
                    double relief = excess - then.excess();
                    if (relief > LEAST_RELIEF * excess && relief / (then.volume - now.volume) > most) {
                        most = relief / (then.volume - now.volume);
                        best = then;
                    }
                }
            }
            if (best == now) {
                break;
            }
            now = best;
        }
        return now;
    }

    /** Takes back the steps that save most volume for the margin that they cost, while all checks should pass. */
    private Guess trim(Guess from) {
        Guess now = from;
        while (true) {
            Guess best = now;
            double most = 0;
            double worst = now.worst();
            for (int lot = 0; lot < lots.count(); lot++) {
                Map<Integer, Double> move = lots.down(now.design, lot);
                if (!move.isEmpty()) {
                    Guess then = after(now, move);
                    double worth = (now.volume - then.volume) / (Math.max(0, then.worst() - worst) + 1e-4);
                    if (then.worst() <= Math.max(AIM, worst) && worth > most) {
                        most = worth;
                        best = then;
                    }
                }
            }
            if (best == now) {
                return now;
            }
            now = best;
        }
    }

    private Guess after(Guess now, Map<Integer, Double> move) {
        double[] design = now.design.clone();
        double[] then = now.uses.clone();
        double volume = now.volume;
        for (Map.Entry<Integer, Double> step : move.entrySet()) {
            int lot = step.getKey();
            Slope slope = slopes.get(lot);
            double direct = step.getValue() - design[lot];
            double inverse = direct * slope.size * slope.size / (step.getValue() * design[lot]);
            for (int i = 0; i < then.length; i++) {
                then[i] += slope.rates[i] * (slope.rates[i] < 0 ? inverse : direct);
            }
            design[lot] = step.getValue();
            volume += volumeRates[lot] * direct;
        }
        return new Guess(design, then, volume);
    }
}
