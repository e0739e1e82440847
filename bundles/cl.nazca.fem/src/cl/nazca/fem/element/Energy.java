package cl.nazca.fem.element;

import java.util.Arrays;

/** Sums a stiffness matrix from terms of the form Bᵀ·D·B. */
final class Energy {
    private final double[][] matrix;

    Energy(int size) {
        matrix = new double[size][size];
    }

    /** Adds one strain with its rigidity. */
    void add(double[] strain, double rigidity) {
        add(new double[][] {strain}, new double[][] {{rigidity}}, 1);
    }

    /** Adds coupled strains, one to a row, at an integration point of a given weight. */
    void add(double[][] strains, double[][] rigidity, double weight) {
        for (int a = 0; a < strains.length; a++) {
            for (int b = 0; b < strains.length; b++) {
                double factor = rigidity[a][b] * weight;
                for (int i = 0; factor != 0 && i < matrix.length; i++) {
                    double left = factor * strains[a][i];
                    for (int j = 0; left != 0 && j < matrix.length; j++) {
                        matrix[i][j] += left * strains[b][j];
                    }
                }
            }
        }
    }

    double[][] matrix() {
        return matrix;
    }

    /** The matrix of the first freedoms, with the others left free of load. */
    double[][] condensedTo(int kept) {
        for (int k = matrix.length - 1; k >= kept; k--) {
            for (int i = 0; i < k; i++) {
                double factor = matrix[i][k] / matrix[k][k];
                for (int j = 0; j < k; j++) {
                    matrix[i][j] -= factor * matrix[k][j];
                }
            }
        }
        double[][] condensed = new double[kept][];
        Arrays.setAll(condensed, i -> Arrays.copyOf(matrix[i], kept));
        return condensed;
    }
}
