package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.Series;
import cl.nazca.report.chart.SpectrumCharts;
import cl.nazca.report.chart.StoryCharts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ComparisonTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The solution of one analysis under several editions, the building's own first, as tables and charts. */
final class EditionComparison {
    private final Outcome outcome;
    private final Comparison comparison;
    private final Optional<Evaluation> reference;
    private final Table table;
    private final int firstColumn;

    private EditionComparison(Outcome outcome, Comparison comparison) {
        this.outcome = outcome;
        this.comparison = comparison;
        reference = comparison.evaluations().stream().findFirst();
        Table byId = ComparisonTables.building(comparison, reference, entry -> Texts.format("see Notes"));
        firstColumn = byId.columns().size() - comparison.entries().size();
        List<Table.Column> columns = new ArrayList<>(byId.columns().subList(0, firstColumn));
        comparison
                .entries()
                .forEach(entry -> columns.add(
                        Table.Column.of(entry.edition().id(), entry.edition().title())));
        table = new Table(byId.title(), columns, byId.rows());
    }

    /**
     * The work of comparing, for another thread. It has a building of its own, as even reading one may change it.
     *
     * @param earlier a comparison whose editions need no second run if it is of the same analysis
     */
    static Supplier<EditionComparison> prepare(
            Outcome outcome, List<InstalledEdition> editions, Optional<EditionComparison> earlier) {
        Building copy = EcoreUtil.copy(outcome.building());
        Optional<InstalledEdition> first = outcome.evaluation().map(Evaluation::edition);
        List<Comparison.Entry> known = new ArrayList<>();
        outcome.evaluation()
                .ifPresent(own -> known.add(new Comparison.Entry(own.edition(), Optional.of(own), List.of())));
        earlier.filter(before -> before.outcome == outcome)
                .ifPresent(before -> known.addAll(before.comparison.entries()));
        return () -> new EditionComparison(
                outcome,
                new Comparison(editions.stream()
                        .sorted(Comparator.comparing(edition -> !first.equals(Optional.of(edition))))
                        .map(edition -> known.stream()
                                .filter(entry -> entry.edition().equals(edition))
                                .findFirst()
                                .orElseGet(() -> Comparison.of(
                                                copy, outcome.solution().orElseThrow(), List.of(edition))
                                        .entries()
                                        .get(0)))
                        .toList()));
    }

    Outcome outcome() {
        return outcome;
    }

    /** The edition that the others are held against: the first that applies, if any does. */
    Optional<Evaluation> reference() {
        return reference;
    }

    Table table() {
        return table;
    }

    /** Why editions do not apply, what the others fail or assume, and their clauses to confirm. */
    Table notes(UnitSystem units) {
        return new Table(
                "",
                List.of(
                        Table.Column.of("edition", Texts.format("Edition")),
                        Table.Column.of("note", Texts.format("Note"))),
                comparison.entries().stream()
                        .sorted(Comparator.comparing(entry -> entry.evaluation().isPresent()))
                        .flatMap(entry -> Stream.concat(
                                openChecks(entry)
                                        .map(check -> note(
                                                entry,
                                                Wording.status(check.status()) + ". "
                                                        + Wording.line(check, units)
                                                                .strip(),
                                                check)),
                                remarks(entry)
                                        .map(ChecksView::asCheck)
                                        .map(remark -> note(entry, remark.title(), remark))))
                        .toList());
    }

    /** How a cell of the table differs from the reference's. An edition that does not apply differs in nothing. */
    String sign(Table.Row row, int column) {
        List<Comparison.Entry> entries = comparison.entries();
        if (column < firstColumn
                || row.cells().size() != table.columns().size()
                || entries.get(column - firstColumn).evaluation().isEmpty()
                || row.cells().get(column).equals(Cell.EMPTY)) {
            return "";
        }
        int base = entries.stream()
                .map(Comparison.Entry::edition)
                .toList()
                .indexOf(reference.orElseThrow().edition());
        return Changes.sign(row.cells().get(column), row.cells().get(firstColumn + base));
    }

    /** Whether the editions that apply disagree on a row, or only some have it. */
    boolean differs(Table.Row row) {
        List<Cell> cells = IntStream.range(
                        firstColumn,
                        Math.min(row.cells().size(), table.columns().size()))
                .filter(column -> comparison
                        .entries()
                        .get(column - firstColumn)
                        .evaluation()
                        .isPresent())
                .mapToObj(row.cells()::get)
                .toList();
        return cells.stream().anyMatch(cell -> !Changes.sign(cell, cells.get(0)).isEmpty());
    }

    List<ChartPane.Offer> spectra() {
        List<Series> series = Series.ofEditions(comparison.evaluations());
        return List.of(
                new ChartPane.Offer(
                        "design",
                        Terms.DESIGN.title(),
                        () -> inBothDirections(direction -> SpectrumCharts.overlaid(series, Terms.DESIGN, direction))),
                new ChartPane.Offer(
                        "elastic",
                        Terms.ELASTIC.title(),
                        () -> List.of(SpectrumCharts.overlaid(series, Terms.ELASTIC, 0))));
    }

    List<ChartPane.Offer> storyCurves(UnitSystem units) {
        List<Series> series = Series.ofEditions(comparison.evaluations());
        return StoryCharts.terms(comparison.evaluations()).stream()
                .map(term -> new ChartPane.Offer(
                        term.key(),
                        term.title(),
                        () -> inBothDirections(direction -> StoryCharts.overlaid(series, term, direction, units))))
                .toList();
    }

    /** The clauses to confirm, for the foot of a chart. */
    List<String> footnotes() {
        return comparison.evaluations().stream()
                .flatMap(one -> Wording.caveats(one.caveats()).stream()
                        .map(line -> one.edition().title() + ": " + line))
                .toList();
    }

    private static List<Chart> inBothDirections(IntFunction<Chart> chart) {
        return List.of(chart.apply(0), chart.apply(1));
    }

    private static Table.Row note(Comparison.Entry entry, String text, Check check) {
        return new Table.Row(
                List.of(Cell.of(entry.edition().title()), Cell.of(text)), check.scope(), Optional.of(check));
    }

    /** The worst of each kind of check that keeps an edition from passing. */
    private static Stream<Check> openChecks(Comparison.Entry entry) {
        Stream<Check> open = entry.evaluation().stream()
                .flatMap(one -> Stream.concat(
                        one.checks().stream().filter(check -> check.status().isFailure()),
                        one.assessment().findings().checks().stream()
                                .filter(check -> check.status() == Check.Status.NOT_EVALUATED)));
        return Wording.kinds(open).stream().map(kind -> kind.get(0));
    }

    private static Stream<Problem> remarks(Comparison.Entry entry) {
        return Stream.concat(
                entry.reasons().stream(),
                entry.evaluation().stream()
                        .flatMap(one -> Stream.concat(
                                one.assessment().findings().warnings().stream(),
                                Wording.caveats(one.caveats()).stream()
                                        .map(line -> Problem.warning(Place.BUILDING, "%s", line)))));
    }
}
