package cl.nazca.codes.ds60.internal;

import cl.nazca.analysis.Part;
import cl.nazca.codes.HalfPlane;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;

/** The concrete of a section as convex pieces. Panels run to center lines, and what two of them share counts once. */
final class Concrete {
    /** The sine of the angle from which two walls that end together are squared off as a corner. */
    private static final double SQUARE = 0.99;

    private Concrete() {}

    static List<List<Point>> pieces(List<Part.Panel> panels) {
        List<List<Point>> outlines =
                panels.stream().map(panel -> corners(toCorners(panel, panels))).toList();
        List<List<Point>> pieces = new ArrayList<>();
        for (int i = 0; i < outlines.size(); i++) {
            List<List<Point>> own = List.of(outlines.get(i));
            for (List<Point> earlier : outlines.subList(0, i)) {
                own = own.stream()
                        .flatMap(piece -> outside(piece, earlier).stream())
                        .toList();
            }
            pieces.addAll(own);
        }
        return pieces;
    }

    /** A panel's outline, counterclockwise. */
    static List<Point> corners(Part.Panel panel) {
        Segment line = panel.line();
        Point half = line.direction().normal().times(panel.thickness() / 2);
        return List.of(
                line.from().minus(half),
                line.to().minus(half),
                line.to().plus(half),
                line.from().plus(half));
    }

    /** A panel that runs on to the outer face of those that end with it at a right angle. */
    private static Part.Panel toCorners(Part.Panel panel, List<Part.Panel> panels) {
        Segment line = panel.line();
        return new Part.Panel(
                new Segment(
                        line.at(-overrun(line, line.from(), panels)),
                        line.at(line.length() + overrun(line, line.to(), panels))),
                panel.thickness());
    }

    private static double overrun(Segment line, Point end, List<Part.Panel> panels) {
        return panels.stream()
                .filter(other -> Math.abs(other.line().direction().cross(line.direction())) >= SQUARE
                        && Math.min(
                                        other.line().from().distance(end),
                                        other.line().to().distance(end))
                                <= Segment.TOLERANCE)
                .mapToDouble(other -> other.thickness() / 2)
                .min()
                .orElse(0);
    }

    private static List<List<Point>> outside(List<Point> piece, List<Point> outline) {
        List<List<Point>> parts = new ArrayList<>();
        List<Point> rest = piece;
        for (Segment edge : new Polygon(outline).edges()) {
            List<Point> beyond = HalfPlane.clip(rest, point -> -edge.across(point));
            if (new Polygon(beyond).area() > 1e-9) {
                parts.add(beyond);
            }
            rest = HalfPlane.clip(rest, edge::across);
        }
        return parts;
    }
}
