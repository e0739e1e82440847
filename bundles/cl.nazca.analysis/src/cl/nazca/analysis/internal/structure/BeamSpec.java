package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;

/**
 * A beam.
 *
 * @param joints where its ends are joined, and between them any joint that lies off its line
 */
public record BeamSpec(Frame frame, Segment line, List<Point> joints) {
    public String id() {
        return frame.name().id();
    }

    public Profile profile() {
        return frame.profile();
    }

    /** Whether it is horizontal at a height. */
    public boolean liesAt(double z) {
        return frame.isLevel() && frame.start().z() == z;
    }

    public BeamSpec joinedAt(List<Point> newJoints) {
        return new BeamSpec(frame, line, newJoints);
    }

    /** The stretch of its line between its end joints. */
    public Segment span() {
        return new Segment(line.at(line.along(joints.get(0))), line.at(line.along(joints.get(joints.size() - 1))));
    }
}
