package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Forces;
import cl.nazca.analysis.Response;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The design response in one direction: scaled, with accidental torsion, and the envelope of its models. */
public final class DesignResponse {
    /** The height of a story. */
    public static final Term STORY_HEIGHT = Term.of("h", "Story height", Measure.LENGTH);

    /** The drift at a point, as a length. */
    public static final Term LOCAL_DRIFT = Term.of("Δ", "Drift at its position", Measure.DISPLACEMENT);

    private final Rules rules;
    private final Point direction;
    private final List<Floor> floors;
    private final List<Variant> variants;
    private final List<Variant> memberVariants;
    private final Clause actionClause;
    private final Clause torsionClause;
    private final String action;
    private final Demand demand;

    DesignResponse(
            Rules rules,
            Subject.Direction direction,
            Variant natural,
            List<Variant> variants,
            List<Variant> memberVariants) {
        this.rules = rules;
        this.direction = direction.vector();
        this.floors = rules.procedure().solution().floors();
        this.variants = variants;
        this.memberVariants = memberVariants;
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
        demand = new Demand(
                direction.id(),
                this.direction,
                natural.values(),
                governing(natural.values()),
                IntStream.range(0, floors.size()).mapToObj(this::story).toList(),
                this::member,
                natural.response());
    }

    public Demand demand() {
        return demand;
    }

    public CodeValue storyHeight(int story) {
        return STORY_HEIGHT.given(
                rules.clause(Step.DRIFT),
                floors.get(story).height(),
                Texts.format("story %s", floors.get(story).id()));
    }

    /** The drift of a story at a point and along any unit vector, as a length. */
    public CodeValue drift(int story, Point point, Point along) {
        return worst(
                variants,
                variant -> scaled(
                        LOCAL_DRIFT,
                        Step.DISPLACEMENT,
                        variant,
                        Terms.DISPLACEMENT_SCALE,
                        response -> response.drift(story, point, along)));
    }

    /** The design force on one floor. Accidental moments add none. */
    public CodeValue floorForce(int story) {
        return force(
                Term.of("Fk", "Force on the floor", Measure.FORCE), response -> response.floorForce(story, direction));
    }

    private Demand.StoryDemand story(int k) {
        List<Point> corners = floors.get(k).corners();
        Variant twisted = Collections.max(
                variants,
                Comparator.comparingDouble(
                        variant -> excess(variant, k, worstCorner(variant, k)).value()));
        Point corner = worstCorner(twisted, k);
        Values values = Values.of(
                force(Terms.SHEAR, response -> response.shear(k, direction)),
                force(Terms.OVERTURNING, response -> response.overturningMoment(k, direction)),
                worst(
                        variants,
                        variant -> displacement(variant, k, variant.centers().get(k))),
                worst(
                        variants,
                        variant -> driftRatio(
                                Terms.DRIFT, variant, k, variant.centers().get(k))),
                excess(twisted, k, corner),
                worst(
                        variants,
                        variant -> driftRatio(
                                Terms.LARGEST_DRIFT,
                                variant,
                                k,
                                largest(
                                        corners,
                                        point -> variant.total(response -> response.drift(k, point, direction))))));
        CodeValue elevation = Rules.ELEVATION.given(
                rules.clause(Step.WEIGHT),
                floors.get(k).elevation(),
                Texts.format("story %s", floors.get(k).id()));
        for (Variant variant : variants) {
            Point farthest =
                    largest(corners, point -> variant.total(response -> response.displacement(k, point, direction)));
            for (CodeValue separation :
                    rules.separations(variant.values(), elevation, displacement(variant, k, farthest))) {
                values = values.find(separation.term())
                                .filter(known -> known.value() >= separation.value())
                                .isPresent()
                        ? values
                        : values.with(separation);
            }
        }
        return new Demand.StoryDemand(floors.get(k).id(), values, corner);
    }

    private Values member(int upright) {
        Map<Response, Forces> forces = new HashMap<>();
        Optional<CodeValue> factor = rules.memberFactor(
                rules.procedure().solution().uprights().get(upright).story());
        BiFunction<Term, ToDoubleFunction<Forces>, CodeValue> peak = (term, component) -> raised(
                factor,
                worst(
                        memberVariants,
                        variant -> scaled(
                                term,
                                Step.SCALING,
                                variant,
                                Terms.FORCE_SCALE,
                                response -> component.applyAsDouble(
                                        forces.computeIfAbsent(response, key -> key.forces(upright))))));
        return Values.of(
                peak.apply(Terms.AXIAL, Forces::axial),
                peak.apply(Terms.SHEAR_2, Forces::shear2),
                peak.apply(Terms.SHEAR_3, Forces::shear3),
                peak.apply(Terms.MOMENT_2, Forces::moment2),
                peak.apply(Terms.MOMENT_3, Forces::moment3));
    }

    private static CodeValue raised(Optional<CodeValue> factor, CodeValue force) {
        return factor.map(by -> force.term()
                        .computed(
                                by.clause(),
                                by.term().symbol() + " * F",
                                by,
                                force.as(Term.of(
                                        "F",
                                        "Force from the analysis",
                                        force.term().measure()))))
                .orElse(force);
    }

