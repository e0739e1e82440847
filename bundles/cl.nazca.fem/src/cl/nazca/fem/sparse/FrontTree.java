package cl.nazca.fem.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The steps that an ordering chose, each with the later one that takes in what it leaves. Small steps are merged into
 * theirs where that stores few zeros (Ashcraft and Grimes, 1989), as a few large fronts are faster than many small ones.
 */
final class FrontTree {
    /** A merged front may store this share of zeros, and a few more. */
    private static final double ZEROS = 0.15;

    private static final int FEW_ZEROS = 100;

    /** A merge may add this many zeros for each row of the matrix that it saves passing on. */
    private static final long ZEROS_PER_ROW = 8;

    private final int kept;

    /** The unknowns of each group, as a chain from the one that stands for it. */
    private final int[] next;

    private final int[] last;

    /** By the unknown that stands for a step: its children as a chain, and its sizes. */
    private final int[] firstChild;

    private final int[] sibling;
    private final boolean[] hung;
    private final int[] pivots;
    private final int[] boundaries;
    private final long[] zeros;
    private final IntStream.Builder steps = IntStream.builder();

    /**
     * The fronts in the order of elimination, each after its own children.
     *
     * @param numbers of the unknowns. The kept ones keep theirs, and the highest is eliminated first.
     * @param pivots how many unknowns each front eliminates
     */
    record Sequence(int[] numbers, int[] pivots) {}

    FrontTree(int unknowns, int kept) {
        this.kept = kept;
        next = new int[unknowns];
        last = IntStream.range(0, unknowns).toArray();
        firstChild = new int[unknowns];
        sibling = new int[unknowns];
        hung = new boolean[unknowns];
        pivots = new int[unknowns];
        boundaries = new int[unknowns];
        zeros = new long[unknowns];
        Arrays.fill(next, -1);
        Arrays.fill(firstChild, -1);
    }

    /** Puts the unknowns of another group in a group. */
    void join(int group, int other) {
        next[last[group]] = other;
        last[group] = last[other];
    }

    void hang(int child, int parent) {
        hung[child] = true;
        sibling[child] = firstChild[parent];
        firstChild[parent] = child;
    }

    /** Adds a step whose children are all hung on it, given how many unknowns it eliminates and how many it couples. */
    void add(int step, int eliminated, int boundary) {
        steps.add(step);
        pivots[step] = eliminated;
        boundaries[step] = boundary;
        int child = firstChild[step];
        firstChild[step] = -1;
        while (child >= 0) {
            int following = sibling[child];
            if (!merge(child, step)) {
                hang(child, step);
            }
            child = following;
        }
    }

    Sequence sequence() {
        int[] numbers = IntStream.range(0, next.length).toArray();
        IntStream.Builder sizes = IntStream.builder();
        int number = next.length;
        int[] stack = new int[next.length - kept];
        for (int root : steps.build().filter(step -> !hung[step]).toArray()) {
            int depth = 0;
            stack[depth++] = root;
            while (depth > 0) {
                int step = stack[depth - 1];
                int child = firstChild[step];
                if (child >= 0) {
                    firstChild[step] = sibling[child];
                    stack[depth++] = child;
                } else {
                    depth--;
                    sizes.add(pivots[step]);
                    for (int unknown = step; unknown >= 0; unknown = next[unknown]) {
                        numbers[unknown] = --number;
                    }
                }
            }
        }
        return new Sequence(numbers, sizes.build().toArray());
    }

    private boolean merge(int child, int parent) {
        long both = pivots[child] + pivots[parent];
        long added = (long) pivots[child] * (pivots[parent] + boundaries[parent] - boundaries[child]);
        long stored = zeros[child] + zeros[parent] + added;
        if (stored > FEW_ZEROS + ZEROS * both * (boundaries[parent] + both / 2.0)
                || added > ZEROS_PER_ROW * boundaries[child] + FEW_ZEROS) {
            return false;
        }
        zeros[parent] = stored;
        pivots[parent] += pivots[child];
        join(parent, child);
        for (int inner = firstChild[child]; inner >= 0; ) {
            int following = sibling[inner];
            hang(inner, parent);
            inner = following;
        }
        return true;
    }
}
