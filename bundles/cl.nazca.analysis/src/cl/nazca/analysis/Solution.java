package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorFreedoms;
import cl.nazca.analysis.internal.structure.Snapshot;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A building solved once, for every edition and method: its weights, its modes, and its response to any loads on its
 * floors. It is immutable, and later edits of the building do not reach it.
 */
public final class Solution {
    /** No building that stands has a period this long, in seconds. */
    private static final double LONGEST_PERIOD = 30;

    private final Structure source;
    private final Condensed structure;
    private final List<Floor> floors;
    private final Modes modes;
    private final List<Problem> warnings;

    private Solution(Structure source, Condensed structure, Modes modes, List<Problem> doubts) {
        this.source = source;
        this.structure = structure;
        this.floors = structure.floors().stream().map(FloorFreedoms::floor).toList();
        this.modes = modes;
        this.warnings =
                Stream.concat(doubts.stream(), structure.warnings().stream()).toList();
    }

    /**
     * Validates and solves a building, which nothing may change meanwhile.
     *
     * @throws InputException if it is invalid, unconnected or unstable
     */
    public static Solution of(Building building, Progress progress) {
        return solve(building, null, progress);
    }

    /** Solves an edited building. Where its stiffness and mass are the same as this one's, that takes no time. */
    public Solution update(Building building, Progress progress) {
        return solve(building, this, progress);
    }

    private static Solution solve(Building building, @Nullable Solution previous, Progress progress) {
        List<Problem> problems = Validation.of(building);
        InputException.throwErrors(problems);
        Structure source = Snapshot.of(building);
        if (previous != null && previous.source.equals(source)) {
            return new Solution(source, previous.structure, previous.modes, problems);
        }
        Condensed structure = Condensed.of(source, progress);
        if (structure.floors().stream().allMatch(floor -> floor.floor().weight() == 0)) {
            throw new InputException(
                    Place.BUILDING,
                    "no floor has any weight, so it has no modes. Give its materials a unit weight, or check its loads and mass source.");
        }
        progress.report("Finding the modes", 0.98);
        Modes modes =
                new Modes(structure, Collections.nCopies(structure.floors().size(), Point.ORIGIN));
        Solution solution = new Solution(source, structure, modes, problems);
        solution.checkPeriod();
        return solution;
    }

    /** P: all the weight above the base, with the half of the first story that is lumped there, in kN. */
    public double weight() {
        return structure.baseWeight()
                + floors.stream().mapToDouble(Floor::weight).sum();
    }

    /** The height of the top floor above the base. */
    public double height() {
        return floors.get(floors.size() - 1).elevation();
    }

    /** The floors, from the bottom up. */
    public List<Floor> floors() {
        return floors;
    }

    /** The columns, walls and braces, story by story. */
    public List<Upright> uprights() {
        return structure.uprights();
    }

    /** The modes with each mass at its natural center. */
    public Modes modes() {
        return modes;
    }

    /** The modes with the mass of each floor moved by a vector. */
    public Modes modes(Function<Floor, Point> shift) {
        return new Modes(structure, floors.stream().map(shift).toList());
    }

    /** The response to one static load on each floor. */
    public Response respond(List<FloorLoad> loads) {
        double[] forces = new double[structure.masters()];
        for (int i = 0; i < floors.size(); i++) {
            structure
                    .floors()
                    .get(i)
                    .addLoad(forces, loads.get(i).force(), loads.get(i).torque());
        }
        return new Response(structure, List.of(structure.system().motion(forces)), values -> values[0]);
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

    /** A mechanism that round-off or a token stiffness hides from the factorization shows as an absurd period. */
    private void checkPeriod() {
        Mode first = modes.all().get(0);
        if (first.period() <= LONGEST_PERIOD) {
            return;
        }
        Freedom way = first.massRz() > first.massX() + first.massY()
                ? Freedom.RZ
                : first.massX() > first.massY() ? Freedom.UX : Freedom.UY;
        Response shape = modes.shape(0);
        Floor softest = floors.get(IntStream.range(0, floors.size())
                .boxed()
                .max(Comparator.comparingDouble(story -> floors.get(story).corners().stream()
                        .mapToDouble(corner -> Math.hypot(
                                shape.drift(story, corner, Point.direction(0)),
                                shape.drift(story, corner, Point.direction(90))))
                        .max()
                        .orElse(0)))
                .orElseThrow());
        throw new InputException(
                Place.story(softest.id()),
                "the structure is unstable: its floor is all but loose %s, with a period over %s s. Add members that hold it that way, or check the units of sections and materials.",
                Condensed.words(way),
                LONGEST_PERIOD);
    }
}
