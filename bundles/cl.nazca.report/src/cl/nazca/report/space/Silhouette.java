package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flat shape, cut by lines of constant x into trapezoids. Its holes may touch or overlap its edge and each other, as
 * doors do.
 *
 * @param pieces convex and counterclockwise
 * @param edges its boundary, with the inside on their left
 */
record Silhouette(List<List<Point>> pieces, List<Segment> edges) {
    private static final double TINY = 1e-7;
    private static final int MOST_DIVISIONS = 24;

    /** A side of a ring, from left to right. */
    private record Side(Point left, Point right, int ring) {
        Point at(double x) {
            return new Point(x, left.y() + (right.y() - left.y()) * (x - left.x()) / (right.x() - left.x()));
        }
    }

    /** What lies between two sides. */
    private record Band(Side low, Side high) {
        boolean covers(double x, double y) {
            return low.at(x).y() < y && y < high.at(x).y();
        }
    }

    /** The shape inside the first ring and outside the others. */
    static Silhouette of(List<List<Point>> rings) {
        List<Side> sides = new ArrayList<>();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (Segment edge : new Polygon(rings.get(ring)).edges()) {
                boolean forward = edge.from().x() < edge.to().x();
                sides.add(new Side(forward ? edge.from() : edge.to(), forward ? edge.to() : edge.from(), ring));
            }
        }
        double[] stations =
                distinct(sides.stream().flatMapToDouble(side -> DoubleStream.of(side.left.x(), side.right.x())));
        Silhouette shape = new Silhouette(new ArrayList<>(), new ArrayList<>());
        Map<Band, Double> open = new LinkedHashMap<>();
        Map<Side, Integer> runs = new HashMap<>();
        for (int i = 0; i < stations.length; i++) {
            double x = stations[i];
            List<Band> next = i + 1 < stations.length ? bands(sides, (x + stations[i + 1]) / 2) : List.of();
            shape.addSteps(x, List.copyOf(open.keySet()), next);
            for (Band band : List.copyOf(open.keySet())) {
                if (!next.contains(band)) {
                    shape.addPiece(band, Objects.requireNonNull(open.remove(band)), x, runs);
                }
            }
            next.forEach(band -> open.putIfAbsent(band, x));
        }
        return shape;
    }

    /** The same shape with its pieces and edges divided into lengths of about some size, so that it can bend. */
    Silhouette divided(double size) {
        Silhouette fine = new Silhouette(new ArrayList<>(), new ArrayList<>());
        for (Segment edge : edges) {
            int count = count(edge.length(), size);
            IntStream.range(0, count)
                    .forEach(i -> fine.edges.add(new Segment(
                            between(edge.from(), edge.to(), i, count), between(edge.from(), edge.to(), i + 1, count))));
        }
        for (List<Point> piece : pieces) {
            Point[] ends = IntStream.range(0, 4)
                    .mapToObj(i -> piece.get(Math.min(i, piece.size() - 1)))
                    .toArray(Point[]::new);
            int columns = count(ends[0].distance(ends[1]), size);
            int rows = count(Math.max(ends[0].distance(ends[3]), ends[1].distance(ends[2])), size);
            BiFunction<Integer, Integer, Point> node = (i, j) ->
                    between(between(ends[0], ends[1], i, columns), between(ends[3], ends[2], i, columns), j, rows);
            for (int cell = 0; cell < rows * columns; cell++) {
                int i = cell % columns;
                int j = cell / columns;
                fine.pieces.add(new Polygon(List.of(
                                node.apply(i, j), node.apply(i + 1, j), node.apply(i + 1, j + 1), node.apply(i, j + 1)))
                        .corners());
            }
        }
        return fine;
    }

    private static int count(double length, double size) {
        return (int) Math.max(1, Math.min(MOST_DIVISIONS, Math.round(length / size)));
    }

    private static Point between(Point from, Point to, int step, int steps) {
        return from.plus(to.minus(from).times((double) step / steps));
    }

    private static List<Band> bands(List<Side> sides, double x) {
        List<Side> met = sides.stream()
                .filter(side -> side.left.x() < x && x < side.right.x())
                .sorted(Comparator.comparingDouble(side -> side.at(x).y()))
                .toList();
        List<Band> bands = new ArrayList<>();
        BitSet inside = new BitSet();
        for (int i = 0; i + 1 < met.size(); i++) {
            inside.flip(met.get(i).ring);
            if (inside.get(0)
                    && inside.cardinality() == 1
                    && met.get(i + 1).at(x).y() - met.get(i).at(x).y() > TINY) {
                bands.add(new Band(met.get(i), met.get(i + 1)));
            }
        }
        return bands;
    }

    private void addPiece(Band band, double left, double right, Map<Side, Integer> runs) {
        pieces.add(new Polygon(List.of(band.low.at(left), band.low.at(right), band.high.at(right), band.high.at(left)))
                .corners());
        addEdge(band.low, new Segment(band.low.at(left), band.low.at(right)), runs);
        addEdge(band.high, new Segment(band.high.at(right), band.high.at(left)), runs);
    }

    /** Adds a stretch of a side, as part of its last one where it goes on from it. */
    private void addEdge(Side side, Segment edge, Map<Side, Integer> runs) {
        int last = runs.getOrDefault(side, -1);
        if (last >= 0 && edges.get(last).to().distance(edge.from()) < TINY) {
            edges.set(last, new Segment(edges.get(last).from(), edge.to()));
        } else if (last >= 0 && edges.get(last).from().distance(edge.to()) < TINY) {
            edges.set(last, new Segment(edge.from(), edges.get(last).to()));
        } else {
            runs.put(side, edges.size());
            edges.add(edge);
        }
    }

    /** Adds the edges along a line of constant x, which lie where the shape is on one side of it only. */
    private void addSteps(double x, List<Band> before, List<Band> after) {
        double[] marks = distinct(Stream.concat(before.stream(), after.stream())
                .flatMapToDouble(band ->
                        DoubleStream.of(band.low.at(x).y(), band.high.at(x).y())));
        for (int i = 0; i + 1 < marks.length; i++) {
            double y = (marks[i] + marks[i + 1]) / 2;
            boolean left = before.stream().anyMatch(band -> band.covers(x, y));
            if (left != after.stream().anyMatch(band -> band.covers(x, y))) {
                edges.add(new Segment(new Point(x, marks[left ? i : i + 1]), new Point(x, marks[left ? i + 1 : i])));
            }
        }
    }

    private static double[] distinct(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > TINY)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }
}
