package cl.nazca.report.plan;

import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Maps metres of a plan to the units of a pen.
 *
 * @param scale pen units to a metre
 * @param corner the point of the plan at the top left corner
 */
public record Viewport(double scale, Point corner) {
    private static final double LEAST_SCALE = 0.05;
    private static final double MOST_SCALE = 2000;

    /** What shows where there is nothing to fit, in metres. */
    private static final List<Point> BLANK = List.of(new Point(-1, -1), new Point(25, 16));

    /** The viewport that shows some points as large as a size allows, inside a margin. */
    public static Viewport fitting(List<Point> points, double width, double height, double margin) {
        List<Point> finite = points.stream()
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        DoubleSummaryStatistics xs = (finite.isEmpty() ? BLANK : finite)
                .stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = (finite.isEmpty() ? BLANK : finite)
                .stream().mapToDouble(Point::y).summaryStatistics();
        double scale = Math.max(
                LEAST_SCALE,
                Math.min(
                        (width - 2 * margin) / Math.max(2, xs.getMax() - xs.getMin()),
                        (height - 2 * margin) / Math.max(2, ys.getMax() - ys.getMin())));
        return new Viewport(
                scale,
                new Point(
                        (xs.getMin() + xs.getMax() - width / scale) / 2,
                        (ys.getMin() + ys.getMax() + height / scale) / 2));
    }

    public Point toPen(Point point) {
        return new Point((point.x() - corner.x()) * scale, (corner.y() - point.y()) * scale);
    }

    public List<Point> toPen(List<Point> points) {
        return points.stream().map(this::toPen).toList();
    }

    public Point toPlan(double x, double y) {
        return corner.plus(new Point(x / scale, -y / scale));
    }

    /** Zooms so that what is under a point of the pen stays there. */
    public Viewport zoomed(double factor, double x, double y) {
        double next = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale * factor));
        return new Viewport(next, toPlan(x, y).minus(new Point(x / next, -y / next)));
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(scale, toPlan(-dx, -dy));
    }

    /** The least round length, 1 or 5 times a power of ten metres, that takes some pen units. */
    public double roundLength(double units) {
        double power = Math.pow(10, Math.floor(Math.log10(units / scale)));
        return power * (units / scale <= power ? 1 : units / scale <= 5 * power ? 5 : 10);
    }
}
