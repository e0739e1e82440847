package cl.nazca.tables.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the runs of a text of a workbook, in which {@code _x000D_} stands for a character that XML lacks. */
final class RichText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\t\\n]]|_(?=x\\p{XDigit}{4})");

    private final StringBuilder runs = new StringBuilder();
    private int beforeReading;

    static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(letter -> String.format(
                        Locale.ROOT, "_x%04X_", (int) letter.group().charAt(0)));
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    /** Takes an element that has ended. A phonetic reading is no part of the text. */
    void add(String element, String text) {
        if (element.equals("t")) {
            beforeReading = runs.length();
            runs.append(text);
        } else if (element.equals("rPh")) {
            runs.setLength(beforeReading);
        }
    }

    /** The text so far, after which another starts. */
    String take() {
        String text = unescaped(runs.toString());
        runs.setLength(0);
        beforeReading = 0;
        return text;
    }
}
