package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;

/**
 * A column.
 *
 * @param footJoint where its foot is joined: {@code at}, unless it stands off the center of what carries it
 * @param weight its seismic weight
 */
public record ColumnSpec(
        String id,
        Point at,
        Point footJoint,
        Point topJoint,
        Point axis2,
        Profile profile,
        double rigidFoot,
        double rigidTop,
        double weight) {
    /** Whether a point of the plan lies in its section. */
    public boolean covers(Point point) {
        Point arm = point.minus(at);
        return Math.abs(arm.dot(axis2)) <= profile.depth2() / 2 + 1e-6
                && Math.abs(axis2.cross(arm)) <= profile.depth3() / 2 + 1e-6;
    }

    public ColumnSpec joinedAt(Point foot, Point top) {
        return new ColumnSpec(id, at, foot, top, axis2, profile, rigidFoot, rigidTop, weight);
    }
}
