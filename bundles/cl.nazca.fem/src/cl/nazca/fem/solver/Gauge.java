package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** The resultant of the forces that nodes apply to some elements: three forces, and three moments about a center. */
public final class Gauge {
    private static final List<Vector3> AXES = List.of(Vector3.X, Vector3.Y, Vector3.Z);

    private final Vector3 center;
    private final List<Corner> corners = new ArrayList<>(2);

    /**
     * A node of an element.
     *
     * @param index the place of the node among the element's
     */
    public record Corner(Element element, int index, Share share) {}

    /**
     * How the forces at a corner count, wherever the gauge is.
     *
     * @param arm from the center to the corner
     * @param force what each axis of a gauged force turns into
     * @param moment the same for a moment
     */
    public record Share(Vector3 arm, List<Vector3> force, List<Vector3> moment) {
        /** The share of each of the corner's six forces in one of the gauge's six. */
        double[] of(int reading) {
            Vector3 axis = AXES.get(reading % 3);
            Vector3 along = turned(force, reading < 3 ? axis : axis.cross(arm));
            Vector3 about = reading < 3 ? Vector3.ZERO : turned(moment, axis);
            return new double[] {along.x(), along.y(), along.z(), about.x(), about.y(), about.z()};
        }

        /** The arm alone tells nearly all shares apart, and a mesh has very many. */
        @Override
        public int hashCode() {
            return arm.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this
                    || other instanceof Share share
                            && arm.equals(share.arm)
                            && force.equals(share.force)
                            && moment.equals(share.moment);
        }

        private static Vector3 turned(List<Vector3> axes, Vector3 vector) {
            return axes.get(0)
                    .times(vector.x())
                    .plus(axes.get(1).times(vector.y()))
                    .plus(axes.get(2).times(vector.z()));
        }
    }

    public Gauge(Vector3 center) {
        this.center = center;
    }

    /** Adds a corner whose forces count in full. */
    public void add(Element element, int index, Vector3 position) {
        corners.add(new Corner(element, index, new Share(position.minus(center).rounded(), AXES, AXES)));
    }

    /** Adds a corner, given how the direction of a gauged force or moment turns, linearly, into this gauge's share. */
    public void add(
            Element element, int index, Vector3 position, UnaryOperator<Vector3> force, UnaryOperator<Vector3> moment) {
        corners.add(new Corner(
                element,
                index,
                new Share(
                        position.minus(center).rounded(),
                        AXES.stream().map(force).toList(),
                        AXES.stream().map(moment).toList())));
    }

    public Vector3 center() {
        return center;
    }

    public List<Corner> corners() {
        return Collections.unmodifiableList(corners);
    }
}
