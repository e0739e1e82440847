package cl.nazca.fem.sparse;

import cl.nazca.fem.work.Pace;
import java.util.Arrays;

/**
 * Orders unknowns so that each step adds little fill: the quotient graph and approximate degrees of Amestoy, Davis and
 * Duff (1996), with the mean local fill of Rothberg and Eisenstat (1998) as the score. The graph is a set of cliques.
 * Unknowns that lie in the same cliques go as one <em>group</em>, which its first unknown stands for.
 */
final class MinimumFill {
    /** A kept unknown in more cliques than this, such as a rigid floor's, would only slow the search. */
    private static final int CROWDED = 32;

    private final int kept;
    private final int given;

    /** The size of each group, and 0 for an unknown that is eliminated or stands for none. */
    private final int[] weights;

    private final int[][] cliquesOf;
    private final int[] cliqueCounts;

    /** The given cliques, and then the one that each step leaves. One that a later step took in has none. */
    private final int[][] members;

    private final int[] sizes;

    /** For each clique that the present step touches, how much of it lies outside the new one. */
    private final int[] outside;

    private final int[] touched;
    private final int[] marks;
    private final int[] degrees;
    private final int[] found;
    private final long[] hashes;
    private final ScoreHeap heap;
    private final FrontTree tree;
    private int stamp;

    /**
     * Prepares the search.
     *
     * @param kept how many unknowns, from the first, are not eliminated
     */
    MinimumFill(int[][] cliques, int unknowns, int kept) {
        this.kept = kept;
        given = cliques.length;
        weights = new int[unknowns];
        cliquesOf = new int[unknowns][];
        cliqueCounts = new int[unknowns];
        members = new int[given + unknowns][];
        sizes = new int[members.length];
        outside = new int[members.length];
        touched = new int[members.length];
        marks = new int[unknowns];
        degrees = new int[unknowns];
        found = new int[unknowns];
        hashes = new long[unknowns];
        heap = new ScoreHeap(unknowns);
        tree = new FrontTree(unknowns, kept);
        link(cliques);
        int count = 0;
        for (int i = 0; i < unknowns; i++) {
            if (i >= kept || cliqueCounts[i] <= CROWDED) {
                weights[i] = 1;
                if (count > 0 && isTwin(found[count - 1], i)) {
                    join(found[count - 1], i);
                } else {
                    found[count++] = i;
                }
            }
        }
        joinTwins(count);
        for (int clique = 0; clique < given; clique++) {
            stamp++;
            members[clique] = Arrays.copyOf(found, collect(cliques[clique], 0));
            sizes[clique] = weigh(members[clique].length);
        }
    }

    /** Runs the search, once. */
    FrontTree order(Pace pace) {
        for (int group = kept; group < weights.length; group++) {
            if (weights[group] > 0) {
                int degree = weigh(neighbors(group));
                int largest = 0;
                for (int i = 0; i < cliqueCounts[group]; i++) {
                    largest = Math.max(largest, sizes[cliquesOf[group][i]] - weights[group]);
                }
                score(group, degree, largest);
            }
        }
        for (int step = 1; !heap.isEmpty(); step++) {
            eliminate(heap.poll());
            if (step % 4096 == 0) {
                pace.advance(0);
            }
        }
        return tree;
    }

    private void link(int[][] cliques) {
        for (int[] clique : cliques) {
            for (int unknown : clique) {
                cliqueCounts[unknown]++;
            }
        }
        Arrays.setAll(cliquesOf, i -> new int[cliqueCounts[i] + 1]);
        Arrays.fill(cliqueCounts, 0);
        for (int clique = 0; clique < given; clique++) {
            for (int unknown : cliques[clique]) {
                int count = cliqueCounts[unknown];
                if (count == 0 || cliquesOf[unknown][count - 1] != clique) {
                    cliquesOf[unknown][cliqueCounts[unknown]++] = clique;
                }
            }
        }
    }

