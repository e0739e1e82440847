package cl.nazca.fem.sparse;

import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Memo;
import cl.nazca.fem.work.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/**
 * A sum of dense matrices, factored but for its first unknowns. A branch of the factor whose inputs are those of a known
 * one is that one. Loads and motions are rows, one for each unknown, with a term for each case.
 */
public final class Factor {
    private final Summand[] summands;
    private final Elimination plan;
    private final Worked[] worked;

    /** The rows of the factor in each front of a branch, and what the branch leaves. */
    private record Worked(double[][][] rows, Symmetric left) {}

    /** What the factorization of a shifted matrix leaves, and how many of its pivots were negative. */
    public record Shifted(Symmetric left, int negative) {}

    /**
     * Factors a sum. The pace advances by the unknowns that are eliminated.
     *
     * @throws LoosePivotException if it is singular while the kept unknowns are held
     */
    public Factor(Summand[] summands, int unknowns, int kept, Memo memo, Pace pace) {
        this.summands = summands;
        int[][] cliques = Arrays.stream(summands).map(Summand::unknowns).toArray(int[][]::new);
        plan = memo.get(
                new Key<>(Elimination.class, cliques, unknowns, kept),
                inner -> new Elimination(cliques, unknowns, kept, pace));
        worked = new Worked[plan.branches()];
        for (List<Elimination.Branch> wave : plan.waves()) {
            pace.each(wave.size(), i -> {
                Elimination.Branch branch = wave.get(i);
                worked[branch.index()] = memo.get(key(branch), inner -> factor(branch, pace));
                pace.advance(branch.pivots());
            });
        }
    }

    /** The Schur complement, on the kept unknowns. */
    public Symmetric condensed() {
        return worked[worked.length - 1].left;
    }

    /** How many terms it stores, were none of them shared. */
    public long terms() {
        return plan.terms();
    }

    /** Factors the sum again with a value taken from each diagonal term that is eliminated. */
    public Shifted shifted(double[] shifts, Pace pace) {
        double[] numbered = new double[shifts.length];
        for (int i = 0; i < shifts.length; i++) {
            numbered[plan.number(i)] = shifts[i];
        }
        AtomicInteger negative = new AtomicInteger();
        Symmetric[] left = new Symmetric[worked.length];
        for (List<Elimination.Branch> wave : plan.waves()) {
            pace.each(wave.size(), i -> {
                Elimination.Branch branch = wave.get(i);
                Symmetric[] below =
                        Arrays.stream(branch.below()).mapToObj(k -> left[k]).toArray(Symmetric[]::new);
                Arrays.stream(branch.below()).forEach(k -> left[k] = null);
                left[branch.index()] = sum(branch, below, (front, matrix) -> {
                    for (int row = front.kept(); row < matrix.size(); row++) {
                        matrix.lower(row, numbered[front.unknowns()[row]]);
                    }
                    matrix.eliminate(front.kept(), pace);
                    negative.addAndGet(matrix.negative(front.kept()));
                });
                pace.advance(0);
            });
        }
        return new Shifted(left[left.length - 1], negative.get());
    }

    /**
     * The forward pass: the rows of the kept unknowns become the condensed loads, and the others what {@link #substitute}
     * needs. An unknown without load has no row.
     */
    public void reduce(double[][] loads, int cases, Pace pace) {
        double[][] rows = numbered(loads);
        for (List<Elimination.Branch> wave : plan.waves()) {
            double[][][] passed = new double[wave.size()][][];
            pace.each(wave.size(), i -> {
                passed[i] = Substitution.forward(wave.get(i), worked[wave.get(i).index()].rows, rows, cases);
                pace.advance(0);
            });
            for (int i = 0; i < passed.length; i++) {
                int[] boundary = wave.get(i).boundary();
                for (int k = 0; k < boundary.length; k++) {
                    if (rows[boundary[k]] == null) {
                        rows[boundary[k]] = passed[i][k];
                    } else if (passed[i][k] != null) {
                        DenseKernels.add(rows[boundary[k]], passed[i][k], 1);
                    }
                }
            }
        }
        Arrays.setAll(loads, i -> rows[plan.number(i)]);
    }

    /** The backward pass: given the motions of the kept unknowns, it turns the reduced loads of the others into motions. */
    public void substitute(double[][] motions, int cases, Pace pace) {
        double[][] rows = numbered(motions);
        for (int w = plan.waves().size() - 1; w >= 0; w--) {
            List<Elimination.Branch> wave = plan.waves().get(w);
            pace.each(wave.size(), i -> {
                Substitution.backward(wave.get(i), worked[wave.get(i).index()].rows, rows, cases);
                pace.advance(0);
            });
        }
        Arrays.setAll(motions, i -> rows[plan.number(i)]);
    }

    private double[][] numbered(double[][] rows) {
        double[][] numbered = new double[plan.size()][];
        for (int i = 0; i < numbered.length; i++) {
            numbered[plan.number(i)] = rows[i];
        }
        return numbered;
    }

    private Key<Worked> key(Elimination.Branch branch) {
        List<Object> inputs = new ArrayList<>();
        for (Elimination.Front front : branch.fronts()) {
            for (int i : front.summands()) {
                inputs.add(summands[i].matrix());
                inputs.add(summands[i].rows());
                inputs.add(summands[i].factors());
            }
        }
        return new Key<>(Worked.class, branch.shape(), below(branch), inputs.toArray());
    }

    private Symmetric[] below(Elimination.Branch branch) {
        return Arrays.stream(branch.below()).mapToObj(i -> worked[i].left).toArray(Symmetric[]::new);
    }

    private Worked factor(Elimination.Branch branch, Pace pace) {
        List<double[][]> rows = new ArrayList<>();
        Symmetric left = sum(branch, below(branch), (front, matrix) -> {
            matrix.eliminate(front.kept(), pace);
            int loose = matrix.loose(front.kept());
            if (loose >= 0) {
                throw new LoosePivotException(plan.unknown(front.unknowns()[loose]));
            }
            rows.add(matrix.tail(front.kept()));
        });
        return new Worked(rows.toArray(double[][][]::new), left);
    }

    /** Sums each front of a branch and has it eliminated. It returns what the last one leaves. */
    private Symmetric sum(
            Elimination.Branch branch, Symmetric[] below, BiConsumer<Elimination.Front, Symmetric> eliminate) {
        Symmetric[] left = Arrays.copyOf(below, below.length + branch.fronts().size());
        int count = below.length;
        for (Elimination.Front front : branch.fronts()) {
            Symmetric matrix = new Symmetric(front.unknowns().length);
            int input = 0;
            for (int summand : front.summands()) {
                matrix.add(summands[summand], front.places()[input++]);
            }
            for (int child : front.children()) {
                matrix.add(left[child], front.places()[input++]);
                left[child] = null;
            }
            eliminate.accept(front, matrix);
            left[count++] = matrix.head(front.kept());
        }
        return left[count - 1];
    }
}
