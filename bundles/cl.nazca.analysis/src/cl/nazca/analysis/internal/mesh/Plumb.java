package cl.nazca.analysis.internal.mesh;

import java.util.Arrays;
import java.util.List;

/** The nodes over one point of the plan, by their heights. */
final class Plumb {
    private double[] heights = new double[2];
    private int[] nodes = new int[heights.length];
    private int count;

    /** The node at a height, or -1. */
    int at(double z) {
        int place = place(z);
        return place < 0 ? -1 : nodes[place];
    }

    /** Adds a node at a height that has none. */
    void put(double z, int node) {
        int place = ~place(z);
        if (count == nodes.length) {
            heights = Arrays.copyOf(heights, 2 * count);
            nodes = Arrays.copyOf(nodes, 2 * count);
        }
        for (int i = count++; i > place; i--) {
            heights[i] = heights[i - 1];
            nodes[i] = nodes[i - 1];
        }
        heights[place] = z;
        nodes[place] = node;
    }

    /** The nodes that lie strictly between two heights, from the lowest. */
    List<Integer> between(double from, double to) {
        int low = place(from);
        int high = place(to);
        int start = low < 0 ? ~low : low + 1;
        Integer[] found = new Integer[Math.max(0, (high < 0 ? ~high : high) - start)];
        Arrays.setAll(found, i -> nodes[start + i]);
        return List.of(found);
    }

    private int place(double z) {
        return count == 0 || z > heights[count - 1] ? ~count : Arrays.binarySearch(heights, 0, count, z);
    }
}
