package cl.nazca.report.space;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Column;
import cl.nazca.model.FrameMember;
import cl.nazca.model.Member;
import cl.nazca.model.Section;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Slab;
import cl.nazca.model.Wall;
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
import org.eclipse.jdt.annotation.Nullable;

/** Gives the members of one story their bodies, with heights from its foot. */
final class Bodies {
    /** The side, in metres, with which a member is drawn while it has no section or thickness. */
    private static final double TOKEN = 0.05;

    private final Map<Section, Silhouette> sections;
    private final double height;

    /** @param sections the shapes of the sections met so far */
    Bodies(Map<Section, Silhouette> sections, double height) {
        this.sections = sections;
        this.height = height;
    }

    /** The body of a member. It has none while it lacks a place, a length or an area. */
    Optional<Solid> of(Member member) {
        if (member instanceof Column column) {
            return frame(column, Solid.Kind.COLUMN, column.getAt(), 0, column.getAt(), height, column.getAngle());
        } else if (member instanceof Beam beam) {
            double z = height - beam.getDrop();
            return frame(beam, Solid.Kind.BEAM, beam.getFrom(), z, beam.getTo(), z, 0);
        } else if (member instanceof Brace brace) {
            return frame(brace, Solid.Kind.BRACE, brace.getFrom(), 0, brace.getTo(), height, 0);
        } else if (member instanceof Wall wall) {
            return wall(wall);
        }
        return member instanceof Slab slab ? slab(slab) : Optional.empty();
    }

    private Optional<Solid> frame(
            FrameMember member,
            Solid.Kind kind,
            @Nullable Point from,
            double fromZ,
            @Nullable Point to,
            double toZ,
            double angle) {
        if (from == null || to == null) {
            return Optional.empty();
        }
        Xyz start = Xyz.of(from, fromZ);
        Xyz span = Xyz.of(to, toZ).minus(start);
        Xyz axis1 = span.unit();
        Xyz axis2 = from.distance(to) < 1e-6
                ? Xyz.of(Point.direction(angle), 0)
                : Xyz.UP.minus(axis1.times(axis1.z())).unit();
        Prism prism = new Prism(shape(member.getSection()), start, axis2, axis1.cross(axis2), span.length());
        return solid(member, kind, Optional.of(new Segment(from, to)), prism);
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
        List<List<Point>> rings = new ArrayList<>(List.of(Pen.rectangle(0, 0, line.length(), height)));
        wall.getOpenings()
                .forEach(hole ->
                        rings.add(Pen.rectangle(hole.getOffset(), hole.getSill(), hole.getWidth(), hole.getHeight())));
        Point back = line.from().plus(line.direction().normal().times(thickness(wall) / 2));
        Prism prism =
                new Prism(Silhouette.of(rings), Xyz.of(back, 0), Xyz.of(line.direction(), 0), Xyz.UP, thickness(wall));
        return solid(wall, Solid.Kind.WALL, Optional.of(line), prism);
    }

    private Optional<Solid> slab(Slab slab) {
        Silhouette shape = Silhouette.of(
                Region.of(slab).rings().stream().map(Polygon::corners).toList());
        Prism prism = new Prism(
                shape, new Xyz(0, 0, height - thickness(slab)), new Xyz(1, 0, 0), new Xyz(0, 1, 0), thickness(slab));
        return solid(slab, Solid.Kind.SLAB, Optional.empty(), prism);
    }

    private static double thickness(ShellMember member) {
        return member.getThickness() > 0 ? member.getThickness() : TOKEN;
    }

    private static Optional<Solid> solid(Member member, Solid.Kind kind, Optional<Segment> axis, Prism prism) {
        return prism.isSound() ? Optional.of(new Solid(member, kind, axis, prism, 0, 0)) : Optional.empty();
    }
}
