package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import java.util.List;

/**
 * The part of a column that lies in one story.
 *
 * @param footJoint where its foot is joined: {@code at}, unless it stands off the center of what carries it
 * @param links the points of the walls beside it, and of the beams inside it, to which its top is joined
 * @param passes whether the same column goes on above it
 */
public record ColumnSpec(
        Frame frame, Point at, Point footJoint, Point topJoint, List<Point> links, Point axis2, boolean passes) {
    public String id() {
        return frame.name().id();
    }

    public Profile profile() {
        return frame.profile();
    }

    public double foot() {
        return frame.start().z();
    }

    public double top() {
        return frame.end().z();
    }

    /** Whether a point of the plan lies in its section. */
    public boolean covers(Point point) {
        Point arm = point.minus(at);
        return Math.abs(arm.dot(axis2)) <= profile().depth2() / 2 + 1e-6
                && Math.abs(axis2.cross(arm)) <= profile().depth3() / 2 + 1e-6;
    }

    public ColumnSpec joinedAt(Point foot, Point top, List<Point> newLinks) {
        return new ColumnSpec(frame, at, foot, top, newLinks, axis2, passes);
    }
}
