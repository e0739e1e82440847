package cl.nazca.report.document.type;

import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's words, fitted across a page.
 *
 * @param size that of the type, which shrinks only where the longest words would not fit
 * @param widths in points, with the padding
 */
public record Columns(
        List<String> headings, List<List<String>> rows, List<Boolean> flushRight, double size, double[] widths) {
    /** The blank on each side of a cell's text. */
    public static final double PADDING = 3.5;

    /** A word longer than this many times the size is broken, so that one name does not crush a table. */
    private static final double LONGEST_WORD = 14;

    /** A text of up to this many times the size stays on one line. */
    private static final double SHORT_TEXT = 6.8;

    /** @param slack how much wider than in the report's own face the words may come out */
    public static Columns of(Table table, UnitSystem units, double width, double slack) {
        int count = table.columns().size();
        List<String> headings =
                table.columns().stream().map(column -> column.heading(units)).toList();
        List<List<String>> rows = table.rows().stream()
                .map(row -> IntStream.range(0, count)
                        .mapToObj(i -> row.cells().get(i) instanceof Cell.Quantity
                                ? table.show(row, i, units).replace(' ', '\u00a0')
                                : table.show(row, i, units))
                        .toList())
                .toList();
        double[] least = new double[count];
        double[] most = new double[count];
        for (int i = 0; i < count; i++) {
            least[i] = longestWord(Face.BOLD, headings.get(i));
            most[i] = Math.max(least[i], Math.min(Face.BOLD.width(headings.get(i), 1), 9));
            for (List<String> row : rows) {
                least[i] = Math.max(least[i], longestWord(Face.REGULAR, row.get(i)));
                double whole = Face.REGULAR.width(row.get(i), 1);
                least[i] = Math.max(least[i], whole <= SHORT_TEXT ? whole : 0);
                most[i] = Math.max(most[i], Math.min(whole, 60));
            }
        }
        double room = (width - 2 * PADDING * count) / slack;
        double leastSum = Arrays.stream(least).sum();
        double mostSum = Arrays.stream(most).sum();
        double size = Math.max(6, Math.min(8, Math.floor(2 * room / leastSum) / 2));
        double ems = room / size;
        double[] widths = new double[count];
        Arrays.setAll(
                widths,
                i -> 2 * PADDING
                        + size
                                * slack
                                * (mostSum <= ems
                                        ? most[i] + (ems - mostSum) / count
                                        : leastSum >= ems
                                                ? least[i] * ems / leastSum
                                                : least[i]
                                                        + (most[i] - least[i])
                                                                * (ems - leastSum)
                                                                / (mostSum - leastSum)));
        return new Columns(headings, rows, flushRight(table), size, widths);
    }

    /** Whether each column holds numbers. */
    public static List<Boolean> flushRight(Table table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(i ->
                        table.isNumeric(i) || table.columns().get(i).measure().isPresent())
                .toList();
    }

    /** Whether a column of words follows one of numbers, and so needs a wider blank before it. */
    public double indent(int column) {
        return column > 0 && flushRight.get(column - 1) && !flushRight.get(column) && widths[column] > 75 ? 6 : 0;
    }

    /** Whether a row stays on the page of the next. A short table stays whole, and a long one leaves no row alone. */
    public boolean holds(int row) {
        int count = rows.size();
        return row < count - 1 && (count <= 12 || row < 2 || row >= count - 3);
    }

    private static double longestWord(Face face, String text) {
        return Stream.of(text.split(" "))
                .mapToDouble(word -> Math.min(face.width(word, 1), LONGEST_WORD))
                .reduce(1, Math::max);
    }
}
