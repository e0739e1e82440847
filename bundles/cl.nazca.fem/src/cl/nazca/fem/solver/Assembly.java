package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nodes, elements and supports, with the freedoms that stay after condensation. Those are the <em>masters</em>: a
 * freedom of a node either is free, or follows a sum of masters. A fixed freedom follows an empty sum.
 */
public final class Assembly {
    private static final Tie FIXED = new Tie(new int[0], new double[0]);

    private final List<Vector3> nodes = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Integer, Tie> ties = new HashMap<>();
    private int masters;

    /** A sum of masters, each with its factor. */
    public record Tie(int[] unknowns, double[] factors) {}

    /** Adds a node and returns its number. */
    public int addNode(Vector3 position) {
        nodes.add(position);
        return nodes.size() - 1;
    }

    public void add(Element element) {
        elements.add(element);
    }

    /** Adds a master and returns its number. */
    public int addMaster() {
        return masters++;
    }

    /** Makes a freedom of a node a master of its own, and returns the master's number. */
    public int keep(int node, Freedom freedom) {
        int master = addMaster();
        tie(node, freedom, new int[] {master}, new double[] {1});
        return master;
    }

    public void fix(int node, Freedom... freedoms) {
        for (Freedom freedom : freedoms) {
            ties.put(key(node, freedom), FIXED);
        }
    }

    /** Ties a node to a rigid floor whose masters, from {@code first} on, are ux, uy and rz at a center. */
    public void tieToFloor(int node, int first, Vector3 center) {
        Vector3 arm = nodes.get(node).minus(center);
        tie(node, Freedom.UX, new int[] {first, first + 2}, new double[] {1, -arm.y()});
        tie(node, Freedom.UY, new int[] {first + 1, first + 2}, new double[] {1, arm.x()});
        tie(node, Freedom.RZ, new int[] {first + 2}, new double[] {1});
    }

    /** Makes a freedom follow a sum of masters. */
    public void tie(int node, Freedom freedom, int[] followed, double[] factors) {
        ties.put(key(node, freedom), new Tie(followed, factors));
    }

    public List<Vector3> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    public int masters() {
        return masters;
    }

    /** What each tied or fixed freedom follows, by six times its node plus its place in the node. */
    Map<Integer, Tie> ties() {
        return ties;
    }

    /** What a freedom follows, if it is fixed or tied. */
    public Optional<Tie> tie(int node, Freedom freedom) {
        return Optional.ofNullable(ties.get(key(node, freedom)));
    }

    /** Whether a freedom is fixed, or follows masters. */
    public boolean isTied(int node, Freedom freedom) {
        return ties.containsKey(key(node, freedom));
    }

    public boolean isFixed(int node, Freedom freedom) {
        return ties.get(key(node, freedom)) == FIXED;
    }

    /** The number that names a master among the freedoms. */
    public static int masterKey(int master) {
        return ~master;
    }

    /** The number that names a freedom of a node. */
    public static int key(int node, Freedom freedom) {
        return Freedom.COUNT * node + freedom.ordinal();
    }
}
