package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorFreedoms;
import cl.nazca.analysis.internal.mesh.FootCut;
import cl.nazca.model.base.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * How a building responds to an action, in m and kN. Under a spectrum each answer is a peak, combined from its own
 * modal values; under static loads it keeps its sign. Stories are numbered from 0, and directions are unit vectors.
 */
public final class Response {
    private final Condensed structure;
    private final List<FloorFreedoms> floors;
    private final List<double[]> motions;
    private final List<double[]> forces;
    private final Superposition rule;

    Response(Condensed structure, List<double[]> motions, Superposition rule) {
        this.structure = structure;
        this.floors = structure.floors();
        this.motions = motions;
        this.forces = motions.stream().map(structure.system()::forces).toList();
        this.rule = rule;
    }

    /** The displacement of a point of a story's floor. */
    public double displacement(int story, Point point, Point direction) {
        return peak(motions, motion -> floors.get(story).displacement(motion, point, direction));
    }

    /** The displacement of a point of a story's floor less that of the point right below it. */
    public double drift(int story, Point point, Point direction) {
        return peak(
                motions,
                motion -> floors.get(story).displacement(motion, point, direction)
                        - (story == 0 ? 0 : floors.get(story - 1).displacement(motion, point, direction)));
    }

    /** The counterclockwise rotation of a story's floor, in radians. */
    public double rotation(int story) {
        return peak(motions, floors.get(story)::rotation);
    }

    /** The force that acts on one floor. */
    public double floorForce(int story, Point direction) {
        return peak(forces, force -> floors.get(story).force(force, direction));
    }

    public double shear(int story, Point direction) {
        return above(story, (floor, force) -> floor.force(force, direction));
    }

    /** The overturning moment at a story's foot, of the forces along a direction. */
    public double overturningMoment(int story, Point direction) {
        Floor own = floors.get(story).floor();
        double foot = own.elevation() - own.height();
        return above(
                story,
                (floor, force) -> floor.force(force, direction) * (floor.floor().elevation() - foot));
    }

    /** The torque in a story about the vertical through a point. */
    public double torque(int story, Point about) {
        return above(story, (floor, force) -> floor.torque(force, about));
    }

    /** The forces at the foot of a member, given by its place in {@link Solution#uprights()}. */
    public Forces forces(int upright) {
        double[] peaks = new double[FootCut.GAUGES];
        Arrays.setAll(
                peaks, i -> peak(motions, motion -> dot(structure.gauges()[FootCut.GAUGES * upright + i], motion)));
        return new Forces(peaks[0], peaks[1], peaks[2], peaks[3], peaks[4]);
    }

    /** The part of a story's shear that some of its members carry. */
    public double shearTakenBy(int story, Point direction, Predicate<Upright> chosen) {
        double[] gauge = new double[structure.masters()];
        for (int i = 0; i < structure.uprights().size(); i++) {
            Upright member = structure.uprights().get(i);
            if (member.story() == story && chosen.test(member)) {
                double[] along = structure.gauges()[FootCut.GAUGES * i + 1];
                double[] across = structure.gauges()[FootCut.GAUGES * i + 2];
                for (int k = 0; k < gauge.length; k++) {
                    gauge[k] += along[k] * member.axis2().dot(direction)
                            + across[k] * member.axis2().cross(direction);
                }
            }
        }
        return peak(motions, motion -> dot(gauge, motion));
    }

    private double above(int story, ToDoubleBiFunction<FloorFreedoms, double[]> part) {
        return peak(forces, force -> {
            double sum = 0;
            for (FloorFreedoms floor : floors.subList(story, floors.size())) {
                sum += part.applyAsDouble(floor, force);
            }
            return sum;
        });
    }

    private double peak(List<double[]> cases, ToDoubleFunction<double[]> quantity) {
        double[] values = new double[cases.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = quantity.applyAsDouble(cases.get(i));
        }
        return rule.peak(values);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
