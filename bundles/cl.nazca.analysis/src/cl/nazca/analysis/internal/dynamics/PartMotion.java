package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** How one part of a floor moves and what acts on it, as rows. */
public final class PartMotion {
    /** A corner as drawn may lie this far from its node. */
    private static final double NEAR = 2 * Segment.TOLERANCE;

    private static final int MOST_PLACES = 5000;

    private final FloorPart part;
    private final List<Region> slabs;
    private final boolean moves;
    private final Point movingMass;
    private final List<Point> joints;
    private final List<Name> owners;

    /** How the points that were asked for lie, which a {@link Perturbation} shares. */
    private final Map<Point, Whereabouts> places;

    /** The motion in X and Y of each joint of a flexible part. */
    private final List<double[][]> jointRows;

    /** Its ux, uy and rz as a body, and the resultant on it, both at its center of mass. */
    private final double[][] motion;

    private final double[][] resultant;

    /** The nearest joint to a point and how far it is, and whether a slab covers the point. */
    private record Whereabouts(int joint, double gap, boolean covered) {}

    /** The two functions give the motion of each carrier and the force on it. */
    PartMotion(
            Body body,
            Mesh mesh,
            int width,
            Function<Body.Carrier, double[]> motions,
            Function<Body.Carrier, double[]> forces) {
        joints = new ArrayList<>();
        owners = new ArrayList<>();
        places = new ConcurrentHashMap<>();
        jointRows = new ArrayList<>();
        part = body.part();
        slabs = body.slabs();
        moves = body.moves();
        motion = new double[3][width];
        resultant = new double[3][width];
        double[] still = new double[width];
        Map<Integer, double[][]> byNode = new HashMap<>();
        Point mass = Point.ORIGIN;
        for (Body.Carrier carrier : body.carriers()) {
            double[] row = motions.apply(carrier);
            double[] force = forces.apply(carrier);
            for (int axis = 0; axis < 3; axis++) {
                Rows.add(motion[axis], carrier.fit()[axis], row);
                Rows.add(resultant[axis], carrier.spread()[axis], force);
            }
            mass = mass.plus(new Point(carrier.spread()[0], carrier.spread()[1]).times(carrier.mass()));
            if (carrier.node() >= 0) {
                byNode.computeIfAbsent(carrier.node(), node -> new double[][] {still, still})[
                        carrier.freedom().ordinal()] = row;
            }
        }
        movingMass = mass;
        List<Point> marks = slabs.stream()
                .flatMap(slab -> slab.corners().stream())
                .distinct()
                .toList();
        for (int node : body.nodes()) {
            Point at = mesh.plan(node);
            if (mesh.isFramed(node) || slabs.isEmpty() || marks.stream().anyMatch(mark -> mark.distance(at) <= NEAR)) {
                joints.add(at);
                owners.add(mesh.owner(node));
                jointRows.add(byNode.getOrDefault(node, new double[][] {still, still}));
            }
        }
    }

