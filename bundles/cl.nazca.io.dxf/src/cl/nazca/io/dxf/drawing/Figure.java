package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines and arcs that follow one another. A circle is two half turns.
 *
 * @param width that of a wide polyline, or else 0
 */
public record Figure(List<Edge> edges, double width) {
    /** Straight lines through some points. */
    public static Figure through(List<Point> points, boolean closed) {
        return of(points, Collections.nCopies(points.size(), 0.0), closed, 0);
    }

    /** Through some points, each with the bulge of the edge that leaves it. */
    public static Figure of(List<Point> points, List<Double> bulges, boolean closed, double width) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
            Segment chord = new Segment(points.get(i), points.get((i + 1) % points.size()));
            if (chord.length() > 0) {
                edges.add(new Edge(chord, Math.abs(bulges.get(i)) < 1e-6 ? 0 : bulges.get(i)));
            }
        }
        return new Figure(List.copyOf(edges), width);
    }

    /** An arc that turns counterclockwise, from one angle to another in degrees. Equal angles give the circle. */
    public static Figure arc(Point center, double radius, double start, double end) {
        double turn = 360 - ((start - end) % 360 + 360) % 360;
        boolean whole = turn > 360 - 1e-4;
        int parts = turn > 180 ? 2 : 1;
        List<Point> points = IntStream.rangeClosed(0, whole ? 1 : parts)
                .mapToObj(i ->
                        center.plus(Point.direction(start + turn * i / parts).times(radius)))
                .toList();
        return of(points, Collections.nCopies(3, Math.tan(Math.toRadians(turn / parts / 4))), whole, 0);
    }

    public Point start() {
        return edges.get(0).chord().from();
    }

    public Point end() {
        return edges.get(edges.size() - 1).chord().to();
    }

    /** Points along it, near enough to pass for it. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>(List.of(start()));
        for (Edge edge : edges) {
            List<Point> along = edge.points();
            points.addAll(along.subList(1, along.size()));
        }
        return points;
    }

    /** Its edges and, if it is wide, the two faces of each straight one. */
    public List<Edge> withFaces() {
        return width == 0
                ? edges
                : edges.stream()
                        .flatMap(edge -> !edge.isStraight() || edge.chord().length() == 0
                                ? Stream.of(edge)
                                : Stream.of(0.0, width / 2, -width / 2)
                                        .map(edge.chord().direction().normal()::times)
                                        .map(side -> new Edge(
                                                new Segment(
                                                        edge.chord().from().plus(side),
                                                        edge.chord().to().plus(side)),
                                                0)))
                        .toList();
    }

    public Box box() {
        return Box.of(points());
    }

    public Figure mapped(Transform map) {
        List<Edge> mapped = new ArrayList<>();
        edges.forEach(edge -> mapped.addAll(edge.mapped(map)));
        return new Figure(List.copyOf(mapped), width * map.scale());
    }
}
