package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The design displacements and drifts of one diaphragm, in one direction. */
record BodyResponse(Rules rules, Scaling scaling, List<Variant> variants, Point direction, Body body) {
    Demand.DiaphragmDemand demand() {
        Variant twisted = Collections.max(
                variants,
                Comparator.comparingDouble(
                        variant -> excess(variant, worstCorner(variant)).value()));
        Body.Corner corner = worstCorner(twisted);
        Values values = Values.of(
                Scaling.worst(variants, variant -> displacement(variant, variant.center(body, direction))),
                Scaling.worst(variants, variant -> driftRatio(Terms.DRIFT, variant, variant.center(body, direction))),
                excess(twisted, corner),
                Scaling.worst(
                        variants,
                        variant -> driftRatio(
                                Terms.LARGEST_DRIFT,
                                variant,
                                largest(point -> variant.total(response -> drift(response, point)) / span(point)))));
        Floor floor = rules.procedure().solution().floors().get(body.story());
        CodeValue elevation = Rules.ELEVATION.given(
                rules.clause(Step.WEIGHT), floor.elevation(), Texts.format("story %s", floor.id()));
        for (Variant variant : variants) {
            Body.Corner farthest = largest(point -> variant.total(
                    response -> response.displacement(body.story(), point.part(), point.at(), direction)));
            for (CodeValue separation :
                    rules.separations(variant.values(), elevation, displacement(variant, farthest))) {
                values = values.withLarger(separation);
            }
        }
        return new Demand.DiaphragmDemand(body.own().id(), values, corner.at());
    }

    /** The drift at the center of mass over its height, before scaling and without accidental torsion. */
    double naturalDrift(Variant natural) {
        Body.Corner center = natural.center(body, direction);
        return Math.abs(drift(natural.response(), center)) / span(center);
    }

    private double drift(Response response, Body.Corner point) {
        return response.drift(body.story(), point.part(), point.at(), direction);
    }

    private double span(Body.Corner point) {
        return rules.procedure().solution().driftHeight(body.story(), point.at());
    }

    private CodeValue height(Body.Corner point) {
        Solution solution = rules.procedure().solution();
        return DesignResponse.STORY_HEIGHT.given(
                rules.clause(Step.DRIFT),
                span(point),
                Texts.format("story %s", solution.floors().get(body.story()).id()));
    }

    private CodeValue displacement(Variant variant, Body.Corner point) {
        return scaling.displacement(
                        Terms.DISPLACEMENT,
                        variant,
                        response -> response.displacement(body.story(), point.part(), point.at(), direction))
                .noting(at(point));
    }

    private CodeValue driftRatio(Term term, Variant variant, Body.Corner point) {
        CodeValue drift = scaling.displacement(DesignResponse.LOCAL_DRIFT, variant, response -> drift(response, point));
        return term.computed(rules.clause(Step.DRIFT), "Δ / h", drift.noting(at(point)), height(point));
    }

    private Body.Corner worstCorner(Variant variant) {
        Body.Corner center = variant.center(body, direction);
        double below = span(center);
        double turned =
                variant.torsion().map(moments -> drift(moments, center) / below).orElse(0.0);
        return largest(corner -> {
            double height = span(corner);
            return Math.abs(drift(variant.response(), corner)) / height
                    + variant.torsion()
                            .map(moments -> Math.abs(drift(moments, corner) / height - turned))
                            .orElse(0.0);
        });
    }

    /**
     * The combined drift at a corner less that at the center, plus their difference under the accidental moments. Where
     * the two span different heights, the center's is brought to the corner's.
     */
    private CodeValue excess(Variant variant, Body.Corner corner) {
        Body.Corner center = variant.center(body, direction);
        CodeValue height = height(corner);
        double ratio = height.value() / span(center);
        double twist = variant.torsion()
                .map(moments -> drift(moments, corner) - ratio * drift(moments, center))
                .orElse(0.0);
        return Terms.EXCESS_DRIFT
                .computed(
                        rules.clause(Step.EXCESS_DRIFT),
                        "kD * max(0, Δp - Δc + Δt) / h",
                        variant.values().get(Terms.DISPLACEMENT_SCALE),
                        scaling.underAction(
                                Term.of("Δp", "Drift at the corner, before scaling", Measure.DISPLACEMENT),
                                drift(variant.response(), corner)),
                        scaling.underAction(
                                Term.of("Δc", "Drift at the center of mass, before scaling", Measure.DISPLACEMENT),
                                ratio * drift(variant.response(), center)),
                        scaling.underMoments("Δt", Measure.DISPLACEMENT, twist),
                        height)
                .noting(at(corner));
    }

    private static String at(Body.Corner point) {
        return Texts.format("at %s", point.at());
    }

    private Body.Corner largest(ToDoubleFunction<Body.Corner> size) {
        Body.Corner best = body.corners().get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (Body.Corner corner : body.corners()) {
            double value = size.applyAsDouble(corner);
            if (value > most) {
                most = value;
                best = corner;
            }
        }
        return best;
    }
}
