package cl.nazca.report.space;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Column;
import cl.nazca.model.Footing;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.Offset;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Gives the members of one story their bodies, with heights from its foot. */
final class Bodies {
    /** The side, in metres, with which a member is drawn while it has no section or thickness. */
    private static final double TOKEN = 0.05;

    /** The side of the wedge that stands for a support, and of the pieces of a slab that may bend in plan. */
    private static final double WEDGE = 0.4;

    private static final double PIECE = 2.5;

    private final Map<Section, Silhouette> sections;
    private final Placement placement;
    private final boolean flexible;

    /**
     * @param sections the shapes of the sections met so far
     * @param flexible whether the floor may deform in its plane
     */
    Bodies(Map<Section, Silhouette> sections, Placement placement, boolean flexible) {
        this.flexible = flexible;
        this.sections = sections;
        this.placement = placement;
    }

    /** The body of a member. It has none while it lacks a place, a length or an area. */
    Optional<Solid> of(Member member) {
        if (member instanceof Column column) {
            return frame(column, Solid.Kind.COLUMN, column.getAt(), column.getAt(), 0, column.getAngle());
        } else if (member instanceof Beam beam) {
            return frame(beam, Solid.Kind.BEAM, beam.getFrom(), beam.getTo(), beam.getDrop(), beam.getAngle());
        } else if (member instanceof Brace brace) {
            return frame(brace, Solid.Kind.BRACE, brace.getFrom(), brace.getTo(), 0, brace.getAngle());
        } else if (member instanceof Wall wall) {
            return wall(wall);
        }
        return member instanceof Slab slab ? slab(slab) : Optional.empty();
    }

    /** A support is a wedge under its point or its line. */
    static Optional<Solid> support(Support support) {
        if (support.getAt() == null) {
            return Optional.empty();
        }
        Point half = new Point(0, WEDGE / 2);
        Segment line = support.getTo() != null && support.getTo().distance(support.getAt()) > Segment.TOLERANCE
                ? new Segment(support.getAt(), support.getTo())
                : new Segment(support.getAt().minus(half), support.getAt().plus(half));
        Silhouette shape = Silhouette.of(
                List.of(List.of(Point.ORIGIN, new Point(-WEDGE / 2, -WEDGE), new Point(WEDGE / 2, -WEDGE))));
        Prism prism = new Prism(
                shape,
                Xyz.of(line.from(), support.getRise()),
                Xyz.of(line.direction().normal(), 0),
                Xyz.UP,
                Xyz.of(line.to().minus(line.from()), 0));
        return solid(support, Solid.Kind.SUPPORT, Optional.of(line), prism);
    }

    /** The body of a footing whose top is at some height. */
    static Optional<Solid> footing(Footing footing, double top) {
        if (footing.getAt() == null) {
            return Optional.empty();
        }
        double depth = Math.max(TOKEN, footing.getThickness());
        Point along = Point.direction(footing.getAngle());
        Silhouette shape = Silhouette.of(List.of(Pen.rectangle(
                -footing.getLength() / 2, -footing.getWidth() / 2, footing.getLength(), footing.getWidth())));
        Prism prism = new Prism(
                shape,
                Xyz.of(footing.getAt(), top - depth),
                Xyz.of(along, 0),
                Xyz.of(along.normal(), 0),
                Xyz.UP.times(depth));
        return solid(footing, Solid.Kind.FOOTING, Optional.empty(), prism);
    }

    private Optional<Solid> frame(
            FrameMember member, Solid.Kind kind, @Nullable Point from, @Nullable Point to, double drop, double angle) {
        if (from == null || to == null) {
            return Optional.empty();
        }
        Placement.Span heights = placement.span(member);
        Xyz start = Xyz.of(from, heights.start() - placement.foot() - drop).plus(vector(member.getStartOffset()));
        Xyz span = Xyz.of(to, heights.end() - placement.foot() - drop)
                .plus(vector(member.getEndOffset()))
                .minus(start);
        Xyz axis1 = span.unit();
        Xyz toward = from.distance(to) < 1e-6 ? new Xyz(1, 0, 0) : Xyz.UP;
        Xyz unturned = toward.minus(axis1.times(axis1.dot(toward))).unit();
        Point turn = Point.direction(angle);
        Xyz axis2 = unturned.times(turn.x()).plus(axis1.cross(unturned).times(turn.y()));
        Prism prism = new Prism(shape(member.getSection()), start, axis2, axis1.cross(axis2), span);
        return solid(member, kind, Optional.of(new Segment(from, to)), prism);
    }

    private static Xyz vector(@Nullable Offset offset) {
        return offset == null ? new Xyz(0, 0, 0) : new Xyz(offset.getX(), offset.getY(), offset.getZ());
    }

    private Silhouette shape(@Nullable Section section) {
        return Optional.ofNullable(section)
                .map(given -> sections.computeIfAbsent(given, key -> Silhouette.of(SectionProperties.contours(key))))
                .filter(shape -> !shape.pieces().isEmpty())
                .orElseGet(() -> Silhouette.of(List.of(Pen.rectangle(-TOKEN / 2, -TOKEN / 2, TOKEN, TOKEN))));
    }

    private Optional<Solid> wall(Wall wall) {
        if (wall.getFrom() == null || wall.getTo() == null) {
            return Optional.empty();
        }
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        Placement.Span heights = placement.span(wall);
        List<List<Point>> rings = new ArrayList<>();
        rings.add(Pen.rectangle(
                0, heights.start() - placement.foot(), line.length(), Math.max(0, heights.end() - heights.start())));
        wall.getOpenings()
                .forEach(hole ->
                        rings.add(Pen.rectangle(hole.getOffset(), hole.getSill(), hole.getWidth(), hole.getHeight())));
        Xyz across = Xyz.of(line.direction().normal().times(-thickness(wall)), 0);
        Prism prism = new Prism(
                Silhouette.of(rings),
                Xyz.of(line.from(), 0).minus(across.times(0.5)),
                Xyz.of(line.direction(), 0),
                Xyz.UP,
                across);
        return solid(wall, Solid.Kind.WALL, Optional.of(line), prism);
    }

    /** A slab hangs from its level, which is its top. */
    private Optional<Solid> slab(Slab slab) {
        Silhouette shape = Silhouette.of(
                Region.of(slab).rings().stream().map(Polygon::corners).toList());
        shape = flexible ? shape.divided(PIECE) : shape;
        Point slope = Point.direction(slab.getAngle()).times(slab.getSlope());
        double depth = thickness(slab) * Math.hypot(1, slab.getSlope());
        Xyz origin = new Xyz(0, 0, placement.height(slab, Point.ORIGIN) - placement.foot() - depth);
        Prism prism = new Prism(shape, origin, new Xyz(1, 0, slope.x()), new Xyz(0, 1, slope.y()), Xyz.UP.times(depth));
        return solid(slab, Solid.Kind.SLAB, Optional.empty(), prism);
    }

    private static double thickness(ShellMember member) {
        return member.getThickness() > 0 ? member.getThickness() : TOKEN;
    }

    private static Optional<Solid> solid(EObject member, Solid.Kind kind, Optional<Segment> axis, Prism prism) {
        return prism.isSound() ? Optional.of(new Solid(member, kind, axis, prism, -1, 0, false)) : Optional.empty();
    }
}
