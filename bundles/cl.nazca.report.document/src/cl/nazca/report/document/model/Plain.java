package cl.nazca.report.document.model;

import java.util.regex.Pattern;

/** Text that every format can hold. */
public final class Plain {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

    private Plain() {}

    /** A text with a space for each control character, and for each code that XML forbids. */
    public static String text(String text) {
        return UNWRITABLE.matcher(text).replaceAll(" ");
    }
}
