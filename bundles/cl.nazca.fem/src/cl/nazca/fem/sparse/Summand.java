package cl.nazca.fem.sparse;

/**
 * One of the dense matrices that a sparse one is the sum of. Each of its rows stands for a sum of unknowns, which may be
 * empty. The arrays list the terms of those sums, by rising row.
 */
public record Summand(Symmetric matrix, int[] rows, int[] unknowns, double[] factors) {
    /** Adds to the loads on the unknowns those on its rows. An unknown without load has none. */
    public void addLoads(double[][] own, double[][] loads) {
        for (int i = 0; i < rows.length; i++) {
            double[] load = own[rows[i]];
            if (load != null) {
                if (loads[unknowns[i]] == null) {
                    loads[unknowns[i]] = new double[load.length];
                }
                DenseKernels.add(loads[unknowns[i]], load, factors[i]);
            }
        }
    }

    /** The motions of its rows, from those of the unknowns. */
    public double[][] motions(double[][] motions, int cases) {
        double[][] own = new double[matrix.size()][cases];
        for (int i = 0; i < rows.length; i++) {
            DenseKernels.add(own[rows[i]], motions[unknowns[i]], factors[i]);
        }
        return own;
    }
}
