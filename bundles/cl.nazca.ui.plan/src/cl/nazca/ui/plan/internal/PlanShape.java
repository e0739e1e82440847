package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import java.util.List;

/**
 * One thing to draw on a plan, at its true size in metres.
 *
 * @param id the id of its member; empty if it is none
 * @param description what its tooltip and the status line say
 * @param points an outline, the two ends of a line, or the place of a mark
 */
public record PlanShape(Kind kind, String id, String description, List<Point> points) {
    /** In the order in which they are painted. */
    public enum Kind {
        SLAB,
        GRID,
        BEAM,
        BRACE,
        WALL,
        WINDOW,
        DOOR,
        COLUMN,
        CENTER_OF_MASS,
        CENTER_OF_RIGIDITY
    }
}
