package cl.nazca.fem.solver;

import cl.nazca.fem.sparse.DenseKernels;
import cl.nazca.fem.work.Memo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds the slowest modes of a large assembly with lumped masses, by block Lanczos with full orthogonalization, until
 * they hold a share of the mass. A Sturm count proves that none was missed (Bathe, Finite Element Procedures, 11.4.3
 * and 11.5). Vectors span only the freedoms with mass.
 */
public final class Lanczos {
    private static final int BLOCK = 12;
    private static final int LEAST_MODES = 12;
    private static final int MOST_VECTORS = 720;

    /** The residual of a converged mode, as a share of its eigenvalue. The eigenvalue's error is its square. */
    private static final double CONVERGED = 1e-4;

    /** An unconverged vector with this share of the mass in some direction stays, as a residual mode. */
    private static final double SIGNIFICANT = 2e-4;

    private final Condensation stiffness;
    private final int[] freedoms;
    private final double[] masses;
    private final List<double[]> directions;
    private final Recovery recovery;

    /** Tells how far the search is, whatever one of its steps says. */
    private final DoubleConsumer waiting;

    private volatile double done;
    private final Random random = new Random(433);

    /** Loads, and the motions that they cause, such that the work of each load on each motion is 1 or 0. */
    private final List<double[]> loads = new ArrayList<>();

    private final List<double[]> motions = new ArrayList<>();

    /** The lower triangle of the mass in that basis. */
    private final List<double[]> projected = new ArrayList<>();

    /**
     * Loads whose motions span the modes that were found and the responses that were asked for.
     *
     * @param exact how many modes, from the slowest, are true ones with none missing
     * @param reached whether those hold the share of the mass
     */
    public record Basis(List<double[]> loads, int exact, boolean reached) {}

    /** An approximate mode: 1/ω², its place in the basis, and its share of the mass in each direction. */
    private record Ritz(double value, double[] vector, boolean converged, double[] shares) {}

    /**
     * Prepares a search.
     *
     * @param freedoms those that may have mass. Each is free or a master.
     * @param directions the motion of those freedoms under each unit motion of the ground
     */
    public Lanczos(
            Condensation stiffness,
            int[] freedoms,
            double[] masses,
            List<double[]> directions,
            DoubleConsumer progress) {
        this.stiffness = stiffness;
        this.freedoms = freedoms;
        this.masses = masses;
        this.directions = directions;
        waiting = share -> progress.accept(done);
        recovery = new Recovery(stiffness, List.of(), freedoms, Memo.none(), waiting);
    }

    /**
     * Runs the search, once.
     *
     * @param share of the mass in every direction, which the modes are to hold
     * @param statics loads whose static response the basis is to give exactly
     */
    public Basis find(double share, List<double[]> statics) {
        List<double[]> block =
                new ArrayList<>(directions.stream().map(this::inertia).toList());
        int width = BLOCK;
        int check = 3 * BLOCK;
        while (true) {
            int known = loads.size();
            while (block.size() < width) {
                block.add(inertia(random.doubles(masses.length, -1, 1).toArray()));
            }
            extend(block);
            done = loads.size() / (loads.size() + 120.0);
            block = new ArrayList<>(motions.subList(known, motions.size()).stream()
                    .map(this::inertia)
                    .toList());
            block.forEach(load -> projected.add(works(load, motions.subList(0, projected.size() + 1))));
            boolean last = block.isEmpty() || known >= MOST_VECTORS;
            if (known < check && !last) {
                continue;
            }
            check = known + Math.max(BLOCK, known / 4);
            List<Ritz> found = ritz(known);
            int count = enough(found, share);
            boolean reached = count > 0;
            count = reached
                    ? count
                    : (int) found.stream().takeWhile(Ritz::converged).count();
            if (reached || last) {
                int missed = count == 0
                        ? 0
                        : stiffness.modesBelow((1 + CONVERGED) / found.get(count - 1).value, freedoms, masses, waiting)
                                - count;
                if (missed <= 0 || last) {
                    return new Basis(finish(found, count, statics), missed <= 0 ? count : 0, reached && missed <= 0);
                }
                width = block.size() + Math.min(missed, 2 * BLOCK);
            }
        }
    }

