package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.Figures;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.tables.numbers.UnitNames;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table, which together tell its decimal mark. */
public final class CellNumbers {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([+\\-−]?[\\d.,][\\d.,\\h]*(?:[eE][+-]?\\d+)?)\\h*([^\\d.,\\h].*)?");

    private final Set<Character> marks;

    /** @param cells all that should be numbers */
    public CellNumbers(Stream<Value> cells) {
        marks = Figures.decimalMarks(cells.flatMap(cell -> parts(cell).stream()).map(CellNumbers::bare));
        if (marks.isEmpty()) {
            marks.addAll(List.of('.', ','));
        }
    }

    /** Whether a cell holds a number and nothing else. */
    public static boolean isNumber(Value cell) {
        return cell.isNumber()
                || parts(cell)
                        .filter(parts -> parts.group(2) == null && bare(parts).matches("\\H*\\d\\H*"))
                        .isPresent();
    }

    /** Whether a cell says itself that it is in percent. */
    public static boolean isPercent(Value cell) {
        return cell.kind() == Value.Kind.PERCENT || Value.trimmed(cell.text()).endsWith("%");
    }

    /**
     * The number of a cell in the internal unit. A unit of its own prevails over the factor of its column.
     *
     * @throws InputException without a place
     */
    public double read(Value cell, Measure measure, BigDecimal factor) {
        BigDecimal scale = cell.kind() == Value.Kind.PERCENT ? BigDecimal.ONE : factor;
        double number;
        if (cell.isNumber()) {
            number = cell.number();
        } else {
            String text = cell.words();
            Matcher parts = parts(cell).orElseThrow(() -> noNumber(text));
            scale = parts.group(2) == null
                    ? factor
                    : UnitNames.factor(parts.group(2), measure).orElseThrow(() -> noNumber(text));
            number = TypedNumbers.parse(settled(bare(parts)));
        }
        double value = scale.compareTo(BigDecimal.ONE) == 0
                ? number
                : BigDecimal.valueOf(number).multiply(scale).doubleValue();
        if (!Double.isFinite(value)) {
            throw noNumber(cell.text());
        }
        return value;
    }

    private String settled(String number) {
        try {
            return Figures.settle(number, marks);
        } catch (InputException doubt) {
            throw new InputException(
                    Place.BUILDING,
                    "\"%s\" may have decimals or thousands, and the other numbers do not tell which. Write %s or %s, or make it a number in a workbook.",
                    number,
                    number + "0",
                    number.replaceAll("[.,]", ""));
        }
    }

    private static Optional<Matcher> parts(Value cell) {
        return Optional.of(Value.trimmed(cell.text()))
                .filter(text -> cell.kind() == Value.Kind.TEXT && text.length() <= Figures.LONGEST)
                .map(text -> WITH_UNIT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)))
                .filter(Matcher::matches);
    }

    private static String bare(Matcher parts) {
        return Figures.bare(parts.group(1), "");
    }

    private static InputException noNumber(String text) {
        return new InputException(
                Place.BUILDING, "\"%s\" is not a number. Type one such as %s.", Texts.excerpt(text), 2.5);
    }
}
