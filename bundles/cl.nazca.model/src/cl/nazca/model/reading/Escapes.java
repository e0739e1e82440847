package cl.nazca.model.reading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the characters that XML cannot hold as {@code _x0007_}, as Office Open XML does (ECMA-376, ST_Xstring). */
final class Escapes {
    private static final String CODE = "x(00[01][0-9A-F]|005F|D[89A-F][0-9A-F]{2}|FFF[EF])";
    private static final Pattern ESCAPED = Pattern.compile("_" + CODE + "_");
    private static final Pattern UNFIT =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]|_(?=" + CODE + ")");

    private Escapes() {}

    static String escape(String text) {
        return UNFIT.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    static String unescape(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }
}
