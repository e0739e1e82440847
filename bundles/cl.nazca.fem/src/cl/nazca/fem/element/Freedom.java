package cl.nazca.fem.element;

/** The freedoms of a node, in global axes and in the order of every element matrix. */
public enum Freedom {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ;

    /** Freedoms in a node. */
    public static final int COUNT = 6;
}
