package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.stream.Stream;

/** A rectangle with its sides along X and Y. */
public record Box(double left, double bottom, double right, double top) {
    /** Around nothing. It meets no other. */
    public static final Box EMPTY = new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    public static Box of(Point point) {
        return new Box(point.x(), point.y(), point.x(), point.y());
    }

    public static Box of(Segment line) {
        return of(line.from()).with(of(line.to()));
    }

    public static Box of(List<Point> points) {
        Box box = EMPTY;
        for (Point point : points) {
            box = box.with(of(point));
        }
        return box;
    }

    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    /** The bounds of what a map makes of it. */
    public Box mapped(Transform map) {
        return left > right
                ? this
                : of(Stream.of(
                                new Point(left, bottom),
                                new Point(right, bottom),
                                new Point(right, top),
                                new Point(left, top))
                        .map(map::apply)
                        .toList());
    }

    public boolean meets(Box other) {
        return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
    }

    public double width() {
        return Math.max(0, right - left);
    }

    public double height() {
        return Math.max(0, top - bottom);
    }

    /** Its longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Point middle() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    /** Two opposite corners, or none if it is empty. */
    public List<Point> corners() {
        return left > right ? List.of() : List.of(new Point(left, bottom), new Point(right, top));
    }
}
