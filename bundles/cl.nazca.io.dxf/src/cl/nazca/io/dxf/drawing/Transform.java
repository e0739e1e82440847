package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;

/** An affine map of the plane: it takes the origin to a point, and X and Y to two vectors. */
public record Transform(Point origin, Point x, Point y) {
    public static final Transform IDENTITY = of(Point.ORIGIN, 0, 1, 1);

    /** Scales along X and Y, then turns counterclockwise, and then shifts. */
    public static Transform of(Point origin, double degrees, double scaleX, double scaleY) {
        Point along = Point.direction(degrees);
        return new Transform(origin, along.times(scaleX), along.normal().times(scaleY));
    }

    public Point apply(Point point) {
        return origin.plus(vector(point));
    }

    /** This map, applied after another. */
    public Transform after(Transform first) {
        return new Transform(apply(first.origin), vector(first.x), vector(first.y));
    }

    /** How much it stretches lengths, on average. */
    double scale() {
        return Math.sqrt(Math.abs(x.cross(y)));
    }

    boolean keepsCircles() {
        return Math.abs(x.dot(x) - y.dot(y)) + Math.abs(x.dot(y)) <= 1e-9 * x.dot(x);
    }

    private Point vector(Point point) {
        return x.times(point.x()).plus(y.times(point.y()));
    }
}
