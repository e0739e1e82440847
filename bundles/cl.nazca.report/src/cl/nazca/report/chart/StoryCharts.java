package cl.nazca.report.chart;

import cl.nazca.analysis.Floor;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Charts of a story result over the height of the building. */
public final class StoryCharts {
    private static final List<Term> DRIFTS = List.of(Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.LARGEST_DRIFT);

    private StoryCharts() {}

    /** What is worth a chart: shear, moment, displacement, and the drifts that any of the editions checks. */
    public static List<Term> terms(List<Evaluation> evaluations) {
        Set<Term> checked = evaluations.stream()
                .flatMap(evaluation -> evaluation.assessment().findings().checks().stream())
                .flatMap(check -> check.value().stream())
                .map(CodeValue::term)
                .collect(Collectors.toSet());
        List<Term> drifts = DRIFTS.stream().filter(checked::contains).toList();
        return Stream.concat(
                        Stream.of(Terms.SHEAR, Terms.OVERTURNING, Terms.DISPLACEMENT),
                        drifts.isEmpty() ? Stream.of(Terms.DRIFT) : drifts.stream())
                .toList();
    }

    /** One result in each direction, with its limit if it is a drift that is checked. */
    public static Chart of(Evaluation evaluation, Term term, UnitSystem units) {
        return of(evaluation, Optional.empty(), term, units);
    }

    /** The same, over the curves of a baseline. */
    public static Chart of(Evaluation evaluation, Optional<Evaluation> baseline, Term term, UnitSystem units) {
        List<Chart.Curve> curves = new ArrayList<>();
        Map<List<Point>, List<String>> limits = new LinkedHashMap<>();
        List<Demand> demands = evaluation.assessment().directions();
        for (int i = 0; i < demands.size(); i++) {
            String name = Wording.direction(demands.get(i));
            curves.add(new Chart.Curve(name, results(evaluation, demands.get(i), term, units), Look.plain(i)));
            addLimit(limits, name, limits(evaluation, demands.get(i), term, units));
        }
        addLimits(curves, limits, demands.size());
        baseline.ifPresent(before -> {
            List<Demand> earlier = before.assessment().directions();
            for (int i = 0; i < earlier.size(); i++) {
                curves.add(new Chart.Curve(
                        Texts.format("%s, baseline", Wording.direction(earlier.get(i))),
                        results(before, earlier.get(i), term, units),
                        Look.plain(i).faded()));
            }
        });
        return chart(term.title(), term, units, curves);
    }

    /**
     * One result in one direction, with a curve for each series and the limits that they check it against.
     *
     * @param direction 0 for X and 1 for Y
     */
    public static Chart overlaid(List<Series> all, Term term, int direction, UnitSystem units) {
        List<Chart.Curve> curves = new ArrayList<>();
        Map<List<Point>, List<String>> limits = new LinkedHashMap<>();
        String where = "";
        for (Series series : all) {
            Demand demand = series.evaluation().assessment().directions().get(direction);
            where = Wording.direction(demand);
            curves.add(
                    new Chart.Curve(series.name(), results(series.evaluation(), demand, term, units), series.look()));
            addLimit(limits, series.name(), limits(series.evaluation(), demand, term, units));
        }
        addLimits(curves, limits, all.size());
        return chart(where.isEmpty() ? term.title() : term.title() + ", " + where, term, units, curves);
    }

    private static Chart chart(String title, Term term, UnitSystem units, List<Chart.Curve> curves) {
        return new Chart(
                title,
                units.heading(term.symbol(), term.measure()),
                units.heading(Texts.format("Height"), Measure.LENGTH),
                curves.stream().filter(curve -> !curve.points().isEmpty()).toList());
    }

    private static void addLimit(Map<List<Point>, List<String>> limits, String name, List<Point> points) {
        if (!points.isEmpty()) {
            limits.computeIfAbsent(points, same -> new ArrayList<>()).add(name);
        }
    }

    /** A limit that does not hold for every curve names those that it holds for. */
    private static void addLimits(List<Chart.Curve> curves, Map<List<Point>, List<String>> limits, int all) {
        int number = 0;
        for (Map.Entry<List<Point>, List<String>> limit : limits.entrySet()) {
            curves.add(new Chart.Curve(
                    limit.getValue().size() == all
                            ? Texts.format("Limit")
                            : Texts.format("Limit for %s", String.join(", ", limit.getValue())),
                    limit.getKey(),
                    Look.limit(number++)));
        }
    }

    private static List<Point> results(Evaluation evaluation, Demand demand, Term term, UnitSystem units) {
        Map<String, Double> values = new HashMap<>();
        demand.stories()
                .forEach(story -> story.values().find(term).ifPresent(value -> values.put(story.id(), value.value())));
        return profile(evaluation, term, values, units);
    }

    private static List<Point> limits(Evaluation evaluation, Demand demand, Term term, UnitSystem units) {
        Map<String, Double> values = new HashMap<>();
        for (Check check : evaluation.assessment().findings().checks()) {
            if (DRIFTS.contains(term)
                    && check.scope().direction().equals(demand.id())
                    && check.value().filter(value -> value.term().equals(term)).isPresent()) {
                check.limit().ifPresent(limit -> values.merge(check.scope().story(), limit.value(), Math::min));
            }
        }
        return profile(evaluation, term, values, units);
    }

    /**
     * A moment acts at the foot of its story and vanishes at the roof. A displacement is that of the floor above it,
     * and vanishes at the base. A shear or a drift holds over the whole story.
     */
    private static List<Point> profile(Evaluation evaluation, Term term, Map<String, Double> values, UnitSystem units) {
        double across = units.of(term.measure()).factor();
        double up = units.of(Measure.LENGTH).factor();
        boolean atFoot = term.equals(Terms.OVERTURNING);
        boolean atFloor = term.measure() == Measure.DISPLACEMENT;
        List<Floor> floors = evaluation.solution().floors();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            Floor floor = floors.get(i);
            Double value = values.get(floor.id());
            if (value != null) {
                double foot = up * (floor.elevation() - floor.height());
                if (!atFloor || i == 0 && term.equals(Terms.DISPLACEMENT)) {
                    points.add(new Point(atFloor ? 0 : across * value, foot));
                }
                if (!atFoot || i == floors.size() - 1) {
                    points.add(new Point(atFoot ? 0 : across * value, up * floor.elevation()));
                }
            }
        }
        return points;
    }
}
