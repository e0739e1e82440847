package cl.nazca.report.chart;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Method;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts of the spectra that a building was analyzed with, and its modes on them. */
public final class SpectrumCharts {
    /** Beside the first three, a mode is marked if it has this share of the mass in some direction. */
    private static final double NOTABLE_MASS = 0.05;

    private static final int SAMPLES = 200;
    private static final double ROUND_OFF = 1e-9;

    private SpectrumCharts() {}

    /** The elastic spectrum and the design spectrum of each direction, with the modes marked by their numbers. */
    public static Chart of(Evaluation evaluation) {
        return of(evaluation, Optional.empty(), List.of(Terms.DESIGN, Terms.ELASTIC));
    }

    /**
     * Some of the spectra, with the modes marked, over those of a baseline.
     *
     * @param terms {@link Terms#DESIGN}, {@link Terms#ELASTIC} or both
     */
    public static Chart of(Evaluation evaluation, Optional<Evaluation> baseline, List<Term> terms) {
        double end = end(Stream.concat(Stream.of(evaluation), baseline.stream()));
        List<Chart.Curve> curves = new ArrayList<>(curves(evaluation, terms, end));
        baseline.stream()
                .flatMap(before -> curves(before, terms, end).stream())
                .filter(old -> curves.stream().noneMatch(curve -> curve.points().equals(old.points())))
                .toList()
                .forEach(old -> curves.add(new Chart.Curve(
                        Texts.format("%s, baseline", old.name()),
                        old.points(),
                        old.look().map(Look::faded))));
        String title = evaluation.assessment().method() == Method.STATIC
                ? Texts.format("Spectrum, which the static method does not use")
                : terms.equals(List.of(Terms.DESIGN))
                        ? Texts.format("Design spectrum and modes")
                        : Texts.format("Spectra and modes");
        return chart(title, "Sa", curves, marks(evaluation, terms.contains(Terms.DESIGN)));
    }

    /**
     * One spectrum of each series, with the modes of the first marked.
     *
     * @param term {@link Terms#DESIGN} or {@link Terms#ELASTIC}
     * @param direction 0 for X and 1 for Y, whose T* a design spectrum depends on
     */
    public static Chart overlaid(List<Series> all, Term term, int direction) {
        double end = end(all.stream().map(Series::evaluation));
        List<Chart.Curve> curves = new ArrayList<>();
        String title = term.title();
        for (Series series : all) {
            Demand demand = series.evaluation().assessment().directions().get(direction);
            title = term.equals(Terms.DESIGN) ? term.title() + ", " + Wording.direction(demand) : title;
            curves.add(new Chart.Curve(series.name(), points(series.evaluation(), demand, term, end), series.look()));
        }
        return chart(
                title,
                term.symbol(),
                curves,
                all.isEmpty() ? List.of() : marks(all.get(0).evaluation(), false));
    }

    private static Chart chart(String title, String symbol, List<Chart.Curve> curves, List<Chart.Mark> marks) {
        return new Chart(
                title,
                Texts.format("Period (s)"),
                symbol + " (g)",
                curves.stream().filter(curve -> !curve.points().isEmpty()).toList(),
                marks);
    }

    private static List<Chart.Curve> curves(Evaluation evaluation, List<Term> terms, double end) {
        List<Demand> demands = evaluation.assessment().directions();
        List<Chart.Curve> curves = new ArrayList<>();
        for (int i = 0; i < demands.size() && terms.contains(Terms.DESIGN); i++) {
            curves.add(new Chart.Curve(
                    Texts.format("Design, %s", Wording.direction(demands.get(i))),
                    points(evaluation, demands.get(i), Terms.DESIGN, end),
                    Look.plain(i)));
        }
        if (terms.contains(Terms.ELASTIC)) {
            curves.add(new Chart.Curve(
                    Texts.format("Elastic"), points(evaluation, demands.get(0), Terms.ELASTIC, end), Look.plain(3)));
        }
        return curves;
    }

    /** The period at which the charts end: a whole second, well past the longest mode. */
    private static double end(Stream<Evaluation> evaluations) {
        return Math.ceil(Math.max(
                2,
                1.25
                        * evaluations
                                .mapToDouble(evaluation -> evaluation
                                        .solution()
                                        .modes()
                                        .all()
                                        .get(0)
                                        .period())
                                .max()
                                .orElse(0)));
    }

    private static List<Point> points(Evaluation evaluation, Demand demand, Term term, double end) {
        return spectrum(evaluation, demand, term).stream()
                .flatMap(spectrum -> IntStream.rangeClosed(0, SAMPLES)
                        .mapToDouble(i -> Math.min(end, spectrum.longestPeriod()) * i / SAMPLES)
                        .boxed()
                        .flatMap(period ->
                                ordinate(spectrum, term, period).map(value -> new Point(period, value)).stream()))
                .toList();
    }

    private static Optional<Double> ordinate(Spectrum spectrum, Term term, double period) {
        try {
            return spectrum.ordinates().apply(period).find(term).map(CodeValue::value);
        } catch (InputException outsideItsTable) {
            return Optional.empty();
        }
    }

    /** The edition's spectra for a direction's T*. A design spectrum counts only if it has the R* that was used. */
    private static Optional<Spectrum> spectrum(Evaluation evaluation, Demand demand, Term term) {
        try {
            return demand.values()
                    .find(Terms.PERIOD_STAR)
                    .map(star -> evaluation.edition().spectrum(evaluation.building(), star.value()))
                    .filter(spectrum -> !term.equals(Terms.DESIGN) || hasSameReduction(spectrum, demand));
        } catch (InputException noSpectrum) {
            return Optional.empty();
        }
    }

    private static boolean hasSameReduction(Spectrum spectrum, Demand demand) {
        Optional<CodeValue> used = demand.values().find(Terms.REDUCTION);
        Optional<CodeValue> drawn = spectrum.values().find(Terms.REDUCTION);
        return used.isEmpty()
                || drawn.isPresent()
                        && Math.abs(used.get().value() - drawn.get().value()) < ROUND_OFF;
    }

    /** The notable modes. Each may have a dot on the design spectrum of the directions in which it has mass. */
    private static List<Chart.Mark> marks(Evaluation evaluation, boolean dotted) {
        List<Mode> modes = evaluation.solution().modes().all();
        List<Demand> demands = evaluation.assessment().directions();
        List<Optional<Spectrum>> spectra = demands.stream()
                .map(demand -> spectrum(evaluation, demand, Terms.DESIGN).filter(any -> dotted))
                .toList();
        List<Chart.Mark> marks = new ArrayList<>();
        for (int i = 0; i < evaluation.solution().modes().exact(); i++) {
            Mode mode = modes.get(i);
            List<Integer> excited = IntStream.range(0, demands.size())
                    .filter(k -> mode.mass(demands.get(k).direction()) >= NOTABLE_MASS)
                    .boxed()
                    .toList();
            if (i < 3 || !excited.isEmpty()) {
                marks.add(new Chart.Mark(
                        Integer.toString(i + 1),
                        mode.period(),
                        excited.stream()
                                .flatMap(k -> spectra.get(k).stream())
                                .flatMap(spectrum -> ordinate(spectrum, Terms.DESIGN, mode.period()).stream())
                                .toList()));
            }
        }
        return marks;
    }
}
