package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A quantity that is linear in the motion of some nodes: a displacement, or the force through a cut. */
public final class Gauge {
    private final Map<Integer, Double> weights = new LinkedHashMap<>();

    /** The motion of one freedom. */
    public static Gauge motion(int node, Freedom freedom) {
        Gauge gauge = new Gauge();
        gauge.weights.put(Freedom.COUNT * node + freedom.ordinal(), 1.0);
        return gauge;
    }

    /**
     * Adds the force and the moment that a node applies to an element, each projected on a vector.
     *
     * @param corner the place of that node among the element's
     */
    public Gauge addEndForce(Element element, int corner, Vector3 forceAlong, Vector3 momentAbout) {
        double[][] stiffness = element.stiffness().get();
        for (int j = 0; j < stiffness.length; j++) {
            double weight = 0;
            for (int axis = 0; axis < 3; axis++) {
                weight += forceAlong.get(axis) * stiffness[Freedom.COUNT * corner + axis][j]
                        + momentAbout.get(axis) * stiffness[Freedom.COUNT * corner + 3 + axis][j];
            }
            if (weight != 0) {
                weights.merge(
                        Freedom.COUNT * element.nodes()[j / Freedom.COUNT] + j % Freedom.COUNT, weight, Double::sum);
            }
        }
        return this;
    }

    /** This quantity as a sum of equations. */
    Assembly.Tie expand(Equations numbering) {
        IntStream.Builder equations = IntStream.builder();
        DoubleStream.Builder factors = DoubleStream.builder();
        weights.forEach((freedom, weight) -> numbering.expand(freedom, (equation, factor) -> {
            equations.add(equation);
            factors.add(weight * factor);
        }));
        return new Assembly.Tie(equations.build().toArray(), factors.build().toArray());
    }
}
