package cl.nazca.tables.numbers;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as the engineer types them, with either decimal mark. */
public final class TypedNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d+)([eE][+-]?0?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");

    /** Low enough that no change of unit overflows. */
    private static final double LARGEST = 1e200;

    private TypedNumbers() {}

    /**
     * Reads a number.
     *
     * @throws InputException if it is none, or if its one mark is not the language's and could part thousands
     */
    public static double parse(String typed) {
        String text = typed.strip().replace('\u2212', '-');
        Matcher grouped = GROUPED.matcher(text);
        boolean plain = PLAIN.matcher(text).matches();
        if (grouped.matches() && !plain) {
            return value(text.replace(grouped.group(1), ""));
        }
        if (!plain) {
            throw new InputException(
                    Place.BUILDING, "\"%s\" is not a number. Type one such as %s.", Texts.excerpt(typed), 2.5);
        }
        if (grouped.matches() && text.indexOf(Language.current().decimalMark()) < 0) {
            throw new InputException(
                    Place.BUILDING,
                    "\"%s\" can be read in two ways. Type %s or %s.",
                    typed,
                    text.replace(grouped.group(1), ""),
                    text.replace(grouped.group(1).charAt(0), Language.current().decimalMark()));
        }
        return value(text);
    }

    private static double value(String digits) {
        double value = Double.parseDouble(digits.replace(',', '.'));
        if (!(Math.abs(value) < LARGEST)) {
            throw new InputException(
                    Place.BUILDING, "%s is too large. Check the number and its unit.", Texts.excerpt(digits));
        }
        return value;
    }

    /** Reads a number in the chosen units, and gives it in the internal ones. */
    public static double parse(String typed, Measure measure) {
        return parse(typed) / ChosenUnits.get().of(measure).factor();
    }

    /** A number for editing: with up to ten significant digits, and no exponent. */
    public static String show(double value) {
        return !Double.isFinite(value)
                ? Double.toString(value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('.', Language.current().decimalMark());
    }

    /** An internal value for editing, in the chosen units. */
    public static String show(double value, Measure measure) {
        return show(value * ChosenUnits.get().of(measure).factor());
    }
}
