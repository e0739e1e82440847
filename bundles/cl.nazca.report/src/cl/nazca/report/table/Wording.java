package cl.nazca.report.table;

import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Upright;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Basis;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Method;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Phrase;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.model.wording.NaturalOrder;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words in which results are told, the same in the workbench and on the command line. */
public final class Wording {
    /** Failures first and, among equals, the most utilized. */
    public static final Comparator<Check> GRAVEST_FIRST = Comparator.comparing(Check::status)
            .thenComparingDouble(check ->
                    check.limit().isPresent() && check.utilization().isEmpty() && check.status() == Check.Status.FAIL
                            ? Double.NEGATIVE_INFINITY
                            : -check.utilization().orElse(0));

    private static final Map<Term, Phrase> SHORT = Map.of(
            Terms.SHEAR,
            Texts.later("Shear"),
            Terms.OVERTURNING,
            Texts.later("Overturning"),
            Terms.DISPLACEMENT,
            Texts.later("Displacement"),
            Terms.DRIFT,
            Texts.later("Drift"),
            Terms.EXCESS_DRIFT,
            Texts.later("Excess drift"),
            Terms.LARGEST_DRIFT,
            Texts.later("Largest drift"),
            Terms.SEPARATION,
            Texts.later("To boundary"),
            Terms.BODY_SEPARATION,
            Texts.later("Between bodies"));

    private Wording() {}

    public static String status(Check.Status status) {
        return Texts.format(
                switch (status) {
                    case ERROR -> "ERROR";
                    case FAIL -> "FAIL";
                    case NOT_EVALUATED -> "Not evaluated";
                    case WARNING -> "Warning";
                    case PASS -> "Pass";
                    case NOT_APPLICABLE -> "Not applicable";
                });
    }

    public static String bound(Demand.Bound bound) {
        return Texts.format(
                bound == Demand.Bound.MINIMUM
                        ? "minimum"
                        : bound == Demand.Bound.MAXIMUM ? "maximum" : "none##of the bounds");
    }

    /** X or Y, with its angle where it is not that axis. */
    public static String provisional() {
        return Texts.format("PROVISIONAL: the import summary is not accepted.");
    }

    /** A mode, counted from 0, with its period. That of a residual mode is no natural period, and is left out. */
    public static String mode(Modes modes, int number) {
        return number < modes.exact()
                ? Texts.format(
                        "Mode %s, T = %s",
                        number + 1, UnitSystem.SI.show(modes.all().get(number).period(), Measure.PERIOD))
                : Texts.format("Residual mode %s", number + 1);
    }

    public static String direction(Demand demand) {
        String name = demand.id().toUpperCase(Locale.ROOT);
        OptionalDouble angle = demand.turnedAngle();
        return angle.isEmpty() ? name : Texts.format("%s (%s°)", name, angle.getAsDouble());
    }

    static String heading(Term term) {
        return SHORT.containsKey(term) ? SHORT.get(term).toString() : term.symbol();
    }

    /** The site and the building, as the edition classes them. */
    public static String basis(Basis basis) {
        String rest = Texts.format(
                "soil %s, category %s, %s", basis.soil(), basis.category(), uncapitalized(basis.systemTitle()));
        return basis.zone() == 0 ? rest : Texts.format("zone %s, %s", basis.zone(), rest);
    }

    /** The kind of a member, as a cell that scripts read by its English name. */
    static Cell kind(Upright.Kind kind) {
        String words =
                Texts.format(kind == Upright.Kind.COLUMN ? "column" : kind == Upright.Kind.WALL ? "wall" : "brace");
        return new Cell.Label(kind.name().toLowerCase(Locale.ROOT), words, Measure.NONE);
    }

