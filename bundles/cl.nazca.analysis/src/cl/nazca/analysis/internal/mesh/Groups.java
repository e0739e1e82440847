package cl.nazca.analysis.internal.mesh;

import java.util.HashMap;
import java.util.Map;

/** Sorts numbers into groups, by joining pairs of them. */
final class Groups {
    private final Map<Integer, Integer> parents = new HashMap<>();

    void join(int a, int b) {
        int first = root(a);
        int second = root(b);
        if (first != second) {
            parents.put(Math.max(first, second), Math.min(first, second));
        }
    }

    /** The least number of the group that holds a number. */
    int root(int number) {
        int root = number;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        for (int next = number; next != root; ) {
            next = parents.put(next, root);
        }
        return root;
    }
}
