package cl.nazca.report.drawing;

import cl.nazca.model.base.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something to draw on: the screen, an SVG file or a page. Coordinates are points from the top left corner, with y
 * down. Colors are 0xRRGGBB.
 */
public interface Pen {
    /** Draws straight lines through some points. */
    void line(List<Point> points, Stroke stroke);

    /** Fills the area inside an outline and outside any holes, which follow it in the list. */
    void fill(List<List<Point>> contours, int color);

    /** Writes one line. The point is at the middle of its height, and at the end that its lettering says. */
    void text(Point at, String text, Lettering lettering);

    /** How wide a line of text comes out. */
    double width(String text, Lettering lettering);

    /** Draws a closed line. */
    default void outline(List<Point> corners, Stroke stroke) {
        line(Stream.concat(corners.stream(), corners.stream().limit(1)).toList(), stroke);
    }

    /** The corners of a polygon that passes for a circle. */
    static List<Point> circle(Point center, double radius) {
        int sides = radius > 6 ? 36 : 18;
        return IntStream.range(0, sides)
                .mapToObj(i -> center.plus(Point.direction(360.0 * i / sides).times(radius)))
                .toList();
    }

    static List<Point> rectangle(double x, double y, double width, double height) {
        return List.of(
                new Point(x, y), new Point(x + width, y), new Point(x + width, y + height), new Point(x, y + height));
    }
}
