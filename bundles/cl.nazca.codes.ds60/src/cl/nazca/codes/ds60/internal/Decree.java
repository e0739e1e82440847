package cl.nazca.codes.ds60.internal;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Measure;

/** The formulas of DS60. Each takes its inputs under the symbols that it names. */
final class Decree {
    private static final Term CURVATURE = new Term("curvature", "φu", "Curvature demand, per metre", Measure.DRIFT);

    private Decree() {}

    static Clause clause(String number) {
        return Clause.of("DS60 " + number);
    }

    /** (21-7a), from δu, Ht and lw. */
    static CodeValue curvature(CodeValue... inputs) {
        return CURVATURE.computed(clause("21.9.5.4"), "2 * δu / (Ht * lw)", inputs);
    }

    /** (21-7b), from δu, Ht, φe, δe and lp. A wall that does not reach δe is still taken to yield. */
    static CodeValue hingeCurvature(CodeValue... inputs) {
        return CURVATURE.computed(clause("21.9.5.4"), "φe + max(0, δu - δe) / (lp * (Ht - lp / 2))", inputs);
    }

    /** From φu and c. */
    static CodeValue strain(CodeValue... inputs) {
        return new Term("concreteStrain", "εc", "Strain of the concrete", Measure.DRIFT)
                .computed(clause("21.9.5.4"), "φu * c", inputs);
    }

    /** 21.9.6.2, from lw, δ'u and h'w. */
    static CodeValue criticalDepth(CodeValue... inputs) {
        return new Term("criticalDepth", "clim", "Depth from which a boundary element is needed", Measure.LENGTH)
                .computed(clause("21.9.6.2"), "lw / (600 * {δ'u} / {h'w})", inputs);
    }
}