    private void eliminate(int pivot) {
        int count = neighbors(pivot);
        int pivots = weights[pivot];
        weights[pivot] = 0;
        for (int i = 0; i < cliqueCounts[pivot]; i++) {
            absorb(cliquesOf[pivot][i], pivot);
        }
        measureOutside(count);
        int left = 0;
        for (int i = 0; i < count; i++) {
            int group = found[i];
            prune(group, pivot);
            if (cliqueCounts[group] == 1 && group >= kept) {
                pivots += weights[group];
                join(pivot, group);
            } else {
                found[left++] = group;
            }
        }
        weights[pivot] = 0;
        left = joinTwins(left);
        int size = weigh(left);
        members[given + pivot] = Arrays.copyOf(found, left);
        sizes[given + pivot] = size;
        tree.add(pivot, pivots, size);
        for (int i = 0; i < left; i++) {
            int group = found[i];
            if (group >= kept) {
                score(group, degrees[group] + size - weights[group], size - weights[group]);
            }
        }
    }

    /** Puts in {@code found} the other groups in the cliques of one, and returns their count. */
    private int neighbors(int group) {
        marks[group] = ++stamp;
        int count = 0;
        for (int i = 0; i < cliqueCounts[group]; i++) {
            count = collect(members[cliquesOf[group][i]], count);
        }
        return count;
    }

    private int collect(int[] groups, int known) {
        int count = known;
        for (int group : groups) {
            if (weights[group] > 0 && marks[group] != stamp) {
                marks[group] = stamp;
                found[count++] = group;
            }
        }
        return count;
    }

    private int weigh(int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[found[i]];
        }
        return sum;
    }

    private void measureOutside(int count) {
        for (int i = 0; i < count; i++) {
            int group = found[i];
            for (int k = 0; k < cliqueCounts[group]; k++) {
                int clique = cliquesOf[group][k];
                outside[clique] = (touched[clique] == stamp ? outside[clique] : sizes[clique]) - weights[group];
                touched[clique] = stamp;
            }
        }
    }

    /** Puts the pivot's clique in the place of those of a group that it holds, and sums what lies outside it. */
    private void prune(int group, int pivot) {
        int[] own = cliquesOf[group];
        int count = 0;
        degrees[group] = 0;
        for (int k = 0; k < cliqueCounts[group]; k++) {
            int clique = own[k];
            if (members[clique] != null) {
                own[count++] = clique;
                degrees[group] += outside[clique];
            }
        }
        for (int k = count - 1; k >= 0; k--) {
            if (outside[own[k]] == 0) {
                absorb(own[k], pivot);
                System.arraycopy(own, k + 1, own, k, --count - k);
            }
        }
        own[count++] = given + pivot;
        cliqueCounts[group] = count;
    }

    private void absorb(int clique, int pivot) {
        members[clique] = null;
        if (clique >= given) {
            tree.hang(clique - given, pivot);
        }
    }

    /** Joins the found groups that lie in the same cliques, and returns how many are left. */
    private int joinTwins(int count) {
        for (int i = 0; i < count; i++) {
            int hash = 0;
            for (int k = 0; k < cliqueCounts[found[i]]; k++) {
                hash = 1_000_003 * hash + cliquesOf[found[i]][k];
            }
            hashes[i] = (long) hash << 32 | found[i];
        }
        Arrays.sort(hashes, 0, count);
        for (int i = 0; i < count; i++) {
            int group = (int) hashes[i];
            for (int j = i + 1; weights[group] > 0 && j < count && hashes[j] >> 32 == hashes[i] >> 32; j++) {
                if (weights[(int) hashes[j]] > 0 && isTwin(group, (int) hashes[j])) {
                    join(group, (int) hashes[j]);
                }
            }
        }
        int left = 0;
        for (int i = 0; i < count; i++) {
            if (weights[found[i]] > 0) {
                found[left++] = found[i];
            }
        }
        return left;
    }

    /** Every group lists its cliques in the order in which they were made. */
    private boolean isTwin(int first, int second) {
        return (first < kept) == (second < kept)
                && Arrays.equals(cliquesOf[first], 0, cliqueCounts[first], cliquesOf[second], 0, cliqueCounts[second]);
    }

    private void join(int group, int other) {
        weights[group] += weights[other];
        weights[other] = 0;
        heap.remove(other);
        tree.join(group, other);
    }

    /** The pairs of neighbors that no known clique joins yet, for each unknown that the step would eliminate. */
    private void score(int group, double degree, double joined) {
        heap.put(group, (degree * degree - joined * joined) / weights[group]);
    }
}
