package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;

/**
 * A beam.
 *
 * @param joints where its ends are joined, and between them any joint that lies off its line
 * @param drop how far its centroid lies below the floor
 * @param weight its seismic weight, loads included
 */
public record BeamSpec(
        String id,
        Segment line,
        List<Point> joints,
        Profile profile,
        double rigidStart,
        double rigidEnd,
        double drop,
        double weight) {
    public BeamSpec joinedAt(List<Point> newJoints) {
        return new BeamSpec(id, line, newJoints, profile, rigidStart, rigidEnd, drop, weight);
    }

    /** The stretch of its line between its end joints. */
    public Segment span() {
        return new Segment(line.at(line.along(joints.get(0))), line.at(line.along(joints.get(joints.size() - 1))));
    }
}
