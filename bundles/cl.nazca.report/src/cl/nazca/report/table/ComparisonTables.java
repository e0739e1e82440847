package cl.nazca.report.table;

import cl.nazca.codes.Check;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Editions side by side, one to a column. */
public final class ComparisonTables {
    private static final Set<Term> PARAMETERS = Set.of(
            Terms.GROUND_ACCELERATION,
            Terms.IMPORTANCE,
            Terms.SOIL_FACTOR,
            Terms.SOIL_PERIOD,
            Terms.RESPONSE_FACTOR,
            Terms.MIN_COEFFICIENT,
            Terms.MAX_COEFFICIENT);
    private static final Set<Term> LEFT_OUT =
            Set.of(Terms.ELASTIC_BASE_SHEAR, Terms.MIN_COEFFICIENT, Terms.MAX_COEFFICIENT, Terms.BODY_SEPARATION);
    private static final Set<Term> RATIOS = Set.of(
            Terms.BASE_SHEAR,
            Terms.OVERTURNING,
            Terms.DISPLACEMENT,
            Terms.DRIFT,
            Terms.ROOF_DISPLACEMENT,
            Terms.SEPARATION);

    private final Comparison comparison;
    private final List<Table.Row> rows = new ArrayList<>();

    private ComparisonTables(Comparison comparison) {
        this.comparison = comparison;
    }

    /**
     * The comparison of a building, with ratios to one of its editions.
     *
     * @param reason what the column of an edition that does not apply says
     */
    public static Table building(
            Comparison comparison, Optional<Evaluation> reference, Function<Comparison.Entry, String> reason) {
        ComparisonTables table = new ComparisonTables(comparison);
        List<Cell> results =
                new ArrayList<>(List.of(Cell.EMPTY, new Cell.Label("result", Texts.format("Result"), Measure.NONE)));
        comparison
                .entries()
                .forEach(entry -> results.add(
                        Cell.of(entry.evaluation().map(Wording::briefVerdict).orElseGet(() -> reason.apply(entry)))));
        table.rows.add(Table.Row.of(results));
        table.addText(
                "",
                "zone",
                "Zone",
                evaluation -> evaluation.assessment().basis().zone() == 0
                        ? ""
                        : evaluation.assessment().basis().zone());
        table.addText(
                "",
                "soil",
                "Soil class",
                evaluation -> evaluation.assessment().basis().soil());
        table.addText(
                "",
                "category",
                "Category",
                evaluation -> evaluation.assessment().basis().category());
        table.addValues("", evaluation -> evaluation.assessment().basis().parameters(), ComparisonTables::isParameter);
        for (int i = 0; i < 2; i++) {
            int direction = i;
            String id = direction == 0 ? "x" : "y";
            Function<Evaluation, Values> values = evaluation ->
                    ResultTables.headline(evaluation.assessment().directions().get(direction));
            table.addValues(id, values, term -> !LEFT_OUT.contains(term));
            table.addText(
                    id,
                    "governing",
                    "Bound that governs",
                    evaluation -> Wording.bound(
                            evaluation.assessment().directions().get(direction).governing()));
            reference.ifPresent(base -> table.addRatios(id, base, values));
        }
        for (Check.Status status : List.of(Check.Status.FAIL, Check.Status.NOT_EVALUATED, Check.Status.PASS)) {
            table.addText(
                    "",
                    status.id(),
                    Texts.format("Checks: %s", Wording.status(status).toLowerCase(Locale.ROOT)),
                    evaluation -> evaluation.assessment().findings().checks().stream()
                            .filter(check -> check.status() == status)
                            .count());
        }
        table.addText(
                "",
                "unconfirmed",
                "Clauses to confirm",
                evaluation -> evaluation.caveats().size());
        return new Table(
                "", columns(comparison.entries().stream().map(Comparison.Entry::edition)), List.copyOf(table.rows));
    }

    /** Whether a value of an edition's tables is one of those that a comparison shows. */
    static boolean isParameter(Term term) {
        return PARAMETERS.contains(term) || term.symbol().equals("R0");
    }

    static List<Table.Column> columns(Stream<InstalledEdition> editions) {
        return Stream.concat(
                        Stream.of(
                                Table.Column.of("direction", Texts.format("Dir.")),
                                Table.Column.of("name", Texts.format("Quantity"))),
                        editions.map(edition -> Table.Column.of(edition.id(), edition.id())))
                .toList();
    }

    /** One ordinate of several named curves by period, then the ratio of each to one of them. */
    public static Table spectra(
            String title, Map<String, DoubleFunction<OptionalDouble>> curves, String reference, List<Double> periods) {
        List<String> others =
                curves.keySet().stream().filter(name -> !name.equals(reference)).toList();
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("period", "T", Measure.PERIOD)));
        curves.keySet().forEach(name -> columns.add(Table.Column.of(name, name, Measure.ACCELERATION)));
        others.forEach(
                name -> columns.add(Table.Column.of(name + "/" + reference, name + "/" + reference, Measure.NONE)));
        List<Table.Row> rows = new ArrayList<>();
        for (double period : periods) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(period, Measure.PERIOD)));
            curves.values()
                    .forEach(curve -> cells.add(
                            curve.apply(period).isPresent()
                                    ? Cell.of(curve.apply(period).getAsDouble(), Measure.ACCELERATION)
                                    : Cell.EMPTY));
            OptionalDouble base = curves.get(reference).apply(period);
            others.forEach(name -> cells.add(ratio(curves.get(name).apply(period), base)));
            rows.add(Table.Row.of(cells));
        }
        return new Table(title, columns, rows);
    }

    private void addValues(String direction, Function<Evaluation, Values> values, Predicate<Term> chosen) {
        ResultTables.terms(comparison.evaluations().stream().map(values).toList()).stream()
                .filter(chosen)
                .forEach(term -> add(
                        direction,
                        Cell.label(term),
                        evaluation -> Cell.bare(values.apply(evaluation).find(term))));
    }

    private void addRatios(String direction, Evaluation base, Function<Evaluation, Values> values) {
        for (CodeValue value : values.apply(base).all()) {
            Term term = value.term();
            if (RATIOS.contains(term)) {
                add(
                        direction,
                        new Cell.Label(
                                term.key() + "Ratio",
                                Texts.format(
                                        "%s over that of %s",
                                        term.symbol(), base.edition().id()),
                                Measure.NONE),
                        evaluation -> ratio(
                                values.apply(evaluation).find(term).stream()
                                        .mapToDouble(CodeValue::value)
                                        .findFirst(),
                                OptionalDouble.of(value.value())));
            }
        }
    }

    private void addText(String direction, String key, String name, Function<Evaluation, Object> text) {
        add(
                direction,
                new Cell.Label(key, Texts.format(name), Measure.NONE),
                evaluation -> Cell.of(text.apply(evaluation)));
    }

    private void add(String direction, Cell label, Function<Evaluation, Cell> cell) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(direction), label));
        comparison
                .entries()
                .forEach(entry -> cells.add(entry.evaluation().map(cell).orElse(Cell.EMPTY)));
        rows.add(Table.Row.of(cells));
    }

    private static Cell ratio(OptionalDouble value, OptionalDouble base) {
        return value.isPresent() && base.orElse(0) > 0
                ? Cell.of(value.getAsDouble() / base.getAsDouble(), Measure.NONE)
                : Cell.EMPTY;
    }
}
