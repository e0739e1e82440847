package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Response;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One model of a direction: the natural one, or one with accidental torsion in one of its senses.
 *
 * @param values the way to its design base shear
 * @param response before scaling
 * @param centers where each floor's mass is in it
 * @param torsion the response to the accidental moments, on the same scale
 */
record Variant(Values values, Response response, List<Point> centers, Optional<Response> torsion) {
    Variant with(Response moments) {
        return new Variant(values, response, centers, Optional.of(moments));
    }

    /** The size of a quantity under the action, plus that under the accidental moments, before scaling. */
    double total(ToDoubleFunction<Response> quantity) {
        return Math.abs(quantity.applyAsDouble(response))
                + torsion.map(moments -> Math.abs(quantity.applyAsDouble(moments)))
                        .orElse(0.0);
    }
}
