package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Upright;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Gauge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The section at the foot of a column, wall or brace, through which its forces pass. */
public final class FootCut {
    /** Gauges to a cut: axial force, shears 2 and 3, and moments 2 and 3. */
    public static final int GAUGES = 5;

    private final Upright member;
    private final Vector3 center;
    private final Vector3 axis1;
    private final List<Corner> corners = new ArrayList<>();

    /** A node of an element, and how the direction of a gauged force or moment turns into this cut's share of it. */
    private record Corner(
            Element element,
            int corner,
            Vector3 position,
            UnaryOperator<Vector3> force,
            UnaryOperator<Vector3> moment) {}

    FootCut(Upright member, Vector3 center, Vector3 axis1) {
        this.member = member;
        this.center = center;
        this.axis1 = axis1;
    }

    public Upright member() {
        return member;
    }

    /** The forces that the member puts on what carries it. Tension is positive. */
    public Stream<Gauge> gauges() {
        Vector3 axis2 = Mesh.raise(member.axis2(), 0).times(-1);
        Vector3 axis3 = Vector3.Z.cross(axis2);
        return Stream.of(
                gauge(axis1.times(-1), Vector3.ZERO),
                gauge(axis2, Vector3.ZERO),
                gauge(axis3, Vector3.ZERO),
                gauge(Vector3.ZERO, axis2),
                gauge(Vector3.ZERO, axis3));
    }

    Element firstElement() {
        return corners.get(0).element;
    }

    void add(Element element, int corner, Vector3 position) {
        add(element, corner, position, UnaryOperator.identity(), UnaryOperator.identity());
    }

    void add(
            Element element,
            int corner,
            Vector3 position,
            UnaryOperator<Vector3> force,
            UnaryOperator<Vector3> moment) {
        corners.add(new Corner(element, corner, position, force, moment));
    }

    /** How many of its elements have a corner at a node. */
    long elementsAt(int node) {
        return corners.stream()
                .filter(corner -> corner.element.nodes()[corner.corner] == node)
                .count();
    }

    private Gauge gauge(Vector3 along, Vector3 about) {
        Gauge gauge = new Gauge();
        for (Corner corner : corners) {
            gauge.addEndForce(
                    corner.element,
                    corner.corner,
                    corner.force.apply(along.plus(about.cross(corner.position.minus(center)))),
                    corner.moment.apply(about));
        }
        return gauge;
    }
}
