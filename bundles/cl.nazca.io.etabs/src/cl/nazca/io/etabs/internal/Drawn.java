package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A point, line or area on one story.
 *
 * @param kind the file's word for it, such as BRACE or PANEL
 */
record Drawn(Entry entry, String kind, List<Spot> spots) {
    /** Its name and its story, by which loads refer to it. */
    List<String> key() {
        return List.of(entry.name(0), entry.name(1));
    }

    Spot first() {
        return spots.get(0);
    }

    Spot last() {
        return spots.get(spots.size() - 1);
    }

    /** Whether it has a section. One without only carries loads or springs, or is an opening. */
    boolean isMember() {
        return !entry.word("SECTION", "NONE").equals("NONE") && !isOpening();
    }

    boolean isOpening() {
        return entry.yes("OPENING", false);
    }

    boolean isLevel() {
        return spots.stream().allMatch(spot -> spot.isAt(first().z()));
    }

    List<Point> outline() {
        return spots.stream().map(Spot::at).toList();
    }

    /** The longest stretch of the plan between two of its corners. */
    Segment span() {
        Function<Point, Point> farthest = from -> outline().stream()
                .max(Comparator.comparingDouble(from::distance))
                .orElseThrow();
        Point to = farthest.apply(first().at());
        return new Segment(farthest.apply(to), to);
    }

    /** Whether an area stands in a vertical plane. */
    boolean isUpright() {
        Segment span = span();
        return !isLevel() && outline().stream().allMatch(span::touches);
    }
}
