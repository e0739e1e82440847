package cl.nazca.fem.sparse;

import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plan of a multifrontal factorization (Duff and Reid, 1983), which depends only on the unknowns that each summand
 * couples. Its tree of fronts is cut into <em>branches</em>: the units that run side by side, and that are reused.
 */
final class Elimination {
    /** A branch has at least this many products, and this many for each term that it leaves, as those terms are kept. */
    private static final long LEAST_WORK = 2_000_000;

    private static final long WORK_PER_TERM = 200;

    private final int[] numbers;
    private final List<Branch> branches = new ArrayList<>();
    private final List<List<Branch>> waves = new ArrayList<>();
    private long terms;

    /**
     * A dense matrix that sums some summands and what its children leave, and eliminates its last unknowns.
     *
     * @param unknowns by their rising numbers
     * @param kept how many of them it leaves to its parent
     * @param places the row here of each term of each summand, and then of each row that each child leaves
     */
    record Front(int[] unknowns, int kept, int[] summands, int[] children, int[][] places) {}

    /**
     * A front with those below it that end no branch of their own.
     *
     * @param fronts each after its children. Those are numbered among the branches below, and then these fronts.
     * @param shape all of the fronts that their arithmetic depends on
     * @param wave one more than that of the last branch below
     */
    record Branch(int index, List<Front> fronts, int[] below, Key<Branch> shape, int wave) {
        /** The unknowns that it leaves. */
        int[] boundary() {
            Front top = fronts.get(fronts.size() - 1);
            return Arrays.copyOf(top.unknowns, top.kept);
        }

        int pivots() {
            return fronts.stream()
                    .mapToInt(front -> front.unknowns.length - front.kept)
                    .sum();
        }
    }

    /** Plans to eliminate all but the first unknowns. The last front leaves those in their own order. */
    Elimination(int[][] cliques, int unknowns, int kept, Pace pace) {
        FrontTree.Sequence sequence =
                new MinimumFill(cliques, unknowns, kept).order(pace).sequence();
        numbers = sequence.numbers();
        cut(fronts(cliques, sequence.pivots(), kept, pace));
    }

    /** The number of an unknown in the fronts. */
    int number(int unknown) {
        return numbers[unknown];
    }

    /** The unknown that has a number. */
    int unknown(int number) {
        return IntStream.range(0, numbers.length)
                .filter(unknown -> numbers[unknown] == number)
                .findFirst()
                .orElseThrow();
    }

    int size() {
        return numbers.length;
    }

    int branches() {
        return branches.size();
    }

    /** The branches, in sets that need only the sets before them. */
    List<List<Branch>> waves() {
        return waves;
    }

    /** How many terms the factor stores. */
    long terms() {
        return terms;
    }

    private Front[] fronts(int[][] cliques, int[] pivots, int kept, Pace pace) {
        int root = pivots.length;
        int[] frontOf = new int[numbers.length];
        int[] ends = new int[root + 2];
        ends[0] = numbers.length;
        for (int i = 0; i <= root; i++) {
            ends[i + 1] = i == root ? 0 : ends[i] - pivots[i];
            Arrays.fill(frontOf, ends[i + 1], ends[i], i);
        }
        Chains summands = new Chains(root + 1, cliques.length);
        int[][] numbered = new int[cliques.length][];
        for (int i = 0; i < cliques.length; i++) {
            numbered[i] = new int[cliques[i].length];
            int front = root;
            for (int k = 0; k < numbered[i].length; k++) {
                numbered[i][k] = numbers[cliques[i][k]];
                front = Math.min(front, frontOf[numbered[i][k]]);
            }
            summands.add(front, i);
        }
        Chains children = new Chains(root + 1, root);
        Front[] fronts = new Front[root + 1];
        int[] places = new int[numbers.length];
        int[] found = new int[numbers.length];
        for (int i = 0; i <= root; i++) {
            int[] own = summands.get(i);
            int[] below = children.get(i);
            int[][] inputs = new int[own.length + below.length][];
            Arrays.setAll(
                    inputs,
                    k -> k < own.length
                            ? numbered[own[k]]
                            : Arrays.copyOf(
                                    fronts[below[k - own.length]].unknowns, fronts[below[k - own.length]].kept));
            int[] unknowns = gather(inputs, ends[i + 1], ends[i], places, found);
            int left = i == root ? kept : unknowns.length - pivots[i];
            fronts[i] = new Front(unknowns, left, own, below, inputs);
            if (i < root) {
                children.add(left == 0 ? root : frontOf[unknowns[left - 1]], i);
                terms += pivots[i] * (left + unknowns.length + 1L) / 2;
            }
            if (i % 4096 == 4095) {
                pace.advance(0);
            }
        }
        return fronts;
    }

