package cl.nazca.codes.nch433;

import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;

/** What the editions that have a design roof displacement share. */
public final class RoofDisplacement {
    private RoofDisplacement() {}

    /** It is defined for structures of reinforced concrete. */
    public static boolean applies(Nch433Rules rules) {
        return rules.systems().stream().anyMatch(StructuralSystem::isConcrete);
    }

    /** The cracked period, under the symbol T: 1.5·T* unless the model's sections are already cracked. */
    public static CodeValue crackedPeriod(Subject subject, Clause clause, Values values) {
        boolean cracked = subject.settings().isCracked();
        return Term.of("T", "Cracked period Tag", Measure.PERIOD)
                .computed(clause, cracked ? "{T*}" : "1.5 * {T*}", values.get(Terms.PERIOD_STAR))
                .noting(
                        cracked
                                ? Texts.format("the model is declared cracked")
                                : Texts.format("the model has gross sections"));
    }

    public static CodeValue gravity(Clause clause) {
        return Term.of("g", "Gravity, in m/s²").given(clause, Units.GRAVITY, Texts.format("standard value"));
    }
}
