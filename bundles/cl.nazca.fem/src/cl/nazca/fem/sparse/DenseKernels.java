package cl.nazca.fem.sparse;

/**
 * Dense loops of the factorization. Each reads and writes rows at one index, which is the form that the JIT compiler
 * turns into vector instructions. It gives up on longer loop bodies than these.
 */
public final class DenseKernels {
    /** Rows shorter than this gain nothing from vector instructions. */
    static final int SHORT = 20;

    private DenseKernels() {}

    /** The scalar product over the length of the first vector. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The scalar product of the first terms, in four sums that the processor overlaps. */
    private static double dot(double[] a, double[] b, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            first += a[i] * b[i];
        }
        return first + second + (third + fourth);
    }

    /** The scalar products of the first terms of a vector with each of some others, four at a time so that it is read less. */
    static void dots(double[] vector, int length, double[][] others, double[] products) {
        int k = 0;
        for (; k + 4 <= others.length; k += 4) {
            double[] a = others[k];
            double[] b = others[k + 1];
            double[] c = others[k + 2];
            double[] d = others[k + 3];
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0; i < length; i++) {
                first += vector[i] * a[i];
                second += vector[i] * b[i];
                third += vector[i] * c[i];
                fourth += vector[i] * d[i];
            }
            products[k] = first;
            products[k + 1] = second;
            products[k + 2] = third;
            products[k + 3] = fourth;
        }
        for (; k < others.length; k++) {
            products[k] = dot(vector, others[k], length);
        }
    }

    public static double[][] transposed(double[][] rows, int width) {
        double[][] columns = new double[width][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < width; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    /** The product of two matrices, given the width of the second. */
    public static double[][] product(double[][] left, double[][] right, int width) {
        double[][] product = new double[left.length][width];
        double[][] columns = transposed(right, width < SHORT ? width : 0);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                product[i][j] = dot(left[i], columns[j]);
            }
            if (width >= SHORT) {
                subtract(product[i], width, right, left[i], 0, right.length);
                scale(product[i], -1);
            }
        }
        return product;
    }

    /** Takes from the first terms of a row the given range of rows times their factors. */
    public static void subtract(double[] row, int length, double[][] rows, double[] factors, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
                subtractFour(row, length, rows, factors, k);
            }
        }
        if (k + 2 <= to) {
            subtractTwo(row, length, rows, factors, k);
            k += 2;
        }
        if (k < to) {
            add(row, length, rows[k], -factors[k]);
        }
    }

    /** Adds a multiple of another row to a row. */
    public static void add(double[] row, double[] other, double factor) {
        add(row, row.length, other, factor);
    }

    public static void scale(double[] row, double factor) {
        for (int j = 0; j < row.length; j++) {
            row[j] *= factor;
        }
    }

    private static void add(double[] row, int length, double[] other, double factor) {
        for (int j = 0; j < length; j++) {
            row[j] += factor * other[j];
        }
    }

    private static void subtractTwo(double[] row, int length, double[][] rows, double[] factors, int k) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double fa = factors[k];
        double fb = factors[k + 1];
        for (int j = 0; j < length; j++) {
            row[j] -= fa * a[j] + fb * b[j];
        }
    }

    private static void subtractFour(double[] row, int length, double[][] rows, double[] factors, int k) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int j = 0; j < length; j++) {
            row[j] -= fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
        }
    }
}
