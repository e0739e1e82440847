package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The floor at the top of a story.
 *
 * @param id the story's id
 * @param elevation its height above the base
 * @param height the story's height
 * @param weight the seismic weight lumped at it, in kN
 * @param polarInertia about its center of mass, in t·m²
 * @param corners the corners of its slabs or, where it has none, its joints
 */
public record Floor(
        String id,
        double elevation,
        double height,
        boolean rigid,
        double weight,
        Point centerOfMass,
        double polarInertia,
        List<Point> corners) {
    /** The side of its bounding box across a direction. */
    public double widthAcross(Point direction) {
        DoubleSummaryStatistics extent =
                corners.stream().mapToDouble(direction::cross).summaryStatistics();
        return extent.getMax() - extent.getMin();
    }
}
