package cl.nazca.records;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some records beside the spectra of some editions, with the factors that scale each to the first of those. */
public final class RecordScaling {
    /** The range is sampled at this many periods, evenly spaced in their logarithm. */
    private static final int SAMPLES = 100;

    private static final double SHORTEST = 0.01;
    private static final double LONGEST = 20;

    private final List<Target> targets;
    private final double from;
    private final double to;
    private final double[] drawn;
    private final List<Scaled> channels;

    /**
     * A channel, its spectrum, and its factors where the target has a spectrum for its direction.
     *
     * @param fit the factor with the least squared error in the logarithms, over the range
     * @param cover the least factor with which it is nowhere below the target, over the range
     */
    public record Scaled(Accelerogram motion, List<Point> spectrum, OptionalDouble fit, OptionalDouble cover) {}

    /** @throws InputException if the range is none, or the first target does not reach over it */
    public RecordScaling(List<Accelerogram> motions, List<Target> targets, double from, double to) {
        if (!(from >= SHORTEST && to >= from && to <= LONGEST)) {
            throw new InputException(
                    Place.BUILDING,
                    "the range of periods is %s to %s s. Give one that rises, within %s to %s s.",
                    from,
                    to,
                    SHORTEST,
                    LONGEST);
        } else if (targets.get(0).at(from, false).isEmpty()
                || targets.get(0).at(to, false).isEmpty()) {
            throw new InputException(
                    Place.BUILDING, "the target spectrum does not reach from %s to %s s. Shorten the range.", from, to);
        }
        this.targets = targets;
        this.from = from;
        this.to = to;
        double end = Math.ceil(Math.max(3, 1.2 * to));
        drawn = IntStream.rangeClosed(0, 2 * SAMPLES)
                .mapToDouble(i -> end * Math.pow(0.5 * i / SAMPLES, 2))
                .filter(period -> period == 0 || period >= 2 * SHORTEST)
                .toArray();
        channels = motions.stream().map(this::scale).toList();
    }

    /** A range to start from: 0.2 to 1.5 times the longest period of a building, to a hundredth of a second. */
    public static List<Double> usualRange(double period) {
        return Stream.of(0.2, 1.5)
                .map(factor -> Math.max(SHORTEST, Math.rint(100 * factor * period) / 100))
                .toList();
    }

    public List<Scaled> channels() {
        return channels;
    }

    public Table table() {
        Function<OptionalDouble, Cell> factor =
                value -> value.isPresent() ? Cell.of(value.getAsDouble(), Measure.NONE) : Cell.EMPTY;
        return new Table(
                Texts.format("Factors to %s, from %s to %s s", targets.get(0).title(), from, to),
                List.of(
                        Table.Column.of("record", Texts.format("Record")),
                        Table.Column.of("duration", Texts.format("Duration"), Measure.PERIOD),
                        Table.Column.of("step", Texts.format("Time step"), Measure.PERIOD),
                        Table.Column.of("peak", Texts.format("Peak"), Measure.ACCELERATION),
                        Table.Column.of("fit", Texts.format("Factor to fit"), Measure.NONE),
                        Table.Column.of("cover", Texts.format("Factor to cover"), Measure.NONE)),
                channels.stream()
                        .map(one -> Table.Row.of(
                                Cell.of(one.motion.name()),
                                Cell.of(one.motion.duration(), Measure.PERIOD),
                                Cell.of(one.motion.step(), Measure.PERIOD),
                                Cell.of(one.motion.peak(), Measure.ACCELERATION),
                                factor.apply(one.fit),
                                factor.apply(one.cover)))
                        .toList());
    }

    /** The horizontal spectra, as recorded or times their factor to fit, with some periods marked as the first modes. */
    public Chart chart(boolean scaled, List<Double> modes) {
        List<Chart.Curve> curves = new ArrayList<>();
        for (Target target : targets) {
            curves.add(new Chart.Curve(
                    target.title(),
                    DoubleStream.of(drawn)
                            .boxed()
                            .flatMap(period ->
                                    target.at(period, false).map(value -> new Point(period, value.value())).stream())
                            .toList()));
        }
        channels.stream()
                .filter(one -> !one.motion.isVertical())
                .forEach(one -> curves.add(new Chart.Curve(
                        one.motion.name(),
                        one.spectrum.stream()
                                .map(point -> new Point(point.x(), point.y() * (scaled ? one.fit.orElse(1) : 1)))
                                .toList())));
        return new Chart(
                scaled ? Texts.format("Scaled to fit") : Texts.format("As recorded"),
                Texts.format("Period (s)"),
                "Sa (g)",
                curves,
                IntStream.range(0, modes.size())
                        .mapToObj(i -> new Chart.Mark(Integer.toString(i + 1), modes.get(i), List.of()))
                        .toList());
    }

    /** What must be known to use the factors. */
    public List<String> notes() {
        Target target = targets.get(0);
        List<String> notes = new ArrayList<>(List.of(Texts.format(
                "Pseudo-accelerations for %s%% damping, of the records as they are, unfiltered. The target has no importance factor. Each channel is scaled alone, which is not a code's rule for a set of records.",
                100 * target.damping())));
        if (channels.stream().anyMatch(one -> one.fit.isEmpty())) {
            notes.add(Texts.format("The target has no vertical spectrum, so vertical channels have no factor."));
        }
        targets.stream()
                .filter(other -> other.damping() != target.damping())
                .forEach(other ->
                        notes.add(Texts.format("%s is drawn for %s%% damping.", other.title(), 100 * other.damping())));
        notes.addAll(Wording.caveats(CodeValue.caveats(
                targets.stream().flatMap(any -> any.at(to, false).stream()).toList())));
        return notes;
    }

    private Scaled scale(Accelerogram motion) {
        Target target = targets.get(0);
        double damping = target.damping();
        DoubleUnaryOperator response = period -> new Oscillator(period, damping).pseudoAcceleration(motion);
        double[] ratios = IntStream.range(0, SAMPLES)
                .parallel()
                .mapToDouble(i -> Math.min(to, from * Math.pow(to / from, i / (SAMPLES - 1.0))))
                .flatMap(period -> target.at(period, motion.isVertical()).stream()
                        .mapToDouble(value -> value.value() / response.applyAsDouble(period)))
                .toArray();
        return new Scaled(
                motion,
                DoubleStream.of(drawn)
                        .parallel()
                        .mapToObj(period -> new Point(period, response.applyAsDouble(period)))
                        .toList(),
                DoubleStream.of(ratios).map(Math::log).average().stream()
                        .map(Math::exp)
                        .findFirst(),
                DoubleStream.of(ratios).max());
    }
}