    /** How many converged modes hold the share, and end at a gap; or 0 if they do not yet. */
    private int enough(List<Ritz> found, double share) {
        double[] sums = new double[directions.size()];
        for (int i = 0; i < found.size() && found.get(i).converged; i++) {
            DenseKernels.add(sums, found.get(i).shares, 1);
            if (i + 1 >= Math.min(LEAST_MODES, found.size())
                    && Arrays.stream(sums).allMatch(sum -> sum >= share)
                    && (i + 1 == found.size() || found.get(i + 1).value < (1 - 3 * CONVERGED) * found.get(i).value)) {
                return i + 1;
            }
        }
        return 0;
    }

    /** The best modes of the first vectors. How they couple to the later ones is their residual. */
    private List<Ritz> ritz(int size) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.set(i, j, projected.get(i)[j]);
                matrix.set(j, i, projected.get(i)[j]);
            }
        }
        List<double[]> excitations = directions.stream()
                .map(direction -> {
                    double[] inertia = inertia(direction);
                    double[] works = works(inertia, motions.subList(0, size));
                    DenseKernels.scale(works, 1 / Math.sqrt(DenseKernels.dot(direction, inertia)));
                    return works;
                })
                .toList();
        List<Ritz> found = new ArrayList<>();
        DenseSystem.decompose(matrix, (value, vector) -> {
            double residual = Math.sqrt(projected.subList(size, projected.size()).stream()
                    .mapToDouble(row -> Math.pow(DenseKernels.dot(vector, row), 2))
                    .sum());
            found.add(new Ritz(
                    value,
                    vector,
                    residual <= CONVERGED * value,
                    excitations.stream()
                            .mapToDouble(works -> Math.pow(DenseKernels.dot(vector, works), 2) / value)
                            .toArray()));
        });
        found.sort(Comparator.comparingDouble(mode -> -mode.value));
        return found;
    }

    private List<double[]> finish(List<Ritz> found, int count, List<double[]> statics) {
        List<Ritz> kept = IntStream.range(0, found.size())
                .filter(i -> i < count || Arrays.stream(found.get(i).shares).anyMatch(share -> share > SIGNIFICANT))
                .mapToObj(found::get)
                .toList();
        for (List<double[]> vectors : List.of(loads, motions)) {
            List<double[]> mixed = kept.parallelStream()
                    .map(mode -> {
                        double[] sum = new double[masses.length];
                        subtract(sum, vectors, mode.vector);
                        return sum;
                    })
                    .toList();
            vectors.clear();
            vectors.addAll(mixed);
        }
        extend(statics.stream().map(double[]::clone).toList());
        return List.copyOf(loads);
    }

    /** Adds what is new in some loads to the basis. It overwrites them. */
    private void extend(List<double[]> block) {
        double[] removed = block.parallelStream()
                .mapToDouble(load -> {
                    double[] works = works(load, motions);
                    subtract(load, loads, works);
                    return DenseKernels.dot(works, works);
                })
                .toArray();
        Readings readings = recovery.under(
                Loads.on(freedoms, DenseKernels.transposed(block.toArray(double[][]::new), masses.length)),
                Memo.none(),
                waiting);
        double[][] moved = DenseKernels.transposed(
                IntStream.range(0, masses.length)
                        .parallel()
                        .mapToObj(readings::motion)
                        .toArray(double[][]::new),
                block.size());
        for (int k = 0; k < block.size(); k++) {
            double[] load = block.get(k);
            double before = DenseKernels.dot(load, moved[k]);
            double work = before;
            for (double previous = 5 * work; work > 0 && work < previous / 4; ) {
                double[] works = works(load, motions);
                subtract(load, loads, works);
                subtract(moved[k], motions, works);
                previous = work;
                work = DenseKernels.dot(load, moved[k]);
            }
            if (work > 1e-12 * before && work > 1e-18 * removed[k]) {
                DenseKernels.scale(load, 1 / Math.sqrt(work));
                DenseKernels.scale(moved[k], 1 / Math.sqrt(work));
                loads.add(load);
                motions.add(moved[k]);
            }
        }
    }

    private double[] inertia(double[] motion) {
        double[] load = new double[masses.length];
        Arrays.setAll(load, i -> masses[i] * motion[i]);
        return load;
    }

    private static double[] works(double[] load, List<double[]> on) {
        return on.stream().mapToDouble(motion -> DenseKernels.dot(load, motion)).toArray();
    }

    private static void subtract(double[] vector, List<double[]> vectors, double[] factors) {
        DenseKernels.subtract(vector, vector.length, vectors.toArray(double[][]::new), factors, 0, factors.length);
    }
}
