package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Place;
import java.util.List;
import java.util.Optional;

/**
 * A story between two heights, with the floor at its top.
 *
 * @param lumped whether its beams and slabs weigh at their joints, and not evenly
 */
public record StorySpec(
        String id,
        double foot,
        double top,
        boolean rigid,
        boolean lumped,
        List<ColumnSpec> columns,
        List<BeamSpec> beams,
        List<BraceSpec> braces,
        List<WallSpec> walls,
        List<SlabSpec> slabs,
        Optional<Inertia> givenMass) {
    /** What lies below the base and above the roof. */
    public static final StorySpec NONE = new StorySpec(
            "", 0, 0, false, false, List.of(), List.of(), List.of(), List.of(), List.of(), Optional.empty());

    public double height() {
        return top - foot;
    }

    public Place place() {
        return Place.story(id);
    }

    public StorySpec with(List<ColumnSpec> newColumns, List<BeamSpec> newBeams, List<WallSpec> newWalls) {
        return new StorySpec(id, foot, top, rigid, lumped, newColumns, newBeams, braces, newWalls, slabs, givenMass);
    }
}
