package cl.nazca.report.document.chapters;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Measure;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a table column by column, and then row by row. */
final class Tabulation {
    private final String title;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<Table.Row> rows = new ArrayList<>();

    Tabulation(String title) {
        this.title = title;
    }

    /** Some columns of a table. */
    static Table keeping(Table table, IntPredicate kept) {
        List<Integer> places =
                IntStream.range(0, table.columns().size()).filter(kept).boxed().toList();
        return new Table(
                table.title(),
                places.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> new Table.Row(
                                places.stream().map(row.cells()::get).toList(), row.scope(), row.check()))
                        .toList());
    }

    /** A table with X and Y in place of the ids x and y, which are for scripts. */
    static Table withCapitalDirections(Table table) {
        int column = table.columns().stream().map(Table.Column::key).toList().indexOf("direction");
        return column < 0
                ? table
                : new Table(
                        table.title(),
                        table.columns(),
                        table.rows().stream()
                                .map(row -> {
                                    List<Cell> cells = new ArrayList<>(row.cells());
                                    if (cells.get(column) instanceof Cell.Text id
                                            && id.text().length() == 1) {
                                        cells.set(column, Cell.of(id.text().toUpperCase(Locale.ROOT)));
                                    }
                                    return new Table.Row(cells, row.scope(), row.check());
                                })
                                .toList());
    }

    static Table titled(String title, Table table) {
        return new Table(title, table.columns(), table.rows());
    }

    Tabulation words(String... headings) {
        Stream.of(headings).forEach(heading -> columns.add(Table.Column.of("", heading)));
        return this;
    }

    Tabulation numbers(String heading, Measure measure) {
        columns.add(Table.Column.of("", heading, measure));
        return this;
    }

    /**
     * Adds a row. A double is in the internal unit of its column, a code value keeps its derivation, an empty optional
     * leaves its cell blank, and anything else is words.
     */
    Tabulation row(Object... cells) {
        rows.add(Table.Row.of(IntStream.range(0, cells.length)
                .mapToObj(i -> cell(cells[i], columns.get(i)))
                .toList()));
        return this;
    }

    Table table() {
        return new Table(title, List.copyOf(columns), List.copyOf(rows));
    }

    private static Cell cell(Object content, Table.Column column) {
        if (content instanceof Optional<?> optional) {
            return optional.map(present -> cell(present, column)).orElse(Cell.EMPTY);
        }
        if (content instanceof CodeValue value) {
            return column.measure().isPresent() ? Cell.bare(Optional.of(value)) : Cell.withUnit(Optional.of(value));
        }
        if (content instanceof Double number) {
            return Cell.of(number, column.measure().orElseThrow());
        }
        return content instanceof Cell cell ? cell : Cell.of(content);
    }
}
