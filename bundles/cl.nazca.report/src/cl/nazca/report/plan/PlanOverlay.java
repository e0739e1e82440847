package cl.nazca.report.plan;

import java.util.List;

/** Results drawn over the plan of a story. */
@FunctionalInterface
public interface PlanOverlay {
    /** No results. */
    PlanOverlay NONE = (painter, shapes) -> {};

    void draw(PlanPainter painter, List<PlanShape> shapes);

    /** What it shows, in lines of a legend. */
    default List<String> legend() {
        return List.of();
    }

    /** Whether it writes beside the members, which leaves no room for their ids. */
    default boolean labelsMembers() {
        return false;
    }
}
