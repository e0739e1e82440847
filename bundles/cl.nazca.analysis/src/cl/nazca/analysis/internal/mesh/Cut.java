package cl.nazca.analysis.internal.mesh;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Gauge;

/** The resultant that some nodes apply to the elements on one side of a section, in global axes. */
public final class Cut {
    private final Gauge gauge;

    /** What the loads on those elements add to each of its six values, in each gravity pattern. */
    private final double[][] loads;

    Cut(Vector3 center, int patterns) {
        gauge = new Gauge(center);
        loads = new double[Freedom.COUNT][patterns];
    }

    public Gauge gauge() {
        return gauge;
    }

    /** The part of one of its six values that does not come from the motion of the nodes. */
    public double load(int value, int pattern) {
        return loads[value][pattern];
    }

    void add(Element element, int corner, Vector3 position) {
        gauge.add(element, corner, position);
    }

    /** Adds a force at a point and a moment, times a factor for each pattern. */
    void addLoad(Vector3 position, Vector3 force, Vector3 moment, double[] factors) {
        Vector3 about = moment.plus(position.minus(gauge.center()).cross(force));
        for (int pattern = 0; pattern < factors.length; pattern++) {
            for (int axis = 0; axis < 3; axis++) {
                loads[axis][pattern] += factors[pattern] * force.get(axis);
                loads[3 + axis][pattern] += factors[pattern] * about.get(axis);
            }
        }
    }

    /** How many of its elements have a corner at a node. */
    long elementsAt(int node) {
        return gauge.corners().stream()
                .filter(corner -> corner.element().nodes()[corner.index()] == node)
                .count();
    }
}
