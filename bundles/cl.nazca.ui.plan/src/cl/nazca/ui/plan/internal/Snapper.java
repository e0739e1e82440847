package cl.nazca.ui.plan.internal;

import cl.nazca.model.Opening;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Motion;
import cl.nazca.report.plan.PlanShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the point that the engineer means.
 *
 * @param reach how far from the cursor a point may be, in metres
 * @param step the round length that a point falls on where nothing else fixes it
 */
public record Snapper(List<PlanShape> shapes, double reach, double step) {
    /**
     * The point for a cursor.
     *
     * @param anchor the point before, from which right angles count
     * @param square whether the point must lie along X or Y from the anchor
     */
    public Snap snap(Point cursor, Optional<Point> anchor, boolean square) {
        Optional<Segment> axis = anchor.map(from -> axisToward(from, cursor));
        Point aim = aim(cursor, anchor, square);
        Optional<Segment> ray = axis.filter(line -> Math.abs(line.across(aim)) <= reach);
        List<Segment> near = shapes.stream()
                .filter(shape -> !(shape.element() instanceof Opening))
                .flatMap(shape -> shape.lines().stream())
                .filter(line -> line.distance(aim) <= reach)
                .toList();
        List<Snap> found = new ArrayList<>();
        shapes.stream()
                .filter(shape -> !(shape.element() instanceof Opening))
                .flatMap(shape -> shape.axis().stream())
                .filter(point -> point.distance(aim) <= reach)
                .forEach(point -> found.add(new Snap(point, Snap.Kind.END)));
        for (Segment line : near) {
            near.forEach(other -> line.meeting(other)
                    .filter(other::touches)
                    .ifPresent(point -> found.add(new Snap(point, Snap.Kind.INTERSECTION))));
            found.add(new Snap(line.middle(), Snap.Kind.MIDPOINT));
            anchor.filter(from -> !line.touches(from))
                    .map(from -> line.at(line.along(from)))
                    .filter(line::touches)
                    .ifPresent(foot -> found.add(new Snap(foot, Snap.Kind.PERPENDICULAR)));
            ray.flatMap(way -> line.meeting(way))
                    .ifPresent(point -> found.add(new Snap(point, Snap.Kind.PERPENDICULAR)));
            found.add(new Snap(onLine(line, aim, anchor), Snap.Kind.LINE));
        }
        ray.ifPresent(way -> found.add(new Snap(way.at(round(way.along(aim))), Snap.Kind.RIGHT_ANGLE)));
        Snap best = found.stream()
                .filter(snap -> snap.point().distance(aim)
                        <= (snap.kind().compareTo(Snap.Kind.LINE) < 0 ? reach : reach + step))
                .filter(snap -> !square || axis.isEmpty() || Math.abs(axis.get().across(snap.point())) < 1e-6)
                .min(Comparator.comparingInt(Snapper::rank)
                        .thenComparingDouble(snap -> snap.point().distance(aim)))
                .orElse(new Snap(new Point(round(aim.x()), round(aim.y())), Snap.Kind.FREE));
        return best.kind() == Snap.Kind.END ? best : new Snap(Motion.tidy(best.point()), best.kind());
    }

    /** Where points are looked for: at the cursor, or at its foot on the axis that it is held to. */
    static Point aim(Point cursor, Optional<Point> anchor, boolean square) {
        return anchor.filter(from -> square)
                .map(from -> axisToward(from, cursor))
                .map(axis -> axis.at(axis.along(cursor)))
                .orElse(cursor);
    }

    /** Ends and intersections are equally strong, so that the nearer one wins. */
    private static int rank(Snap snap) {
        return Math.max(snap.kind().ordinal(), Snap.Kind.INTERSECTION.ordinal());
    }

    /** The point of a line at a round distance from the anchor, if that is on it, or else from its start. */
    private Point onLine(Segment line, Point aim, Optional<Point> anchor) {
        double origin = anchor.filter(line::touches).map(line::along).orElse(0.0);
        return line.at(Math.max(0, Math.min(line.length(), origin + round(line.along(aim) - origin))));
    }

    private double round(double length) {
        return Math.rint(length / step) * step;
    }

    private static Segment axisToward(Point from, Point cursor) {
        Point way = cursor.minus(from);
        return new Segment(from, from.plus(Point.direction(Math.abs(way.x()) >= Math.abs(way.y()) ? 0 : 90)));
    }
}
