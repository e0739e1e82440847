package cl.nazca.fem.element;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A finite element in its place.
 *
 * @param nodes the numbers of its nodes
 * @param stiffness gives its matrix, six global freedoms to a node. Elements may share one, so nobody changes it.
 * @param held the freedoms of its nodes that it is stiff for
 */
public record Element(int[] nodes, Supplier<double[][]> stiffness, Set<Freedom> held, Form form) {
    /** An element that is fixed to its nodes. */
    public static Element of(double[][] stiffness, int... nodes) {
        return new Element(nodes, () -> stiffness, Freedom.ALL, new Form.Given());
    }

    public static Element of(FrameElement frame, int first, int second) {
        double[][] stiffness = frame.stiffness();
        return new Element(new int[] {first, second}, () -> stiffness, Freedom.ALL, new Form.Frame(frame));
    }

    /** An equal element on other nodes. */
    public Element on(int... others) {
        return new Element(others, stiffness, held, form);
    }

    /**
     * Springs that make the first node follow the mean of the others, with an arm where it lies off their mean.
     *
     * @param shares of the others in that mean
     */
    public static Element following(int[] nodes, List<Vector3> positions, double[] shares, double rate) {
        Vector3 arm = IntStream.range(0, shares.length)
                .mapToObj(i -> positions.get(0).minus(positions.get(i + 1)).times(shares[i]))
                .reduce(Vector3.ZERO, Vector3::plus);
        return new Element(
                nodes,
                () -> {
                    Energy energy = new Energy(Freedom.COUNT * nodes.length);
                    for (int freedom = 0; freedom < Freedom.COUNT; freedom++) {
                        double[] strain = new double[Freedom.COUNT * nodes.length];
                        Vector3 turn = freedom < 3
                                ? arm.cross(
                                        List.of(Vector3.X, Vector3.Y, Vector3.Z).get(freedom))
                                : Vector3.ZERO;
                        strain[freedom] = 1;
                        for (int i = 0; i < shares.length; i++) {
                            strain[Freedom.COUNT * (i + 1) + freedom] = -shares[i];
                        }
                        for (int axis = 0; axis < 3; axis++) {
                            strain[3 + axis] -= turn.get(axis);
                        }
                        energy.add(strain, rate);
                    }
                    return energy.matrix();
                },
                Freedom.ALL,
                new Form.Tie(Arrays.stream(shares).boxed().toList(), rate));
    }

    /**
     * Springs from a node to the ground.
     *
     * @param rates for the three translations and then the three rotations
     * @param first the horizontal unit vector of the first of each three. The third is vertical.
     */
    public static Element spring(int node, double[] rates, Vector3 first) {
        List<Vector3> axes = List.of(first, Vector3.Z.cross(first), Vector3.Z);
        Energy energy = new Energy(Freedom.COUNT);
        for (int i = 0; i < Freedom.COUNT; i++) {
            double[] strain = new double[Freedom.COUNT];
            for (int axis = 0; axis < 3; axis++) {
                strain[i / 3 * 3 + axis] = axes.get(i % 3).get(axis);
            }
            energy.add(strain, rates[i]);
        }
        Set<Freedom> held = EnumSet.allOf(Freedom.class);
        held.removeIf(freedom -> energy.matrix()[freedom.ordinal()][freedom.ordinal()] == 0);
        return new Element(
                new int[] {node},
                energy::matrix,
                held,
                new Form.Spring(Arrays.stream(rates).boxed().toList(), first));
    }
}
