package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorMotion;
import cl.nazca.analysis.internal.dynamics.PartMotion;
import cl.nazca.analysis.internal.dynamics.Rows;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The modes of a building, longest period first, with its masses in one position. Together they hold all the mass that
 * moves: see {@link #exact}.
 */
public final class Modes {

    /** Within this share they are equal to round-off, and any mix of their shapes is a mode. */
    private static final double REPEATED = 1e-7;

    private final Condensed structure;
    private final List<Point> centers;
    private final double mass;
    private final List<Mode> modes = new ArrayList<>();
    private final List<double[]> shapes = new ArrayList<>();

    /** The forces in X and Y of a unit acceleration of the ground, as rows. */
    private final double[][] excitation;

    /** Takes the shift of the mass of each part of each floor. */
    Modes(Condensed structure, BiFunction<Floor, FloorPart, Point> shifts) {
        this.structure = structure;
        double[][] matrix = Arrays.stream(structure.mass()).map(double[]::clone).toArray(double[][]::new);
        Map<PartMotion, Inertia> moving = new LinkedHashMap<>();
        List<Point> places = new ArrayList<>();
        for (FloorMotion floor : structure.floors()) {
            List<Inertia> parts = new ArrayList<>();
            for (PartMotion part : floor.parts()) {
                Point shift = shifts.apply(floor.floor(), part.part());
                parts.add(Inertia.of(part.part(), shift));
                if (part.moves()) {
                    moving.put(part, Inertia.of(part.part(), shift));
                    addShift(matrix, part, shift);
                }
            }
            boolean still = floor.floor().parts().stream()
                    .allMatch(part -> shifts.apply(floor.floor(), part).length() == 0);
            places.add(
                    still
                            ? floor.floor().centerOfMass()
                            : Inertia.sum(parts, parts.get(0).center()).center());
        }
        centers = List.copyOf(places);
        Inertia whole = Inertia.sum(List.copyOf(moving.values()), centers.get(0));
        Point free = moving.keySet().stream().map(PartMotion::movingMass).reduce(Point.ORIGIN, Point::plus);
        mass = Math.max(free.x(), free.y());
        excitation = new double[2][matrix.length];
        double[] turning = new double[matrix.length];
        moving.forEach((part, inertia) -> {
            double[] alongX = part.asBody(inertia.center(), Point.direction(0).times(inertia.weight() / Units.GRAVITY));
            double[] alongY =
                    part.asBody(inertia.center(), Point.direction(90).times(inertia.weight() / Units.GRAVITY));
            Point arm = inertia.center().minus(whole.center());
            Rows.add(excitation[0], 1, alongX);
            Rows.add(excitation[1], 1, alongY);
            Rows.add(
                    turning,
                    1,
                    Rows.mix(
                            new double[][] {alongX, alongY, part.motion()[2]},
                            -arm.y(),
                            arm.x(),
                            inertia.polarInertia()));
        });
        List<DenseSystem.Eigenpair> pairs = structure.system().modes(matrix);
        pairs.forEach(pair -> shapes.add(pair.shape()));
        alignRepeated(pairs);
        for (int i = 0; i < pairs.size(); i++) {
            modes.add(new Mode(
                    2 * Math.PI / Math.sqrt(pairs.get(i).omegaSquared()),
                    excitation(shapes.get(i)).times(1 / Math.sqrt(mass)),
                    whole.gyrationSquared() < 1e-12
                            ? 0
                            : Math.pow(Rows.dot(turning, shapes.get(i)), 2) / whole.polarInertia()));
        }
    }

    /**
     * How many of the modes, from the first, are true ones. That is all of them, unless many joints have a mass of their
     * own: then it is those that hold 90% of the mass, and the others are residual modes that stand for the rest.
     */
    public int exact() {
        return Math.min(structure.exact(), modes.size());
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
        return Mode.dominant(modes, direction);
    }

    /** The shape of one mode, with a modal mass of 1 t. Its values keep their signs. */
    public Response shape(int mode) {
        return Response.signed(structure, shapes.get(mode));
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
            motions.add(Rows.add(new double[shapes.get(i).length], amplitude, shapes.get(i)));
        }
        return new Response(structure, motions, rule);
    }

    /** Mixes each pair of repeated modes so that the second has no mass in X, which makes the answer unique. */
    private void alignRepeated(List<DenseSystem.Eigenpair> pairs) {
        for (int i = 1; i < pairs.size(); i++) {
            if (pairs.get(i).omegaSquared() > pairs.get(i - 1).omegaSquared() * (1 + REPEATED)) {
                continue;
            }
            double[] first = shapes.get(i - 1);
            double[] second = shapes.get(i);
            double angle = Math.atan2(excitation(second).x(), excitation(first).x());
            for (int k = 0; k < first.length; k++) {
                double mixed = Math.cos(angle) * first[k] + Math.sin(angle) * second[k];
                second[k] = Math.cos(angle) * second[k] - Math.sin(angle) * first[k];
                first[k] = mixed;
            }
        }
    }

    double[] coordinates(int mode) {
        return shapes.get(mode);
    }

    private Point excitation(double[] shape) {
        return new Point(Rows.dot(excitation[0], shape), Rows.dot(excitation[1], shape));
    }

    /** Moves the center of a part's mass by a vector. It keeps its inertia about its own center. */
    private static void addShift(double[][] matrix, PartMotion part, Point shift) {
        double[] turn = part.motion()[2];
        double[] coupled = Rows.mix(part.motion(), -shift.y(), shift.x(), shift.dot(shift) / 2);
        double mass = part.part().weight() / Units.GRAVITY;
        for (int i = 0; i < matrix.length; i++) {
            Rows.add(matrix[i], mass * turn[i], coupled);
            Rows.add(matrix[i], mass * coupled[i], turn);
        }
    }
}