    private CodeValue force(Term term, ToDoubleFunction<Response> quantity) {
        return worst(variants, variant -> {
            CodeValue scale = variant.values().get(Terms.FORCE_SCALE);
            return term.computed(
                    scale.clause(),
                    "kF * X",
                    scale,
                    underAction("X", term.measure(), quantity.applyAsDouble(variant.response())));
        });
    }

    private CodeValue displacement(Variant variant, int k, Point point) {
        return scaled(
                        Terms.DISPLACEMENT,
                        Step.DISPLACEMENT,
                        variant,
                        Terms.DISPLACEMENT_SCALE,
                        response -> response.displacement(k, point, direction))
                .noting(at(point));
    }

    private CodeValue driftRatio(Term term, Variant variant, int k, Point point) {
        CodeValue drift = scaled(
                LOCAL_DRIFT,
                Step.DISPLACEMENT,
                variant,
                Terms.DISPLACEMENT_SCALE,
                response -> response.drift(k, point, direction));
        return term.computed(rules.clause(Step.DRIFT), "Δ / h", drift.noting(at(point)), storyHeight(k));
    }

    private Point worstCorner(Variant variant, int k) {
        double center = variant.torsion()
                .map(moments -> moments.drift(k, variant.centers().get(k), direction))
                .orElse(0.0);
        return largest(
                floors.get(k).corners(),
                corner -> Math.abs(variant.response().drift(k, corner, direction))
                        + variant.torsion()
                                .map(moments -> Math.abs(moments.drift(k, corner, direction) - center))
                                .orElse(0.0));
    }

    /** The combined drift at a corner less that at the center, plus their difference under the accidental moments. */
    private CodeValue excess(Variant variant, int k, Point corner) {
        Point center = variant.centers().get(k);
        double twist = variant.torsion()
                .map(moments -> moments.drift(k, corner, direction) - moments.drift(k, center, direction))
                .orElse(0.0);
        return Terms.EXCESS_DRIFT
                .computed(
                        rules.clause(Step.EXCESS_DRIFT),
                        "kD * max(0, Δp - Δc + Δt) / h",
                        variant.values().get(Terms.DISPLACEMENT_SCALE),
                        underAction(
                                        "Δp",
                                        Measure.DISPLACEMENT,
                                        variant.response().drift(k, corner, direction))
                                .as(Term.of("Δp", "Drift at the corner, before scaling", Measure.DISPLACEMENT)),
                        underAction(
                                        "Δc",
                                        Measure.DISPLACEMENT,
                                        variant.response().drift(k, center, direction))
                                .as(Term.of("Δc", "Drift at the center of mass, before scaling", Measure.DISPLACEMENT)),
                        underMoments("Δt", Measure.DISPLACEMENT, twist),
                        storyHeight(k))
                .noting(at(corner));
    }

    private CodeValue scaled(
            Term term, Step step, Variant variant, Term scaleTerm, ToDoubleFunction<Response> quantity) {
        CodeValue scale = variant.values().get(scaleTerm);
        Clause clause = step == Step.SCALING ? scale.clause() : rules.clause(step);
        CodeValue main = underAction("X", term.measure(), quantity.applyAsDouble(variant.response()));
        return variant.torsion()
                .map(moments -> term.computed(
                        clause,
                        scaleTerm.symbol() + " * (X + Xt)",
                        scale,
                        main,
                        underMoments("Xt", term.measure(), quantity.applyAsDouble(moments))))
                .orElseGet(() -> term.computed(clause, scaleTerm.symbol() + " * X", scale, main));
    }

    private CodeValue underAction(String symbol, Measure measure, double value) {
        return Term.of(symbol, "Response before scaling", measure).given(actionClause, Math.abs(value), action);
    }

    private CodeValue underMoments(String symbol, Measure measure, double value) {
        return Term.of(symbol, "Effect of the accidental moments", measure)
                .given(torsionClause, Math.abs(value), Texts.format("static analysis under the floor torques"));
    }

    private static String at(Point point) {
        return Texts.format("at %s", point);
    }

    private static Demand.Bound governing(Values values) {
        Optional<CodeValue> spectral = values.find(Terms.SPECTRAL_BASE_SHEAR);
        if (spectral.isPresent()) {
            double scale = values.get(Terms.FORCE_SCALE).value();
            return scale > 1 ? Demand.Bound.MINIMUM : scale < 1 ? Demand.Bound.MAXIMUM : Demand.Bound.NONE;
        }
        CodeValue coefficient = values.get(Terms.SEISMIC_COEFFICIENT);
        double bounded = coefficient.inputs().stream()
                .filter(input -> input.term().symbol().equals("Cb"))
                .findFirst()
                .orElse(coefficient)
                .value();
        return bounded <= values.get(Terms.MIN_COEFFICIENT).value()
                ? Demand.Bound.MINIMUM
                : values.find(Terms.MAX_COEFFICIENT)
                                .filter(most -> bounded == most.value())
                                .isPresent()
                        ? Demand.Bound.MAXIMUM
                        : Demand.Bound.NONE;
    }

    private static Point largest(List<Point> points, ToDoubleFunction<Point> size) {
        Point best = points.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            double value = size.applyAsDouble(point);
            if (value > most) {
                most = value;
                best = point;
            }
        }
        return best;
    }

    private static CodeValue worst(List<Variant> variants, Function<Variant, CodeValue> value) {
        return variants.stream()
                .map(value)
                .max(Comparator.comparingDouble(CodeValue::value))
                .orElseThrow();
    }
}
