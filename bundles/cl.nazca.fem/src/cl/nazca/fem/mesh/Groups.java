package cl.nazca.fem.mesh;

import java.util.Arrays;

/** Sorts numbers from 0 up into groups, by joining pairs of them. */
public final class Groups {
    /** How far below each number another of its group lies, or 0 for the least. */
    private int[] drops = {};

    public void join(int a, int b) {
        int first = root(a);
        int second = root(b);
        if (first != second) {
            int higher = Math.max(first, second);
            if (higher >= drops.length) {
                drops = Arrays.copyOf(drops, 2 * higher);
            }
            drops[higher] = Math.abs(first - second);
        }
    }

    /** The least number of the group that holds a number. */
    public int root(int number) {
        int root = number;
        while (root < drops.length && drops[root] != 0) {
            drops[root] += drops[root - drops[root]];
            root -= drops[root];
        }
        return root;
    }
}
