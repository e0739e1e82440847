package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An assembly's stiffness, factored once and condensed to its masters. The masters are numbered last, so the
 * condensed stiffness is what the factorization leaves when it reaches them.
 */
public final class Condensation {
    /** Masters whose unit motions are recovered in one pass. It bounds the memory. */
    private static final int CASES = 96;

    private final Equations numbering;
    private final Front root;
    private final double[][] stiffness;
    private @Nullable DenseSystem masterSystem;

    /**
     * Factors an assembly.
     *
     * @param progress hears the share done, from any thread, and may throw to stop the work
     * @throws LooseFreedomException if a node is not held
     * @throws LooseMasterException if a master is not held
     */
    public Condensation(Assembly assembly, DoubleConsumer progress) {
        numbering = new Equations(assembly);
        int[] weights = IntStream.range(0, assembly.nodes().size())
                .map(numbering::weight)
                .toArray();
        List<Front> fronts = new ArrayList<>();
        int[] frontOfNode = new int[weights.length];
        Arrays.fill(frontOfNode, Integer.MAX_VALUE);
        root = arrange(Dissection.of(assembly, weights), fronts, frontOfNode);
        for (Element element : assembly.elements()) {
            int earliest = fronts.size() - 1;
            for (int node : element.nodes()) {
                earliest = Math.min(earliest, frontOfNode[node]);
            }
            fronts.get(earliest).add(element);
        }
        stiffness = condensed(root.factor(numbering, counter(progress, numbering.free())), assembly.masters());
    }

    /** The stiffness of the masters. It is symmetric and positive definite. */
    public double[][] stiffness() {
        return Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
    }

    /** The number of unknowns, masters included. */
    public int freedoms() {
        return numbering.total();
    }

    /** The number of terms in the factor. */
    public long factorTerms() {
        return root.terms();
    }

    /** Reads gauges and freedoms under a unit motion of each master in turn, with the others held. */
    public Readings read(List<Gauge> gauges, int[] watched, DoubleConsumer progress) {
        return inPasses(stiffness.length, gauges, watched, progress, (rows, first, cases) -> {
            for (int master = 0; master < stiffness.length; master++) {
                rows[numbering.free() + master] = new double[cases];
            }
            for (int i = 0; i < cases; i++) {
                rows[numbering.free() + first + i][i] = 1;
            }
        });
    }

    /**
     * Reads gauges and freedoms under some cases of load. Freedoms are named as {@link Assembly} does.
     *
     * @param loads for each of one or more loaded freedoms, its load in each case
     */
    public Readings solve(int[] loaded, double[][] loads, List<Gauge> gauges, int[] watched, DoubleConsumer progress) {
        return inPasses(loads[0].length, gauges, watched, progress, (rows, first, cases) -> {
            for (int master = 0; master < stiffness.length; master++) {
                rows[numbering.free() + master] = new double[cases];
            }
            for (int i = 0; i < loaded.length; i++) {
                double[] load = Arrays.copyOfRange(loads[i], first, first + cases);
                numbering.expand(loaded[i], (equation, factor) -> {
                    rows[equation] = rows[equation] == null ? new double[cases] : rows[equation];
                    DenseKernels.subtractOne(rows[equation], 0, load, -factor);
                });
            }
            root.reduce(rows, cases).ifPresent(left -> left.addTo(equation -> rows[equation]));
            if (stiffness.length > 0) {
                double[][] forces = DenseKernels.transposed(Arrays.copyOfRange(rows, numbering.free(), rows.length));
                double[][] moved = DenseKernels.transposed(
                        Arrays.stream(forces).map(masterSystem()::motion).toArray(double[][]::new));
                System.arraycopy(moved, 0, rows, numbering.free(), moved.length);
            }
        });
    }

