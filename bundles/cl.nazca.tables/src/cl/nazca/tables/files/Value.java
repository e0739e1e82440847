package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.math.BigDecimal;

/**
 * What one cell of a file holds.
 *
 * @param text that of a number is as Java writes it
 */
public record Value(Kind kind, String text) {
    /** Nothing. */
    public static final Value EMPTY = of("");

    /** What a workbook says that a cell is. Every cell of a CSV file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A share of 1 that shows in percent. */
        PERCENT,
        DATE,
        ERROR
    }

    public static Value of(String text) {
        return new Value(Kind.TEXT, text);
    }

    public static Value of(double number) {
        return new Value(Kind.NUMBER, Double.toString(number));
    }

    public boolean isEmpty() {
        return kind == Kind.TEXT && trimmed(text).isEmpty();
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENT;
    }

    /** The number of a cell that {@link #isNumber}. */
    public double number() {
        return Double.parseDouble(text);
    }

    /**
     * The cell as words, with nothing around them.
     *
     * @throws InputException without a place, if it holds a date or an error
     */
    public String words() {
        return switch (kind) {
            case TEXT -> trimmed(text);
            case NUMBER, PERCENT ->
                BigDecimal.valueOf(number()).stripTrailingZeros().toPlainString();
            case DATE ->
                throw new InputException(
                        Place.BUILDING,
                        "the spreadsheet has made a date of it. Format the cell as text or as a number, and type it again.");
            case ERROR ->
                throw text.isEmpty()
                        ? new InputException(
                                Place.BUILDING,
                                "its formula has no value yet. Open the workbook in a spreadsheet, and save it again.")
                        : new InputException(
                                Place.BUILDING,
                                "its formula gives %s. Mend it, or type the value.",
                                Texts.excerpt(text));
        };
    }

    /** A text without the spaces around it, those that do not break and those that have no width included. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\u200b' || letter == '\ufeff';
    }
}
