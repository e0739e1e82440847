package cl.nazca.fem.sparse;

import cl.nazca.fem.work.Pace;
import java.util.Arrays;

/**
 * A dense symmetric matrix, held as its lower triangle. It is eliminated from its last row up, as L·D·Lᵀ: the rows of
 * the factor and those of what is left then all start at 0, and neither has to be copied.
 */
public final class Symmetric {
    /** A pivot under this share of its original diagonal is round-off: its unknown is loose. */
    private static final double LOOSE = 1e-12;

    /** How many terms of the pivot rows are worked with at a time. They fit in a core's own cache. */
    private static final int PANEL_TERMS = 24_000;

    /** An update with this many products is shared among the cores, in this many bands of rows. */
    private static final long SHARED = 1_500_000;

    private static final int BANDS = 2 * Runtime.getRuntime().availableProcessors();

    private final double[][] rows;

    /** The size of each diagonal term before any elimination. */
    private final double[] diagonals;

    /** A matrix of zeros. */
    public Symmetric(int size) {
        this(new double[size][], new double[size]);
        for (int i = 0; i < size; i++) {
            rows[i] = new double[i + 1];
        }
    }

    private Symmetric(double[][] rows, double[] diagonals) {
        this.rows = rows;
        this.diagonals = diagonals;
    }

    /** Some rows and the same columns of a full matrix. */
    public static Symmetric of(double[][] matrix, int[] chosen) {
        Symmetric part = new Symmetric(chosen.length);
        for (int i = 0; i < chosen.length; i++) {
            for (int j = 0; j <= i; j++) {
                part.rows[i][j] = matrix[chosen[i]][chosen[j]];
            }
            part.diagonals[i] = part.rows[i][i];
        }
        return part;
    }

    public int size() {
        return rows.length;
    }

    public double get(int row, int column) {
        return rows[Math.max(row, column)][Math.min(row, column)];
    }

    /** Takes a value from a diagonal term. */
    public void lower(int row, double shift) {
        rows[row][row] -= shift;
    }

    /** Adds a summand, given the row here of each of its terms. */
    public void add(Summand summand, int[] places) {
        int[] sources = summand.rows();
        double[] factors = summand.factors();
        for (int a = 0; a < places.length; a++) {
            double[] source = summand.matrix().rows[sources[a]];
            int place = places[a];
            double[] row = rows[place];
            double factor = factors[a];
            diagonals[place] += factor * factor * summand.matrix().diagonals[sources[a]];
            row[place] += factor * factor * source[sources[a]];
            for (int b = 0; b < a; b++) {
                double term = factor * factors[b] * source[sources[b]];
                int other = places[b];
                if (other < place) {
                    row[other] += term;
                } else {
                    rows[other][place] += other == place ? 2 * term : term;
                }
            }
        }
    }

    /** Adds a smaller matrix, given the rising places of its rows here. */
    void add(Symmetric smaller, int[] places) {
        int aligned = 0;
        while (aligned < places.length && places[aligned] == aligned) {
            aligned++;
        }
        for (int i = 0; i < places.length; i++) {
            double[] source = smaller.rows[i];
            double[] row = rows[places[i]];
            diagonals[places[i]] += smaller.diagonals[i];
            int straight = Math.min(aligned, source.length);
            for (int j = 0; j < straight; j++) {
                row[j] += source[j];
            }
            for (int j = straight; j < source.length; j++) {
                row[places[j]] += source[j];
            }
        }
    }

    /** Eliminates all but the first rows, which become the Schur complement. The others become the factor's. */
    public void eliminate(int kept, Pace pace) {
        double[] inverses = new double[rows.length];
        for (int end = rows.length; end > kept; ) {
            int start = Math.max(kept, end - Math.max(16, PANEL_TERMS / end / 4 * 4));
            double[] factors = new double[end];
            for (int i = end - 1; i >= start; i--) {
                update(i, i + 1, end, inverses, factors);
                inverses[i] = 1 / rows[i][i];
            }
            if ((long) start * start * (end - start) < 2 * SHARED) {
                for (int i = 0; i < start; i++) {
                    update(i, start, end, inverses, factors);
                }
            } else {
                updateInBands(start, end, inverses, pace);
            }
            end = start;
        }
    }

    /** The first eliminated row whose pivot vanished, or -1. */
    public int loose(int kept) {
        for (int i = rows.length - 1; i >= kept; i--) {
            if (!(rows[i][i] > LOOSE * diagonals[i])) {
                return i;
            }
        }
        return -1;
    }

    /** How many eliminated rows have a negative pivot. */
    public int negative(int kept) {
        int count = 0;
        for (int i = kept; i < rows.length; i++) {
            count += rows[i][i] < 0 ? 1 : 0;
        }
        return count;
    }

    /** The first rows, which it shares with this matrix. */
    Symmetric head(int kept) {
        return new Symmetric(Arrays.copyOf(rows, kept), Arrays.copyOf(diagonals, kept));
    }

    /** The other rows. */
    double[][] tail(int kept) {
        return Arrays.copyOfRange(rows, kept, rows.length);
    }

    private void updateInBands(int start, int end, double[] inverses, Pace pace) {
        pace.advance(0);
        pace.each(BANDS, band -> {
            double[] factors = new double[end];
            int to = (int) (start * Math.sqrt((band + 1.0) / BANDS));
            for (int i = (int) (start * Math.sqrt((double) band / BANDS)); i < to; i++) {
                update(i, start, end, inverses, factors);
            }
        });
    }

    private void update(int row, int from, int to, double[] inverses, double[] factors) {
        for (int k = from; k < to; k++) {
            factors[k] = rows[k][row] * inverses[k];
        }
        DenseKernels.subtract(rows[row], row + 1, rows, factors, from, to);
    }
}
