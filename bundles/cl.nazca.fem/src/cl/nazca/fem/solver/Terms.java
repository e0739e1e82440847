package cl.nazca.fem.solver;

import cl.nazca.fem.sparse.Summand;
import cl.nazca.fem.sparse.Symmetric;
import java.util.Arrays;

/** Gathers the terms of one summand after another. Most have the rows and factors of the one before, and share them. */
final class Terms {
    private int[] rows = new int[32];
    private int[] unknowns = new int[rows.length];
    private double[] factors = new double[rows.length];
    private int count;
    private int[] lastRows = {};
    private double[] lastFactors = {};

    void add(int row, int unknown, double factor) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            unknowns = Arrays.copyOf(unknowns, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        rows[count] = row;
        unknowns[count] = unknown;
        factors[count++] = factor;
    }

    Summand take(Symmetric matrix) {
        if (!Arrays.equals(rows, 0, count, lastRows, 0, lastRows.length)) {
            lastRows = Arrays.copyOf(rows, count);
        }
        if (!Arrays.equals(factors, 0, count, lastFactors, 0, lastFactors.length)) {
            lastFactors = Arrays.copyOf(factors, count);
        }
        int[] own = Arrays.copyOf(unknowns, count);
        count = 0;
        return new Summand(matrix, lastRows, own, lastFactors);
    }
}
