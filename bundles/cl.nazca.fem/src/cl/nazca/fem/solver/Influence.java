package cl.nazca.fem.solver;

import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.sparse.DenseKernels;
import cl.nazca.fem.work.Pace;
import java.util.Arrays;
import java.util.List;

/**
 * What is read in a substructure, wherever it lies: six values for each of its gauges, and then the motion of each
 * watched unknown. Every reading is a row over the kept freedoms, plus what the loads give while those are held.
 */
final class Influence {
    /** Cases that are solved in one pass. It bounds the memory. */
    private static final int CASES = 96;

    /** Taps that are read side by side before they are summed. */
    private static final int BATCH = 64;

    private final Substructure structure;
    private final List<Tap> taps;
    private final int[] watched;
    private final int readings;
    private final double[][] rows;

    /**
     * What one part adds to some gauges.
     *
     * @param rows six for each of those, over the rows of the part's stiffness
     */
    record Tap(int part, int[] gauges, double[][] rows) {
        /** The tap of one corner of an element. */
        static Tap of(int part, Block block, int corner, Gauge.Share share, int gauge) {
            int[] freedoms = block.freedoms();
            double[][] rows = new double[Freedom.COUNT][freedoms.length];
            for (int reading = 0; reading < rows.length; reading++) {
                double[] shares = share.of(reading);
                for (int i = 0; i < freedoms.length; i++) {
                    double factor = freedoms[i] / Freedom.COUNT == corner ? shares[freedoms[i] % Freedom.COUNT] : 0;
                    for (int j = 0; factor != 0 && j < freedoms.length; j++) {
                        rows[reading][j] += factor * block.matrix().get(i, j);
                    }
                }
            }
            return new Tap(part, new int[] {gauge}, rows);
        }

        int reading(int row) {
            return Freedom.COUNT * gauges[row / Freedom.COUNT] + row % Freedom.COUNT;
        }
    }

    /**
     * What some loads do while the kept freedoms are held.
     *
     * @param passed the condensed loads. A kept freedom without load has none.
     */
    record Held(double[][] passed, double[][] readings) {}

    Influence(Substructure structure, List<Tap> taps, int gauges, int[] watched, Pace pace) {
        this.structure = structure;
        this.taps = taps;
        this.watched = watched;
        readings = Freedom.COUNT * gauges + watched.length;
        rows = new double[readings][structure.kept()];
        if (readings < structure.kept()) {
            inPasses(readings, (first, cases) -> condense(first, cases, pace));
        } else {
            inPasses(structure.kept(), (first, cases) -> move(first, cases, pace));
        }
    }

    /** The readings under a unit motion of each kept freedom. */
    double[][] rows() {
        return rows;
    }

    /**
     * Solves some loads.
     *
     * @param loads on each unknown, if it has any. They are overwritten.
     * @param inner what the loads inside each of the first parts do, if it has any
     */
    Held hold(double[][] loads, Held[] inner, int total, Pace pace) {
        Held held = new Held(new double[structure.kept()][total], new double[readings][total]);
        for (int part = 0; part < inner.length; part++) {
            if (inner[part] != null) {
                structure.part(part).addLoads(inner[part].passed, loads);
            }
        }
        inPasses(total, (first, cases) -> {
            double[][] state = new double[loads.length][];
            Arrays.setAll(
                    state,
                    i -> loads[i] == null || cases == total
                            ? loads[i]
                            : Arrays.copyOfRange(loads[i], first, first + cases));
            structure.factor().reduce(state, cases, pace);
            for (int i = 0; i < structure.kept(); i++) {
                if (state[i] != null) {
                    System.arraycopy(state[i], 0, held.passed[i], first, cases);
                }
                state[i] = new double[cases];
            }
            read(state, cases, held.readings, first, pace);
        });
        for (Tap tap : taps) {
            for (int i = 0; tap.part < inner.length && inner[tap.part] != null && i < tap.rows.length; i++) {
                DenseKernels.add(held.readings[tap.reading(i)], inner[tap.part].readings[i], 1);
            }
        }
        return held;
    }

    private interface Pass {
        void run(int first, int cases);
    }

    private static void inPasses(int total, Pass pass) {
        int passes = (total + CASES - 1) / CASES;
        for (int i = 0; i < passes; i++) {
            pass.run(i * total / passes, (i + 1) * total / passes - i * total / passes);
        }
    }

    /** Moves some kept freedoms, one in each case. */
    private void move(int first, int cases, Pace pace) {
        double[][] motions = new double[structure.size()][];
        for (int i = 0; i < structure.kept(); i++) {
            motions[i] = new double[cases];
        }
        for (int i = 0; i < cases; i++) {
            motions[first + i][i] = 1;
        }
        read(motions, cases, rows, first, pace);
    }

    /** By reciprocity, the row of a reading is the condensed form of the loads whose work it is. */
    private void condense(int first, int cases, Pace pace) {
        double[][] loads = new double[structure.size()][];
        for (Tap tap : taps) {
            double[][] own = new double[structure.block(tap.part).freedoms().length][cases];
            for (int i = 0; i < tap.rows.length; i++) {
                int column = tap.reading(i) - first;
                for (int j = 0; column >= 0 && column < cases && j < own.length; j++) {
                    own[j][column] += tap.rows[i][j];
                }
            }
            structure.part(tap.part).addLoads(own, loads);
        }
        for (int i = Math.max(first, readings - watched.length); i < first + cases; i++) {
            int unknown = watched[i - readings + watched.length];
            loads[unknown] = loads[unknown] == null ? new double[cases] : loads[unknown];
            loads[unknown][i - first] += 1;
        }
        structure.factor().reduce(loads, cases, pace);
        for (int j = 0; j < structure.kept(); j++) {
            for (int i = 0; loads[j] != null && i < cases; i++) {
                rows[first + i][j] = loads[j][i];
            }
        }
    }

    /** Finishes the motions, and puts the readings in some columns. */
    private void read(double[][] motions, int cases, double[][] into, int first, Pace pace) {
        structure.factor().substitute(motions, cases, pace);
        int batches = (taps.size() + BATCH - 1) / BATCH;
        for (int batch = 0; batch < batches; batch++) {
            List<Tap> some = taps.subList(batch * BATCH, Math.min(taps.size(), (batch + 1) * BATCH));
            double[][][] values = new double[some.size()][][];
            pace.each(
                    values.length,
                    t -> values[t] = DenseKernels.product(
                            some.get(t).rows, structure.part(some.get(t).part).motions(motions, cases), cases));
            for (int t = 0; t < values.length; t++) {
                for (int i = 0; i < values[t].length; i++) {
                    double[] sum = into[some.get(t).reading(i)];
                    for (int c = 0; c < cases; c++) {
                        sum[first + c] += values[t][i][c];
                    }
                }
            }
            pace.advance(0);
        }
        for (int i = 0; i < watched.length; i++) {
            System.arraycopy(motions[watched[i]], 0, into[readings - watched.length + i], first, cases);
        }
    }
}
