package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** The resultant of the forces that nodes apply to some elements: three forces, and three moments about a center. */
public final class Gauge {
    private final Vector3 center;
    private final List<Corner> corners = new ArrayList<>();

    /**
     * A node of an element, and how the direction of a gauged force or moment turns into this gauge's share of it.
     *
     * @param index the place of the node among the element's
     */
    public record Corner(
            Element element, int index, Vector3 position, UnaryOperator<Vector3> force, UnaryOperator<Vector3> moment) {
        /** A corner whose forces count in full. */
        public Corner(Element element, int index, Vector3 position) {
            this(element, index, position, UnaryOperator.identity(), UnaryOperator.identity());
        }
    }

    public Gauge(Vector3 center) {
        this.center = center;
    }

    public Gauge add(Corner corner) {
        corners.add(corner);
        return this;
    }

    public Vector3 center() {
        return center;
    }

    public List<Corner> corners() {
        return Collections.unmodifiableList(corners);
    }

    /** The share of each of a corner's six forces in one of the gauge's six. */
    double[] shares(Corner corner, int reading) {
        Vector3 axis = reading % 3 == 0 ? Vector3.X : reading % 3 == 1 ? Vector3.Y : Vector3.Z;
        Vector3 force = corner.force.apply(reading < 3 ? axis : axis.cross(corner.position.minus(center)));
        Vector3 moment = reading < 3 ? Vector3.ZERO : corner.moment.apply(axis);
        return new double[] {force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z()};
    }
}
