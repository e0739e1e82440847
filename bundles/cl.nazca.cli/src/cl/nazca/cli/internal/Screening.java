package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Recording;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one file of a portfolio gave, as the values of its row. Numbers are in m, kN and s.
 *
 * @param values by the key of their column; one that is not known is left out
 */
record Screening(Map<String, Object> values) {
    static final List<String> OF_BUILDING = List.of("name", "stories", "height", "weight", "provisional");
    static final List<String> OF_EDITION = List.of(
            "result",
            "periodX",
            "periodY",
            "baseShearX",
            "baseShearY",
            "drift",
            "excessDrift",
            "driftUtilization",
            "failed",
            "notEvaluated",
            "unconfirmed",
            "warnings",
            "worst",
            "error");

    Screening() {
        this(new HashMap<>());
    }

    void add(Building building, Solution solution) {
        values.put("name", Objects.requireNonNullElse(building.getName(), ""));
        values.put("stories", solution.floors().size());
        values.put("height", solution.height());
        values.put("weight", solution.weight());
        values.put("provisional", !ImportNotes.pending(building).isEmpty());
    }

    /** Adds the values of one edition, each key after a prefix. */
    void add(String prefix, Evaluation evaluation, int otherWarnings) {
        List<Check> checks = evaluation.checks();
        List<Demand> directions = evaluation.assessment().directions();
        long failed = checks.stream()
                .filter(check -> check.status() == Check.Status.FAIL)
                .count();
        BiConsumer<String, Object> put = (key, value) -> values.put(prefix + key, value);
        put.accept(
                "result",
                failed > 0
                        ? "fail"
                        : !evaluation.passes()
                                ? "error"
                                : evaluation.isComplete()
                                                && ImportNotes.pending(evaluation.building())
                                                        .isEmpty()
                                        ? "pass"
                                        : "incomplete");
        for (Demand demand : directions) {
            String axis = demand.id().toUpperCase(Locale.ROOT);
            demand.values().find(Terms.PERIOD_STAR).ifPresent(value -> put.accept("period" + axis, value.value()));
            demand.values().find(Terms.BASE_SHEAR).ifPresent(value -> put.accept("baseShear" + axis, value.value()));
        }
        for (Term drift : List.of(Terms.DRIFT, Terms.EXCESS_DRIFT)) {
            directions.stream()
                    .flatMap(demand -> demand.largest(drift).stream())
                    .mapToDouble(CodeValue::value)
                    .max()
                    .ifPresent(largest -> put.accept(drift.key(), largest));
        }
        checks.stream()
                .filter(check -> check.value()
                        .filter(value -> value.term().measure() == Measure.DRIFT)
                        .isPresent())
                .flatMapToDouble(check -> check.utilization().stream())
                .max()
                .ifPresent(largest -> put.accept("driftUtilization", largest));
        put.accept("failed", failed);
        put.accept("notEvaluated", evaluation.openChecks().size());
        put.accept("unconfirmed", evaluation.caveats().size());
        put.accept("warnings", evaluation.warnings().size() + otherWarnings);
        checks.stream()
                .filter(check -> check.status() == Check.Status.FAIL)
                .min(Wording.GRAVEST_FIRST)
                .ifPresent(check ->
                        put.accept("worst", Wording.line(check, UnitSystem.SI).strip()));
        checks.stream()
                .filter(check -> check.status() == Check.Status.ERROR)
                .findFirst()
                .ifPresent(check -> put.accept("error", check.message()));
        values.merge(
                "bundles",
                String.join(" ", Recording.bundles(evaluation)),
                (known, more) ->
                        Stream.of((known + " " + more).split(" ")).distinct().collect(Collectors.joining(" ")));
    }

    void refuse(String prefix, String result, List<Problem> problems) {
        values.put(prefix + "result", result);
        values.put(
                prefix + "error",
                problems.stream().limit(3).map(Problem::toString).collect(Collectors.joining(" ")));
    }

    String text(String key) {
        return String.valueOf(values.getOrDefault(key, ""));
    }

    Cell cell(String key, Measure measure) {
        return values.get(key) instanceof Double number ? Cell.of(number, measure) : Cell.of(text(key));
    }
}
