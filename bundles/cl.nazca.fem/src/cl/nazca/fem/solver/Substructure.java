package cl.nazca.fem.solver;

import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.sparse.Factor;
import cl.nazca.fem.sparse.LoosePivotException;
import cl.nazca.fem.sparse.Summand;
import cl.nazca.fem.work.Memo;
import cl.nazca.fem.work.Pace;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A layout, factored and condensed to the freedoms that it keeps. Those are its first unknowns. */
final class Substructure {
    /** For each freedom of each node, its unknown or -1. */
    private final int[] unknowns;

    private final int[] freedoms;
    private final int[] exposed;
    private final Block[] blocks;
    private final Summand[] parts;
    private final Factor factor;
    private final Block stiffness;

    /**
     * Factors a layout.
     *
     * @param nodes the numbers of its nodes in the assembly, to name one that is loose
     */
    Substructure(Layout layout, int[] nodes, Memo memo, Pace pace) {
        unknowns = new int[Freedom.COUNT * nodes.length];
        Arrays.fill(unknowns, -1);
        int[] found = new int[unknowns.length];
        int kept = number(layout.kept(), found, 0);
        freedoms = Arrays.copyOf(found, number(layout.eliminated(), found, kept));
        blocks = layout.parts();
        parts = summands(layout);
        try {
            factor = new Factor(parts, freedoms.length, kept, memo, pace);
        } catch (LoosePivotException e) {
            int freedom = freedoms[e.unknown()];
            throw new LooseFreedomException(nodes[freedom / Freedom.COUNT], Freedom.values()[freedom % Freedom.COUNT]);
        }
        exposed = IntStream.range(0, nodes.length)
                .filter(node -> layout.kept()[node] != 0)
                .toArray();
        int[] rows = new int[kept];
        Arrays.setAll(
                rows,
                i -> Freedom.COUNT * Arrays.binarySearch(exposed, freedoms[i] / Freedom.COUNT)
                        + freedoms[i] % Freedom.COUNT);
        stiffness = new Block(factor.condensed(), rows, exposed.length, 0);
    }

    /** Its corners are the exposed nodes. */
    Block stiffness() {
        return stiffness;
    }

    /** The nodes that have kept freedoms. */
    int[] exposed() {
        return exposed;
    }

    Factor factor() {
        return factor;
    }

    Block block(int part) {
        return blocks[part];
    }

    Summand part(int part) {
        return parts[part];
    }

    int size() {
        return freedoms.length;
    }

    int kept() {
        return stiffness.freedoms().length;
    }

    /** The freedom of an unknown, as six times its node plus its place in the node. */
    int freedom(int unknown) {
        return freedoms[unknown];
    }

    /** The unknown of a freedom, or -1. */
    int unknown(int node, int way) {
        return unknowns[Freedom.COUNT * node + way];
    }

    private int number(byte[] masks, int[] found, int first) {
        int count = first;
        for (int freedom = 0; freedom < unknowns.length; freedom++) {
            if ((masks[freedom / Freedom.COUNT] >> freedom % Freedom.COUNT & 1) != 0) {
                unknowns[freedom] = count;
                found[count++] = freedom;
            }
        }
        return count;
    }

    private Summand[] summands(Layout layout) {
        int[] following = new int[layout.kept().length];
        Arrays.fill(following, -1);
        for (int i = 0; i < layout.followers().length; i += 2) {
            following[layout.followers()[i]] = i;
        }
        Summand[] summands = new Summand[blocks.length];
        Terms terms = new Terms();
        int first = 0;
        for (int part = 0; part < summands.length; part++) {
            int[] rows = blocks[part].freedoms();
            for (int row = 0; row < rows.length; row++) {
                int node = layout.corners()[first + rows[row] / Freedom.COUNT];
                int way = rows[row] % Freedom.COUNT;
                int at = following[node];
                if (unknown(node, way) >= 0) {
                    terms.add(row, unknown(node, way), 1);
                } else if (at >= 0 && (Assembly.IN_PLAN >> way & 1) != 0) {
                    int hub = layout.followers()[at + 1];
                    terms.add(row, unknown(hub, way), 1);
                    if (way != Freedom.RZ.ordinal()) {
                        double arm = way == Freedom.UX.ordinal() ? -layout.arms()[at + 1] : layout.arms()[at];
                        terms.add(row, unknown(hub, Freedom.RZ.ordinal()), arm);
                    }
                }
            }
            summands[part] = terms.take(blocks[part].matrix());
            first += blocks[part].corners();
        }
        return summands;
    }
}
