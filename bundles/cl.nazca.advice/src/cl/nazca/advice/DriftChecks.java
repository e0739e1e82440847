package cl.nazca.advice;

import cl.nazca.codes.Assessment;
import cl.nazca.codes.Check;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checks of an edition that set a limit on a drift, whatever their clause. */
public final class DriftChecks {
    private final Map<List<Object>, Check> checks = new LinkedHashMap<>();

    public DriftChecks(Assessment assessment) {
        assessment.findings().checks().stream()
                .filter(check -> check.utilization().isPresent()
                        && check.value()
                                .filter(value -> value.term().measure() == Measure.DRIFT)
                                .isPresent())
                .forEach(check ->
                        checks.merge(identity(check), check, (one, other) -> use(one) >= use(other) ? one : other));
    }

    /** The demand over the limit. */
    public static double use(Check check) {
        return check.utilization().orElseThrow();
    }

    /** What the same check has in any analysis of the building, in any language. */
    static List<Object> identity(Check check) {
        return List.of(
                check.clause().name(),
                check.value().map(value -> value.term().key()).orElse(""),
                check.scope());
    }

    /** The name for scripts of the checks of one drift in one direction, such as {@code drift.x}. */
    public static String key(Check check) {
        String direction = check.scope().direction();
        return check.value().orElseThrow().term().key() + (direction.isEmpty() ? "" : "." + direction);
    }

    /** A check in a few words, such as "5.9.2 X, story 3". */
    public static String name(Check check) {
        return Stream.of(
                        (check.clause() + " " + check.scope().direction().toUpperCase(Locale.ROOT)).strip(),
                        check.scope().story().isEmpty()
                                ? ""
                                : Texts.format("story %s", check.scope().story()),
                        check.scope().member())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    public List<Check> all() {
        return List.copyOf(checks.values());
    }

    /** The same check as one of another analysis. */
    public Optional<Check> like(Check other) {
        return Optional.ofNullable(checks.get(identity(other)));
    }

    /** The worst story of each drift in each direction, the gravest first. */
    List<Check> governing() {
        Set<String> seen = new HashSet<>();
        return checks.values().stream()
                .sorted(Comparator.comparingDouble(check -> -use(check)))
                .filter(check -> seen.add(key(check)))
                .toList();
    }

    double worst() {
        return checks.values().stream().mapToDouble(DriftChecks::use).max().orElse(0);
    }

    boolean pass() {
        return checks.values().stream().noneMatch(check -> check.status().isFailure());
    }

    /** The identities of those among any checks that fail. */
    static Set<List<Object>> failures(List<Check> checks) {
        return checks.stream()
                .filter(check -> check.status().isFailure())
                .map(DriftChecks::identity)
                .collect(Collectors.toSet());
    }

    /** Some checks of one analysis, each beside its use of the limit in an earlier one. */
    static Table beside(String title, List<Check> later, List<Check> earlier, String before, String after) {
        Map<List<Object>, Check> known =
                earlier.stream().collect(Collectors.toMap(DriftChecks::identity, check -> check, (one, other) -> one));
        return new Table(
                title,
                ResultTables.checkColumns(
                        Table.Column.of("before", before, Measure.SHARE),
                        Table.Column.of("after", after, Measure.SHARE)),
                later.stream()
                        .map(check -> Table.Row.of(
                                ResultTables.checkCells(
                                        check,
                                        Optional.ofNullable(known.get(identity(check)))
                                                .map(DriftChecks::share)
                                                .orElse(Cell.EMPTY),
                                        share(check)),
                                check.scope()))
                        .toList());
    }

    private static Cell share(Check check) {
        return check.utilization().isPresent() ? Cell.of(use(check), Measure.SHARE) : Cell.EMPTY;
    }
}