    private static String uncapitalized(String title) {
        return title.matches("\\p{Lu}\\p{Ll}.*")
                ? title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1)
                : title;
    }

    public static String method(Assessment assessment) {
        String torsion = Texts.format(
                switch (assessment.torsion()) {
                    case MOMENTS -> "accidental torsion by moments";
                    case SHIFT -> "accidental torsion by shifted masses";
                    case NONE -> "no accidental torsion";
                });
        return assessment.method() == Method.STATIC
                ? Texts.format("Static method, %s", torsion)
                : Texts.format("Modal method (%s), %s", assessment.combination(), torsion);
    }

    /** Whether the building complies, in a sentence. */
    public static String verdict(Evaluation evaluation) {
        long failed = evaluation.checks().stream()
                .filter(check -> check.status().isFailure())
                .count();
        List<Check> own = evaluation.assessment().findings().checks();
        long passed = own.stream()
                .filter(check -> check.status() == Check.Status.PASS)
                .count();
        long open = evaluation.openChecks().size();
        if (failed > 0) {
            return Texts.format(
                    "FAILS. Checks failed: %s; passed: %s%s.",
                    failed, passed, open > 0 ? Texts.format("; not evaluated: %s", open) : "");
        }
        return open > 0
                ? Texts.format("INCOMPLETE. No check fails; passed: %s; not evaluated: %s.", passed, open)
                : Texts.format("PASSES all %s checks.", passed);
    }

    static String briefVerdict(Evaluation evaluation) {
        return Texts.format(!evaluation.passes() ? "FAILS" : evaluation.isComplete() ? "passes" : "incomplete");
    }

    /** A problem as a sentence of its own for the workbench, which has no use for the names of flags. */
    public static String sentence(Problem problem) {
        String text = problem.toString().replaceAll(" \\(--[a-z]+[^()]*\\)", "");
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Checks with one result, title and direction: the gravest kind first, and in each kind its worst check. */
    public static Collection<List<Check>> kinds(Stream<Check> checks) {
        return checks.sorted(GRAVEST_FIRST)
                .collect(Collectors.groupingBy(
                        check -> List.of(
                                check.status(), check.title(), check.scope().direction()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** One check on one line. */
    public static String line(Check check, UnitSystem units) {
        Check.Scope scope = check.scope();
        String where = Stream.of(
                        scope.direction().toUpperCase(Locale.ROOT),
                        scope.story().isEmpty() ? "" : Texts.format("story %s", scope.story()),
                        scope.member())
                .filter(part -> !part.isEmpty())
                .map(part -> ", " + part)
                .collect(Collectors.joining());
        String numbers = check.value().map(value -> show(value, units)).orElse("")
                + check.limit()
                        .map(limit -> Texts.format(", limit %s", show(limit, units)))
                        .orElse("");
        // A clause that goes by its subject would only repeat the title.
        return (check.clause().name().matches(".*\\d.*") ? check.clause() + " " : "") + check.title() + where + ": "
                + (numbers.isEmpty() ? "" : numbers + ". ") + check.message();
    }

    /** One sentence for each degree of doubt, with the clauses to confirm. */
    public static List<String> caveats(Set<Clause> clauses) {
        return clauses.stream()
                .collect(Collectors.groupingBy(
                        Clause::certainty,
                        TreeMap::new,
                        Collectors.mapping(
                                Clause::toString, Collectors.toCollection(() -> new TreeSet<>(NaturalOrder::compare)))))
                .entrySet()
                .stream()
                .map(group -> Texts.format(
                        "Confirm against the code (%s): %s.",
                        group.getKey().meaning(), String.join("; ", group.getValue())))
                .toList();
    }

    /** How a value comes about, and then each of its inputs, indented. A value that was explained is not repeated. */
    public static String explain(List<CodeValue> values, UnitSystem units) {
        StringBuilder text = new StringBuilder();
        Set<List<Object>> seen = new HashSet<>();
        values.forEach(value -> explain(value, "", units, seen, text));
        return text.toString();
    }

    private static void explain(
            CodeValue value, String indent, UnitSystem units, Set<List<Object>> seen, StringBuilder text) {
        if (!seen.add(List.of(value.term(), value.value()))) {
            return;
        }
        String symbol =
                value.term().symbol().equals("limit") ? "" : value.term().symbol() + " = ";
        text.append(indent)
                .append(symbol)
                .append(show(value, units))
                .append("   ")
                .append(value.term().title())
                .append(" [")
                .append(value.clause())
                .append(value.clause().isCertain() ? "" : Texts.format(", to confirm"))
                .append(']')
                .append(value.source().isEmpty() ? "" : ": " + value.source())
                .append('\n');
        if (value.formula().isPresent()) {
            text.append(indent)
                    .append("    = ")
                    .append(value.expression())
                    .append(" = ")
                    .append(value.substitution())
                    .append(isConverted(value, units) ? "   " + Texts.format("(in m and kN)") : "")
                    .append('\n');
        }
        value.inputs().forEach(input -> explain(input, indent + "    ", units, seen, text));
    }

    /** Whether a value or an input is shown in another unit than that in which its formula is filled. */
    private static boolean isConverted(CodeValue value, UnitSystem units) {
        return Stream.concat(Stream.of(value), value.inputs().stream())
                .map(one -> one.term().measure())
                .anyMatch(measure -> measure != Measure.SHARE
                        && measure != Measure.DRIFT
                        && units.of(measure).factor() != 1);
    }

    private static String show(CodeValue value, UnitSystem units) {
        return value.term().measure() == Measure.NONE
                ? Texts.number(value.value())
                : units.show(value.value(), value.term().measure());
    }
}
