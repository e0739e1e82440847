package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Places the points, lines and areas of the plan on the stories that their assignments name. */
final class Geometry {
    private final EtabsFile file;
    private final Map<String, Statement> points;
    private final Map<String, Statement> lines;
    private final Map<String, Statement> areas;

    /** The stories from the base up, the base included, and the height of each. */
    private final List<Entry> stories;

    private final List<String> names;
    private final double[] levels;

    Geometry(EtabsFile file, Summary summary) {
        this.file = file;
        points = byName("POINT");
        lines = byName("LINE");
        areas = byName("AREA");
        stories = new ArrayList<>(file.entries("STORY", 1).values());
        Limit.STORIES.check(stories.size() - 1, Place.BUILDING);
        Collections.reverse(stories);
        names = stories.stream().map(story -> story.name(0)).toList();
        levels = new double[stories.size()];
        for (int i = 1; i < levels.length; i++) {
            Entry story = stories.get(i);
            if (story.has("ELEV") && !story.has("HEIGHT")) {
                throw new InputException(
                        Place.line(story.line()),
                        "the model has several towers, each with its own stories. Put them all in one tower in ETABS, and export the model again.");
            }
            levels[i] = Spot.rounded(levels[i - 1] + file.metres(story.number("HEIGHT")));
            story.finish(
                    summary, "MASTERSTORY", "SIMILARTO", "COLOR", "SPLICEABOVE", "SPLICEHEIGHT", "SPLICE", "TOWER");
        }
    }

    List<Entry> stories() {
        return stories;
    }

    double level(int story) {
        return levels[story];
    }

    /** The objects that a keyword assigns to, each on its story. */
    List<Drawn> assigned(String keyword, Function<Entry, Drawn> kind) {
        return file.entries(keyword, 2).values().stream().map(kind).toList();
    }

    Drawn point(Entry entry) {
        return new Drawn(entry, "POINT", List.of(spot(entry.name(0), entry, 0, entry.line())));
    }

    /** A LINE has its name, kind, two points, and the number of stories that its start lies below. */
    Drawn line(Entry entry) {
        Statement line = find(lines, "LINE", entry.name(0), entry.line());
        return new Drawn(
                entry,
                line.upper(1),
                List.of(
                        spot(line.word(2), entry, line.number(4), line.line()),
                        spot(line.word(3), entry, 0, line.line())));
    }

    /** An AREA has its name, kind, number of corners, corners, and the stories that each lies below. */
    Drawn area(Entry entry) {
        Statement area = find(areas, "AREA", entry.name(0), entry.line());
        int corners = (int) Math.max(3, Math.min(area.words().size(), area.number(2)));
        boolean lowered = area.words().size() > 3 + corners;
        return new Drawn(
                entry,
                area.upper(1),
                IntStream.range(0, corners)
                        .mapToObj(i ->
                                spot(area.word(3 + i), entry, lowered ? area.number(3 + corners + i) : 0, area.line()))
                        .toList());
    }

    /** A POINT has its name, x, y, and perhaps how far it lies below its story's level. */
    private Spot spot(String name, Entry assignment, double storiesDown, int user) {
        Statement point = find(points, "POINT", name, user);
        int story = names.indexOf(assignment.name(1));
        if (story < 0) {
            throw EtabsFile.undefined(assignment.line(), "STORY", assignment.name(1));
        }
        if (storiesDown < 0 || storiesDown > story) {
            throw new InputException(
                    Place.line(assignment.line()),
                    "%s reaches a story that the file does not have. Export the model from ETABS again.",
                    assignment.title());
        }
        double below = point.words().size() > 3 ? file.metres(point.number(3)) : 0;
        return new Spot(
                new Point(file.metres(point.number(1)), file.metres(point.number(2))),
                Spot.rounded(levels[story - (int) storiesDown] - below));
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

    private static Statement find(Map<String, Statement> named, String keyword, String name, int user) {
        Statement found = named.get(name);
        if (found == null) {
            throw EtabsFile.undefined(user, keyword, name);
        }
        return found;
    }
}