    /** A part with weights added at some points, and with its rows of forces mapped to others. */
    PartMotion(PartMotion old, List<Inertia> added, UnaryOperator<double[]> stiffened) {
        FloorPart was = old.part;
        Inertia own = Inertia.of(was, Point.ORIGIN);
        Inertia sum = Inertia.sum(Stream.concat(Stream.of(own), added.stream()).toList(), own.center());
        part = added.isEmpty()
                ? was
                : new FloorPart(
                        was.id(),
                        was.rigid(),
                        was.loose(),
                        sum.weight(),
                        sum.center(),
                        sum.polarInertia(),
                        was.corners(),
                        was.joints());
        slabs = old.slabs;
        moves = old.moves;
        double gained = moves ? (part.weight() - was.weight()) / Units.GRAVITY : 0;
        movingMass = old.movingMass.plus(new Point(gained, gained));
        joints = old.joints;
        owners = old.owners;
        places = old.places;
        jointRows = old.jointRows;
        resultant = Stream.of(old.resultant[0], old.resultant[1], old.torque(part.centerOfMass()))
                .map(stiffened)
                .toArray(double[][]::new);
        // Its motion as a body is the best fit by mass, which follows each weight as far as that leaves the body.
        double[] turn = old.motion[2].clone();
        motion = new double[3][];
        for (int axis = 0; axis < 2; axis++) {
            Point way = Point.direction(90 * axis);
            double[] along = old.asBody(part.centerOfMass(), way);
            for (Inertia weight : added) {
                double[] lag = Rows.add(old.local(weight.center(), way), -1, old.asBody(weight.center(), way));
                double arm = weight.center().minus(part.centerOfMass()).cross(way);
                Rows.add(along, weight.weight() / sum.weight(), lag);
                Rows.add(
                        turn,
                        sum.gyrationSquared() > 1e-12 ? weight.weight() / Units.GRAVITY * arm / sum.polarInertia() : 0,
                        lag);
            }
            motion[axis] = along;
        }
        motion[2] = turn;
    }

    List<Point> joints() {
        return joints;
    }

    public FloorPart part() {
        return part;
    }

    /** Whether its mass counts in the vibration. */
    public boolean moves() {
        return moves;
    }

    /** The mass that is free to move in X and in Y. */
    public Point movingMass() {
        return movingMass;
    }

    /** Its ux, uy and rz as a body. */
    public double[][] motion() {
        return motion;
    }

    /** The displacement of a point as the body's motion gives it. */
    public double[] asBody(Point point, Point direction) {
        return Rows.mix(
                motion,
                direction.x(),
                direction.y(),
                point.minus(part.centerOfMass()).cross(direction));
    }

    /** The displacement of a point as the nearest joint gives it. */
    public double[] local(Point point, Point direction) {
        if (part.rigid() || joints.isEmpty()) {
            return asBody(point, direction);
        }
        int joint = place(point).joint;
        return Rows.add(
                Rows.mix(jointRows.get(joint), direction.x(), direction.y()),
                point.minus(joints.get(joint)).cross(direction),
                motion[2]);
    }

    /** Whether a point is one of its joints, and not its center of mass. */
    public boolean isJoint(Point point) {
        return !point.equals(part.centerOfMass()) && place(point).gap <= NEAR;
    }

    public double[] force(Point direction) {
        return addForce(new double[resultant[0].length], direction);
    }

    /** Adds its force along a vector to a row, and returns that. */
    public double[] addForce(double[] sum, Point direction) {
        return Rows.add(Rows.add(sum, direction.x(), resultant[0]), direction.y(), resultant[1]);
    }

    /** The moment of the forces on it about the vertical through a point. */
    public double[] torque(Point about) {
        Point arm = part.centerOfMass().minus(about);
        return Rows.mix(resultant, -arm.y(), arm.x(), 1);
    }

    /** How far each member that has a joint in a flexible part moves, at most. */
    public void travel(double[] coordinates, BiConsumer<Name, Double> each) {
        for (int i = 0; i < joints.size(); i++) {
            each.accept(
                    owners.get(i),
                    Math.hypot(
                            Rows.dot(jointRows.get(i)[0], coordinates),
                            Rows.dot(jointRows.get(i)[1], coordinates)));
        }
    }

    /** How far a point lies from its slabs and joints. */
    double distance(Point point) {
        Whereabouts place = place(point);
        return place.covered ? 0 : place.gap;
    }

    private Whereabouts place(Point point) {
        if (places.size() > MOST_PLACES) {
            places.clear();
        }
        return places.computeIfAbsent(point, key -> {
            int joint = Weights.nearest(joints, point);
            return new Whereabouts(
                    joint,
                    joints.isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : joints.get(joint).distance(point),
                    slabs.stream().anyMatch(slab -> slab.covers(point)));
        });
    }
}
