package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.internal.mesh.Level;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The masters that carry the mass of one floor. A rigid floor has three, at its center of mass. A floor without a
 * diaphragm has two at each joint, and its motion as a whole is the rigid one that fits them best, weighted by mass.
 */
public final class FloorFreedoms {
    private final Floor floor;
    private final int first;
    private final double[] masses;
    private final List<Point> joints;

    /** The motion of each master under a unit ux, uy and rz of the floor as a body. */
    private final double[][] spread;

    /** The share of each master in ux, uy and rz of the floor as a body. */
    private final double[][] fit;

    private FloorFreedoms(
            Floor floor, int first, double[] masses, List<Point> joints, double[][] spread, double[] fitWeights) {
        this.floor = floor;
        this.first = first;
        this.masses = masses;
        this.joints = joints;
        this.spread = spread;
        this.fit = new double[masses.length][3];
        for (int axis = 0; axis < 3; axis++) {
            double norm = 0;
            for (int i = 0; i < masses.length; i++) {
                norm += fitWeights[i] * spread[i][axis] * spread[i][axis];
            }
            for (int i = 0; i < masses.length && norm > 1e-12; i++) {
                fit[i][axis] = fitWeights[i] * spread[i][axis] / norm;
            }
        }
    }

    /** Adds the masters of the floor at a level to a mesh, given the nodes there. */
    static FloorFreedoms of(Level level, Mesh mesh, List<Integer> nodes) {
        StorySpec story = level.below();
        if (nodes.isEmpty()) {
            throw new InputException(
                    story.place(),
                    "no member reaches its floor, which is loose in every direction. Run a column or wall up to it.");
        }
        List<Point> joints = nodes.stream().map(mesh::plan).toList();
        Point middle = Inertia.sum(
                        joints.stream().map(joint -> Inertia.at(joint, 1)).toList(), joints.get(0))
                .center();
        Assembly assembly = mesh.assembly();
        int first = assembly.masters();
        if (story.rigid()) {
            Inertia inertia = Weights.of(level, middle);
            IntStream.range(0, 3).forEach(axis -> assembly.addMaster());
            nodes.forEach(node -> assembly.tieToFloor(
                    node,
                    first,
                    new Vector3(inertia.center().x(), inertia.center().y(), story.top())));
            List<Point> corners = story.slabs().stream()
                    .flatMap(slab -> slab.outline().corners().stream())
                    .distinct()
                    .toList();
            Floor floor = floor(story, inertia, corners.isEmpty() ? joints : corners);
            double mass = floor.weight() / Units.GRAVITY;
            return new FloorFreedoms(
                    floor,
                    first,
                    new double[] {mass, mass, floor.polarInertia()},
                    List.of(),
                    new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                    new double[] {1, 1, 1});
        }
        double[] weights = Weights.atJoints(level, joints);
        Inertia inertia = Inertia.sum(
                IntStream.range(0, weights.length)
                        .mapToObj(i -> Inertia.at(joints.get(i), weights[i]))
                        .toList(),
                middle);
        double[] masses = new double[2 * weights.length];
        double[][] spread = new double[masses.length][];
        for (int i = 0; i < weights.length; i++) {
            Point arm = joints.get(i).minus(inertia.center());
            spread[assembly.keep(nodes.get(i), Freedom.UX) - first] = new double[] {1, 0, -arm.y()};
            spread[assembly.keep(nodes.get(i), Freedom.UY) - first] = new double[] {0, 1, arm.x()};
            Arrays.fill(masses, 2 * i, 2 * i + 2, weights[i] / Units.GRAVITY);
        }
        double[] fitWeights = Arrays.stream(masses)
                .map(mass -> inertia.weight() > 0 ? mass : 1)
                .toArray();
        return new FloorFreedoms(floor(story, inertia, joints), first, masses, joints, spread, fitWeights);
    }

    private static Floor floor(StorySpec story, Inertia inertia, List<Point> corners) {
        return new Floor(
                story.id(),
                story.top(),
                story.height(),
                story.rigid(),
                inertia.weight(),
                inertia.center(),
                inertia.weight() / Units.GRAVITY * inertia.gyrationSquared(),
                corners);
    }

    public Floor floor() {
        return floor;
    }

    /** The displacement of a point of the floor along a direction. */
    public double displacement(double[] motion, Point point, Point direction) {
        if (!joints.isEmpty()) {
            int joint = Weights.nearest(joints, point);
            if (joints.get(joint).distance(point) <= Segment.TOLERANCE) {
                return motion[first + 2 * joint] * direction.x() + motion[first + 2 * joint + 1] * direction.y();
            }
        }
        return project(
                motion,
                fit,
                direction.x(),
                direction.y(),
                point.minus(floor.centerOfMass()).cross(direction));
    }

    public double rotation(double[] motion) {
        return project(motion, fit, 0, 0, 1);
    }

    /** The resultant of the forces on the floor along a direction. */
    public double force(double[] forces, Point direction) {
        return project(forces, spread, direction.x(), direction.y(), 0);
    }

    /** The moment of the forces on the floor about the vertical through a point. */
    public double torque(double[] forces, Point about) {
        Point arm = floor.centerOfMass().minus(about);
        return project(forces, spread, -arm.y(), arm.x(), 1);
    }

    /** Adds a force at the center of mass and a torque, spread as the inertia of the floor would be. */
    public void addLoad(double[] forces, Point force, double torque) {
        for (int i = 0; i < masses.length; i++) {
            forces[first + i] += fit[i][0] * force.x() + fit[i][1] * force.y() + fit[i][2] * torque;
        }
    }

    /** Adds the floor's mass with its center moved by a vector. It keeps its inertia about its own center. */
    public void addMass(double[][] matrix, Point shift) {
        double mass = floor.weight() / Units.GRAVITY;
        for (int i = 0; i < masses.length; i++) {
            matrix[first + i][first + i] += masses[i];
            for (int j = 0; j < masses.length; j++) {
                double[] a = fit[i];
                double[] b = fit[j];
                matrix[first + i][first + j] += mass
                        * (shift.x() * (a[1] * b[2] + a[2] * b[1])
                                - shift.y() * (a[0] * b[2] + a[2] * b[0])
                                + shift.dot(shift) * a[2] * b[2]);
            }
        }
    }

    /** Whether a master is one of this floor's. */
    boolean owns(int master) {
        return master >= first && master < first + masses.length;
    }

    /** The way in which one of its masters moves. */
    Freedom freedom(int master) {
        double[] motion = spread[master - first];
        return motion[0] != 0 ? Freedom.UX : motion[1] != 0 ? Freedom.UY : Freedom.RZ;
    }

    private double project(double[] values, double[][] basis, double x, double y, double turn) {
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            sum += values[first + i] * (basis[i][0] * x + basis[i][1] * y + basis[i][2] * turn);
        }
        return sum;
    }
}
