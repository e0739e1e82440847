package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Condensed;
import cl.nazca.analysis.internal.dynamics.FloorMotion;
import cl.nazca.analysis.internal.dynamics.PartMotion;
import cl.nazca.analysis.internal.dynamics.Rows;
import cl.nazca.model.base.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How a building responds to an action, in m and kN. Under a spectrum each answer is a peak, combined from its own
 * modal values; under static loads it keeps its sign. Stories are numbered from 0, and directions are unit vectors.
 */
public final class Response {
    private final Condensed structure;
    private final List<FloorMotion> floors;
    private final List<double[]> cases;
    private final Superposition rule;

    /** For each coordinate, its value in every case. Most quantities depend on few coordinates. */
    private final double[][] byCoordinate;

    /** The checks ask for each corner several times. */
    private final Map<Reading, Double> readings = new ConcurrentHashMap<>();

    /** The corners of a rigid part that lie on one line along a direction have one row. */
    private final Map<Row, Double> peaks = new ConcurrentHashMap<>();

    /** A row as a key. */
    private record Row(double[] terms) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Row row && Arrays.equals(terms, row.terms);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(terms);
        }
    }

    private interface Summand {
        void addTo(double[] row, Floor floor, PartMotion part);
    }

    private record Reading(boolean drift, int story, int part, Point point, Point direction) {}

    Response(Condensed structure, List<double[]> cases, Superposition rule) {
        this.structure = structure;
        this.floors = structure.floors();
        this.cases = cases;
        this.rule = rule;
        byCoordinate = new double[cases.size() > 1 ? cases.get(0).length : 0][cases.size()];
        for (int k = 0; k < byCoordinate.length; k++) {
            for (int i = 0; i < cases.size(); i++) {
                byCoordinate[k][i] = cases.get(i)[k];
            }
        }
    }

    /** One state of a structure, whose values keep their signs. */
    static Response signed(Condensed structure, double[] coordinates) {
        return new Response(structure, List.of(coordinates), values -> values[0]);
    }

    /** The peak of any quantity that is linear in the response, given how to read it from a signed one. */
    public double peak(ToDoubleFunction<Response> quantity) {
        return rule.peak(cases.stream()
                .mapToDouble(one -> quantity.applyAsDouble(signed(structure, one)))
                .toArray());
    }

    /**
     * The displacement of a point of a story's floor. A flexible part gives that of its joint there, and anywhere else
     * its motion as a whole. The floor's center of mass moves as the mean of its parts, weighted by mass.
     */
    public double displacement(int story, Point point, Point direction) {
        return value(moved(story, point, direction, false));
    }

    /** The same on one of the floor's {@link Floor#parts}. */
    public double displacement(int story, int part, Point point, Point direction) {
        return readings.computeIfAbsent(
                new Reading(false, story, part, point, direction),
                key -> shared(story, part, moved(floors.get(story).parts().get(part), point, direction, false)));
    }

    /** The displacement of a point of a story's floor less that of the floor below it. See {@link Solution#driftHeight}. */
    public double drift(int story, Point point, Point direction) {
        return value(
                isCenter(story, point)
                        ? centerDrift(story, direction)
                        : drift(story, floors.get(story).at(point), point, direction));
    }

    /** The same on one of the floor's {@link Floor#parts}. */
    public double drift(int story, int part, Point point, Point direction) {
        return readings.computeIfAbsent(
                new Reading(true, story, part, point, direction),
                key -> shared(
                        story, part, drift(story, floors.get(story).parts().get(part), point, direction)));
    }

    /** The counterclockwise rotation of a story's floor, in radians. */
    public double rotation(int story) {
        FloorMotion floor = floors.get(story);
        return value(floor.work(floor.share(new FloorLoad(Point.ORIGIN, 1))));
    }

    /** The force that acts on one floor. */
    public double floorForce(int story, Point direction) {
        return sum(story, story + 1, (row, floor, part) -> part.addForce(row, direction));
    }

    /** The force that acts on one of a floor's {@link Floor#parts}. */
    public double force(int story, int part, Point direction) {
        return value(floors.get(story).parts().get(part).force(direction));
    }

    /** The sum of the forces on a story's floor and on those above it. */
    public double shear(int story, Point direction) {
        return sum(story, floors.size(), (row, floor, part) -> part.addForce(row, direction));
    }

    /** The overturning moment at a story's foot, of the forces along a direction. */
    public double overturningMoment(int story, Point direction) {
        Floor own = floors.get(story).floor();
        double foot = own.elevation() - own.height();
        return sum(
                story,
                floors.size(),
                (row, floor, part) -> part.addForce(row, direction.times(floor.elevation() - foot)));
    }

    /** The torque in a story about the vertical through a point. */
    public double torque(int story, Point about) {
        return sum(story, floors.size(), (row, floor, part) -> Rows.add(row, 1, part.torque(about)));
    }

    /** The forces at the foot of a member, given by its place in {@link Solution#uprights()}. */
    public Forces forces(int upright) {
        return forces(structure.forces().uprightRows().get(upright));
    }

    /** The forces at one of the {@link Part#stations} of a part, given by its place in {@link Solution#parts()}. */
    public Forces forces(int part, Station station) {
        return forces(structure
                .forces()
                .partRows()
                .get(part)
                .get(structure.forces().parts().get(part).stations().indexOf(station)));
    }

    /** The reaction of a support, given by its place in {@link Solution#supports()}. */
    public Reaction reaction(int support) {
        double[][] rows = structure.forces().reactionRows().get(support);
        return new Reaction(
                value(rows[0]), value(rows[1]), value(rows[2]), value(rows[3]), value(rows[4]), value(rows[5]));
    }

    /** The part of a story's shear that some of its members carry. */
    public double shearTakenBy(int story, Point direction, Predicate<Upright> chosen) {
        double[] row = new double[cases.get(0).length];
        List<Upright> uprights = structure.forces().uprights();
        for (int i = 0; i < uprights.size(); i++) {
            Upright member = uprights.get(i);
            if (member.story() == story && chosen.test(member)) {
                double[][] rows = structure.forces().uprightRows().get(i);
                Rows.add(row, member.axis2().dot(direction), rows[1]);
                Rows.add(row, member.axis2().cross(direction), rows[2]);
            }
        }
        return value(structure.stiffened().apply(row));
    }

    private Forces forces(double[][] rows) {
        return new Forces(value(rows[0]), value(rows[1]), value(rows[2]), value(rows[3]), value(rows[4]));
    }

    private boolean isCenter(int story, Point point) {
        return floors.get(story).parts().size() > 1
                && point.equals(floors.get(story).floor().centerOfMass());
    }

    private double[] moved(int story, Point point, Point direction, boolean local) {
        FloorMotion floor = floors.get(story);
        return isCenter(story, point)
                ? floor.work(floor.share(new FloorLoad(direction, 0)))
                : moved(floor.at(point), point, direction, local);
    }

    private static double[] moved(PartMotion part, Point point, Point direction, boolean local) {
        return local || part.part().rigid() || part.isJoint(point)
                ? part.local(point, direction)
                : part.asBody(point, direction);
    }

    /** A joint is compared with the nearest joint below, and any other point with the motion of the body below. */
    private double[] drift(int story, PartMotion part, Point point, Point direction) {
        double[] row = moved(part, point, direction, false);
        int below = structure.below(story, point);
        if (below < 0) {
            return row;
        }
        PartMotion lower = floors.get(below).at(point);
        return Rows.add(
                row,
                -1,
                lower.part().rigid() || part.isJoint(point)
                        ? lower.local(point, direction)
                        : lower.asBody(point, direction));
    }

    /** The mean of the drifts at the centers of the parts, weighted by mass. */
    private double[] centerDrift(int story, Point direction) {
        FloorMotion floor = floors.get(story);
        double[] shares = floor.shares();
        double[] sum = new double[cases.get(0).length];
        for (int i = 0; i < shares.length; i++) {
            PartMotion part = floor.parts().get(i);
            Rows.add(sum, shares[i], drift(story, part, part.part().centerOfMass(), direction));
        }
        return sum;
    }

    private double sum(int from, int to, Summand summand) {
        double[] sum = new double[structure.size()];
        for (FloorMotion floor : floors.subList(from, to)) {
            for (PartMotion part : floor.parts()) {
                summand.addTo(sum, floor.floor(), part);
            }
        }
        return value(sum);
    }

    private double shared(int story, int part, double[] row) {
        return cases.size() > 1 && floors.get(story).parts().get(part).part().rigid()
                ? peaks.computeIfAbsent(new Row(row), key -> value(row))
                : value(row);
    }

    private double value(double[] row) {
        double[] values = new double[cases.size()];
        if (values.length == 1) {
            values[0] = Rows.dot(row, cases.get(0));
        }
        for (int k = Math.min(row.length, byCoordinate.length) - 1; k >= 0; k--) {
            if (row[k] != 0) {
                Rows.add(values, row[k], byCoordinate[k]);
            }
        }
        return rule.peak(values);
    }
}
