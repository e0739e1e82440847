package cl.nazca.model.base;

import java.util.Optional;

/** A straight stretch of the plan. */
public record Segment(Point from, Point to) {
    /** Coordinates closer than this, in metres, are the same place. */
    public static final double TOLERANCE = 0.02;

    public double length() {
        return from.distance(to);
    }

    /** The unit vector from the start to the end. */
    public Point direction() {
        return to.minus(from).times(1 / length());
    }

    public Point middle() {
        return from.plus(to).times(0.5);
    }

    /** The point of the line at a distance from the start. */
    public Point at(double distance) {
        return from.plus(direction().times(distance));
    }

    /** The distance from the start to the foot of a point on the line. */
    public double along(Point point) {
        return point.minus(from).dot(direction());
    }

    /** The distance from the line to a point, positive on its left. */
    public double across(Point point) {
        return direction().cross(point.minus(from));
    }

    /** The point of the segment that is nearest to another. */
    public Point nearest(Point point) {
        double length = length();
        return length == 0 ? from : at(Math.max(0, Math.min(length, along(point))));
    }

    /** The distance from a point to the nearest point of the segment. */
    public double distance(Point point) {
        return point.distance(nearest(point));
    }

    /** Whether a point lies on the segment, within {@link #TOLERANCE}. */
    public boolean touches(Point point) {
        return point.x() >= Math.min(from.x(), to.x()) - TOLERANCE
                && point.x() <= Math.max(from.x(), to.x()) + TOLERANCE
                && point.y() >= Math.min(from.y(), to.y()) - TOLERANCE
                && point.y() <= Math.max(from.y(), to.y()) + TOLERANCE
                && distance(point) <= TOLERANCE;
    }

    /** The length over which another segment runs on this one. */
    public double overlap(Segment other) {
        double a = along(other.from);
        double b = along(other.to);
        double start = Math.max(0, Math.min(a, b));
        double end = Math.min(length(), Math.max(a, b));
        return end > start && other.touches(at(start)) && other.touches(at(end)) ? end - start : 0;
    }

    /** Whether two segments pass through each other, however near an end. */
    public boolean cuts(Segment other) {
        return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
    }

    /** Where two segments cross, when neither merely ends on the other. */
    public Optional<Point> crossing(Segment other) {
        if (!cuts(other) || touches(other.from) || touches(other.to) || other.touches(from) || other.touches(to)) {
            return Optional.empty();
        }
        return Optional.of(other.from.plus(
                other.to.minus(other.from).times(side(other.from) / (side(other.from) - side(other.to)))));
    }

    /** Where it meets the endless line of another. */
    public Optional<Point> meeting(Segment line) {
        double sine = line.direction().cross(direction());
        return Math.abs(sine) < 1e-6
                ? Optional.empty()
                : Optional.of(at(-line.across(from) / sine)).filter(this::touches);
    }

    private double side(Point point) {
        return to.minus(from).cross(point.minus(from));
    }
}
