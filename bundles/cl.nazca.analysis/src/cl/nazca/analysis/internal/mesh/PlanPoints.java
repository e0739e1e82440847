package cl.nazca.analysis.internal.mesh;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbered points of the plan that all stories share. Drawn points that nearly coincide are one. */
final class PlanPoints {
    private static final double CELL = Segment.TOLERANCE;

    private final List<Point> points = new ArrayList<>();
    private final Map<Point, Integer> known = new HashMap<>();
    private final Map<Cell, List<Point>> cells = new HashMap<>();

    private record Cell(long x, long y) {}

    /** Puts each cluster of drawn points at their mean, which does not depend on the order of the members. */
    PlanPoints(List<Point> drawn) {
        Map<Point, Integer> uses = new LinkedHashMap<>();
        drawn.forEach(point -> uses.merge(point, 1, Integer::sum));
        uses.keySet().forEach(this::index);
        for (Point seed : uses.keySet()) {
            if (known.putIfAbsent(seed, points.size()) != null) {
                continue;
            }
            List<Point> cluster = new ArrayList<>(List.of(seed));
            Point shift = Point.ORIGIN;
            int total = 0;
            for (int i = 0; i < cluster.size(); i++) {
                Point member = cluster.get(i);
                near(member)
                        .filter(other -> known.putIfAbsent(other, points.size()) == null)
                        .forEach(cluster::add);
                shift = shift.plus(member.minus(seed).times(uses.get(member)));
                total += uses.get(member);
            }
            points.add(seed.plus(shift.times(1.0 / total)));
        }
    }

    /** The number of a point: that of a known one within the tolerance, or else a new one. */
    int number(Point point) {
        Integer number = known.get(point);
        if (number == null) {
            Optional<Point> nearest = near(point).min(Comparator.comparingDouble(point::distance));
            number = nearest.isPresent() ? known.get(nearest.get()) : fresh(point);
            known.put(point, number);
            if (nearest.isEmpty()) {
                index(point);
            }
        }
        return number;
    }

    /** A new point that merges with none, for the inside of a mesh. */
    int fresh(Point point) {
        points.add(point);
        return points.size() - 1;
    }

    Point get(int number) {
        return points.get(number);
    }

    /** A drawn line, between the points that its ends became. */
    Segment snapped(Segment line) {
        return new Segment(get(number(line.from())), get(number(line.to())));
    }

    /** The ends of a line and, in order between them, the candidates that lie on it. */
    List<Integer> along(Segment drawn, Collection<Integer> candidates) {
        int first = number(drawn.from());
        int last = number(drawn.to());
        Segment line = snapped(drawn);
        List<Integer> inner = new ArrayList<>();
        for (int candidate : candidates) {
            Point point = get(candidate);
            if (candidate != first
                    && candidate != last
                    && line.touches(point)
                    && line.along(point) > 0
                    && line.along(point) < line.length()) {
                inner.add(candidate);
            }
        }
        inner.sort(Comparator.comparingDouble(candidate -> line.along(get(candidate))));
        inner.add(0, first);
        inner.add(last);
        return inner;
    }

    private void index(Point point) {
        cells.computeIfAbsent(cell(point, 0, 0), cell -> new ArrayList<>()).add(point);
    }

    private Stream<Point> near(Point point) {
        return IntStream.range(0, 9)
                .mapToObj(i -> cells.getOrDefault(cell(point, i % 3 - 1, i / 3 - 1), List.of()))
                .flatMap(List::stream)
                .filter(other -> other.distance(point) <= Segment.TOLERANCE);
    }

    private static Cell cell(Point point, int dx, int dy) {
        return new Cell((long) Math.floor(point.x() / CELL) + dx, (long) Math.floor(point.y() / CELL) + dy);
    }
}
