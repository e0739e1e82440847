package cl.nazca.fem.solver;

/**
 * Dense loops of the factorization. Each reads and writes rows at one index, which is the form that the JIT compiler
 * turns into vector instructions.
 */
final class DenseKernels {
    /** A pivot under this share of its original diagonal is round-off: its freedom is loose. */
    private static final double LOOSE = 1e-12;

    private DenseKernels() {}

    /**
     * Cholesky elimination of the first rows of a symmetric matrix, of which only the upper triangle is read and
     * written. Those rows become the factor's; the others become the Schur complement.
     *
     * @param diagonals the size of each pivot before any elimination
     * @return the first row whose pivot vanished, or -1
     */
    static int eliminate(double[][] rows, int pivots, double[] diagonals) {
        double[] factors = new double[pivots];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            int above = Math.min(i, pivots);
            for (int k = 0; k < above; k++) {
                factors[k] = rows[k][i];
            }
            subtract(row, i, rows, factors, 0, above);
            if (i < pivots) {
                if (!(row[i] > LOOSE * diagonals[i])) {
                    return i;
                }
                scale(row, i, 1 / Math.sqrt(row[i]));
            }
        }
        return -1;
    }

    /** The same elimination for a matrix that need not be definite. It returns how many pivots were negative. */
    static int negativePivots(double[][] rows, int pivots) {
        double[] factors = new double[pivots];
        double[] inverses = new double[pivots];
        int negative = 0;
        for (int i = 0; i < rows.length; i++) {
            int above = Math.min(i, pivots);
            for (int k = 0; k < above; k++) {
                factors[k] = rows[k][i] * inverses[k];
            }
            subtract(rows[i], i, rows, factors, 0, above);
            if (i < pivots) {
                inverses[i] = 1 / rows[i][i];
                negative += rows[i][i] < 0 ? 1 : 0;
            }
        }
        return negative;
    }

    /** The scalar product over the length of the first vector, in four sums that the processor overlaps. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 4 <= a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + (third + fourth);
    }

    static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** Takes from a row, from a column on, the given range of rows times their factors. */
    static void subtract(double[] row, int start, double[][] rows, double[] factors, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
                subtractFour(row, start, rows, factors, k);
            }
        }
        for (; k < to; k++) {
            subtractOne(row, start, rows[k], factors[k]);
        }
    }

    static void subtractOne(double[] row, int start, double[] other, double factor) {
        for (int j = start; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
    }

    static void scale(double[] row, int start, double factor) {
        for (int j = start; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    private static void subtractFour(double[] row, int start, double[][] rows, double[] factors, int k) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int j = start; j < row.length; j++) {
            row[j] -= fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
        }
    }
}
