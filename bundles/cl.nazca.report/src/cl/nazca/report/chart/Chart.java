package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import java.util.List;
import java.util.Optional;

/**
 * Curves over one pair of axes, both of which include zero. The numbers are in the units that the labels name.
 *
 * @param marks the values along the horizontal axis that are pointed out
 */
public record Chart(String title, String xLabel, String yLabel, List<Curve> curves, List<Mark> marks)
        implements Picture {
    public Chart(String title, String xLabel, String yLabel, List<Curve> curves) {
        this(title, xLabel, yLabel, curves, List.of());
    }

    /**
     * A named line through some points.
     *
     * @param look how it is drawn; where it has none, its place in the chart decides
     */
    public record Curve(String name, List<Point> points, Optional<Look> look) {
        public Curve(String name, List<Point> points) {
            this(name, points, Optional.empty());
        }

        public Curve(String name, List<Point> points, Look look) {
            this(name, points, Optional.of(look));
        }
    }

    /**
     * A labeled upright line, such as the period of a mode.
     *
     * @param dots the heights at which it has a dot
     */
    public record Mark(String label, double x, List<Double> dots) {}

    /** How one of its curves is drawn. */
    public Look look(int curve) {
        return curves.get(curve).look().orElseGet(() -> Look.nth(curve));
    }

    public Chart titled(String other) {
        return new Chart(other, xLabel, yLabel, curves, marks);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        double size = Plot.typeSize(width, height);
        Legend legend = new Legend(pen, List.of(this), size, width - 2 * Plot.MARGIN);
        double rest = height - legend.height() - 2;
        new Plot(this, pen, size).draw(0, 0, width, rest);
        legend.draw(Plot.MARGIN, rest);
    }
}
