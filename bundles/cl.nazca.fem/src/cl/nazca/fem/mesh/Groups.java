package cl.nazca.fem.mesh;

import java.util.Arrays;

/** Sorts numbers from 0 up into groups, by joining pairs of them. */
public final class Groups {
    /** How far below each number another of its group lies, or 0 for the least. */
    private int[] drops = {};

    /** Returns the least number of the joined group. */
    public int join(int a, int b) {
        return link(root(a), root(b));
    }

    /** Joins two groups by their least numbers, and returns the lesser. */
    private int link(int first, int second) {
        if (first != second) {
            int higher = Math.max(first, second);
            if (higher >= drops.length) {
                drops = Arrays.copyOf(drops, 2 * higher);
            }
            drops[higher] = Math.abs(first - second);
        }
        return Math.min(first, second);
    }

    /** Whether a number is the least of its group. */
    public boolean isLeast(int number) {
        return number >= drops.length || drops[number] == 0;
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
