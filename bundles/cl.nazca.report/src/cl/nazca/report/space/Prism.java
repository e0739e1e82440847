package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The body of a member: a flat shape swept along a straight line. Stories of one height that share a plan share their
 * prisms, whose heights count from the foot of the story.
 */
final class Prism {
    /** The x, y and z of each corner in turn. Those of the start have even numbers, and the next is that of the end. */
    final double[] corners;

    final List<Face> faces = new ArrayList<>();

    /** The corners at the start of each convex part. */
    final List<int[]> parts = new ArrayList<>();

    /**
     * A flat side.
     *
     * @param pieces the corners of its convex pieces, counterclockwise from outside
     * @param edges the two corners of each of its edges in turn
     */
    record Face(Xyz normal, int[][] pieces, int[] edges) {}

    /** Sweeps a shape whose x and y lie along two vectors, by one that leans toward their cross product. */
    Prism(Silhouette shape, Xyz origin, Xyz alongX, Xyz alongY, Xyz sweep) {
        Xyz axis = alongX.cross(alongY).unit();
        Map<Point, Integer> numbers = new LinkedHashMap<>();
        ToIntFunction<Point> number = point -> numbers.computeIfAbsent(point, key -> 2 * numbers.size());
        shape.pieces()
                .forEach(piece -> parts.add(piece.stream().mapToInt(number).toArray()));
        int[] rim = new int[2 * shape.edges().size()];
        for (Segment edge : shape.edges()) {
            int from = number.applyAsInt(edge.from());
            int to = number.applyAsInt(edge.to());
            rim[2 * faces.size()] = from;
            rim[2 * faces.size() + 1] = to;
            Point run = edge.direction();
            faces.add(new Face(
                    alongX.times(run.x())
                            .plus(alongY.times(run.y()))
                            .cross(sweep)
                            .unit(),
                    new int[][] {{from, to, to + 1, from + 1}},
                    new int[] {from, to, to, to + 1, to + 1, from + 1, from + 1, from}));
        }
        faces.add(new Face(axis.times(-1), parts.stream().map(Prism::reversed).toArray(int[][]::new), rim));
        faces.add(new Face(axis, parts.stream().map(Prism::atEnd).toArray(int[][]::new), atEnd(rim)));
        corners = numbers.keySet().stream()
                .map(point -> origin.plus(alongX.times(point.x())).plus(alongY.times(point.y())))
                .flatMap(start -> Stream.of(start, start.plus(sweep)))
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                .toArray();
    }

    int size() {
        return corners.length / 3;
    }

    /** Whether it has a body, at a place that can be drawn. */
    boolean isSound() {
        return !parts.isEmpty()
                && Double.isFinite(faces.get(0).normal().x())
                && DoubleStream.of(corners).allMatch(value -> Math.abs(value) < 1e8);
    }

    private static int[] reversed(int[] numbers) {
        return IntStream.range(0, numbers.length)
                .map(i -> numbers[numbers.length - 1 - i])
                .toArray();
    }

    private static int[] atEnd(int[] numbers) {
        return IntStream.of(numbers).map(number -> number + 1).toArray();
    }
}
