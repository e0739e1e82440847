package cl.nazca.model.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A closed outline of the plan, in either winding. A repeated corner counts once. */
public record Polygon(List<Point> corners) {
    public Polygon {
        List<Point> distinct = new ArrayList<>();
        for (Point corner : corners) {
            if (distinct.isEmpty() || corner.distance(distinct.get(distinct.size() - 1)) > 1e-9) {
                distinct.add(corner);
            }
        }
        if (distinct.size() > 1 && distinct.get(0).distance(distinct.get(distinct.size() - 1)) <= 1e-9) {
            distinct.remove(distinct.size() - 1);
        }
        corners = List.copyOf(distinct);
    }

    public List<Segment> edges() {
        List<Segment> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new Segment(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return edges;
    }

    public double area() {
        return corners.isEmpty() ? 0 : Math.abs(twiceSignedArea()) / 2;
    }

    public Point centroid() {
        Point origin = corners.get(0);
        Point moment = Point.ORIGIN;
        for (Segment edge : edges()) {
            Point a = edge.from().minus(origin);
            Point b = edge.to().minus(origin);
            moment = moment.plus(a.plus(b).times(a.cross(b)));
        }
        return origin.plus(moment.times(1 / (3 * twiceSignedArea())));
    }

    /** The square of the polar radius of gyration of the area about its centroid. */
    public double gyrationSquared() {
        Point center = centroid();
        double sum = 0;
        for (Segment edge : edges()) {
            Point a = edge.from().minus(center);
            Point b = edge.to().minus(center);
            sum += a.cross(b) * (a.dot(a) + a.dot(b) + b.dot(b));
        }
        return sum / (6 * twiceSignedArea());
    }

    /** Whether a point lies inside. On the outline itself the answer may be either. */
    public boolean contains(Point point) {
        boolean inside = false;
        Point a = corners.get(corners.size() - 1);
        for (Point b : corners) {
            if (a.y() > point.y() != b.y() > point.y()
                    && point.x() < a.x() + (point.y() - a.y()) * (b.x() - a.x()) / (b.y() - a.y())) {
                inside = !inside;
            }
            a = b;
        }
        return inside;
    }

    /** Whether a point lies inside or on the outline. */
    public boolean covers(Point point) {
        return contains(point) || edges().stream().anyMatch(edge -> edge.touches(point));
    }

    /** A point where the outline crosses itself. */
    public Optional<Point> selfCrossing() {
        return crossing(this);
    }

    /** Whether the two outlines share some area, and not just an edge. */
    public boolean overlaps(Polygon other) {
        return crossing(other).isPresent() || reachesInto(other) || other.reachesInto(this);
    }

    /** Whether another outline lies inside this one, whose edges it may touch. */
    public boolean encloses(Polygon other) {
        return crossing(other).isEmpty()
                && other.edges().stream().allMatch(edge -> covers(edge.from()) && covers(edge.middle()));
    }

    private Optional<Point> crossing(Polygon other) {
        List<Segment> others = other.edges();
        return edges().stream()
                .flatMap(edge -> others.stream().flatMap(second -> edge.crossing(second).stream()))
                .findFirst();
    }

    private boolean reachesInto(Polygon other) {
        double inward = Math.signum(twiceSignedArea()) * 2 * Segment.TOLERANCE;
        return edges().stream()
                .map(edge -> edge.middle().plus(edge.direction().normal().times(inward)))
                .anyMatch(point -> contains(point) && other.contains(point));
    }

    private double twiceSignedArea() {
        Point origin = corners.get(0);
        return edges().stream()
                .mapToDouble(edge -> edge.from().minus(origin).cross(edge.to().minus(origin)))
                .sum();
    }
}
