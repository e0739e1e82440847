package cl.nazca.analysis.internal.structure;

import cl.nazca.analysis.GravityPattern;
import cl.nazca.model.Fixity;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All that the results of a building's analysis depend on, as a value: equal structures have equal solutions. Heights
 * are above the foot of the first story, and those that nearly coincide are equal.
 *
 * @param stories from the bottom up
 * @param mesh the largest side of a shell element
 * @param base the number of the first story above the base level
 */
public record Structure(
        List<StorySpec> stories, double mesh, int base, Fixity fixity, List<SupportSpec> supports, Loading loading) {
    /**
     * The weights and loads that the members' own records do not hold.
     *
     * @param lumps the seismic weight of all but the slabs and walls
     * @param lumped whether slabs weigh at the corners of their elements, and not evenly
     */
    public record Loading(List<GravityPattern> patterns, List<PointForce> forces, List<Lump> lumps, boolean lumped) {}

    public Structure with(List<StorySpec> newStories, List<SupportSpec> newSupports) {
        return new Structure(List.copyOf(newStories), mesh, base, fixity, newSupports, loading);
    }

    /** The members of one kind, in all the stories. */
    public <T> Stream<T> all(Function<StorySpec, List<T>> kind) {
        return stories.stream().flatMap(story -> kind.apply(story).stream());
    }
}
