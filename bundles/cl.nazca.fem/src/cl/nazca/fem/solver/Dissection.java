package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fill-reducing order by nested dissection (George, 1973). Each part of the mesh is cut by the plane that crosses
 * the fewest freedoms for the balance that it gives, and the nodes on the cut are eliminated after both sides.
 */
final class Dissection {
    private static final int LEAF_FREEDOMS = 30;

    private final List<Vector3> positions;
    private final int[] weights;
    private final int[][] neighbors;

    /** For each node of the part being cut, its place in that part; -1 for all others. */
    private final int[] places;

    /** Nodes that are eliminated together, after those of the parts that they separate. */
    record Part(int[] nodes, List<Part> parts) {}

    /** Nodes before {@code position} in the order are on one side, unless they reach across it. */
    private record Cut(int[] order, int[] reach, int position, double cost) {}

    private Dissection(Assembly assembly, int[] weights) {
        this.positions = assembly.nodes();
        this.weights = weights;
        this.neighbors = neighbors(assembly);
        this.places = new int[weights.length];
        Arrays.fill(places, -1);
    }

    /** Orders the nodes that have free freedoms. The root holds no node. */
    static Part of(Assembly assembly, int[] weights) {
        int[] nodes = IntStream.range(0, weights.length)
                .filter(node -> weights[node] > 0)
                .toArray();
        return new Part(new int[0], new Dissection(assembly, weights).split(nodes));
    }

    private static int[][] neighbors(Assembly assembly) {
        int[] counts = new int[assembly.nodes().size()];
        for (Element element : assembly.elements()) {
            for (int node : element.nodes()) {
                counts[node] += element.nodes().length;
            }
        }
        int[][] neighbors = new int[counts.length][];
        Arrays.setAll(neighbors, node -> new int[counts[node]]);
        for (Element element : assembly.elements()) {
            for (int node : element.nodes()) {
                counts[node] -= element.nodes().length;
                System.arraycopy(element.nodes(), 0, neighbors[node], counts[node], element.nodes().length);
            }
        }
        Arrays.setAll(neighbors, node -> SortedInts.distinct(neighbors[node]));
        return neighbors;
    }

    private List<Part> split(int[] nodes) {
        List<Part> parts = new ArrayList<>();
        for (int[] piece : connectedPieces(nodes)) {
            parts.add(dissect(piece));
        }
        return parts;
    }

    private Part dissect(int[] nodes) {
        int total = 0;
        for (int node : nodes) {
            total += weights[node];
        }
        Cut best = null;
        if (total > LEAF_FREEDOMS) {
            for (Vector3 normal : normals(nodes)) {
                Cut cut = bestCut(nodes, normal, total);
                best = best == null || cut.cost < best.cost ? cut : best;
            }
        }
        if (best == null || best.cost == Double.POSITIVE_INFINITY) {
            return new Part(nodes, List.of());
        }
        IntStream.Builder separator = IntStream.builder();
        IntStream.Builder rest = IntStream.builder();
        for (int i = 0; i < nodes.length; i++) {
            (i < best.position && best.reach[i] >= best.position ? separator : rest).add(best.order[i]);
        }
        return new Part(separator.build().toArray(), split(rest.build().toArray()));
    }

    /** The vertical, and the two plan directions of an element side in the part, each in both senses. */
    private List<Vector3> normals(int[] nodes) {
        Vector3 along = Vector3.X;
        int sample = nodes[nodes.length / 2];
        double shortest = Double.POSITIVE_INFINITY;
        for (int other : neighbors[sample]) {
            Vector3 side = positions.get(other).minus(positions.get(sample));
            if (side.z() == 0 && other != sample && side.length() > 0 && side.length() < shortest) {
                shortest = side.length();
                along = side.unit();
            }
        }
        Vector3 across = Vector3.Z.cross(along);
        return List.of(Vector3.Z, along, across, along.times(-1), across.times(-1));
    }

    private Cut bestCut(int[] nodes, Vector3 normal, int total) {
        int[] order = sorted(nodes, normal);
        mark(order);
        int[] reach = new int[order.length];
        int[] leaving = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            reach[i] = i;
            for (int other : neighbors[order[i]]) {
                reach[i] = Math.max(reach[i], places[other]);
            }
            leaving[reach[i]] += weights[order[i]];
        }
        unmark(order);
        int position = 0;
        double least = Double.POSITIVE_INFINITY;
        double passed = 0;
        double behind = 0;
        for (int i = 0; i < order.length - 1; i++) {
            passed += weights[order[i]];
            behind += leaving[i];
            double cost = (passed - behind) / (behind * (total - passed));
            if (cost < least && Math.min(behind, total - passed) >= 0.05 * total) {
                least = cost;
                position = i + 1;
            }
        }
        return new Cut(order, reach, position, least);
    }

    /** The nodes by their distance along a vector, to the millimetre. */
    private int[] sorted(int[] nodes, Vector3 normal) {
        Vector3 origin = positions.get(nodes[0]);
        long[] keys = new long[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            keys[i] = Math.round(1000 * positions.get(nodes[i]).minus(origin).dot(normal)) << 32 | nodes[i];
        }
        Arrays.sort(keys);
        int[] order = new int[nodes.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    private List<int[]> connectedPieces(int[] nodes) {
        mark(nodes);
        List<int[]> pieces = new ArrayList<>();
        int[] queue = new int[nodes.length];
        int end = 0;
        for (int seed : nodes) {
            if (places[seed] < 0) {
                continue;
            }
            int start = end;
            queue[end++] = seed;
            places[seed] = -1;
            for (int next = start; next < end; next++) {
                for (int other : neighbors[queue[next]]) {
                    if (places[other] >= 0) {
                        places[other] = -1;
                        queue[end++] = other;
                    }
                }
            }
            pieces.add(Arrays.copyOfRange(queue, start, end));
        }
        return pieces;
    }

    private void mark(int[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            places[nodes[i]] = i;
        }
    }

    private void unmark(int[] nodes) {
        for (int node : nodes) {
            places[node] = -1;
        }
    }
}
