package cl.nazca.fem.solver;

import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.sparse.DenseKernels;
import cl.nazca.fem.sparse.Factor;
import cl.nazca.fem.sparse.Summand;
import cl.nazca.fem.sparse.Symmetric;
import cl.nazca.fem.work.Cache;
import cl.nazca.fem.work.Memo;
import cl.nazca.fem.work.Pace;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** An assembly's stiffness, factored once and condensed to its masters: the sum of what its stacks leave. */
public final class Condensation {
    private final Assembly assembly;
    private final int freedoms;
    private final List<Placed> stacks;

    /** The stiffness of each stack, on the masters. */
    private final Summand[] ties;

    /** For each node that a stack eliminates, that stack and the node's number there. */
    private final int[] stackOfNode;

    private final int[] placeOfNode;
    private final double[][] stiffness;
    private @Nullable DenseSystem masterSystem;

    /** Factors an assembly with no reuse: repeated parts share only the matrices of their elements. */
    public Condensation(Assembly assembly, DoubleConsumer progress) {
        this(assembly, Cache.EMPTY.open(), Memo.none(), progress);
    }

    /**
     * Factors an assembly.
     *
     * @param progress hears the share done, from any thread, and may throw to stop the work
     * @throws LooseFreedomException if a node is not held
     * @throws LooseMasterException if a master is not held
     */
    public Condensation(Assembly assembly, Memo memo, DoubleConsumer progress) {
        this(assembly, memo, memo, progress);
    }

    private Condensation(Assembly assembly, Memo matrices, Memo memo, DoubleConsumer progress) {
        this.assembly = assembly;
        Partition partition = new Partition(assembly, matrices, new Pace(progress, 1));
        freedoms = partition.freedoms() + masters();
        Pace pace = new Pace(progress, partition.freedoms());
        stacks = partition.stacks(memo, pace);
        ties = new Summand[stacks.size()];
        stackOfNode = new int[assembly.nodes().size()];
        placeOfNode = new int[stackOfNode.length];
        Arrays.fill(stackOfNode, -1);
        for (int i = 0; i < ties.length; i++) {
            Placed stack = stacks.get(i);
            ties[i] = onMasters(stack, stack.structure().stiffness().matrix());
            for (int unknown = stack.structure().kept();
                    unknown < stack.structure().size();
                    unknown++) {
                int place = stack.structure().freedom(unknown) / Freedom.COUNT;
                stackOfNode[stack.nodes()[place]] = i;
                placeOfNode[stack.nodes()[place]] = place;
            }
        }
        Symmetric sum = sum(ties);
        stiffness = new double[masters()][masters()];
        for (int i = 0; i < stiffness.length; i++) {
            int row = i;
            Arrays.setAll(stiffness[i], column -> sum.get(row, column));
        }
        // From the last master down, so that the one named is the lowest of those that move together.
        sum.eliminate(0, pace);
        if (sum.loose(0) >= 0) {
            throw new LooseMasterException(sum.loose(0));
        }
    }

    /** The stiffness of the masters. It is symmetric and positive definite. */
    public double[][] stiffness() {
        return Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
    }

    /** The number of unknowns, masters included. */
    public int freedoms() {
        return freedoms;
    }

    /** The number of terms in the factor, were none of them shared, with the zeros that its fronts store. */
    public long factorTerms() {
        return (long) masters() * (masters() + 1) / 2
                + stacks.stream()
                        .flatMap(stack -> Stream.concat(Stream.of(stack), stack.inner().stream()))
                        .mapToLong(placed -> placed.structure().factor().terms())
                        .sum();
    }

    /**
     * The motion of every freedom of every node in some cases, as {@link Assembly} names them.
     *
     * @param loads on no inner node
     */
    public double[][] motions(Loads loads, DoubleConsumer progress) {
        Pace pace = new Pace(progress, freedoms);
        int cases = loads.cases();
        double[][] forces = onMasters(loads);
        double[][][] states = new double[ties.length][][];
        for (int i = 0; i < ties.length; i++) {
            Placed stack = stacks.get(i);
            states[i] = stack.loading(loads).spread();
            stack.structure().factor().reduce(states[i], cases, pace);
            ties[i].addLoads(states[i], forces);
        }
        double[][] masters = motions(forces, cases);
        double[][] motions = new double[Freedom.COUNT * stackOfNode.length][];
        for (int i = 0; i < ties.length; i++) {
            spread(stacks.get(i), ties[i].motions(masters, cases), states[i], motions, cases, pace);
        }
        for (int freedom = 0; freedom < motions.length; freedom++) {
            if (motions[freedom] == null) {
                double[] sum = new double[cases];
                assembly.follow(freedom, (master, factor) -> DenseKernels.add(sum, masters[master], factor));
                motions[freedom] = sum;
            }
        }
        return motions;
    }

