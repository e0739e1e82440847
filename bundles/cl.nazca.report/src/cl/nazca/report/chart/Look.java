package cl.nazca.report.chart;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/** How a curve is drawn. No two of the first twenty differ by color alone. */
public record Look(Stroke stroke, Marker marker) {
    private static final List<Integer> COLORS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0x222222, 0xb8569a, 0xb88400, 0x3c9bd6);
    private static final List<List<Integer>> DASHES =
            List.of(List.of(), List.of(7, 3), List.of(2, 2), List.of(9, 3, 2, 3));
    private static final int GRAY = 0x8a8f98;

    /** The sign that is repeated along a curve. */
    public enum Marker {
        NONE,
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND
    }

    /** The look of one of several curves of equal rank, counted from 0. Its markers show it where they coincide. */
    public static Look nth(int number) {
        return new Look(plain(number).stroke, Marker.values()[number % Marker.values().length]);
    }

    /** The look of one of at most four curves, without markers. */
    static Look plain(int number) {
        return new Look(
                new Stroke(COLORS.get(number % COLORS.size()), 1.8, DASHES.get(number % DASHES.size())), Marker.NONE);
    }

    /** The look of one of several limits. */
    static Look limit(int number) {
        return new Look(
                new Stroke(0xb3261e, 1, DASHES.get(DASHES.size() - 1 - number % DASHES.size())), Marker.DIAMOND);
    }

    /** The same dashes, thin and gray, for what a curve is compared with. */
    Look faded() {
        return new Look(new Stroke(GRAY, 1.2, stroke.dashes()), Marker.CIRCLE);
    }

    /** Draws a line with its markers, the first of them some way along it and the others evenly after. */
    void draw(Pen pen, List<Point> points, double first, double spacing) {
        if (points.size() > 1) {
            pen.line(points, stroke);
        }
        double next = first;
        for (int i = 1; i < points.size() && marker != Marker.NONE; i++) {
            Point step = points.get(i).minus(points.get(i - 1));
            double length = step.length();
            for (; next < length; next += spacing) {
                List<Point> sign = sign(points.get(i - 1).plus(step.times(next / length)));
                pen.fill(List.of(sign), 0xffffff);
                pen.outline(sign, Stroke.solid(stroke.color(), 1.1));
            }
            next -= length;
        }
    }

    private List<Point> sign(Point center) {
        return switch (marker) {
            case SQUARE -> Pen.rectangle(center.x() - 2.5, center.y() - 2.5, 5, 5);
            case TRIANGLE -> polygon(center, 3, 3.8);
            case DIAMOND -> polygon(center, 4, 3.2);
            case CIRCLE, NONE -> Pen.circle(center, 2.6);
        };
    }

    private static List<Point> polygon(Point center, int sides, double radius) {
        return IntStream.range(0, sides)
                .mapToObj(
                        i -> center.plus(Point.direction(360.0 * i / sides - 90).times(radius)))
                .toList();
    }
}
