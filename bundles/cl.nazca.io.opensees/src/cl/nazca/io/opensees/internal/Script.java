package cl.nazca.io.opensees.internal;

import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A script that is being written, chapter by chapter in any order. It gives out the tags. */
// NON-NLS
final class Script {
    private final Dialect dialect;
    private final Map<Chapter, StringBuilder> chapters = new EnumMap<>(Chapter.class);
    private final Map<String, Map<String, Integer>> definitions = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int nodes;
    private int elements;

    /** The parts of a script, in their order. */
    enum Chapter {
        NODES("Nodes: tag, x, y, z"),
        SUPPORTS("Supports: node, and 1 for each of ux, uy, uz, rx, ry and rz that is fixed"),
        IDLE("Freedoms that no member is stiff for, such as the rotations of a joint of pin-ended braces"),
        FLOORS("Rigid diaphragms, each with its mass at a node of its own"),
        MASSES("Masses at the nodes. They move only horizontally."),
        SECTIONS("Materials and sections, with their modifiers applied"),
        AXES(
                "Axes of frames: their local z, which is axis 3, and the rigid offsets that hold their arms and rigid zones"),
        MEMBERS("Members"),
        TIES("""
                Ties: a node on a coarse wall element follows the weighted mean of its corners. A stiff spring to that mean equals
                # a spring to each corner and a negative one between each two corners."""),
        SPRINGS("Springs to the ground, each from a fixed node of its own"),
        MODES("Modes");

        private final String title;

        Chapter(String title) {
            this.title = title;
        }
    }

    Script(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Adds a command. A vector or a collection among its arguments stands for its items. */
    void add(Chapter chapter, String command, Object... arguments) {
        text(chapter).append(dialect.command(command, flat(List.of(arguments)))).append('\n');
    }

    void comment(Chapter chapter, String comment) {
        text(chapter).append("# ").append(comment).append('\n');
    }

    /** Tells, at the head of the script, of something that OpenSees does not hold exactly. */
    void note(String note) {
        notes.add(note);
    }

    /** Adds a node, and returns its tag. Tags run from 1. */
    int node(Chapter chapter, Vector3 position) {
        add(chapter, "node", ++nodes, position);
        return nodes;
    }

    void element(Chapter chapter, String type, Object... arguments) {
        add(chapter, "element", type, ++elements, List.of(arguments));
    }

    /** Adds equal springs for the six freedoms of two nodes. The vector is any that does not lie along them. */
    void link(int first, int second, double rate, Vector3 across) {
        add(Chapter.TIES, Dialect.LINK, ++elements, first, second, rate, across);
    }

    /** The tag of a material, section or the like, which is defined, under a comment, when it is first asked for. */
    int define(String comment, String command, String type, Object... arguments) {
        Map<String, Integer> known = definitions.computeIfAbsent(command, key -> new HashMap<>());
        return known.computeIfAbsent(dialect.command(type, flat(List.of(arguments))), key -> {
            Chapter chapter = command.equals("geomTransf") ? Chapter.AXES : Chapter.SECTIONS;
            if (!comment.isEmpty()) {
                comment(chapter, comment);
            }
            add(chapter, command, type, known.size() + 1, List.of(arguments));
            return known.size() + 1;
        });
    }

    void printPeriods(Object... arguments) {
        text(Chapter.MODES).append(dialect.periods(flat(List.of(arguments))));
    }

    /** The whole text. The name stays off the first two lines, where Python would look in it for an encoding. */
    String finish(String name) {
        StringBuilder whole = new StringBuilder("""
                # The finite-element model of a building, written by Nazca for OpenSees. It prints the longest periods.
                # Units are m, kN, t and s, and Z points up. Loads and spectra are not included.
                """);
        if (!name.isEmpty()) {
            whole.append("#\n# Building: ").append(Dialect.quoted(name)).append('\n');
        }
        whole.append(notes.isEmpty() ? "" : "#\n# What OpenSees does not hold exactly:\n");
        notes.forEach(note ->
                whole.append("# - ").append(note.replace("\n", "\n#   ")).append('\n'));
        whole.append('\n').append(dialect.imports());
        whole.append(dialect.command("wipe", List.of())).append('\n');
        whole.append(dialect.command("model", List.of("basic", "-ndm", 3, "-ndf", 6)))
                .append('\n');
        chapters.forEach((chapter, text) -> whole.append("\n# ")
                .append(chapter.title)
                .append('\n')
                .append(chapter == Chapter.TIES ? dialect.link() + "\n" : "")
                .append(text));
        return whole.toString();
    }

    private StringBuilder text(Chapter chapter) {
        return chapters.computeIfAbsent(chapter, key -> new StringBuilder());
    }

    /** The components of a vector lose their round-off, so that equal ones read alike. */
    private static List<Object> flat(Collection<?> arguments) {
        List<Object> items = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof Vector3 vector) {
                for (int axis = 0; axis < 3; axis++) {
                    items.add(Math.rint(vector.get(axis) * 1e10) / 1e10);
                }
            } else if (argument instanceof Collection<?> inner) {
                items.addAll(flat(inner));
            } else {
                items.add(argument);
            }
        }
        return items;
    }
}
