package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.HalfPlane;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The pressure under a rigid rectangular footing, which varies linearly and is never a tension.
 *
 * @param share the share of the area that is in compression
 * @param peak the largest pressure over the load divided by the whole area
 */
public record Contact(double share, double peak) {
    private static final List<Point> SQUARE =
            List.of(new Point(-0.5, -0.5), new Point(0.5, -0.5), new Point(0.5, 0.5), new Point(-0.5, 0.5));

    /** Nearer than this to an edge, as a share of the side, the load has no pressure worth telling. */
    private static final double EDGE = 1e-4;

    /**
     * The contact under a load, unless it lies outside the footing.
     *
     * @param eccentricity of the load, as shares of the two sides
     */
    public static Optional<Contact> under(Point eccentricity) {
        if (Math.max(Math.abs(eccentricity.x()), Math.abs(eccentricity.y())) > 0.5 - EDGE) {
            return Optional.empty();
        }
        // Each pass balances the load on the area that the last one compressed, which is Newton's method.
        List<Point> outline =
                SQUARE.stream().map(corner -> corner.minus(eccentricity)).toList();
        List<Point> pressed = outline;
        for (int pass = 0; pass < 200; pass++) {
            ToDoubleFunction<Point> pressure = balancing(pressed);
            double before = new Polygon(pressed).area();
            pressed = HalfPlane.clip(outline, pressure);
            double area = new Polygon(pressed).area();
            if (Math.abs(area - before) <= 1e-11 * area) {
                return Optional.of(new Contact(
                        area, outline.stream().mapToDouble(pressure).max().orElseThrow()));
            }
        }
        throw new ArithmeticException("no contact pressure balances a load at " + eccentricity);
    }

    /** The linear pressure on an area whose resultant is a unit load at the origin. */
    private static ToDoubleFunction<Point> balancing(List<Point> corners) {
        Polygon polygon = new Polygon(corners);
        Point center = polygon.centroid();
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (Segment edge : polygon.edges()) {
            Point a = edge.from().minus(center);
            Point b = edge.to().minus(center);
            double twice = a.cross(b);
            xx += twice * (a.x() * a.x() + a.x() * b.x() + b.x() * b.x()) / 12;
            yy += twice * (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 12;
            xy += twice * (2 * a.x() * a.y() + a.x() * b.y() + b.x() * a.y() + 2 * b.x() * b.y()) / 24;
        }
        Point slope = new Point(xy * center.y() - yy * center.x(), xy * center.x() - xx * center.y())
                .times(1 / (xx * yy - xy * xy));
        double mean = 1 / polygon.area();
        return point -> mean + slope.dot(point.minus(center));
    }
}
