package cl.nazca.study;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Site;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Editions compared on rods of several periods, in every zone and on every soil that each has a spectrum for.
 *
 * @param caveats for each edition, the clauses to confirm
 */
public record RodStudy(Rod rod, List<Case> cases, Map<InstalledEdition, Set<Clause>> caveats) {
    /** The first periods of the rods, in seconds. */
    public static final List<Double> PERIODS = List.of(0.5, 1.0, 1.5, 2.0, 2.5);

    /**
     * One rod under one edition. Shears are shares of the weight.
     *
     * @param zone 0 for an edition without zones
     * @param resultantHeight the base moment over the base shear, as a share of the height
     * @param amplification the factor up to the minimum shear
     * @param topDisplacement under the design spectrum, before that factor
     */
    public record Case(
            InstalledEdition edition,
            int zone,
            SoilClass soil,
            double period,
            double spectralShear,
            double minShear,
            double baseShear,
            double resultantHeight,
            double amplification,
            double topDisplacement,
            double scaledTopDisplacement) {}

    public static RodStudy of(Rod rod, List<InstalledEdition> editions) {
        List<Case> cases = new ArrayList<>();
        Map<InstalledEdition, Set<Clause>> caveats = new LinkedHashMap<>();
        Map<Building, Solution> rods = new LinkedHashMap<>();
        PERIODS.stream()
                .map(rod::building)
                .forEach(building -> rods.put(building, Solution.of(building, Progress.NONE)));
        for (InstalledEdition edition : editions) {
            Set<Clause> doubts = caveats.computeIfAbsent(edition, key -> new LinkedHashSet<>());
            for (int zone : edition.edition().hasZones() ? List.of(1, 2, 3) : List.of(0)) {
                for (SoilClass soil : edition.edition().soils()) {
                    rods.forEach((building, solution) ->
                            run(edition, zone, soil, building, solution, doubts).ifPresent(cases::add));
                }
            }
        }
        return new RodStudy(rod, List.copyOf(cases), caveats);
    }

    private static Optional<Case> run(
            InstalledEdition edition,
            int zone,
            SoilClass soil,
            Building building,
            Solution solution,
            Set<Clause> caveats) {
        Site site = ModelFactory.eINSTANCE.createSite();
        site.setZone(Math.max(1, zone));
        site.getSoil().put(edition.edition().soilKey(), soil.id());
        building.setSite(site);
        Demand demand;
        try {
            demand = edition.edition().assess(building, solution).directions().get(0);
        } catch (InputException noSpectrum) {
            return Optional.empty();
        }
        Values values = demand.values();
        Values base = demand.stories().get(0).values();
        int top = demand.stories().size() - 1;
        caveats.addAll(CodeValue.caveats(List.of(
                values.get(Terms.BASE_SHEAR), demand.stories().get(top).values().get(Terms.DISPLACEMENT))));
        ToDoubleFunction<Term> share = term -> values.get(term).value() / solution.weight();
        return Optional.of(new Case(
                edition,
                zone,
                soil,
                Math.round(1e4 * values.get(Terms.PERIOD_STAR).value()) / 1e4,
                share.applyAsDouble(Terms.SPECTRAL_BASE_SHEAR),
                share.applyAsDouble(Terms.MIN_BASE_SHEAR),
                share.applyAsDouble(Terms.BASE_SHEAR),
                base.get(Terms.OVERTURNING).value() / base.get(Terms.SHEAR).value() / solution.height(),
                Math.max(1, values.get(Terms.FORCE_SCALE).value()),
                demand.response().displacement(top, Point.ORIGIN, demand.direction()),
                demand.stories().get(top).values().get(Terms.DISPLACEMENT).value()));
    }

    public Table table() {
        return new Table(
                Texts.format(
                        "Equivalent rods (%s), with I = 1 and the factors of concrete walls",
                        Texts.format(
                                rod == Rod.SHEAR ? "shear##rod" : rod == Rod.MIXED ? "mixed##rod" : "bending##rod")),
                List.of(
                        Table.Column.of("edition", Texts.format("Edition")),
                        Table.Column.of("zone", Texts.format("Zone")),
                        Table.Column.of("soil", Texts.format("Soil")),
                        Table.Column.of("period", "T", Measure.PERIOD),
                        Table.Column.of("spectralShear", "Q0/P", Measure.SHARE),
                        Table.Column.of("minShear", "Qmin/P", Measure.SHARE),
                        Table.Column.of("baseShear", "Q/P", Measure.SHARE),
                        Table.Column.of("resultantHeight", Texts.format("Resultant/H"), Measure.SHARE),
                        Table.Column.of("amplification", Texts.format("Amplification"), Measure.NONE),
                        Table.Column.of("topDisplacement", Texts.format("Top##displacement"), Measure.DISPLACEMENT),
                        Table.Column.of("scaledTopDisplacement", Texts.format("Top, scaled"), Measure.DISPLACEMENT)),
                cases.stream()
                        .map(one -> Table.Row.of(
                                Cell.of(one.edition.id()),
                                one.zone == 0 ? Cell.EMPTY : Cell.of(one.zone),
                                Cell.of(one.soil.id()),
                                Cell.of(one.period, Measure.PERIOD),
                                Cell.of(one.spectralShear, Measure.SHARE),
                                Cell.of(one.minShear, Measure.SHARE),
                                Cell.of(one.baseShear, Measure.SHARE),
                                Cell.of(one.resultantHeight, Measure.SHARE),
                                Cell.of(one.amplification, Measure.NONE),
                                Cell.of(one.topDisplacement, Measure.DISPLACEMENT),
                                Cell.of(one.scaledTopDisplacement, Measure.DISPLACEMENT)))
                        .toList());
    }

    /** The four charts of one zone, with each edition on its class for a ground of a given Vs30. Empty if none has one. */
    public List<Chart> charts(int zone, double velocity) {
        Map<String, List<Case>> curves = cases.stream()
                .filter(one -> (one.zone == zone || one.zone == 0) && one.soil.holds(velocity))
                .collect(Collectors.groupingBy(
                        one -> Texts.format("%s, soil %s", one.edition.title(), one.soil.id()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return curves.isEmpty()
                ? List.of()
                : List.of(
                        chart("Design base shear", "Q/P (%)", curves, one -> 100 * one.baseShear),
                        chart("Height of the resultant", "M/(Q·H) (%)", curves, one -> 100 * one.resultantHeight),
                        chart("Amplification to the minimum shear", "Qmin/Q0, at least 1", curves, Case::amplification),
                        chart(
                                "Top displacement, before amplification",
                                "δ (cm)",
                                curves,
                                one -> 100 * one.topDisplacement));
    }

    private static Chart chart(
            String title, String label, Map<String, List<Case>> curves, ToDoubleFunction<Case> value) {
        return new Chart(
                Texts.format(title),
                Texts.format("First period (s)"),
                Texts.format(label),
                curves.entrySet().stream()
                        .map(curve -> new Chart.Curve(
                                curve.getKey(),
                                curve.getValue().stream()
                                        .map(one -> new Point(one.period, value.applyAsDouble(one)))
                                        .toList()))
                        .toList());
    }
}
