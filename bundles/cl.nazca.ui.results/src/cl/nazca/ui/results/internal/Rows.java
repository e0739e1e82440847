package cl.nazca.ui.results.internal;

import cl.nazca.model.wording.NaturalOrder;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells apart, filters and orders the rows of a table of results. */
final class Rows {
    /** The key of the column that holds the outcome of a check. */
    static final String STATUS = "status";

    private Rows() {}

    /** The columns that say what a row is about: those before the first number, but for the outcome of a check. */
    static List<Integer> naming(Table table) {
        return IntStream.range(0, table.columns().size())
                .takeWhile(column -> !table.isNumeric(column))
                .filter(column -> !table.columns().get(column).key().equals(STATUS))
                .boxed()
                .toList();
    }

    /** For each row, what the same row has in the results of another analysis too. No two are equal. */
    static List<List<Object>> keys(Table table) {
        List<Integer> naming = naming(table);
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<List<Object>> keys = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<Object> key = new ArrayList<>(List.of(row.scope()));
            row.check()
                    .ifPresentOrElse(
                            check -> key.add(check.title()),
                            () -> naming.forEach(column -> key.add(row.cells().get(column))));
            keys.add(List.of(key, seen.merge(key, 1, Integer::sum)));
        }
        return keys;
    }

    /** The rows whose texts hold every one of some words, whatever their case. */
    static Predicate<Table.Row> holding(String words) {
        List<String> wanted = Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
        return row -> wanted.stream()
                .allMatch(word -> row.cells().stream()
                        .anyMatch(cell -> text(cell).toLowerCase(Locale.ROOT).contains(word)));
    }

    /** By one column: numbers by value, then texts with "C2" before "C10", and empty cells last either way. */
    static Comparator<Table.Row> order(int column, boolean descending) {
        Comparator<Cell> ascending = Comparator.<Cell>comparingDouble(
                        cell -> cell instanceof Cell.Quantity number ? number.value() : Double.POSITIVE_INFINITY)
                .thenComparing(Rows::text, NaturalOrder::compare);
        return Comparator.comparing(
                row -> row.cells().get(column),
                Comparator.<Cell, Boolean>comparing(Cell.EMPTY::equals)
                        .thenComparing(descending ? ascending.reversed() : ascending));
    }

    /** The same table with some of its columns, in another order. */
    static Table withColumns(Table table, List<Integer> columns) {
        return new Table(
                table.title(),
                columns.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> new Table.Row(
                                columns.stream().map(row.cells()::get).toList(), row.scope(), row.check()))
                        .toList());
    }

    private static String text(Cell cell) {
        return cell instanceof Cell.Text text ? text.text() : cell instanceof Cell.Label label ? label.name() : "";
    }
}
