package cl.nazca.report.plan;

import cl.nazca.model.base.Point;
import java.util.List;
import java.util.stream.Stream;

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

    /** Draws what its colors stand for, on one line from a point of the pen. */
    default void drawScale(PlanPainter painter, Point left) {
        // Most have none.
    }

    /** Whether it writes beside the members, which leaves no room for their ids. */
    default boolean labelsMembers() {
        return false;
    }

    /** The same, with a line before its legend. */
    default PlanOverlay headed(String line) {
        PlanOverlay plain = this;
        return new PlanOverlay() {
            @Override
            public void draw(PlanPainter painter, List<PlanShape> shapes) {
                plain.draw(painter, shapes);
            }

            @Override
            public List<String> legend() {
                return Stream.concat(Stream.of(line), plain.legend().stream()).toList();
            }

            @Override
            public void drawScale(PlanPainter painter, Point left) {
                plain.drawScale(painter, left);
            }

            @Override
            public boolean labelsMembers() {
                return plain.labelsMembers();
            }
        };
    }
}
