package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorFreedoms;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** All the modes of a building, longest period first, with its masses in one position. */
public final class Modes {
    /** Periods within this share of each other count as one when the dominant one is chosen. */
    private static final double SAME_PERIOD = 1e-3;

    /** Within this share they are equal to round-off, and any mix of their shapes is a mode. */
    private static final double REPEATED = 1e-7;

    private final Condensed structure;
    private final List<Point> centers;
    private final double mass;
    private final List<Mode> modes = new ArrayList<>();
    private final List<double[]> shapes = new ArrayList<>();

    Modes(Condensed structure, List<Point> shifts) {
        this.structure = structure;
        List<FloorFreedoms> floors = structure.floors();
        double[][] matrix = new double[structure.masters()][structure.masters()];
        List<Inertia> parts = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            Floor floor = floors.get(i).floor();
            floors.get(i).addMass(matrix, shifts.get(i));
            parts.add(new Inertia(
                    floor.weight(),
                    floor.centerOfMass().plus(shifts.get(i)),
                    floor.weight() == 0 ? 0 : floor.polarInertia() * Units.GRAVITY / floor.weight()));
        }
        centers = parts.stream().map(Inertia::center).toList();
        Inertia whole = Inertia.sum(parts, centers.get(0));
        mass = whole.weight() / Units.GRAVITY;
        List<DenseSystem.Eigenpair> pairs = structure.system().modes(matrix);
        pairs.forEach(pair -> shapes.add(pair.shape()));
        alignRepeated(pairs, matrix);
        for (int i = 0; i < pairs.size(); i++) {
            double[] inertia = times(matrix, shapes.get(i));
            double turn = floors.stream()
                    .mapToDouble(floor -> floor.torque(inertia, whole.center()))
                    .sum();
            modes.add(new Mode(
                    2 * Math.PI / Math.sqrt(pairs.get(i).omegaSquared()),
                    excitation(inertia).times(1 / Math.sqrt(mass)),
                    whole.gyrationSquared() < 1e-12 ? 0 : turn * turn / (mass * whole.gyrationSquared())));
        }
    }

    public List<Mode> all() {
        return Collections.unmodifiableList(modes);
    }

    /** Where the mass of each floor is. */
    public List<Point> centers() {
        return centers;
    }

    /** The number, from 0, of the mode with the most mass along a direction. Modes of equal period count as one. */
    public int dominant(Point direction) {
        int best = 0;
        double most = -1;
        for (int start = 0; start < modes.size(); ) {
            int leader = start;
            int end = start;
            double sum = 0;
            while (end < modes.size()
                    && modes.get(end).period() >= modes.get(start).period() * (1 - SAME_PERIOD)) {
                sum += modes.get(end).mass(direction);
                leader = modes.get(end).mass(direction) > modes.get(leader).mass(direction) ? end : leader;
                end++;
            }
            if (sum > most) {
                most = sum;
                best = leader;
            }
            start = end;
        }
        return best;
    }

    /** The shape of one mode, with a modal mass of 1 t. Its values keep their signs. */
    public Response shape(int mode) {
        return new Response(structure, List.of(shapes.get(mode)), values -> values[0]);
    }

    /**
     * The response to an earthquake along a unit vector. Every quantity is worked out mode by mode and combined last.
     *
     * @param spectrum the pseudo-acceleration, in g, at a period
     */
    public Response respond(Point direction, DoubleUnaryOperator spectrum, Superposition rule) {
        List<double[]> motions = new ArrayList<>();
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            double amplitude = mode.participation().dot(direction)
                    * Math.sqrt(mass)
                    * spectrum.applyAsDouble(mode.period())
                    * Units.GRAVITY
                    * Math.pow(mode.period() / (2 * Math.PI), 2);
            motions.add(
                    Arrays.stream(shapes.get(i)).map(value -> value * amplitude).toArray());
        }
        return new Response(structure, motions, rule);
    }

    /** Mixes each pair of repeated modes so that the second has no mass in X, which makes the answer unique. */
    private void alignRepeated(List<DenseSystem.Eigenpair> pairs, double[][] matrix) {
        for (int i = 1; i < pairs.size(); i++) {
            if (pairs.get(i).omegaSquared() > pairs.get(i - 1).omegaSquared() * (1 + REPEATED)) {
                continue;
            }
            double[] first = shapes.get(i - 1);
            double[] second = shapes.get(i);
            double angle = Math.atan2(
                    excitation(times(matrix, second)).x(),
                    excitation(times(matrix, first)).x());
            for (int k = 0; k < first.length; k++) {
                double mixed = Math.cos(angle) * first[k] + Math.sin(angle) * second[k];
                second[k] = Math.cos(angle) * second[k] - Math.sin(angle) * first[k];
                first[k] = mixed;
            }
        }
    }

    private Point excitation(double[] inertia) {
        return new Point(
                structure.floors().stream()
                        .mapToDouble(floor -> floor.force(inertia, Point.direction(0)))
                        .sum(),
                structure.floors().stream()
                        .mapToDouble(floor -> floor.force(inertia, Point.direction(90)))
                        .sum());
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Response.dot(row, vector))
                .toArray();
    }
}
