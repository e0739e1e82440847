package cl.nazca.model.edit;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;

/** A rigid motion of the plan, or a reflection: it takes the origin to a point, and X and Y to two unit vectors. */
public record Motion(Point origin, Point x, Point y) {
    /** Coordinates are kept to a millionth of a metre, so that files stay free of round-off. */
    private static final double PRECISION = 1e6;

    public static Motion shift(Point by) {
        return new Motion(by, Point.direction(0), Point.direction(90));
    }

    /** A turn counterclockwise. */
    public static Motion turn(Point center, double degrees) {
        return about(center, Point.direction(degrees), Point.direction(degrees).normal());
    }

    public static Motion mirror(Segment axis) {
        Point along = axis.direction();
        Point x = new Point(2 * along.x() * along.x() - 1, 2 * along.x() * along.y());
        return about(axis.from(), x, x.normal().times(-1));
    }

    /** A length or an angle without round-off. */
    public static double tidy(double value) {
        return Math.rint(value * PRECISION) / PRECISION + 0.0;
    }

    public static Point tidy(Point point) {
        return new Point(tidy(point.x()), tidy(point.y()));
    }

    public Point apply(Point point) {
        return tidy(origin.plus(vector(point)));
    }

    /** Where an axis at some degrees from X ends up. */
    public double angle(double degrees) {
        Point axis = vector(Point.direction(degrees));
        return tidy(Math.toDegrees(Math.atan2(axis.y(), axis.x())));
    }

    Point vector(Point point) {
        return x.times(point.x()).plus(y.times(point.y()));
    }

    private static Motion about(Point center, Point x, Point y) {
        return new Motion(center.minus(x.times(center.x())).minus(y.times(center.y())), x, y);
    }
}
