package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The members that meet at one level: those of the story that ends there, and those of the one that starts there. */
public record Level(StorySpec below, StorySpec above) {
    /** The levels of some stories, from the base to the roof. */
    public static List<Level> of(List<StorySpec> stories) {
        return IntStream.rangeClosed(0, stories.size())
                .mapToObj(i -> new Level(
                        i == 0 ? StorySpec.NONE : stories.get(i - 1),
                        i == stories.size() ? StorySpec.NONE : stories.get(i)))
                .toList();
    }

    List<WallSpec> walls() {
        return Stream.concat(below.walls().stream(), above.walls().stream()).toList();
    }

    List<SlabSpec> bendingSlabs() {
        return below.slabs().stream()
                .filter(slab -> slab.rigidity().isPresent())
                .toList();
    }

    /** Every point where a member ends at this level, once for each end. */
    List<Point> ends() {
        List<Point> ends = new ArrayList<>();
        below.columns().forEach(column -> ends.add(column.topJoint()));
        above.columns().forEach(column -> ends.add(column.footJoint()));
        below.braces().forEach(brace -> ends.add(brace.top()));
        above.braces().forEach(brace -> ends.add(brace.foot()));
        below.beams().forEach(beam -> ends.addAll(beam.joints()));
        walls().forEach(wall ->
                ends.addAll(List.of(wall.line().from(), wall.line().to())));
        bendingSlabs().forEach(slab -> ends.addAll(slab.region().corners()));
        return ends;
    }
}
