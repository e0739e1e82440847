package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures that entities draw, by the group codes of the DXF reference. */
final class Outlines {
    private Outlines() {}

    /** Empty for a kind of entity that is not read. */
    static Optional<List<Figure>> of(Entity entity, List<Entity> vertices) {
        if (entity.is("MLINE")) {
            return Optional.of(multiline(entity));
        }
        Optional<Figure> figure =
                switch (entity.type()) {
                    case "LINE" -> Optional.of(Figure.through(List.of(entity.point(10), entity.point(11)), false));
                    case "CIRCLE", "ARC" -> Optional.of(arc(entity));
                    case "ELLIPSE" -> Optional.of(ellipse(entity));
                    case "SOLID", "TRACE" -> Optional.of(solid(entity));
                    case "LWPOLYLINE" -> Optional.of(polyline(entity, parts(entity, 10)));
                    case "POLYLINE" ->
                        Optional.of(entity)
                                .filter(line -> !line.flag(16 | 64))
                                .map(line -> polyline(
                                        line,
                                        vertices.stream()
                                                .filter(vertex -> !vertex.flag(16))
                                                .toList()));
                    default -> Optional.empty();
                };
        return figure.map(List::of);
    }

    private static Figure arc(Entity entity) {
        boolean whole = entity.is("CIRCLE");
        return Figure.arc(
                        entity.point(10),
                        entity.required(40),
                        whole ? 0 : entity.required(50),
                        whole ? 0 : entity.required(51))
                .mapped(entity.plane());
    }

    private static Figure ellipse(Entity entity) {
        Point major = entity.point(11);
        return Figure.arc(Point.ORIGIN, 1, Math.toDegrees(entity.number(41, 0)), Math.toDegrees(entity.number(42, 0)))
                .mapped(new Transform(
                        entity.point(10), major, major.normal().times(entity.required(40) * entity.number(230, 1))));
    }

    /** Its corners are listed in a zigzag. */
    private static Figure solid(Entity entity) {
        return Figure.through(
                        IntStream.of(10, 11, entity.text(13).isEmpty() ? 12 : 13, 12)
                                .mapToObj(entity::point)
                                .toList(),
                        true)
                .mapped(entity.plane());
    }

    /** It is wide only if all of it has one width, which an arrow has not. */
    private static Figure polyline(Entity entity, List<Entity> vertices) {
        double usual = entity.number(entity.is("POLYLINE") ? 40 : 43, 0);
        double[] widths = vertices.stream()
                .limit(Math.max(0, vertices.size() - (entity.flag(1) ? 0 : 1)))
                .flatMapToDouble(vertex -> DoubleStream.of(vertex.number(40, usual), vertex.number(41, usual)))
                .distinct()
                .toArray();
        return Figure.of(
                        vertices.stream().map(vertex -> vertex.point(10)).toList(),
                        vertices.stream().map(vertex -> vertex.number(42, 0)).toList(),
                        entity.flag(1),
                        widths.length == 1 ? Math.max(0, widths[0]) : 0)
                .mapped(entity.flag(8) ? Transform.IDENTITY : entity.plane());
    }

    /** Each vertex gives its miter, and how far along that each of the parallel lines passes. */
    private static List<Figure> multiline(Entity entity) {
        List<List<Point>> lines = new ArrayList<>();
        for (Entity vertex : parts(entity, 11)) {
            Point at = vertex.point(11);
            Point miter = vertex.point(13);
            List<Entity> elements = parts(vertex, 74);
            for (int i = 0; i < elements.size(); i++) {
                if (i == lines.size()) {
                    lines.add(new ArrayList<>());
                }
                lines.get(i).add(at.plus(miter.times(elements.get(i).number(41, 0))));
            }
        }
        boolean closed = (entity.integer(71) & 2) != 0;
        return lines.stream().map(points -> Figure.through(points, closed)).toList();
    }

    /** The groups of an entity, parted before each that has some code. */
    private static List<Entity> parts(Entity entity, int code) {
        List<Entity> parts = new ArrayList<>();
        for (Entity.Group group : entity.groups()) {
            if (group.code() == code) {
                parts.add(new Entity(entity.type(), group.line()));
            }
            if (!parts.isEmpty()) {
                parts.get(parts.size() - 1).add(group);
            }
        }
        return parts;
    }
}
