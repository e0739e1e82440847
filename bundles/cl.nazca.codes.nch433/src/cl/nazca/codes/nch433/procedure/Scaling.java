package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Response;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Turns what a model responds into a design value: scaled, and with the effect of the accidental moments. */
final class Scaling {
    private final Rules rules;
    private final Clause actionClause;
    private final Clause torsionClause;
    private final String action;

    Scaling(Rules rules) {
        this.rules = rules;
        boolean modal = rules.subject().settings().getMethod() == Method.MODAL;
        actionClause = rules.clause(modal ? Step.SUPERPOSITION : Step.DISTRIBUTION);
        torsionClause = rules.clause(modal ? Step.MODAL_TORSION : Step.STATIC_TORSION);
        action = !modal
                ? Texts.format("under the static forces")
                : rules.torsion() == Torsion.SHIFT
                        ? Texts.format(
                                "%s of its modal values, in the worst of the three positions of the masses",
                                rules.combination())
                        : Texts.format("%s of its modal values", rules.combination());
    }

    static CodeValue worst(List<Variant> variants, Function<Variant, CodeValue> value) {
        return variants.stream()
                .map(value)
                .max(Comparator.comparingDouble(CodeValue::value))
                .orElseThrow();
    }

    Clause torsionClause() {
        return torsionClause;
    }

    /** A force on whole floors, to which accidental moments add nothing. */
    CodeValue lateral(Term term, Variant variant, ToDoubleFunction<Response> quantity) {
        CodeValue scale = variant.values().get(Terms.FORCE_SCALE);
        return term.computed(
                scale.clause(),
                "kF * X",
                scale,
                underAction(
                        Term.of("X", "Response before scaling", term.measure()),
                        quantity.applyAsDouble(variant.response())));
    }

    CodeValue force(Term term, Variant variant, ToDoubleFunction<Response> quantity) {
        CodeValue scale = variant.values().get(Terms.FORCE_SCALE);
        return scaled(term, scale.clause(), variant, scale, quantity);
    }

    CodeValue displacement(Term term, Variant variant, ToDoubleFunction<Response> quantity) {
        return scaled(
                term,
                rules.clause(Step.DISPLACEMENT),
                variant,
                variant.values().get(Terms.DISPLACEMENT_SCALE),
                quantity);
    }

    CodeValue underAction(Term term, double value) {
        return term.given(actionClause, Math.abs(value), action);
    }

    CodeValue underMoments(String symbol, Measure measure, double value) {
        return Term.of(symbol, "Effect of the accidental moments", measure)
                .given(torsionClause, Math.abs(value), Texts.format("static analysis under the floor torques"));
    }

    private CodeValue scaled(
            Term term, Clause clause, Variant variant, CodeValue scale, ToDoubleFunction<Response> quantity) {
        String factor = scale.term().symbol();
        CodeValue main = underAction(
                Term.of("X", "Response before scaling", term.measure()), quantity.applyAsDouble(variant.response()));
        return variant.torsion()
                .map(moments -> term.computed(
                        clause,
                        factor + " * (X + Xt)",
                        scale,
                        main,
                        underMoments("Xt", term.measure(), quantity.applyAsDouble(moments))))
                .orElseGet(() -> term.computed(clause, factor + " * X", scale, main));
    }
}
