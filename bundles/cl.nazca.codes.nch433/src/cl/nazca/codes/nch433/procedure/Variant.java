package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Response;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One model of a direction: the natural one, or one with accidental torsion in one of its senses.
 *
 * @param values the way to its design base shear
 * @param response before scaling
 * @param shift how far its masses are moved, as a share of each body's width
 * @param torsion the response to the accidental moments, on the same scale
 * @param torques those moments, on each floor as a whole
 */
record Variant(Values values, Response response, double shift, Optional<Response> torsion, List<Double> torques) {
    Variant(Values values, Response response, double shift) {
        this(values, response, shift, Optional.empty(), List.of());
    }

    Variant with(Response moments, double[] applied) {
        return new Variant(
                values,
                response,
                shift,
                Optional.of(moments),
                Arrays.stream(applied).boxed().toList());
    }

    /** Where a body's mass is. A flexible one is read there by its motion as a whole. */
    Body.Corner center(Body body, Point direction) {
        Point center = body.own().centerOfMass();
        return new Body.Corner(body.part(), shift != 0 ? center.plus(body.shift(direction, shift)) : center);
    }

    /** The size of a quantity under the action, plus that under the accidental moments, before scaling. */
    double total(ToDoubleFunction<Response> quantity) {
        return Math.abs(quantity.applyAsDouble(response))
                + torsion.map(moments -> Math.abs(quantity.applyAsDouble(moments)))
                        .orElse(0.0);
    }
}
