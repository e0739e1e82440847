package cl.nazca.analysis.internal.dynamics;

/** Arithmetic on rows: the value of one quantity for a unit of each coordinate of a {@link Condensed} structure. */
public final class Rows {
    private Rows() {}

    /** Adds a multiple of a row to a sum, as far as both go, and returns the sum. */
    public static double[] add(double[] sum, double factor, double[] row) {
        int length = factor == 0 ? 0 : Math.min(sum.length, row.length);
        for (int i = 0; i < length; i++) {
            sum[i] += factor * row[i];
        }
        return sum;
    }

    /** A new row that sums the first few of some rows, each with its factor. */
    public static double[] mix(double[][] rows, double... factors) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < factors.length; i++) {
            add(sum, factors[i], rows[i]);
        }
        return sum;
    }

    /** The scalar product, as far as both go. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
