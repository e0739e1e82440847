package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points that stand for equal pieces of an area. */
public final class Sampling {
    private static final int LEAST = 16;
    private static final int MOST = 200;

    private Sampling() {}

    /** The centers of the cells of about a size that lie in a region, in rows along its longest edge. */
    public static List<Point> of(Region region, double size) {
        Segment base = region.outline().edges().stream()
                .max(Comparator.comparingDouble(Segment::length))
                .orElseThrow();
        Point along = base.direction();
        double[] across = centers(region.corners().stream().mapToDouble(base::across), size);
        List<Point> points = new ArrayList<>();
        for (double x : centers(region.corners().stream().mapToDouble(base::along), size)) {
            for (double y : across) {
                Point point =
                        base.from().plus(along.times(x)).plus(along.normal().times(y));
                if (region.contains(point)) {
                    points.add(point);
                }
            }
        }
        return points.isEmpty() ? List.of(region.centroid()) : points;
    }

    private static double[] centers(DoubleStream coordinates, double size) {
        DoubleSummaryStatistics extent = coordinates.summaryStatistics();
        double length = extent.getMax() - extent.getMin();
        int count = (int) Math.max(LEAST, Math.min(MOST, Math.ceil(length / size - 1e-6)));
        return IntStream.range(0, count)
                .mapToDouble(i -> extent.getMin() + (i + 0.5) * length / count)
                .toArray();
    }
}
