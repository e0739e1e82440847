package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.table.TableText;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a chart's title, axes, curves and marks in a rectangle. */
final class Plot {
    static final double MARGIN = 6;
    static final int INK = 0x222222;

    private static final int FAINT_INK = 0x555a62;
    private static final Stroke GRID = Stroke.solid(0xe2e5e9, 0.8);
    private static final Stroke ZERO = Stroke.solid(FAINT_INK, 1);
    private static final double SMALLEST = 20;
    private static final double MARKER_SPACING = 56;

    private final Chart chart;
    private final Pen pen;
    private final double size;
    private final Lettering small;

    Plot(Chart chart, Pen pen, double size) {
        this.chart = chart;
        this.pen = pen;
        this.size = size;
        small = Lettering.of(FAINT_INK, size);
    }

    /** The height of the type that suits a chart of some size. */
    static double typeSize(double width, double height) {
        return Math.max(10, Math.min(12, Math.floor(Math.min(width / 40, height / 26))));
    }

    /** A text, cut short with an ellipsis where it is too wide. */
    static String shortened(Pen pen, String text, Lettering lettering, double width) {
        String shown = TableText.printable(text);
        for (int kept = shown.codePointCount(0, shown.length()) - 1;
                kept > 0 && pen.width(shown, lettering) > width;
                kept--) {
            shown = shown.substring(0, shown.offsetByCodePoints(0, kept)).stripTrailing() + "…";
        }
        return shown;
    }

    void draw(double x, double y, double width, double height) {
        Lettering heading = Lettering.of(INK, size + 1).inBold();
        pen.text(
                new Point(x + MARGIN, y + 4 + size / 2),
                shortened(pen, chart.title(), heading, width - 2 * MARGIN),
                heading);
        double top = y
                + (chart.title().isEmpty() ? size : 2 * size + 2)
                + (chart.marks().isEmpty() ? 0 : size - 2);
        double bottom = y + height - 2 * size - 11;
        Axis up = Axis.over(points().mapToDouble(Point::y), (int) Math.min(10, (bottom - top) / (2.2 * size)));
        double left = x + MARGIN + size + 8 + up.widest(pen, small);
        Axis across = across(x + width - left);
        double right = x + width - Math.max(MARGIN, across.widest(pen, small) / 2 + 2);
        if (bottom - top < SMALLEST || right - left < SMALLEST) {
            return;
        }
        UnaryOperator<Point> place = point -> new Point(
                left + (right - left) * across.share(point.x()), bottom - (bottom - top) * up.share(point.y()));
        for (double tick : across.ticks()) {
            double at = place.apply(new Point(tick, 0)).x();
            pen.line(List.of(new Point(at, top), new Point(at, bottom)), GRID);
            pen.text(new Point(at, bottom + 4 + size / 2), Texts.number(tick), small.at(Lettering.Anchor.MIDDLE));
        }
        for (double tick : up.ticks()) {
            double at = place.apply(new Point(0, tick)).y();
            pen.line(List.of(new Point(left, at), new Point(right, at)), GRID);
            pen.text(new Point(left - 4, at), Texts.number(tick), small.at(Lettering.Anchor.END));
        }
        Point origin = place.apply(Point.ORIGIN);
        pen.line(List.of(new Point(origin.x(), top), new Point(origin.x(), bottom)), ZERO);
        pen.line(List.of(new Point(left, origin.y()), new Point(right, origin.y())), ZERO);
        Lettering label = Lettering.of(INK, size).at(Lettering.Anchor.MIDDLE);
        pen.text(
                new Point((left + right) / 2, bottom + 7 + 1.5 * size),
                shortened(pen, chart.xLabel(), label, right - left),
                label);
        pen.text(
                new Point(x + MARGIN + size / 2, (top + bottom) / 2),
                shortened(pen, chart.yLabel(), label, bottom - top + 2 * size),
                label.turned());
        drawCurves(place);
        drawMarks(place, top, bottom);
    }

    /** The horizontal scale, with as many steps as leave room between their numbers. */
    private Axis across(double width) {
        for (int steps = (int) Math.min(10, width / (3.5 * size)); ; steps--) {
            Axis axis = Axis.over(
                    DoubleStream.concat(
                            points().mapToDouble(Point::x),
                            chart.marks().stream().mapToDouble(Chart.Mark::x)),
                    steps);
            if (steps <= 2 || (axis.widest(pen, small) + size) * axis.ticks().length <= width) {
                return axis;
            }
        }
    }

    /** The first curve is drawn last, so that no other hides it. */
    private void drawCurves(UnaryOperator<Point> place) {
        int count = chart.curves().size();
        for (int i = count - 1; i >= 0; i--) {
            List<Point> points = chart.curves().get(i).points().stream()
                    .filter(Plot::isFinite)
                    .map(place)
                    .toList();
            chart.look(i).draw(pen, points, MARKER_SPACING * (i + 1) / (count + 1), MARKER_SPACING);
        }
    }

    /** Marks whose labels would run into each other share one, which names them from left to right. */
    private void drawMarks(UnaryOperator<Point> place, double top, double bottom) {
        Lettering lettering = Lettering.of(INK, size).at(Lettering.Anchor.MIDDLE);
        Deque<Caption> captions = new ArrayDeque<>();
        for (Chart.Mark mark : chart.marks().stream()
                .sorted(Comparator.comparingDouble(Chart.Mark::x))
                .toList()) {
            double at = place.apply(new Point(mark.x(), 0)).x();
            pen.line(List.of(new Point(at, top), new Point(at, bottom)), Stroke.solid(FAINT_INK, 0.6));
            mark.dots().forEach(dot -> pen.fill(List.of(Pen.circle(place.apply(new Point(mark.x(), dot)), 3)), INK));
            Caption next = new Caption(mark.label(), at, at);
            while (!captions.isEmpty()
                    && 2 * (next.middle() - captions.getLast().middle())
                            < pen.width(captions.getLast().text + next.text, lettering) + size) {
                Caption before = captions.removeLast();
                next = new Caption(before.text + ", " + next.text, before.left, next.right);
            }
            captions.add(next);
        }
        captions.forEach(caption -> pen.text(new Point(caption.middle(), top - 2 - size / 2), caption.text, lettering));
    }

    /** The label of the marks between two places. */
    private record Caption(String text, double left, double right) {
        double middle() {
            return (left + right) / 2;
        }
    }

    private Stream<Point> points() {
        return chart.curves().stream().flatMap(curve -> curve.points().stream()).filter(Plot::isFinite);
    }

    private static boolean isFinite(Point point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }
}
