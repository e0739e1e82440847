package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.FloorLoad;
import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Response;
import cl.nazca.analysis.Solution;
import cl.nazca.analysis.Superposition;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Method;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The modal and static methods of NCh433 chapter 6, with every choice left to some {@link Rules}. */
public final class Procedure {

    /** 6.3.4 a): the shift of each mass, as a share of the floor's width. */
    static final double SHIFT = 0.05;

    private final Rules rules;
    private final Solution solution;
    private final Map<Point, Variant> modal = new HashMap<>();
    private final Map<Point, List<Variant>> shifted = new HashMap<>();
    private final Map<Modes, Superposition> superpositions = new HashMap<>();

    private final List<List<Body>> bodies;

    Procedure(Rules rules, Solution solution) {
        bodies = IntStream.range(0, solution.floors().size())
                .mapToObj(story -> Body.of(solution, story))
                .toList();
        this.rules = rules;
        this.solution = solution;
    }

    public Solution solution() {
        return solution;
    }

    public CodeValue weight() {
        return Terms.WEIGHT.given(
                rules.clause(Step.WEIGHT), solution.weight(), Texts.format("all the weight above the base"));
    }

    public CodeValue height() {
        return Rules.HEIGHT.given(
                rules.clause(Step.WEIGHT), solution.height(), Texts.format("from the base to the top floor"));
    }

    public CodeValue periodStar(Point direction) {
        return periodStar(solution.modes(), direction);
    }

    /** The response to the design spectrum, before any scaling. */
    public Response modalShape(Point direction) {
        return spectral(solution.modes(), direction, rules.reduction(periodStar(direction)));
    }

    /** The response to the static forces of 6.2.5 that add up to a base shear. */
    public Response staticShape(Point direction, double baseShear) {
        double height = solution.height();
        double[] shares = solution.floors().stream()
                // (6-5), times the floor's weight
                .mapToDouble(floor -> floor.elevation() <= 1e-9
                        ? 0
                        : floor.weight()
                                * (Math.sqrt(1 - (floor.elevation() - floor.height()) / height)
                                        - Math.sqrt(1 - floor.elevation() / height)))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        return solution.respond(Arrays.stream(shares)
                .mapToObj(share -> new FloorLoad(direction.times(baseShear * share / sum), 0))
                .toList());
    }

    /** The static method's base shear. */
    public CodeValue staticBaseShear(Point direction) {
        return Terms.BASE_SHEAR.computed(
                rules.clause(Step.STATIC_SHEAR),
                "C * I * P",
                rules.seismicCoefficient(periodStar(direction)),
                rules.importance(),
                weight());
    }

    /** 6.1.2: the largest change in the displacement of any corner when the masses are shifted, as a share. */
    public double changeByShifting(Point direction) {
        Variant natural = modal(direction);
        double largest = 0;
        for (Variant variant : shifted(direction)) {
            double scale = variant.values().get(Terms.DISPLACEMENT_SCALE).value()
                    / natural.values().get(Terms.DISPLACEMENT_SCALE).value();
            for (int k = solution.base(); k < solution.floors().size(); k++) {
                for (Point corner : solution.floors().get(k).corners()) {
                    largest = Math.max(
                            largest,
                            Math.abs(scale
                                            * variant.response().displacement(k, corner, direction)
                                            / natural.response().displacement(k, corner, direction)
                                    - 1));
                }
            }
        }
        return largest;
    }

    List<Body> bodies(int story) {
        return bodies.get(story);
    }

    /** The design response to the earthquake in any direction. */
    public DesignResponse respond(Subject.Direction direction) {
        Point vector = direction.vector();
        Variant natural = natural(vector);
        List<Variant> variants =
                switch (rules.torsion()) {
                    case NONE -> List.of(natural);
                    case SHIFT ->
                        Stream.concat(Stream.of(natural), shifted(vector).stream())
                                .toList();
                    case MOMENTS -> withMoments(natural, vector);
                };
        return new DesignResponse(
                rules, direction, natural, variants, rules.waivesTorsionInMembers() ? List.of(natural) : variants);
    }

    private Variant natural(Point direction) {
        return rules.subject().settings().getMethod() == Method.STATIC ? statical(direction) : modal(direction);
    }

