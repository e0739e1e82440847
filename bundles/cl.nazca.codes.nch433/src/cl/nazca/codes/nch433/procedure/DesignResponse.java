package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Forces;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Demand;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.LoadKind;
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
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The design response in one direction: scaled, with accidental torsion, and the envelope of its models. */
public final class DesignResponse {
    /** The height of a story. */
    public static final Term STORY_HEIGHT = Term.of("h", "Story height", Measure.LENGTH);

    /** The drift at a point, as a length. */
    public static final Term LOCAL_DRIFT = Term.of("Δ", "Drift at its position", Measure.DISPLACEMENT);

    private final Rules rules;
    private final Subject.Direction direction;
    private final Solution solution;
    private final Variant natural;
    private final List<Variant> variants;
    private final List<Variant> memberVariants;
    private final Scaling scaling;
    private @Nullable Demand demand;

    DesignResponse(
            Rules rules,
            Subject.Direction direction,
            Variant natural,
            List<Variant> variants,
            List<Variant> memberVariants) {
        this.rules = rules;
        this.direction = direction;
        this.solution = rules.procedure().solution();
        this.natural = natural;
        this.variants = variants;
        this.memberVariants = memberVariants;
        scaling = new Scaling(rules);
    }

    public Demand demand() {
        Demand known = demand;
        if (known == null) {
            known = new Demand(
                    direction.id(),
                    direction.vector(),
                    natural.values(),
                    governing(natural.values()),
                    IntStream.range(0, solution.floors().size())
                            .mapToObj(this::story)
                            .toList(),
                    this::member,
                    this::force,
                    natural.response());
            demand = known;
        }
        return known;
    }

    /** The height over which a story drifts at a point. */
    public CodeValue storyHeight(int story, Point point) {
        return STORY_HEIGHT.given(
                rules.clause(Step.DRIFT),
                solution.driftHeight(story, point),
                Texts.format("story %s", solution.floors().get(story).id()));
    }

    /** The drift of a story at a point and along any unit vector, as a length. */
    public CodeValue drift(int story, Point point, Point along) {
        return Scaling.worst(
                variants,
                variant -> scaling.displacement(LOCAL_DRIFT, variant, response -> response.drift(story, point, along)));
    }

    /** The design force on one floor. Accidental moments add none. */
    public CodeValue floorForce(int story) {
        return lateral(
                Term.of("Fk", "Force on the floor", Measure.FORCE),
                response -> response.floorForce(story, direction.vector()));
    }

    private Demand.StoryDemand story(int k) {
        Point vector = direction.vector();
        List<BodyResponse> bodies = rules.procedure().bodies(k).stream()
                .map(body -> new BodyResponse(rules, scaling, variants, vector, body))
                .toList();
        List<Demand.DiaphragmDemand> diaphragms =
                bodies.stream().map(BodyResponse::demand).toList();
        Values values = Values.of(
                lateral(Terms.SHEAR, response -> response.shear(k, vector)),
                lateral(Terms.OVERTURNING, response -> response.overturningMoment(k, vector)));
        for (Demand.DiaphragmDemand diaphragm : diaphragms) {
            for (CodeValue value : diaphragm.values().all()) {
                values = values.withLarger(value);
            }
        }
        Point corner = Collections.max(
                        diaphragms,
                        Comparator.comparingDouble(
                                one -> one.values().get(Terms.EXCESS_DRIFT).value()))
                .corner();
        return new Demand.StoryDemand(
                solution.floors().get(k).id(), values, corner, diaphragms, torsion(k, bodies), stability(k, bodies));
    }

