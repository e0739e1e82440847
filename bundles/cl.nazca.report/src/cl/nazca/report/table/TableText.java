package cl.nazca.report.table;

import cl.nazca.model.base.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes tables as aligned text for people, and as CSV for programs. */
public final class TableText {
    private TableText() {}

    /** The title, then the rows in aligned columns. */
    public static String aligned(Table table, UnitSystem units) {
        int count = table.columns().size();
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(column -> column.heading(units)).toList());
        table.rows()
                .forEach(row -> lines.add(IntStream.range(0, count)
                        .mapToObj(column -> printable(table.show(row, column, units)))
                        .toList()));
        int[] widths = IntStream.range(0, count)
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> right =
                IntStream.range(0, count).mapToObj(table::isNumeric).toList();
        StringBuilder text = new StringBuilder(table.title().isEmpty() ? "" : table.title() + "\n");
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < count; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                row.append("  ").append(right.get(column) ? padding + line.get(column) : line.get(column) + padding);
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** One header of keys, then numbers in internal units at full precision. */
    public static String csv(Table table) {
        return Stream.concat(
                        Stream.of(table.columns().stream().map(column -> quoted(column.key()))),
                        table.rows().stream().map(row -> row.cells().stream().map(TableText::csv)))
                .map(cells -> cells.collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** A user's text without the control characters that would break a line or drive a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Text that a spreadsheet would run as a formula, with the apostrophe that keeps it text. */
    public static String inert(String text) {
        return text.matches("(?s)\\s*[-=+@].*") && !text.matches("[-+]?\\d+(\\.\\d+)?") ? "'" + text : text;
    }

    private static String csv(Cell cell) {
        if (cell instanceof Cell.Quantity number) {
            return Double.toString(number.value());
        }
        return quoted(cell instanceof Cell.Label label ? label.key() : ((Cell.Text) cell).text());
    }

    private static String quoted(String text) {
        String safe = inert(text);
        return safe.matches("(?s).*[\",;\r\n\t].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
