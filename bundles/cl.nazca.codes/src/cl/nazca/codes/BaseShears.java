package cl.nazca.codes;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Set;

/**
 * What an edition makes of a {@link ModalTable}.
 *
 * @param combination the name of the rule that combines the modes
 * @param directions the way from T* to the design base shear and its scale factors, along X and then Y
 */
public record BaseShears(Basis basis, String combination, List<Values> directions, List<Problem> warnings) {
    /** The clauses behind them that were not read in the code's own text. */
    public Set<Clause> caveats() {
        return CodeValue.caveats(
                directions.stream().flatMap(values -> values.all().stream()).toList());
    }
}
