package cl.nazca.model.validation;

import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.Slab;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;

/** The rectangle of the plan that holds something. */
record Extent(double left, double bottom, double right, double top) {
    private static final Extent NOTHING =
            new Extent(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    static Extent of(Member member) {
        if (member instanceof Slab slab) {
            return around(slab.getOutline());
        }
        Segment line = member instanceof Wall wall
                ? new Segment(wall.getFrom(), wall.getTo())
                : Placement.line((FrameMember) member);
        return around(List.of(line.from(), line.to()));
    }

    Extent with(Extent other) {
        return new Extent(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    double longerSide() {
        return Math.max(right - left, top - bottom);
    }

    boolean touches(Extent other) {
        return Math.max(left, other.left) <= Math.min(right, other.right) + Segment.TOLERANCE
                && Math.max(bottom, other.bottom) <= Math.min(top, other.top) + Segment.TOLERANCE;
    }

    private static Extent around(List<Point> points) {
        Extent extent = NOTHING;
        for (Point point : points) {
            extent = extent.with(new Extent(point.x(), point.y(), point.x(), point.y()));
        }
        return extent;
    }
}