    private Values torsion(int k, List<BodyResponse> bodies) {
        if (rules.torsion() == Torsion.NONE || k < solution.base()) {
            return Values.of();
        }
        Clause clause = scaling.torsionClause();
        CodeValue width = new Term("width", "b", "Width across the action", Measure.LENGTH)
                .given(
                        clause,
                        bodies.stream()
                                .mapToDouble(one -> one.body().width(direction.vector()))
                                .max()
                                .orElseThrow(),
                        bodies.size() > 1
                                ? Texts.format("the widest diaphragm")
                                : Texts.format(
                                        "story %s", solution.floors().get(k).id()));
        if (rules.torsion() == Torsion.SHIFT) {
            return Values.of(width, Rules.ECCENTRICITY.computed(clause, Procedure.SHIFT + " * b", width));
        }
        Optional<CodeValue> eccentricity = rules.eccentricity(k, width, clause);
        return Values.of(width)
                .with(eccentricity)
                .with(Scaling.worst(
                        variants,
                        variant -> new Term("torque", "Mt", "Accidental moment on the floor", Measure.MOMENT)
                                .computed(
                                        clause,
                                        "kF * Mt0",
                                        variant.values().get(Terms.FORCE_SCALE),
                                        Term.of("Mt0", "Accidental moment, before scaling", Measure.MOMENT)
                                                .given(
                                                        clause,
                                                        Math.abs(variant.torques()
                                                                .get(k)),
                                                        Texts.format("from the change in story shear"),
                                                        eccentricity.stream().toArray(CodeValue[]::new)))));
    }

    /** The ratio of the P-delta moment to that of the story shear. No scale changes it, so it takes none. */
    private Values stability(int k, List<BodyResponse> bodies) {
        double shear = Math.abs(natural.response().shear(k, direction.vector()));
        if (k < solution.base() || shear <= 1e-9 * natural.response().shear(solution.base(), direction.vector())) {
            return Values.of();
        }
        Clause clause = Clause.of("second-order effects");
        double gravity = IntStream.range(0, solution.patterns().size())
                .filter(i -> Set.of(LoadKind.DEAD, LoadKind.LIVE, LoadKind.ROOF_LIVE)
                        .contains(solution.patterns().get(i).kind()))
                .mapToDouble(i -> solution.loadAbove(i, k))
                .sum();
        CodeValue load = new Term("verticalLoad", "ΣP", "Vertical load on the story", Measure.FORCE)
                .computed(
                        clause,
                        "max(Pg, Ps)",
                        Term.of("Pg", "Gravity load at and above the story", Measure.FORCE)
                                .given(clause, gravity, "D + L + Lr"),
                        Term.of("Ps", "Seismic weight at and above the story", Measure.FORCE)
                                .given(
                                        clause,
                                        solution.floors().stream()
                                                .skip(k)
                                                .mapToDouble(Floor::weight)
                                                .sum(),
                                        Texts.format(
                                                "story %s",
                                                solution.floors().get(k).id())));
        CodeValue drift = scaling.underAction(
                new Term("elasticDrift", "Δ0/h", "Drift at the center of mass, before scaling", Measure.DRIFT),
                bodies.stream()
                        .mapToDouble(body -> body.naturalDrift(natural))
                        .max()
                        .orElseThrow());
        CodeValue unscaled = scaling.underAction(
                new Term("elasticShear", "Q0k", "Story shear, before scaling", Measure.FORCE), shear);
        return Values.of(
                load, drift, unscaled, Terms.STABILITY.computed(clause, "ΣP * {Δ0/h} / Q0k", load, drift, unscaled));
    }

    private Values member(int upright) {
        Map<Response, Forces> forces = new HashMap<>();
        BiFunction<Term, ToDoubleFunction<Forces>, CodeValue> peak = (term, component) -> force(
                term,
                solution.uprights().get(upright).story(),
                response -> component.applyAsDouble(forces.computeIfAbsent(response, key -> key.forces(upright))));
        return Values.of(
                peak.apply(Terms.AXIAL, Forces::axial),
                peak.apply(Terms.SHEAR_2, Forces::shear2),
                peak.apply(Terms.SHEAR_3, Forces::shear3),
                peak.apply(Terms.MOMENT_2, Forces::moment2),
                peak.apply(Terms.MOMENT_3, Forces::moment3));
    }

    private CodeValue force(Term term, int story, ToDoubleFunction<Response> peak) {
        return rules.raised(story, Scaling.worst(memberVariants, variant -> scaling.force(term, variant, peak)));
    }

    private CodeValue lateral(Term term, ToDoubleFunction<Response> quantity) {
        return Scaling.worst(variants, variant -> scaling.lateral(term, variant, quantity));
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
}
