package cl.nazca.analysis;

/** A place along a member. A column, wall or pier starts at its foot. */
public enum Station {
    START,
    MIDDLE,
    END
}
