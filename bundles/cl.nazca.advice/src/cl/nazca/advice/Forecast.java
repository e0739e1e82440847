package cl.nazca.advice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Guesses the drift checks of designs near an analyzed one, and so chooses the next to analyze. A size that helps is
 * taken to do so as its inverse, and one that harms in proportion: the convex linearization of Fleury and Braibant.
 */
final class Forecast {
    /** The use of a limit that is aimed at, a little under all of it as the guess is not exact. */
    private static final double AIM = 0.997;

    /** How many times its analyzed size a lot may become, before the guess is no longer trusted. */
    private static final double REACH = 1.5;

    /** A step that takes less than this share off the excess is not worth building. */
    private static final double LEAST_RELIEF = 1e-4;

    private final Lots lots;
    private final double[] analyzed;
    private final List<double[]> slopes;
    private final double[] volumeRates;
    private final double[] design;
    private double[] uses;

    /**
     * @param slopes of each check, for each lot
     * @param volumeRates the volume that a unit of each lot adds
     */
    Forecast(Lots lots, double[] analyzed, double[] uses, List<double[]> slopes, double[] volumeRates) {
        this.lots = lots;
        this.analyzed = analyzed;
        this.uses = uses;
        this.slopes = slopes;
        this.volumeRates = volumeRates;
        design = analyzed.clone();
    }

    /** Takes the steps that relieve the failed checks most for their volume, until all should pass or none helps. */
    double[] grown() {
        for (double excess = excess(uses); excess > 0; excess = excess(uses)) {
            Map<Integer, Double> best = Map.of();
            double most = 0;
            for (int lot = 0; lot < lots.count(); lot++) {
                Map<Integer, Double> move = lots.up(design, lot);
                if (!move.isEmpty()
                        && (design[lot] == analyzed[lot] || move.getOrDefault(lot, 0.0) <= REACH * analyzed[lot])) {
                    double relief = excess - excess(after(move));
                    if (relief > LEAST_RELIEF * excess && relief / volume(move) > most) {
                        most = relief / volume(move);
                        best = move;
                    }
                }
            }
            if (best.isEmpty()) {
                break;
            }
            take(best);
        }
        return design.clone();
    }

    /** Takes back the steps that save most volume for the margin that they cost, while all checks should pass. */
    double[] trimmed() {
        while (true) {
            Map<Integer, Double> best = Map.of();
            double most = 0;
            double worst = worst(uses);
            for (int lot = 0; lot < lots.count(); lot++) {
                Map<Integer, Double> move = lots.down(design, lot);
                double then = move.isEmpty() ? Double.POSITIVE_INFINITY : worst(after(move));
                double worth = -volume(move) / (Math.max(0, then - worst) + 1e-4);
                if (then <= Math.max(AIM, worst) && worth > most) {
                    most = worth;
                    best = move;
                }
            }
            if (best.isEmpty()) {
                return design.clone();
            }
            take(best);
        }
    }

    private void take(Map<Integer, Double> move) {
        uses = after(move);
        move.forEach((lot, value) -> design[lot] = value);
    }

    private double[] after(Map<Integer, Double> move) {
        double[] then = uses.clone();
        move.forEach((lot, value) -> {
            double direct = value - design[lot];
            double inverse = direct * analyzed[lot] * analyzed[lot] / (value * design[lot]);
            double[] own = slopes.get(lot);
            for (int i = 0; i < then.length; i++) {
                then[i] += own[i] * (own[i] < 0 ? inverse : direct);
            }
        });
        return then;
    }

    private double volume(Map<Integer, Double> move) {
        return move.entrySet().stream()
                .mapToDouble(step -> volumeRates[step.getKey()] * (step.getValue() - design[step.getKey()]))
                .sum();
    }

    private static double worst(double[] uses) {
        return Arrays.stream(uses).max().orElseThrow();
    }

    /** The root of the sum of the squares of what the checks are over by. */
    private static double excess(double[] uses) {
        double sum = 0;
        for (double use : uses) {
            sum += use > AIM ? (use - AIM) * (use - AIM) : 0;
        }
        return Math.sqrt(sum);
    }
}
