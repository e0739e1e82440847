package cl.nazca.fem.solver;

import cl.nazca.fem.element.Freedom;

/** A node can move without straining any element. */
public final class LooseFreedomException extends RuntimeException {
    private final int node;
    private final Freedom freedom;

    LooseFreedomException(int node, Freedom freedom) {
        super("node " + node + " is loose in " + freedom);
        this.node = node;
        this.freedom = freedom;
    }

    public int node() {
        return node;
    }

    public Freedom freedom() {
        return freedom;
    }
}
