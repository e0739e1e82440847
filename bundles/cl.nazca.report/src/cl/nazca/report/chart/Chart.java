package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import java.util.List;

/** Curves over one pair of axes, both of which start at zero. */
public record Chart(String title, String xLabel, String yLabel, List<Curve> curves) {
    /** A named line through some points. */
    public record Curve(String name, List<Point> points) {}
}
