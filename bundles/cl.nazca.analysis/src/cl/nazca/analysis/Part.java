package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;

/**
 * A member, or a named group of members, whose forces are known.
 *
 * @param story the number of its story, from 0
 * @param center the point of the plan that the moments at its start are about: for a pier, the centroid of its section
 * @param axis2 axis 2 of a column, wall or pier; the direction in plan of a beam, brace or spandrel
 * @param panels in plan, the walls and columns at the foot of a pier, or what a wall, beam or spandrel runs on
 */
public record Part(int story, String id, Kind kind, Point center, Point axis2, List<Panel> panels) {
    /** The kinds of part. */
    public enum Kind {
        COLUMN,
        WALL,
        BRACE,
        BEAM,
        PIER,
        SPANDREL
    }

    /** A rectangle of the plan. */
    public record Panel(Segment line, double thickness) {}

    /** Where its forces are known. */
    public List<Station> stations() {
        return kind == Kind.BEAM ? List.of(Station.values()) : List.of(Station.START, Station.END);
    }
}
