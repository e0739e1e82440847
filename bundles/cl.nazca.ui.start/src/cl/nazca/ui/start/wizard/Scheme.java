package cl.nazca.ui.start.wizard;

import cl.nazca.ui.start.catalog.Grade;

/** How the wizard lays out the members of a structural system. */
public enum Scheme {
    CONCRETE_WALLS(Grade.CONCRETE),
    CONCRETE_FRAMES(Grade.CONCRETE),
    MIXED_WALLS(Grade.MASONRY),
    CONFINED_MASONRY(Grade.MASONRY),
    REINFORCED_MASONRY(Grade.MASONRY),
    BRACED_WOOD(Grade.WOOD),
    MOMENT_FRAMES(Grade.STEEL),
    CONCENTRIC_BRACES(Grade.STEEL),
    ECCENTRIC_BRACES(Grade.STEEL);

    private final String kind;

    Scheme(String kind) {
        this.kind = kind;
    }

    /** The scheme for the id of a system. One that says nothing of its members gets concrete walls. */
    public static Scheme of(String system) {
        if (system.contains("masonry")) {
            return system.endsWith("-a")
                    ? MIXED_WALLS
                    : system.contains("confined") ? CONFINED_MASONRY : REINFORCED_MASONRY;
        } else if (system.contains("steel")) {
            return system.contains("ebf")
                    ? ECCENTRIC_BRACES
                    : system.contains("cbf") || system.contains("braced") ? CONCENTRIC_BRACES : MOMENT_FRAMES;
        }
        return system.contains("wood") ? BRACED_WOOD : system.contains("frames") ? CONCRETE_FRAMES : CONCRETE_WALLS;
    }

    /** The kind of its main material. */
    public String kind() {
        return kind;
    }

    /** A count of stories that is common for it. */
    int usualStories() {
        return this == CONCRETE_WALLS ? 10 : kind.equals(Grade.MASONRY) ? 3 : this == BRACED_WOOD ? 2 : 5;
    }

    /** A height that is common for its stories. */
    double usualHeight() {
        return this == CONCRETE_FRAMES || kind.equals(Grade.STEEL) ? 3.2 : 2.5;
    }
}
