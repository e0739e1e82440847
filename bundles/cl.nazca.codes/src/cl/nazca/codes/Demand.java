package cl.nazca.codes;

import cl.nazca.analysis.Response;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The design response to the earthquake in one direction.
 *
 * @param id {@code x} or {@code y}
 * @param direction its unit vector
 * @param values the way from T* to the design base shear, for the masses at their natural centers
 * @param governing which bound gave the design base shear, if any
 * @param stories from the bottom up
 * @param members the foot forces of a column, wall or brace by its place among the solution's, worked out when asked
 * @param action any other force in the structure, worked out when asked
 * @param response the response before scaling and accidental torsion, for ratios that the edition does not give
 */
public record Demand(
        String id,
        Point direction,
        Values values,
        Bound governing,
        List<StoryDemand> stories,
        IntFunction<Values> members,
        Action action,
        Response response) {
    /** Its angle from the plan's X in degrees, unless it runs along the plan's axis of its own name. */
    public OptionalDouble turnedAngle() {
        return direction.equals(Point.direction(id.equals("x") ? 0 : 90))
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.toDegrees(Math.atan2(direction.y(), direction.x())));
    }

    /** The design earthquake on members and supports. */
    @FunctionalInterface
    public interface Action {
        /**
         * A force in a story, scaled and with accidental torsion. It has no sign.
         *
         * @param peak reads the force from a response, as {@link Response#forces} and {@link Response#peak} do
         */
        CodeValue force(Term term, int story, ToDoubleFunction<Response> peak);
    }
    /** What sets the design base shear. */
    public enum Bound {
        MINIMUM,
        NONE,
        MAXIMUM
    }

    /**
     * The design response of one story.
     *
     * @param values its shear and moment, and the largest deformations of its diaphragms
     * @param corner the corner whose excess drift is the largest
     * @param torsion its accidental eccentricity and moment, as far as it has them
     * @param stability the way to its stability index; none where it carries no shear, or lies under the base level
     */
    public record StoryDemand(
            String id,
            Values values,
            Point corner,
            List<DiaphragmDemand> diaphragms,
            Values torsion,
            Values stability) {}

    /** The design deformations of one diaphragm, or of a whole floor that has none. */
    public record DiaphragmDemand(String id, Values values, Point corner) {}

    /** The largest value of a term in any story, if the stories have it. */
    public Optional<CodeValue> largest(Term term) {
        return stories.stream()
                .flatMap(story -> story.values.find(term).stream())
                .max(Comparator.comparingDouble(CodeValue::value));
    }
}
