package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Superposition;
import cl.nazca.codes.ModalTable;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.Optional;

/** The modal method on a table of modes, which takes it as far as the base shear and its scale factors. */
final class TableProcedure {
    private final Rules rules;
    private final ModalTable table;
    private final ModalShear shear;
    private final Superposition superposition;

    TableProcedure(Rules rules, ModalTable table) {
        this.rules = rules;
        this.table = table;
        shear = new ModalShear(
                rules,
                table.modes(),
                Terms.WEIGHT.given(rules.clause(Step.WEIGHT), table.weight(), Texts.format("given")));
        superposition = rules.superposition(table.modes());
    }

    /** 6.3.2: a mode's base shear is its equivalent weight times its ordinate, and so they all have one sign. */
    Values along(Point axis) {
        CodeValue star = shear.periodStar(axis);
        CodeValue reduction = rules.reduction(star);
        double[] shears = table.modes().stream()
                .mapToDouble(mode -> mode.mass(axis)
                        * table.movingWeight()
                        * rules.design(rules.period(mode.period()), reduction).value())
                .toArray();
        Optional<CodeValue> rival = rules.rival()
                .map(other -> new TableProcedure(other, table)
                        .along(axis)
                        .get(Terms.BASE_SHEAR)
                        .as(ModalShear.RIVAL_SHEAR));
        return shear.values(star, reduction, superposition.peak(shears), rival);
    }
}
