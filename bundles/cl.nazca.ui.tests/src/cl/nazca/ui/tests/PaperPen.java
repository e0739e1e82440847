package cl.nazca.ui.tests;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A pen that keeps what is drawn with it, to be asked what shows where. */
final class PaperPen implements Pen {
    final List<Patch> patches = new ArrayList<>();
    final List<Segment> lines = new ArrayList<>();
    final Map<String, Point> texts = new HashMap<>();

    record Patch(List<Polygon> contours, int color) {
        boolean covers(Point point) {
            return contours.stream().filter(contour -> contour.contains(point)).count() % 2 == 1;
        }
    }

    /** The color of the last fill at a point. */
    int color(Point point) {
        return patches.stream()
                .filter(patch -> patch.covers(point))
                .mapToInt(Patch::color)
                .reduce(0xffffff, (under, over) -> over);
    }

    boolean hasLineAt(Point point) {
        return lines.stream().anyMatch(line -> line.distance(point) < 0.01);
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        IntStream.range(1, points.size()).forEach(i -> lines.add(new Segment(points.get(i - 1), points.get(i))));
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        patches.add(new Patch(contours.stream().map(Polygon::new).toList(), color));
    }

    @Override
    public void text(Point at, String text, Lettering lettering) {
        texts.put(text, at);
    }

    @Override
    public double width(String text, Lettering lettering) {
        return text.length() * lettering.size() / 2;
    }
}