    /** How many modes are slower than ω², by the signs of the pivots of K − ω²·M. Masses are on free freedoms or masters. */
    public int modesBelow(double omegaSquared, int[] freedoms, double[] masses) {
        double[] shifts = new double[numbering.total()];
        for (int i = 0; i < freedoms.length; i++) {
            shifts[numbering.own(freedoms[i])] = omegaSquared * masses[i];
        }
        AtomicInteger negative = new AtomicInteger();
        Front.Update left = root.count(numbering, shifts, negative);
        for (int i = 0; i < left.equations().length; i++) {
            left.rows()[i][i] -= shifts[left.equations()[i]];
        }
        return negative.get() + DenseKernels.negativePivots(left.rows(), left.rows().length);
    }

    /** Sets the reduced loads of the free equations, and the motions of the masters, for a range of cases. */
    private interface Start {
        void fill(double[][] rows, int first, int cases);
    }

    private Readings inPasses(int total, List<Gauge> gauges, int[] watched, DoubleConsumer progress, Start start) {
        Recovery recovery = new Recovery(numbering, gauges, watched);
        int passes = (total + CASES - 1) / CASES;
        IntConsumer done = counter(progress, (long) passes * numbering.free());
        Readings readings =
                new Readings(new double[gauges.size()][Freedom.COUNT][total], new double[watched.length][total]);
        for (int pass = 0; pass < passes; pass++) {
            int first = pass * total / passes;
            int cases = (pass + 1) * total / passes - first;
            double[][] rows = new double[numbering.total()][];
            start.fill(rows, first, cases);
            root.substitute(rows, cases, recovery, done).forEach((gauge, sums) -> {
                for (int i = 0; i < Freedom.COUNT; i++) {
                    System.arraycopy(sums[i], 0, readings.forces()[gauge][i], first, cases);
                }
            });
            for (int i = 0; i < watched.length; i++) {
                System.arraycopy(recovery.motion(watched[i], rows, cases), 0, readings.motions()[i], first, cases);
            }
        }
        return readings;
    }

    private DenseSystem masterSystem() {
        DenseSystem system = masterSystem;
        if (system == null) {
            system = new DenseSystem(stiffness);
            masterSystem = system;
        }
        return system;
    }

    private Front arrange(Dissection.Part part, List<Front> fronts, int[] frontOfNode) {
        List<Front> children = new ArrayList<>();
        for (Dissection.Part inner : part.parts()) {
            children.add(arrange(inner, fronts, frontOfNode));
        }
        int first = numbering.free();
        for (int node : part.nodes()) {
            numbering.number(node);
            frontOfNode[node] = fronts.size();
        }
        Front front = new Front(children, first, numbering.free() - first);
        fronts.add(front);
        return front;
    }

    private double[][] condensed(Front.Update update, int masters) {
        double[][] matrix = new double[masters][masters];
        double[] diagonals = new double[masters];
        int[] equations = update.equations();
        for (int i = 0; i < equations.length; i++) {
            int row = equations[i] - numbering.free();
            diagonals[row] = update.diagonals()[i];
            for (int j = i; j < equations.length; j++) {
                int column = equations[j] - numbering.free();
                matrix[row][column] = update.rows()[i][j];
                matrix[column][row] = update.rows()[i][j];
            }
        }
        // From the last master down, so that the one named is the lowest of those that move together.
        double[][] reversed = new double[masters][masters];
        double[] reversedDiagonals = new double[masters];
        for (int i = 0; i < masters; i++) {
            reversedDiagonals[i] = diagonals[masters - 1 - i];
            for (int j = i; j < masters; j++) {
                reversed[i][j] = matrix[masters - 1 - i][masters - 1 - j];
            }
        }
        int loose = DenseKernels.eliminate(reversed, masters, reversedDiagonals);
        if (loose >= 0) {
            throw new LooseMasterException(masters - 1 - loose);
        }
        return matrix;
    }

    private static IntConsumer counter(DoubleConsumer progress, long total) {
        AtomicLong done = new AtomicLong();
        return count -> progress.accept(done.addAndGet(count) / Math.max(1.0, total));
    }
}