    private List<Variant> withMoments(Variant natural, Point direction) {
        int count = solution.floors().size();
        double[] shears = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> k == count ? 0 : natural.response().shear(k, direction))
                .toArray();
        double[] forces = IntStream.range(0, count)
                .mapToDouble(k -> shears[k] - shears[k + 1])
                .toArray();
        List<double[]> arms = IntStream.range(0, count)
                .mapToObj(k -> arms(natural.response(), k, direction))
                .toList();
        double[] widths =
                arms.stream().mapToDouble(own -> Arrays.stream(own).sum()).toArray();
        return rules.torques(direction, forces, widths).stream()
                .map(torques -> natural.with(
                        solution.respondByPart(IntStream.range(0, count)
                                .mapToObj(k -> Arrays.stream(arms.get(k))
                                        .mapToObj(arm -> new FloorLoad(
                                                Point.ORIGIN, widths[k] > 0 ? torques[k] * arm / widths[k] : 0))
                                        .toList())
                                .toList()),
                        torques))
                .toList();
    }

    /** For each part of a floor, its own width times its force over that on all the floor's bodies. */
    private double[] arms(Response response, int story, Point direction) {
        List<Body> own = bodies.get(story);
        double[] arms = new double[solution.floors().get(story).parts().size()];
        double whole = own.size() == 1
                ? 0
                : Math.abs(response.peak(mode -> own.stream()
                        .mapToDouble(body -> mode.force(story, body.part(), direction))
                        .sum()));
        for (Body body : own) {
            arms[body.part()] = body.width(direction)
                    * (whole > 0 ? Math.abs(response.force(story, body.part(), direction)) / whole : 1);
        }
        return arms;
    }

    /** What no diaphragm ties moves as its floor's first one does. */
    private Point shift(Floor floor, FloorPart part, Point direction, double share) {
        List<Body> own = bodies.get(solution.floors().indexOf(floor));
        return own.stream()
                .filter(body -> body.own().equals(part))
                .findFirst()
                .orElse(own.get(0))
                .shift(direction, share);
    }

    private List<Variant> shifted(Point direction) {
        return shifted.computeIfAbsent(
                direction,
                key -> DoubleStream.of(SHIFT, -SHIFT)
                        .mapToObj(share -> modal(
                                solution.modesByPart((floor, part) -> shift(floor, part, direction, share)),
                                direction,
                                share))
                        .toList());
    }

    private Variant modal(Point direction) {
        return modal.computeIfAbsent(direction, key -> modal(solution.modes(), direction, 0));
    }

    private Variant modal(Modes modes, Point direction, double shift) {
        CodeValue star = periodStar(modes, direction);
        CodeValue reduction = rules.reduction(star);
        Response response = spectral(modes, direction, reduction);
        Values values = new ModalShear(rules, modes.all(), weight())
                .values(star, reduction, response.shear(solution.base(), direction), rivalShear(direction));
        return new Variant(values, response, shift);
    }

    private Variant statical(Point direction) {
        CodeValue star = periodStar(direction);
        Optional<CodeValue> rival = rivalShear(direction);
        CodeValue shear = ModalShear.larger(staticBaseShear(direction), rival);
        Values values = Values.of(star, rules.minCoefficient())
                .with(rules.maxCoefficient())
                .with(rules.seismicCoefficient(star))
                .with(rival)
                .with(shear)
                .with(Terms.FORCE_SCALE.given(
                        rules.clause(Step.DISTRIBUTION), 1, Texts.format("the static forces add up to Q"), shear));
        return new Variant(rules.complete(values), staticShape(direction, shear.value()), 0);
    }

    private Optional<CodeValue> rivalShear(Point direction) {
        return rules.rival()
                .map(other -> other.procedure()
                        .natural(direction)
                        .values()
                        .get(Terms.BASE_SHEAR)
                        .as(ModalShear.RIVAL_SHEAR));
    }

    private Response spectral(Modes modes, Point direction, CodeValue reduction) {
        return modes.respond(
                direction,
                period -> rules.design(rules.period(period), reduction).value(),
                superpositions.computeIfAbsent(modes, key -> rules.superposition(key.all())));
    }

    private CodeValue periodStar(Modes modes, Point direction) {
        return new ModalShear(rules, modes.all(), weight()).periodStar(direction);
    }
}
