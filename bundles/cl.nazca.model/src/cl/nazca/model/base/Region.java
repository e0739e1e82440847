package cl.nazca.model.base;

import cl.nazca.model.Slab;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** An outline less its holes, which lie inside it and do not overlap. */
public record Region(Polygon outline, List<Polygon> holes) {
    public static Region of(Slab slab) {
        return new Region(
                new Polygon(slab.getOutline()),
                slab.getHoles().stream()
                        .map(hole -> new Polygon(hole.getOutline()))
                        .toList());
    }

    /** The outline, and then each hole. */
    public List<Polygon> rings() {
        return Stream.concat(Stream.of(outline), holes.stream()).toList();
    }

    public List<Point> corners() {
        return rings().stream().flatMap(ring -> ring.corners().stream()).toList();
    }

    public List<Segment> edges() {
        return rings().stream().flatMap(ring -> ring.edges().stream()).toList();
    }

    public double area() {
        return outline.area() - holes.stream().mapToDouble(Polygon::area).sum();
    }

    public Point centroid() {
        Point whole = outline.centroid();
        Point center = whole;
        for (Polygon hole : holes) {
            center = center.minus(hole.centroid().minus(whole).times(hole.area() / area()));
        }
        return center;
    }

    /** The square of the polar radius of gyration of the area about its centroid. */
    public double gyrationSquared() {
        Point center = centroid();
        ToDoubleFunction<Polygon> polar = ring ->
                ring.area() * (ring.gyrationSquared() + Math.pow(ring.centroid().distance(center), 2));
        return (polar.applyAsDouble(outline) - holes.stream().mapToDouble(polar).sum()) / area();
    }

    /** Whether a point lies inside. On an edge the answer may be either. */
    public boolean contains(Point point) {
        return outline.contains(point) && holes.stream().noneMatch(hole -> hole.contains(point));
    }

    /** Whether a point lies inside or on an edge. */
    public boolean covers(Point point) {
        return contains(point) || edges().stream().anyMatch(edge -> edge.touches(point));
    }

    /** Whether the two share some area. One that fills a hole of the other does not. */
    public boolean overlaps(Region other) {
        return outline.overlaps(other.outline)
                && holes.stream().noneMatch(hole -> hole.encloses(other.outline))
                && other.holes.stream().noneMatch(hole -> hole.encloses(outline));
    }
}
