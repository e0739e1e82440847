package cl.nazca.io.etabs.internal.export;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Placement;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Defines the points, lines and areas of the plan, and tells on which story each is assigned. */
// NON-NLS
final class Drawing {
    private final Sheet sheet;
    private final List<String> stories = new ArrayList<>();
    private final List<Double> levels = new ArrayList<>(List.of(0.0));
    private final Map<String, String> points = new HashMap<>();
    private final Set<Joint> corners = new LinkedHashSet<>();

    /** A point in space. */
    record Joint(Point at, double z) {}

    Drawing(Building building, Sheet sheet) {
        this.sheet = sheet;
        String base = Stream.iterate("Base", name -> name + "0")
                .filter(name -> building.getStories().stream().map(Story::getId).noneMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
        stories.add(base);
        for (Story story : building.getStories()) {
            stories.add(story.getId());
            levels.add(Placement.of(story).floor());
        }
        for (int i = stories.size() - 1; i > 0; i--) {
            sheet.add(
                    Sheet.Section.STORIES,
                    Sheet.words("STORY %s  HEIGHT %s", stories.get(i), levels.get(i) - levels.get(i - 1)));
        }
        sheet.add(Sheet.Section.STORIES, Sheet.words("STORY %s  ELEV 0", base));
    }

    /** The corners of all that is drawn so far at a height. */
    List<Joint> cornersAt(double z) {
        return corners.stream()
                .filter(joint -> Math.abs(joint.z - z) <= Segment.TOLERANCE)
                .toList();
    }

    /** The name and the story of a point, as its assignments start. */
    String point(Joint joint) {
        return Sheet.words("%s  %s", name(joint, story(joint)), stories.get(story(joint)));
    }

    /** The same for a line. ETABS counts the stories of its start down from those of its end. */
    String line(String id, String kind, Joint start, Joint end) {
        corners.addAll(List.of(start, end));
        int story = Math.max(story(start), story(end));
        String name = sheet.define(
                Sheet.Section.LINE_CONNECTIVITIES,
                "LINE",
                id,
                kind + Sheet.words("  %s  %s  %s", name(start, story(start)), name(end, story), story - story(start)));
        return Sheet.words("%s  %s", name, stories.get(story));
    }

    /** The same for an area. */
    String area(String id, String kind, List<Joint> joints) {
        corners.addAll(joints);
        int story = joints.stream().mapToInt(this::story).max().orElseThrow();
        StringBuilder definition = new StringBuilder(kind + "  " + joints.size());
        joints.forEach(joint -> definition.append(Sheet.words("  %s", name(joint, story(joint)))));
        joints.forEach(joint -> definition.append("  ").append(story - story(joint)));
        return Sheet.words(
                "%s  %s",
                sheet.define(Sheet.Section.AREA_CONNECTIVITIES, "AREA", id, definition.toString()), stories.get(story));
    }

    private int story(Joint joint) {
        return (int) levels.stream()
                .limit(levels.size() - 1L)
                .filter(level -> level < joint.z - Segment.TOLERANCE)
                .count();
    }

    private String name(Joint joint, int story) {
        double below = Math.round(1e9 * (levels.get(story) - joint.z)) / 1e9;
        String place = Sheet.words("%s %s", joint.at.x(), joint.at.y()) + (below == 0 ? "" : Sheet.words(" %s", below));
        return points.computeIfAbsent(
                place,
                key -> sheet.define(
                        Sheet.Section.POINT_COORDINATES, "POINT", Integer.toString(points.size() + 1), place));
    }
}
