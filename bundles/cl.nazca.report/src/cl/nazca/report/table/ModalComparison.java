package cl.nazca.report.table;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.BaseShears;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.ModalTable;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.validation.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One table of modes under several editions.
 *
 * @param reasons why an edition gives no results
 */
public record ModalComparison(
        ModalTable modes, Map<InstalledEdition, BaseShears> results, Map<InstalledEdition, List<Problem>> reasons) {
    /** The names of the directions. */
    public static final List<String> DIRECTIONS = List.of("x", "y");

    /** NCh433 6.3.3. */
    private static final double ENOUGH_MASS = 0.9;

    /**
     * Applies some editions for the site, category and system of a building.
     *
     * @throws InputException if none of them applies
     */
    public static ModalComparison of(Building building, ModalTable modes, List<InstalledEdition> editions) {
        InputException.throwErrors(Validation.ofSite(building));
        ModalComparison comparison = new ModalComparison(modes, new LinkedHashMap<>(), new LinkedHashMap<>());
        for (InstalledEdition edition : editions) {
            try {
                comparison.results.put(edition, edition.baseShears(building, modes));
            } catch (InputException e) {
                comparison.reasons.put(edition, e.problems());
            }
        }
        if (comparison.results.isEmpty()) {
            throw new InputException(comparison.reasons.entrySet().stream()
                    .max(Comparator.comparing(entry -> entry.getKey().isDefault()))
                    .orElseThrow()
                    .getValue());
        }
        return comparison;
    }

    /** The editions that apply, one to a column. */
    public Table table() {
        List<Table.Row> rows = new ArrayList<>();
        rows.add(words("soil", "Soil class", shears -> shears.basis().soil()));
        rows.add(words("category", "Category", shears -> shears.basis().category()));
        addValues(
                rows,
                "",
                shears -> new Values(shears.basis().parameters().all().stream()
                        .filter(value -> ComparisonTables.isParameter(value.term()))
                        .toList()));
        for (String direction : DIRECTIONS) {
            addValues(rows, direction, shears -> shears.directions().get(DIRECTIONS.indexOf(direction)));
        }
        return new Table("", ComparisonTables.columns(results.keySet().stream()), rows);
    }

    /** Some modes, to check against the table that they were read from. */
    public static Table listing(List<Mode> modes) {
        return new Table(
                "",
                List.of(
                        ResultTables.column("mode", "Mode"),
                        ResultTables.column("period", "Period", Measure.PERIOD),
                        ResultTables.column("massX", "Mass X", Measure.SHARE),
                        ResultTables.column("massY", "Mass Y", Measure.SHARE)),
                IntStream.range(0, modes.size())
                        .mapToObj(i -> Table.Row.of(
                                Cell.of(i + 1),
                                Cell.of(modes.get(i).period(), Measure.PERIOD),
                                Cell.of(modes.get(i).massX(), Measure.SHARE),
                                Cell.of(modes.get(i).massY(), Measure.SHARE)))
                        .toList());
    }

    /** What was read, in a sentence. */
    public String summary(UnitSystem units) {
        return Texts.format(
                "Modes: %s, with %s of the mass in X and %s in Y. Seismic weight: %s.",
                modes.modes().size(),
                units.show(modes.mass(ModalTable.AXES.get(0)), Measure.SHARE),
                units.show(modes.mass(ModalTable.AXES.get(1)), Measure.SHARE),
                units.show(modes.weight(), Measure.FORCE));
    }

    /** What is doubtful under every edition. */
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        for (Point axis : ModalTable.AXES) {
            if (modes.mass(axis) < ENOUGH_MASS - 1e-9) {
                warnings.add(Problem.warning(
                        Place.BUILDING,
                        "the modes hold %s%% of the mass in %s, and NCh433 6.3.3 asks for 90%%. Q0 is too low, and T* may be wrong. Give more modes.",
                        Texts.fixed(Math.floor(1000 * modes.mass(axis) + 1e-6) / 10, 1),
                        axis.x() > 0 ? "X" : "Y"));
            }
        }
        if (modes.movingWeight() == modes.weight()) {
            warnings.add(
                    Problem.warning(
                            Place.BUILDING,
                            "the mass ratios are taken as shares of all the weight. If your program leaves out what is lumped at the supports, Q0 is too high and the scale factors too low: give the weight that moves (--moving-weight)."));
        }
        return warnings;
    }

    /** For each edition, why it does not apply, or its warnings and the clauses to confirm. */
    public Map<InstalledEdition, List<String>> notes(Function<Problem, String> wording) {
        Map<InstalledEdition, List<String>> notes = new LinkedHashMap<>();
        results.forEach((edition, shears) -> notes.put(
                edition,
                Stream.concat(shears.warnings().stream().map(wording), Wording.caveats(shears.caveats()).stream())
                        .toList()));
        reasons.forEach((edition, problems) -> notes.put(
                edition,
                problems.stream()
                        .map(problem -> Texts.format("It does not apply. %s", wording.apply(problem)))
                        .toList()));
        return notes;
    }

    private void addValues(List<Table.Row> rows, String direction, Function<BaseShears, Values> values) {
        for (Term term :
                ResultTables.terms(results.values().stream().map(values).toList())) {
            rows.add(row(
                    direction,
                    Cell.label(term),
                    shears -> Cell.bare(values.apply(shears).find(term))));
        }
    }

    private Table.Row words(String key, String name, Function<BaseShears, String> text) {
        return row("", new Cell.Label(key, Texts.format(name), Measure.NONE), shears -> Cell.of(text.apply(shears)));
    }

    private Table.Row row(String direction, Cell label, Function<BaseShears, Cell> cell) {
        return Table.Row.of(Stream.concat(
                        Stream.of(Cell.of(direction), label),
                        results.values().stream().map(cell))
                .toList());
    }
}
