package cl.nazca.codes.of96.internal;

import cl.nazca.codes.nch433.Nch433Rules;
import cl.nazca.codes.nch433.StructuralSystem;
import cl.nazca.codes.nch433.procedure.Subject;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Texts;
import java.util.List;

/** Where Of96 differs from its modification of 2009. */
final class Of96Rules extends Nch433Rules {
    Of96Rules(Subject subject, List<StructuralSystem> table) {
        super(subject, table);
    }

    /** Formula (7-1), which 2009 cut to 30%. */
    @Override
    public CodeValue earthPressure(Term term, CodeValue... inputs) {
        return term.computed(earthPressureClause(), "CR * γ * hm * A0", inputs);
    }

    @Override
    public Clause earthPressureClause() {
        return clause("7.5.3");
    }

    @Override
    public String loadCombinations() {
        return Texts.format(
                "5.2.1: 1.4(D + L ± E) and 0.9D ± 1.4E for strength; D + L ± E and D ± E for allowable stress, which rises by a third");
    }
}
