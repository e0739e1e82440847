package cl.nazca.fem.element;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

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

    public static final Set<Freedom> ALL = Collections.unmodifiableSet(EnumSet.allOf(Freedom.class));
    public static final Set<Freedom> TRANSLATIONS = Collections.unmodifiableSet(EnumSet.of(UX, UY, UZ));

    /** Those in a horizontal plane. */
    public static final Set<Freedom> IN_PLAN = Collections.unmodifiableSet(EnumSet.of(UX, UY, RZ));
}
