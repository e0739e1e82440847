package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorMotion;
import cl.nazca.analysis.internal.dynamics.Rows;
import cl.nazca.analysis.internal.structure.Snapshot;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.fem.work.Cache;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A building solved once, for every edition and method: its weights, its modes, and its response to any loads on its
 * floors. It is immutable, and later edits of the building do not reach it.
 */
public final class Solution {
    private final Structure source;
    private final Condensed structure;
    private final List<Floor> floors;
    private final Modes modes;
    private final List<Problem> warnings;

    /** What is doubtful in the structure, which holds as long as that is the same. */
    private final List<Problem> review;

    private Solution(Structure source, Condensed structure, Modes modes, List<Problem> review, List<Problem> doubts) {
        this.source = source;
        this.structure = structure;
        this.floors = structure.floors().stream().map(FloorMotion::floor).toList();
        this.modes = modes;
        this.review = review;
        this.warnings = Stream.of(doubts, review, structure.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Validates and solves a building, which nothing may change meanwhile.
     *
     * @throws InputException if it is invalid, unconnected or unstable
     */
    public static Solution of(Building building, Progress progress) {
        return solve(building, null, progress);
    }

    /** Solves an edited building. Only what the edit touched is worked out again, and the results are those of {@link #of}. */
    public Solution update(Building building, Progress progress) {
        return solve(building, this, progress);
    }

    private static Solution solve(Building building, @Nullable Solution previous, Progress progress) {
        List<Problem> problems = Validation.of(building);
        if (problems.stream().anyMatch(Problem::isError)) {
            // A warning, as of a height in centimetres, is often the cause of the errors.
            throw new InputException(problems.stream()
                    .sorted(Comparator.comparing(Problem::severity))
                    .toList());
        }
        Structure source = Snapshot.of(building);
        if (previous != null && previous.source.equals(source)) {
            return new Solution(source, previous.structure, previous.modes, previous.review, problems);
        }
        Condensed structure =
                Condensed.of(source, previous == null ? Cache.EMPTY : previous.structure.cache(), progress);
        progress.report(Texts.format("Finding the modes"), 0.98);
        Modes modes = new Modes(structure, (floor, part) -> Point.ORIGIN);
        return new Solution(source, structure, modes, PeriodReview.of(structure, modes), problems);
    }

    /** The same building on a slightly changed structure. */
    Solution with(Condensed changed) {
        return new Solution(source, changed, new Modes(changed, (floor, part) -> Point.ORIGIN), review, List.of());
    }

    Structure source() {
        return source;
    }

    Condensed structure() {
        return structure;
    }

    /** P: all the weight above the base level, with the half of a story that is lumped there, in kN. */
    public double weight() {
        return structure.baseWeight()
                + floors.stream().skip(base()).mapToDouble(Floor::weight).sum();
    }

    /** The number of the first story above the base level. The masses of the floors below it do not vibrate. */
    public int base() {
        return source.base();
    }

    /** The height of the top floor above the base. */
    public double height() {
        return floors.get(floors.size() - 1).elevation();
    }

    /** The floors, from the bottom up. */
    public List<Floor> floors() {
        return floors;
    }

    /** The columns, walls and braces that cross the foot of each story, story by story. */
    public List<Upright> uprights() {
        return structure.forces().uprights();
    }

    /** Every member but the slabs, and every pier and spandrel, story by story. */
    public List<Part> parts() {
        return structure.forces().parts();
    }

    public List<SupportPoint> supports() {
        return structure.forces().supports();
    }

    /** The building's patterns, and then a dead and a live one for any loads that none of them holds. */
    public List<GravityPattern> patterns() {
        return source.loading().patterns();
    }

    /** The response to one of the {@link #patterns}. */
    public Response gravity(int pattern) {
        double[] coordinates = new double[structure.size() + patterns().size()];
        coordinates[structure.size() + pattern] = 1;
        return Response.signed(structure, coordinates);
    }

    /** The downward load of a pattern on a story and on all above it, in kN. */
    public double loadAbove(int pattern, int story) {
        return structure.gravity().loadAbove(pattern, story);
    }

    /** How far the node of a floor that is nearest to a point moves down under a pattern. */
    public double deflection(int pattern, int story, Point point) {
        return structure.gravity().deflection(pattern, story, point);
    }

    /** The height over which a point's drift is taken: its story's, or more where columns pass the floor below. */
    public double driftHeight(int story, Point point) {
        double height = 0;
        for (int i = structure.below(story, point) + 1; i <= story; i++) {
            height += floors.get(i).height();
        }
        return height;
    }

    /** The modes with each mass at its natural center. */
    public Modes modes() {
        return modes;
    }

    /** The modes with the mass of each floor moved by a vector. Its loose joints stay. */
    public Modes modes(Function<Floor, Point> shift) {
        return modesByPart((floor, part) -> shift.apply(floor));
    }

    /** The modes with the mass of each part of each floor moved by a vector. Loose joints stay. */
    public Modes modesByPart(BiFunction<Floor, FloorPart, Point> shift) {
        return new Modes(structure, (floor, part) -> part.loose() ? Point.ORIGIN : shift.apply(floor, part));
    }

    /** The response to one static load on each floor, spread over it as its inertia would be. */
    public Response respond(List<FloorLoad> loads) {
        return respondByPart(IntStream.range(0, floors.size())
                .mapToObj(i -> structure.floors().get(i).share(loads.get(i)))
                .toList());
    }

    /** The response to one static load on each part of each floor. Loose joints take no torque. */
    public Response respondByPart(List<List<FloorLoad>> loads) {
        double[] forces = new double[structure.size()];
        for (int i = 0; i < floors.size(); i++) {
            List<FloorLoad> own = new ArrayList<>();
            for (FloorPart part : floors.get(i).parts()) {
                FloorLoad load = loads.get(i).get(own.size());
                own.add(part.loose() ? new FloorLoad(load.force(), 0) : load);
            }
            Rows.add(forces, 1, structure.floors().get(i).work(own));
        }
        return Response.signed(structure, structure.system().motion(forces));
    }

    /** The torque on each floor that, with some loads, keeps every floor from turning. */
    public double[] restrainingTorques(List<FloorLoad> loads) {
        int count = floors.size();
        double[][] flexibility = new double[count][];
        for (int i = 0; i < count; i++) {
            flexibility[i] = IntStream.range(0, count)
                    .mapToDouble(underOne(i, new FloorLoad(Point.ORIGIN, 1))::rotation)
                    .toArray();
            flexibility[i][i] = flexibility[i][i] > 0 ? flexibility[i][i] : 1;
        }
        Response loaded = respond(loads);
        return new DenseSystem(flexibility)
                .motion(IntStream.range(0, count)
                        .mapToDouble(i -> -loaded.rotation(i))
                        .toArray());
    }

    /** The point of a floor where a force on that floor alone does not turn it. */
    public Point centerOfRigidity(int story) {
        Response turned = underOne(story, new FloorLoad(Point.ORIGIN, 1));
        Point center = floors.get(story).centerOfMass();
        Point motion = new Point(
                turned.displacement(story, center, Point.direction(0)),
                turned.displacement(story, center, Point.direction(90)));
        return turned.rotation(story) > 0 ? center.plus(motion.normal().times(1 / turned.rotation(story))) : center;
    }

    private Response underOne(int story, FloorLoad load) {
        return respond(IntStream.range(0, floors.size())
                .mapToObj(i -> i == story ? load : new FloorLoad(Point.ORIGIN, 0))
                .toList());
    }

    /** The largest side of a shell element, in metres. */
    public double mesh() {
        return source.mesh();
    }

    /** The number of unknowns of the finite-element model. */
    public int freedoms() {
        return structure.freedoms();
    }

    /** What is doubtful in the building, and what was done to join its members. */
    public List<Problem> warnings() {
        return warnings;
    }
}
