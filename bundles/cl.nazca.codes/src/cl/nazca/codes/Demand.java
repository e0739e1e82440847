package cl.nazca.codes;

import cl.nazca.analysis.Response;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The design response to the earthquake in one direction.
 *
 * @param id {@code x} or {@code y}
 * @param direction its unit vector
 * @param values the way from T* to the design base shear, for the masses at their natural centers
 * @param governing which bound gave the design base shear, if any
 * @param stories from the bottom up
 * @param members the foot forces of a column, wall or brace by its place among the solution's, worked out when asked
 * @param response the response before scaling and accidental torsion, for ratios that the edition does not give
 */
public record Demand(
        String id,
        Point direction,
        Values values,
        Bound governing,
        List<StoryDemand> stories,
        IntFunction<Values> members,
        Response response) {
    /** What sets the design base shear. */
    public enum Bound {
        MINIMUM,
        NONE,
        MAXIMUM
    }

    /**
     * The design response of one story.
     *
     * @param corner the corner whose excess drift is the largest
     */
    public record StoryDemand(String id, Values values, Point corner) {}

    /** The largest value of a term in any story, if the stories have it. */
    public Optional<CodeValue> largest(Term term) {
        return stories.stream()
                .flatMap(story -> story.values.find(term).stream())
                .max(Comparator.comparingDouble(CodeValue::value));
    }
}
