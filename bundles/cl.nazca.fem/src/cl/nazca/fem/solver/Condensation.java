package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** The reading of each gauge, one to a row, under a unit motion of each master with the others held. */
    public double[][] read(Stream<Gauge> gauges, DoubleConsumer progress) {
        List<Assembly.Tie> sums = gauges.map(gauge -> gauge.expand(numbering)).toList();
        BitSet wanted = new BitSet();
        sums.forEach(sum -> Arrays.stream(sum.unknowns()).forEach(wanted::set));
        int masters = stiffness.length;
        int passes = (masters + CASES - 1) / CASES;
        IntConsumer done = counter(progress, (long) passes * numbering.free());
        double[][] readings = new double[sums.size()][masters];
        for (int pass = 0; pass < passes; pass++) {
            int first = pass * masters / passes;
            int cases = (pass + 1) * masters / passes - first;
            double[][] motions = new double[numbering.total()][];
            for (int master = 0; master < masters; master++) {
                motions[numbering.free() + master] = new double[cases];
            }
            for (int i = 0; i < cases; i++) {
                motions[numbering.free() + first + i][i] = 1;
            }
            root.substitute(motions, cases, wanted, done);
            for (int gauge = 0; gauge < readings.length; gauge++) {
                Assembly.Tie sum = sums.get(gauge);
                double[] reading = new double[cases];
                for (int term = 0; term < sum.unknowns().length; term++) {
                    DenseKernels.subtractOne(reading, 0, motions[sum.unknowns()[term]], -sum.factors()[term]);
                }
                System.arraycopy(reading, 0, readings[gauge], first, cases);
            }
        }
        return readings;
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
