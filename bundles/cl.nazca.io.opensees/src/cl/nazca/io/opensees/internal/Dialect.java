package cl.nazca.io.opensees.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The two languages of OpenSees, which have the same commands. An argument is a number, or a word of OpenSees's own. */
// NON-NLS
enum Dialect {
    TCL("", """
            proc link {tag i j k y1 y2 y3} {
                set matrix [concat $k {*}[lrepeat 5 [list 0 0 0 0 0 0 $k]]]
                element linearElasticSpring $tag $i $j -dir 1 2 3 4 5 6 -stif {*}$matrix -orient $y1 $y2 $y3
            }
            """, """
            set mode 0
            foreach omegaSquared [%s] {
                puts [format "Mode %%2d: %%.6f s" [incr mode] [expr {2 * acos(-1) / sqrt($omegaSquared)}]]
            }
            """),
    PYTHON("""
            import math

            import openseespy.opensees as ops

            """, """
            def link(tag, i, j, k, y1, y2, y3):
                matrix = [k] + 5 * [0, 0, 0, 0, 0, 0, k]
                ops.element('linearElasticSpring', tag, i, j, '-dir', 1, 2, 3, 4, 5, 6, '-stif', *matrix, '-orient', y1, y2, y3)
            """, """
            for mode, omega_squared in enumerate(%s, 1):
                print('Mode %%2d: %%.6f s' %% (mode, 2 * math.pi / math.sqrt(omega_squared)))
            """);

    /** The one command that the script defines: equal springs for all six freedoms, between two nodes that lie apart. */
    static final String LINK = "link";

    private static final MathContext DIGITS = new MathContext(12);

    private final String imports;
    private final String link;
    private final String periods;

    Dialect(String imports, String link, String periods) {
        this.imports = imports;
        this.link = link;
        this.periods = periods;
    }

    String imports() {
        return imports;
    }

    /** The definition of {@link #LINK}. */
    String link() {
        return link;
    }

    /** Prints the periods that the command "eigen" gives with some arguments. */
    String periods(List<?> arguments) {
        return String.format(Locale.ROOT, periods, command("eigen", arguments));
    }

    String command(String name, List<?> arguments) {
        return this == TCL
                ? arguments.stream().map(argument -> " " + text(argument)).collect(Collectors.joining("", name, ""))
                : arguments.stream()
                        .map(argument -> argument instanceof String ? "'" + argument + "'" : text(argument))
                        .collect(Collectors.joining(", ", (name.equals(LINK) ? "" : "ops.") + name + "(", ")"));
    }

    /**
     * A user's text, for a comment, which is the only place where one goes. Nothing is left in it that could end or
     * continue the comment, or unbalance a block of Tcl that the script is pasted into.
     */
    static String quoted(String text) {
        return text.codePoints()
                .mapToObj(letter ->
                        isPlain(letter) ? Character.toString(letter) : String.format(Locale.ROOT, "<U+%04X>", letter))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static boolean isPlain(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> "\\{}".indexOf(letter) < 0;
        };
    }

    private static String text(Object argument) {
        if (!(argument instanceof Double value)) {
            return argument.toString();
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -4 || exponent > 8) {
            return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
        }
        return rounded.setScale(Math.max(1, rounded.scale())).toPlainString();
    }
}
