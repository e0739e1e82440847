package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A body of a floor: one of its diaphragms, or all that none of them holds.
 *
 * @param id the diaphragm's, or empty
 * @param loose whether it is only the joints, without slabs, that lie outside the floor's diaphragms
 * @param weight the seismic weight lumped at it, in kN
 * @param polarInertia about its center of mass, in t·m²
 * @param corners the corners of its slabs or, where it has none, its joints
 * @param joints where its walls and frames have nodes, if it is flexible
 */
public record FloorPart(
        String id,
        boolean rigid,
        boolean loose,
        double weight,
        Point centerOfMass,
        double polarInertia,
        List<Point> corners,
        List<Point> joints) {
    /** The side of its bounding box across a direction. */
    public double widthAcross(Point direction) {
        return width(corners, direction);
    }

    static double width(List<Point> corners, Point direction) {
        DoubleSummaryStatistics extent =
                corners.stream().mapToDouble(direction::cross).summaryStatistics();
        return extent.getMax() - extent.getMin();
    }
}
