package cl.nazca.codes.ds60.internal;

import cl.nazca.analysis.Part;
import cl.nazca.codes.HalfPlane;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The concrete of a wall's section, measured from its compressed end along the direction of bending. */
final class WallShape {
    /** The strain of the concrete at the nominal moment. */
    private static final double CRUSHING = 0.003;

    private static final double STEEL_MODULUS = 200_000;
    private static final int SLICES = 200;

    private final List<Part.Panel> panels;
    private final List<List<Point>> pieces;
    private final Point direction;
    private final DoubleSummaryStatistics extent;

    /** The vertical steel: an area at each end, spread over a length, and a ratio in the rest. Its strength is in MPa. */
    record Steel(double fy, double endArea, double endLength, double webRatio) {}

    /** A section whose compressed end is the one that a direction points away from. */
    WallShape(List<Part.Panel> panels, Point direction) {
        this.panels = panels;
        pieces = Concrete.pieces(panels);
        this.direction = direction;
        extent = panels.stream()
                .flatMap(panel -> Concrete.corners(panel).stream())
                .mapToDouble(direction::dot)
                .summaryStatistics();
    }

    double length() {
        return extent.getMax() - extent.getMin();
    }

    double area() {
        return areaWithin(length());
    }

    /** The least thickness of the panels that come within a depth of the compressed end. */
    double thickness(double depth) {
        return panels.stream()
                .filter(panel -> Concrete.corners(panel).stream()
                        .anyMatch(corner -> direction.dot(corner) - extent.getMin() < depth - 1e-9))
                .mapToDouble(Part.Panel::thickness)
                .min()
                .orElseThrow();
    }

    /**
     * The depth of the neutral axis at the nominal moment, by plane sections and the rectangular stress block of ACI
     * 318-08, 10.2. There is none where the steel cannot hold a tension, or the section a compression.
     *
     * @param load in kN, positive in compression
     */
    OptionalDouble neutralAxis(double load, double fc, Steel steel) {
        double length = length();
        double end = Math.min(steel.endLength, length / 2);
        double[] bounds = {0, end, length - end, length};
        List<double[]> bars = new ArrayList<>();
        for (int zone = 0; zone < 3; zone++) {
            double step = (bounds[zone + 1] - bounds[zone]) / SLICES;
            for (int i = 0; i < SLICES; i++) {
                double start = bounds[zone] + i * step;
                bars.add(new double[] {
                    start + step / 2,
                    zone == 1 ? steel.webRatio * (areaWithin(start + step) - areaWithin(start)) : steel.endArea / SLICES
                });
            }
        }
        double block = Math.max(0.65, Math.min(0.85, 0.85 - 0.05 * (fc - 28) / 7));
        DoubleUnaryOperator resisted = depth -> {
            double sum = 0.85 * fc * areaWithin(block * depth);
            for (double[] bar : bars) {
                double stress =
                        Math.max(-steel.fy, Math.min(steel.fy, STEEL_MODULUS * CRUSHING * (1 - bar[0] / depth)));
                sum += bar[1] * (stress - (bar[0] < block * depth ? 0.85 * fc : 0));
            }
            return 1000 * sum;
        };
        double low = 1e-9;
        double high = 10 * length;
        if (resisted.applyAsDouble(low) > load || resisted.applyAsDouble(high) < load) {
            return OptionalDouble.empty();
        }
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (resisted.applyAsDouble(middle) < load) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    private double areaWithin(double depth) {
        return pieces.stream()
                .mapToDouble(piece -> new Polygon(
                                HalfPlane.clip(piece, point -> extent.getMin() + depth - direction.dot(point)))
                        .area())
                .sum();
    }
}
