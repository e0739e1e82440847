package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Place;
import java.util.List;
import java.util.Optional;

/**
 * A story between two heights, with the floor at its top.
 *
 * @param rigid whether one rigid diaphragm ties its whole floor
 * @param parts otherwise, the diaphragms that it has
 */
public record StorySpec(
        String id,
        double foot,
        double top,
        boolean rigid,
        List<PartSpec> parts,
        List<ColumnSpec> columns,
        List<BeamSpec> beams,
        List<BraceSpec> braces,
        List<WallSpec> walls,
        List<SlabSpec> slabs,
        Optional<Inertia> givenMass) {
    /** What lies below the base and above the roof. */
    public static final StorySpec NONE = new StorySpec(
            "", 0, 0, false, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), Optional.empty());

    public double height() {
        return top - foot;
    }

    public Place place() {
        return Place.story(id);
    }

    public StorySpec with(List<ColumnSpec> newColumns, List<BeamSpec> newBeams, List<WallSpec> newWalls) {
        return new StorySpec(id, foot, top, rigid, parts, newColumns, newBeams, braces, newWalls, slabs, givenMass);
    }

    public StorySpec with(List<BraceSpec> newBraces) {
        return new StorySpec(id, foot, top, rigid, parts, columns, beams, newBraces, walls, slabs, givenMass);
    }

    /** This story with only the columns, beams and walls that reach its floor. */
    public StorySpec atTop() {
        return with(
                columns.stream().filter(column -> column.top() == top).toList(),
                beams.stream().filter(beam -> beam.liesAt(top)).toList(),
                walls.stream().filter(wall -> wall.top() == top).toList());
    }

    /** This story with only the columns and walls that start at its foot. */
    public StorySpec atFoot() {
        return with(
                columns.stream().filter(column -> column.foot() == foot).toList(),
                List.of(),
                walls.stream().filter(wall -> wall.foot() == foot).toList());
    }
}
