package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A parallel projection of space on a picture. It turns about a pivot, which stays at its place in the picture. */
public final class Projection {
    private static final double LEAST_SCALE = 1e-3;
    private static final double MOST_SCALE = 2000;

    final Xyz right;
    final Xyz up;
    final Xyz eye;
    final Xyz pivot;
    final Point at;
    private final Viewpoint viewpoint;
    private final double scale;

    public Projection(Viewpoint viewpoint, Xyz pivot, Point at, double scale) {
        this.viewpoint = viewpoint;
        this.pivot = pivot;
        this.at = at;
        this.scale = scale;
        right = viewpoint.right();
        up = viewpoint.up();
        eye = viewpoint.eye();
    }

    /** The largest projection that shows some points in a rectangle, and turns about their middle. */
    public static Projection fitting(
            Viewpoint viewpoint, Stream<Xyz> points, Point corner, double width, double height) {
        List<Xyz> axes = List.of(viewpoint.right(), viewpoint.up(), viewpoint.eye());
        List<DoubleSummaryStatistics> spans =
                Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
        points.forEach(point -> {
            for (int i = 0; i < 3; i++) {
                spans.get(i).accept(point.dot(axes.get(i)));
            }
        });
        Xyz middle = new Xyz(0, 0, 0);
        double[] sizes = {10, 10, 10};
        for (int i = 0; i < 3 && spans.get(i).getCount() > 0; i++) {
            middle = middle.plus(
                    axes.get(i).times((spans.get(i).getMin() + spans.get(i).getMax()) / 2));
            sizes[i] = Math.max(1, spans.get(i).getMax() - spans.get(i).getMin());
        }
        double scale = Math.max(LEAST_SCALE, Math.min(width / sizes[0], height / sizes[1]));
        return new Projection(viewpoint, middle, corner.plus(new Point(width / 2, height / 2)), scale);
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    /** Units of the picture to a metre. */
    public double scale() {
        return scale;
    }

    /** Where a point of space shows. */
    public Point show(Xyz point) {
        Xyz arm = point.minus(pivot);
        return new Point(at.x() + scale * arm.dot(right), at.y() - scale * arm.dot(up));
    }

    /** The point of space that shows at a place, some metres nearer to the eye than the pivot. */
    public Xyz behind(Point place, double nearness) {
        Point arm = place.minus(at).times(1 / scale);
        return pivot.plus(right.times(arm.x())).minus(up.times(arm.y())).plus(eye.times(nearness));
    }

    public Projection from(Viewpoint other) {
        return new Projection(other, pivot, at, scale);
    }

    /** The same picture, which turns about another point. */
    public Projection about(Xyz point) {
        return new Projection(viewpoint, point, show(point), scale);
    }

    public Projection panned(Point shift) {
        return new Projection(viewpoint, pivot, at.plus(shift), scale);
    }

    /** Zooms, within limits, so that what shows at a place stays there. */
    public Projection zoomed(Point place, double factor) {
        double next = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale * factor));
        return new Projection(viewpoint, pivot, place.plus(at.minus(place).times(next / scale)), next);
    }

    /** The same picture with more units to each of its own. */
    public Projection denser(double density) {
        return new Projection(viewpoint, pivot, at.times(density), scale * density);
    }
}
