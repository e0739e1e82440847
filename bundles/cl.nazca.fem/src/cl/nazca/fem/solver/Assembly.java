package cl.nazca.fem.solver;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Nodes, elements and supports, with the freedoms that stay after condensation. Those are the <em>masters</em>: a
 * freedom of a node either is free, or follows a sum of masters. A fixed freedom follows an empty sum.
 */
public final class Assembly {
    /** The mask of the freedoms that a rigid floor ties. */
    static final int IN_PLAN = mask(Freedom.IN_PLAN);

    private final List<Vector3> nodes = new ArrayList<>();
    private final Elements elements = new Elements();
    private final List<Vector3> nodeView = Collections.unmodifiableList(nodes);
    private final BitSet inner = new BitSet();
    private final Map<Integer, Integer> ownMasters = new HashMap<>();
    private final Map<Integer, Vector3> centers = new HashMap<>();

    /** For each node: the mask of its fixed freedoms, that of those that are masters, and its floor's first master plus 1. */
    private byte[] fixed = {};

    private byte[] kept = {};
    private int[] floors = {};
    private int masters;

    /** Receives one term of a sum of masters. */
    interface Sum {
        void accept(int master, double factor);
    }

    /** Adds a node and returns its number. */
    public int addNode(Vector3 position) {
        nodes.add(position);
        makeRoom();
        return nodes.size() - 1;
    }

    /**
     * Says that a node has no mass and is not watched, as those inside a wall. The elements that such nodes join are
     * condensed by themselves, once for all that are equal.
     */
    public void markInner(int node) {
        inner.set(node);
    }

    public void add(Element element) {
        elements.add(element);
    }

    public void addAll(Elements more) {
        elements.addAll(more);
    }

    /** Adds a master and returns its number. */
    public int addMaster() {
        return masters++;
    }

    /** Makes a freedom of a node a master of its own, and returns the master's number. */
    public int keep(int node, Freedom freedom) {
        int master = addMaster();
        ownMasters.put(key(node, freedom), master);
        kept[node] |= (byte) (1 << freedom.ordinal());
        return master;
    }

    public void fix(int node, Freedom... freedoms) {
        for (Freedom freedom : freedoms) {
            fixed[node] |= (byte) (1 << freedom.ordinal());
        }
    }

    /** Ties a node to a rigid floor whose masters, from {@code first} on, are ux, uy and rz at a center. */
    public void tieToFloor(int node, int first, Vector3 center) {
        floors[node] = first + 1;
        centers.put(first, center);
    }

    public List<Vector3> nodes() {
        return nodeView;
    }

    public List<Element> elements() {
        return elements.all();
    }

    /** The elements, for a quick pass over all of them. */
    public Elements table() {
        return elements;
    }

    public int masters() {
        return masters;
    }

    public boolean isInner(int node) {
        return inner.get(node) && following(node) == 0;
    }

    /** Whether a freedom is fixed, or follows masters. */
    public boolean isTied(int node, Freedom freedom) {
        return (tied(node) >> freedom.ordinal() & 1) != 0;
    }

    public boolean isFixed(int node, Freedom freedom) {
        return ((fixed[node] & ~following(node)) >> freedom.ordinal() & 1) != 0;
    }

    /** The number that names a master among the freedoms. */
    public static int masterKey(int master) {
        return ~master;
    }

    /** The number that names a freedom of a node. */
    public static int key(int node, Freedom freedom) {
        return Freedom.COUNT * node + freedom.ordinal();
    }

    static int mask(Set<Freedom> freedoms) {
        int mask = 0;
        for (Freedom freedom : freedoms) {
            mask |= 1 << freedom.ordinal();
        }
        return mask;
    }

    /** The mask of a node's freedoms that are fixed or follow masters. */
    int tied(int node) {
        return fixed[node] | following(node);
    }

    /** The mask of a node's freedoms that are masters of their own. */
    int kept(int node) {
        return kept[node];
    }

    /** The first master of a node's rigid floor, or -1. */
    int floor(int node) {
        return floors[node] - 1;
    }

    /** The masters, and the freedoms of the nodes that follow any. */
    IntStream following() {
        return IntStream.concat(
                IntStream.range(0, masters).map(Assembly::masterKey),
                IntStream.range(0, nodes.size())
                        .filter(node -> following(node) != 0)
                        .flatMap(node -> IntStream.range(Freedom.COUNT * node, Freedom.COUNT * (node + 1))));
    }

    /** Gives the masters that a freedom follows, which are none if it is free or fixed. */
    void follow(int freedom, Sum sum) {
        if (freedom < 0) {
            sum.accept(masterKey(freedom), 1);
            return;
        }
        int node = freedom / Freedom.COUNT;
        int way = freedom % Freedom.COUNT;
        if ((kept[node] >> way & 1) != 0) {
            sum.accept(Objects.requireNonNull(ownMasters.get(freedom)), 1);
        } else if ((following(node) >> way & 1) != 0) {
            int first = floor(node);
            sum.accept(first + Math.min(way, 2), 1);
            if (way != Freedom.RZ.ordinal()) {
                Vector3 arm = nodes.get(node).minus(Objects.requireNonNull(centers.get(first)));
                sum.accept(first + 2, way == Freedom.UX.ordinal() ? -arm.y() : arm.x());
            }
        }
    }

    private int following(int node) {
        return kept[node] | (floors[node] == 0 ? 0 : IN_PLAN);
    }

    private void makeRoom() {
        if (nodes.size() > floors.length) {
            floors = Arrays.copyOf(floors, 2 * nodes.size());
            fixed = Arrays.copyOf(fixed, floors.length);
            kept = Arrays.copyOf(kept, floors.length);
        }
    }
}
