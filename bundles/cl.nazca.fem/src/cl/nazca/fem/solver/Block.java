package cl.nazca.fem.solver;

import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.sparse.Symmetric;
import java.util.stream.IntStream;

/** The stiffness of an element, or the condensed one of a substructure. Parts that are equal share the very same one. */
final class Block {
    private final Symmetric matrix;
    private final int[] freedoms;
    private final int corners;
    private final int held;

    /**
     * Takes the freedom of each row, as six times its corner plus its place in the node.
     *
     * @param held the mask of the freedoms that it gives its nodes
     */
    Block(Symmetric matrix, int[] freedoms, int corners, int held) {
        this.matrix = matrix;
        this.freedoms = freedoms;
        this.corners = corners;
        this.held = held;
    }

    /** It has no rows for the freedoms that the element does not resist. */
    static Block of(Form form) {
        double[][] matrix = form.matrix();
        int[] stiff =
                IntStream.range(0, matrix.length).filter(i -> matrix[i][i] != 0).toArray();
        return new Block(Symmetric.of(matrix, stiff), stiff, matrix.length / Freedom.COUNT, Assembly.mask(form.held()));
    }

    Symmetric matrix() {
        return matrix;
    }

    int[] freedoms() {
        return freedoms;
    }

    int corners() {
        return corners;
    }

    int held() {
        return held;
    }
}
