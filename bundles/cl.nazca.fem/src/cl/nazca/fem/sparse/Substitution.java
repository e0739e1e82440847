package cl.nazca.fem.sparse;

import java.util.Arrays;

/** The two passes of a solution through one branch of a factor. Rows are by the numbers that the fronts use. */
final class Substitution {
    /** With few cases and this many pivots, the loops run along the factor and not along the cases. */
    private static final int MANY_PIVOTS = 8;

    private Substitution() {}

    /** Reduces the loads of a branch, and returns what it passes to its boundary, which other branches may share. */
    static double[][] forward(Elimination.Branch branch, double[][][] factor, double[][] loads, int cases) {
        int[] boundary = branch.boundary();
        double[][] passed = new double[boundary.length][];
        for (int f = 0; f < factor.length; f++) {
            Elimination.Front front = branch.fronts().get(f);
            int[] unknowns = front.unknowns();
            if (!isLoaded(front, loads)) {
                continue;
            }
            double[][] local = new double[unknowns.length][];
            int outer = 0;
            for (int i = 0; i < local.length; i++) {
                while (outer < boundary.length && boundary[outer] < unknowns[i]) {
                    outer++;
                }
                local[i] = outer < boundary.length ? row(passed, outer, cases) : row(loads, unknowns[i], cases);
            }
            if (isNarrow(factor[f], cases)) {
                forwardByCase(factor[f], local, cases);
            } else {
                forward(factor[f], local, cases);
            }
        }
        return passed;
    }

    /** Turns the reduced loads of a branch into motions, given those of its boundary. */
    static void backward(Elimination.Branch branch, double[][][] factor, double[][] motions, int cases) {
        for (int f = factor.length - 1; f >= 0; f--) {
            int[] unknowns = branch.fronts().get(f).unknowns();
            double[][] local = new double[unknowns.length][];
            for (int i = 0; i < local.length; i++) {
                local[i] = row(motions, unknowns[i], cases);
            }
            if (isNarrow(factor[f], cases)) {
                backwardByCase(factor[f], local, cases);
            } else {
                for (double[] row : factor[f]) {
                    int pivot = row.length - 1;
                    DenseKernels.subtract(local[pivot], cases, local, row, 0, pivot);
                    DenseKernels.scale(local[pivot], 1 / row[pivot]);
                }
            }
        }
    }

    private static void forward(double[][] factor, double[][] local, int cases) {
        int kept = local.length - factor.length;
        double[][] pivots = Arrays.copyOfRange(local, kept, local.length);
        double[] inverses = new double[factor.length];
        Arrays.setAll(inverses, k -> 1 / factor[k][kept + k]);
        double[] column = new double[factor.length];
        for (int i = local.length - 1; i >= 0; i--) {
            int from = Math.max(0, i + 1 - kept);
            for (int k = from; k < factor.length; k++) {
                column[k] = factor[k][i] * inverses[k];
            }
            DenseKernels.subtract(local[i], cases, pivots, column, from, factor.length);
        }
    }

    private static void forwardByCase(double[][] factor, double[][] local, int cases) {
        int kept = local.length - factor.length;
        double[][] loads = DenseKernels.transposed(local, cases);
        double[] shares = new double[factor.length];
        for (int end = factor.length; end > 0; end -= 4) {
            int start = Math.max(0, end - 4);
            for (double[] load : loads) {
                for (int k = end - 1; k >= start; k--) {
                    shares[k] = load[kept + k] / factor[k][kept + k];
                    for (int i = kept + start; i < kept + k; i++) {
                        load[i] -= shares[k] * factor[k][i];
                    }
                }
                DenseKernels.subtract(load, kept + start, factor, shares, start, end);
            }
        }
        for (int i = 0; i < local.length; i++) {
            for (int c = 0; c < cases; c++) {
                local[i][c] = loads[c][i];
            }
        }
    }

    private static void backwardByCase(double[][] factor, double[][] local, int cases) {
        double[][] motions = DenseKernels.transposed(local, cases);
        double[] sums = new double[cases];
        for (double[] row : factor) {
            int pivot = row.length - 1;
            DenseKernels.dots(row, pivot, motions, sums);
            for (int c = 0; c < cases; c++) {
                motions[c][pivot] = (motions[c][pivot] - sums[c]) / row[pivot];
                local[pivot][c] = motions[c][pivot];
            }
        }
    }

    private static boolean isNarrow(double[][] factor, int cases) {
        return cases < DenseKernels.SHORT && (factor.length >= MANY_PIVOTS || cases < 4);
    }

    private static boolean isLoaded(Elimination.Front front, double[][] loads) {
        for (int i = front.kept(); i < front.unknowns().length; i++) {
            if (loads[front.unknowns()[i]] != null) {
                return true;
            }
        }
        return false;
    }

    private static double[] row(double[][] rows, int index, int cases) {
        if (rows[index] == null) {
            rows[index] = new double[cases];
        }
        return rows[index];
    }
}