    /** The unknowns of some inputs and a range of pivots. It turns the inputs into places among those. */
    private static int[] gather(int[][] inputs, int from, int to, int[] places, int[] found) {
        int count = 0;
        for (int[] input : inputs) {
            for (int number : input) {
                if (number < from && !(places[number] < count && found[places[number]] == number)) {
                    places[number] = count;
                    found[count++] = number;
                }
            }
        }
        Arrays.sort(found, 0, count);
        for (int number = from; number < to; number++) {
            found[count++] = number;
        }
        for (int i = 0; i < count; i++) {
            places[found[i]] = i;
        }
        for (int[] input : inputs) {
            for (int k = 0; k < input.length; k++) {
                input[k] = places[input[k]];
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void cut(Front[] fronts) {
        long[] work = new long[fronts.length];
        int[] tops = new int[fronts.length];
        for (int i = 0; i < fronts.length; i++) {
            long size = fronts[i].unknowns.length;
            long kept = fronts[i].kept;
            work[i] = (size * size * size - kept * kept * kept) / 6 + 4 * size * size;
            for (int child : fronts[i].children) {
                work[i] += tops[child] == child ? 0 : work[child];
            }
            tops[i] =
                    i == fronts.length - 1 || work[i] >= Math.max(LEAST_WORK, WORK_PER_TERM * kept * kept / 2) ? i : -1;
        }
        for (int i = fronts.length - 1; i >= 0; i--) {
            for (int child : fronts[i].children) {
                tops[child] = tops[child] < 0 ? tops[i] : child;
            }
        }
        Chains members = new Chains(fronts.length, fronts.length);
        int[] indices = new int[fronts.length];
        for (int i = 0; i < fronts.length; i++) {
            members.add(tops[i], i);
            if (tops[i] == i) {
                addBranch(fronts, members.get(i), tops, indices);
            }
        }
    }

    /** The indices are those of the fronts in their branch, and of the branch itself for a front that ends one. */
    private void addBranch(Front[] fronts, int[] members, int[] tops, int[] indices) {
        int[] lower = Arrays.stream(members)
                .flatMap(member -> Arrays.stream(fronts[member].children))
                .filter(child -> tops[child] == child)
                .toArray();
        int[] below = Arrays.stream(lower).map(child -> indices[child]).toArray();
        for (int i = 0; i < lower.length; i++) {
            indices[lower[i]] = i;
        }
        List<Front> own = new ArrayList<>();
        Object[] shape = new Object[members.length];
        for (int member : members) {
            Front front = fronts[member];
            for (int i = 0; i < front.children.length; i++) {
                front.children[i] = indices[front.children[i]];
            }
            indices[member] = below.length + own.size();
            shape[own.size()] =
                    new Object[] {new int[] {front.unknowns.length, front.kept}, front.children, front.places};
            own.add(front);
        }
        indices[members[members.length - 1]] = branches.size();
        int wave = Arrays.stream(below).map(i -> branches.get(i).wave + 1).max().orElse(0);
        Branch branch = new Branch(branches.size(), own, below, new Key<>(Branch.class, shape), wave);
        branches.add(branch);
        if (wave == waves.size()) {
            waves.add(new ArrayList<>());
        }
        waves.get(wave).add(branch);
    }
}
