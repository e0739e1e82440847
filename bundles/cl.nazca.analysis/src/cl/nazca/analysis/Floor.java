package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import java.util.List;

/**
 * The floor at the top of a story.
 *
 * @param id the story's id
 * @param elevation its height above the base level, which is 0 or less for a basement
 * @param height the story's height
 * @param rigid whether all its parts are rigid, but for any loose joints
 * @param weight the seismic weight lumped at it, in kN
 * @param polarInertia about its center of mass, in t·m²
 * @param corners those of its parts, but for any loose joints
 */
public record Floor(
        String id,
        double elevation,
        double height,
        boolean rigid,
        double weight,
        Point centerOfMass,
        double polarInertia,
        List<Point> corners,
        List<FloorPart> parts,
        List<WallTop> wallTops) {
    /** The side of its bounding box across a direction. */
    public double widthAcross(Point direction) {
        return FloorPart.width(corners, direction);
    }
}
