package cl.nazca.report.chart;

import cl.nazca.report.drawing.SvgPen;
import java.util.List;

/** Writes charts as one SVG page. */
public final class SvgCharts {
    private SvgCharts() {}

    /** The charts in a grid, with one legend, and notes below it. */
    public static String page(String title, List<Chart> charts, List<String> notes) {
        ChartSheet sheet = new ChartSheet(title, charts, notes);
        return SvgPen.write(sheet, sheet.width(), sheet.height());
    }
}
