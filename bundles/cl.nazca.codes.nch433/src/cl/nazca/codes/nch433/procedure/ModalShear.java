package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;

/** The way from the modes to the design base shear, NCh433 6.3.5 to 6.3.7, whoever found the modes. */
record ModalShear(Rules rules, List<Mode> modes, CodeValue weight) {
    /** The design base shear under the rival rules. */
    static final Term RIVAL_SHEAR =
            new Term("otherClassBaseShear", "Qb", "Base shear of the other soil class", Measure.FORCE);

    CodeValue periodStar(Point direction) {
        int number = Mode.dominant(modes, direction);
        Mode mode = modes.get(number);
        return Terms.PERIOD_STAR.given(
                rules.clause(Step.MODES),
                mode.period(),
                Texts.format(
                        "mode %s, with %s%% of the mass in this direction",
                        number + 1, Texts.fixed(100 * mode.mass(direction), 1)));
    }

    /**
     * The values from T* to the scale factors.
     *
     * @param combined the base shear of the modes together, under the design spectrum
     */
    Values values(CodeValue star, CodeValue reduction, double combined, Optional<CodeValue> rival) {
        CodeValue spectral = Terms.SPECTRAL_BASE_SHEAR.given(
                rules.clause(Step.SUPERPOSITION),
                combined,
                Texts.format(
                        "%s of the base shears of %s modes, each under Sa at its period",
                        rules.combination(), modes.size()),
                rules.design(star.as(Terms.PERIOD), reduction),
                rules.design(rules.period(modes.get(modes.size() - 1).period()), reduction),
                rules.design(rules.period(modes.get(0).period()), reduction));
        CodeValue least = Terms.MIN_BASE_SHEAR.computed(
                rules.clause(Step.MIN_SHEAR), "I * Cmin * P", rules.importance(), rules.minCoefficient(), weight);
        Optional<CodeValue> most = rules.maxCoefficient()
                .map(coefficient -> Terms.MAX_BASE_SHEAR.computed(
                        rules.clause(Step.MAX_SHEAR), "I * Cmax * P", rules.importance(), coefficient, weight));
        CodeValue bounded = most.isPresent() && rules.capsBaseShear()
                ? Terms.BASE_SHEAR.computed(
                        rules.clause(Step.SCALING), "max(Qmin, min(Q0, Qmax))", least, spectral, most.get())
                : Terms.BASE_SHEAR.computed(rules.clause(Step.MIN_SHEAR), "max(Qmin, Q0)", least, spectral);
        CodeValue design = larger(bounded, rival);
        CodeValue elastic = Terms.ELASTIC_BASE_SHEAR.computed(reduction.clause(), "Q0 * {R*}", spectral, reduction);
        Values values = Values.of(star, reduction, elastic, spectral, least)
                .with(most)
                .with(rival)
                .with(design)
                .with(Terms.FORCE_SCALE.computed(design.clause(), "Q / Q0", design, spectral));
        return rules.complete(values);
    }

    /** The larger of a base shear and that under the rival rules, where there are any. */
    static CodeValue larger(CodeValue own, Optional<CodeValue> rival) {
        return rival.map(other -> own.term()
                        .computed(
                                own.clause(),
                                "max(Qa, Qb)",
                                own.as(Term.of("Qa", "Base shear of this soil class", Measure.FORCE)),
                                other))
                .orElse(own);
    }
}
