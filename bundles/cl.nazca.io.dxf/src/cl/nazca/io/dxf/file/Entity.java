package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One record of a DXF file: an entity, an entry of a table, or the start of a section. */
final class Entity {
    private final String type;
    private final int line;
    private final List<Group> groups = new ArrayList<>();

    /** A value, whose code says what it is. */
    record Group(int code, String value, int line) {
        /** DXF never groups thousands, so a comma is the decimal mark. */
        double number() {
            double number;
            try {
                number = Double.parseDouble(value.replace(',', '.').replace('\u2212', '-'));
            } catch (NumberFormatException e) {
                number = Double.NaN;
            }
            if (!Double.isFinite(number) || Character.isLetter(value.charAt(value.length() - 1))) {
                throw new InputException(
                        Place.line(line),
                        "\"%s\" is not a number. Save the drawing again from the CAD program.",
                        Texts.excerpt(value));
            }
            return number;
        }
    }

    Entity(String type, int line) {
        this.type = type;
        this.line = line;
    }

    String type() {
        return type;
    }

    boolean is(String wanted) {
        return type.equals(wanted);
    }

    Place place() {
        return Place.line(line);
    }

    List<Group> groups() {
        return groups;
    }

    void add(Group group) {
        groups.add(group);
        if (groups.size() > Limit.ENTITIES.most()) {
            throw new InputException(List.of(Limit.ENTITIES.passed(place())));
        }
    }

    String text(int code) {
        return first(code).map(Group::value).orElse("");
    }

    double number(int code, double otherwise) {
        return first(code).map(Group::number).orElse(otherwise);
    }

    int integer(int code) {
        return (int) number(code, 0);
    }

    /** Whether its flags, of code 70, have some bit. */
    boolean flag(int bits) {
        return (integer(70) & bits) != 0;
    }

    /** The point whose X has a code. */
    Point point(int code) {
        return new Point(required(code), required(code + 10));
    }

    double required(int code) {
        return first(code)
                .orElseThrow(() -> new InputException(
                        place(),
                        "the %s lacks its group %s. Save the drawing again from the CAD program.",
                        Texts.excerpt(type),
                        code))
                .number();
    }

    /** The value of a variable of the header. */
    Optional<Group> variable(String name) {
        return IntStream.range(1, groups.size())
                .filter(i ->
                        groups.get(i - 1).code == 9 && groups.get(i - 1).value.equalsIgnoreCase(name))
                .mapToObj(groups::get)
                .findFirst();
    }

    /**
     * From the entity's own coordinates to those of its block, seen from above: the arbitrary axis algorithm of the DXF
     * reference. A mirrored entity has its extrusion pointing down.
     */
    Transform plane() {
        double length = Math.hypot(Math.hypot(number(210, 0), number(220, 0)), number(230, 1));
        if (length == 0) {
            return Transform.IDENTITY;
        }
        Point n = new Point(number(210, 0), number(220, 0)).times(1 / length);
        double nz = number(230, 1) / length;
        boolean upright = Math.abs(n.x()) < 1.0 / 64 && Math.abs(n.y()) < 1.0 / 64;
        double size = upright ? Math.hypot(nz, n.x()) : n.length();
        Point x = (upright ? new Point(nz, 0) : n.normal()).times(1 / size);
        double xz = upright ? -n.x() / size : 0;
        return new Transform(
                n.times(number(38, number(30, 0))), x, new Point(n.y() * xz - nz * x.y(), nz * x.x() - n.x() * xz));
    }

    private Optional<Group> first(int code) {
        for (Group group : groups) {
            if (group.code == code) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }
}
