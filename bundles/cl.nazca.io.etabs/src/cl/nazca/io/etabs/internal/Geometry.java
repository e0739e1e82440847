package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import java.util.HashMap;
import java.util.Map;

/** The points, lines and areas of the plan, which assignments then place on stories. */
final class Geometry {
    private final EtabsFile file;
    private final Refusals refusals;
    private final Map<String, Statement> points;
    private final Map<String, Statement> lines;
    private final Map<String, Statement> areas;

    Geometry(EtabsFile file, Refusals refusals) {
        this.file = file;
        this.refusals = refusals;
        points = byName("POINT");
        lines = byName("LINE");
        areas = byName("AREA");
    }

    /** A point, which is refused if it lies below its story's level. */
    Point point(String name, int user) {
        Statement point = find(points, "point", name, user);
        if (point.words().size() > 3 && point.number(3) != 0) {
            refusals.add(point.line(), "points off their story's level", "POINT \"" + name + '"');
        }
        return new Point(file.metres(point.number(1)), file.metres(point.number(2)));
    }

    /** The LINE of an assignment: its name, kind, two points, and the number of stories that it spans. */
    Statement line(Entry assignment) {
        return find(lines, "line", assignment.name(0), assignment.line());
    }

    /** The AREA of an assignment: its name, kind, number of corners, corners, and the stories that each lies below. */
    Statement area(Entry assignment) {
        return find(areas, "area", assignment.name(0), assignment.line());
    }

    private Map<String, Statement> byName(String keyword) {
        Map<String, Statement> named = new HashMap<>();
        for (Statement statement : file.all(keyword)) {
            Statement earlier = named.putIfAbsent(statement.word(0), statement);
            if (earlier != null && !earlier.words().equals(statement.words())) {
                throw new InputException(
                        Place.line(statement.line()),
                        "%s \"%s\" is defined differently on line %s. Keep one of the two.",
                        keyword,
                        statement.word(0),
                        earlier.line());
            }
        }
        return named;
    }

    private static Statement find(Map<String, Statement> named, String kind, String name, int user) {
        Statement found = named.get(name);
        if (found == null) {
            throw EtabsFile.undefined(user, kind, name);
        }
        return found;
    }
}
