package cl.nazca.analysis;

import cl.nazca.model.base.Point;

/**
 * A member that carries a story's shear.
 *
 * @param story the number of its story, from 0
 * @param axis2 its axis 2 in plan: along a wall or a brace, and at its angle for a column
 * @param materialKind such as concrete or masonry
 */
public record Upright(int story, String id, Kind kind, Point axis2, String materialKind) {
    /** The kinds of member that cross a story. */
    public enum Kind {
        COLUMN,
        WALL,
        BRACE
    }
}