    /**
     * How many modes are slower than ω², by the signs of the pivots of K − ω²·M.
     *
     * @param loaded the freedoms with mass: masters, or free ones of no inner node
     */
    int modesBelow(double omegaSquared, int[] loaded, double[] masses, DoubleConsumer progress) {
        Pace pace = new Pace(progress, 1);
        double[][] shifts = new double[ties.length][];
        Arrays.setAll(shifts, i -> new double[stacks.get(i).structure().size()]);
        for (int i = 0; i < loaded.length; i++) {
            if (stackOf(loaded[i]) >= 0) {
                shifts[stackOf(loaded[i])][unknownOf(loaded[i])] = omegaSquared * masses[i];
            }
        }
        int negative = 0;
        Summand[] left = new Summand[ties.length];
        for (int i = 0; i < ties.length; i++) {
            Factor.Shifted shifted = stacks.get(i).structure().factor().shifted(shifts[i], pace);
            left[i] = onMasters(stacks.get(i), shifted.left());
            negative += shifted.negative();
        }
        Symmetric sum = sum(left);
        IntStream.range(0, loaded.length)
                .filter(i -> loaded[i] < 0)
                .forEach(i -> sum.lower(Assembly.masterKey(loaded[i]), omegaSquared * masses[i]));
        sum.eliminate(0, pace);
        return negative + sum.negative(0);
    }

    Assembly assembly() {
        return assembly;
    }

    int masters() {
        return assembly.masters();
    }

    List<Placed> stacks() {
        return stacks;
    }

    /** How the kept freedoms of a stack follow the masters. */
    Summand ties(int stack) {
        return ties[stack];
    }

    /** The stack that eliminates a freedom, or -1. */
    int stackOf(int freedom) {
        int stack = freedom < 0 ? -1 : stackOfNode[freedom / Freedom.COUNT];
        return stack >= 0 && unknownOf(freedom) >= stacks.get(stack).structure().kept() ? stack : -1;
    }

    /** The unknown that a freedom is in its stack. */
    int unknownOf(int freedom) {
        int node = freedom / Freedom.COUNT;
        return stacks.get(stackOfNode[node]).structure().unknown(placeOfNode[node], freedom % Freedom.COUNT);
    }

    /** The loads on the masters and on the freedoms that follow them. */
    double[][] onMasters(Loads loads) {
        double[][] forces = new double[masters()][loads.cases()];
        assembly.following().forEach(freedom -> {
            double[] load = loads.get(freedom);
            if (load != null) {
                assembly.follow(freedom, (master, factor) -> DenseKernels.add(forces[master], load, factor));
            }
        });
        return forces;
    }

    /** The motions of the masters under condensed loads. */
    double[][] motions(double[][] forces, int cases) {
        if (forces.length == 0) {
            return forces;
        }
        DenseSystem known = masterSystem;
        DenseSystem system = known == null ? new DenseSystem(stiffness) : known;
        masterSystem = system;
        return DenseKernels.transposed(
                Arrays.stream(DenseKernels.transposed(forces, cases))
                        .map(system::motion)
                        .toArray(double[][]::new),
                forces.length);
    }

    /** Finds the motions of a substructure and of its inner ones, from its reduced loads and its kept motions. */
    private static void spread(Placed placed, double[][] kept, double[][] state, double[][] all, int cases, Pace pace) {
        Substructure structure = placed.structure();
        System.arraycopy(kept, 0, state, 0, kept.length);
        structure.factor().substitute(state, cases, pace);
        for (int unknown = kept.length; unknown < state.length; unknown++) {
            all[placed.freedom(unknown)] = state[unknown];
        }
        pace.advance(state.length - kept.length);
        pace.each(placed.inner().size(), part -> {
            Placed panel = placed.inner().get(part);
            double[][] own = new double[panel.structure().size()][];
            spread(panel, structure.part(part).motions(state, cases), own, all, cases, pace);
        });
    }

    private Summand onMasters(Placed stack, Symmetric matrix) {
        Terms terms = new Terms();
        IntStream.range(0, matrix.size())
                .forEach(
                        row -> assembly.follow(stack.freedom(row), (master, factor) -> terms.add(row, master, factor)));
        return terms.take(matrix);
    }

    private Symmetric sum(Summand[] parts) {
        Symmetric sum = new Symmetric(masters());
        Arrays.stream(parts).forEach(part -> sum.add(part, part.unknowns()));
        return sum;
    }
}
