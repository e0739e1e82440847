package cl.nazca.fem.element;

import java.util.function.Supplier;

/**
 * A finite element in its place.
 *
 * @param nodes the numbers of its nodes
 * @param stiffness gives its matrix, six global freedoms to a node. Elements may share one, so nobody changes it.
 * @param pinned whether it leaves the rotations of its nodes free
 */
public record Element(int[] nodes, Supplier<double[][]> stiffness, boolean pinned) {
    /** An element that is fixed to its nodes. */
    public static Element of(double[][] stiffness, int... nodes) {
        return new Element(nodes, () -> stiffness, false);
    }
}
