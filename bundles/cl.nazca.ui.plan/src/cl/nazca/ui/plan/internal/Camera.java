package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Maps metres to pixels. GEF's own coordinates are whole numbers, so zooming is done here. */
final class Camera {
    private static final int MARGIN = 26;
    private static final int FARTHEST = 30_000;

    /** Pixels to a metre. */
    private double scale = 20;

    /** The point of the plan at the top left corner. */
    private Point corner = Point.ORIGIN;

    int x(Point point) {
        return pixel((point.x() - corner.x()) * scale);
    }

    int y(Point point) {
        return pixel((corner.y() - point.y()) * scale);
    }

    double scale() {
        return scale;
    }

    void fit(List<Point> points, int width, int height) {
        DoubleSummaryStatistics xs =
                points.stream().mapToDouble(Point::x).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics ys =
                points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
        if (xs.getCount() > 0 && ys.getCount() > 0 && Math.min(width, height) > 2 * MARGIN) {
            scale = Math.min(
                    (width - 2 * MARGIN) / Math.max(1, xs.getMax() - xs.getMin()),
                    (height - 2 * MARGIN) / Math.max(1, ys.getMax() - ys.getMin()));
            corner = new Point(
                    (xs.getMin() + xs.getMax() - width / scale) / 2, (ys.getMin() + ys.getMax() + height / scale) / 2);
        }
    }

    /** Zooms so that what is under a pixel stays there. */
    void zoom(double factor, int x, int y) {
        Point pixel = new Point(x, -y);
        Point fixed = corner.plus(pixel.times(1 / scale));
        scale = Math.max(0.05, Math.min(300, scale * factor));
        corner = fixed.minus(pixel.times(1 / scale));
    }

    void pan(int dx, int dy) {
        corner = corner.plus(new Point(-dx, dy).times(1 / scale));
    }

    private static int pixel(double value) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(value)));
    }
}
