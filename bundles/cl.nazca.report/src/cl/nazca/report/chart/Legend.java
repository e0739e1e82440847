package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of the curves of some charts, each once, in as many lines as a width needs. */
final class Legend {
    private static final double SAMPLE = 24;
    private static final double GAP = 12;

    private final Pen pen;
    private final Lettering lettering;
    private final List<Entry> entries = new ArrayList<>();
    private int lines;

    private record Entry(String name, Look look, double x, int line) {}

    Legend(Pen pen, List<Chart> charts, double size, double width) {
        this.pen = pen;
        lettering = Lettering.of(Plot.INK, size);
        Set<List<Object>> seen = new HashSet<>();
        double x = 0;
        for (Chart chart : charts) {
            for (int i = 0; i < chart.curves().size(); i++) {
                String whole = chart.curves().get(i).name();
                if (seen.add(List.of(whole, chart.look(i)))) {
                    String name = Plot.shortened(pen, whole, lettering, width - SAMPLE - 4);
                    double needed = SAMPLE + 4 + pen.width(name, lettering);
                    if (lines == 0 || x + needed > width) {
                        lines++;
                        x = 0;
                    }
                    entries.add(new Entry(name, chart.look(i), x, lines - 1));
                    x += needed + GAP;
                }
            }
        }
    }

    double height() {
        return lines * lineHeight();
    }

    void draw(double left, double top) {
        for (Entry entry : entries) {
            Point start = new Point(left + entry.x, top + (entry.line + 0.5) * lineHeight());
            entry.look.draw(pen, List.of(start, start.plus(new Point(SAMPLE, 0))), SAMPLE * 0.75, SAMPLE);
            pen.text(start.plus(new Point(SAMPLE + 4, 0)), entry.name, lettering);
        }
    }

    private double lineHeight() {
        return lettering.size() + 4;
    }
}
