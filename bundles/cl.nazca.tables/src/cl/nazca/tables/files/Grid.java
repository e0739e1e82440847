package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The rows of a sheet or of a CSV file that hold anything.
 *
 * @param places names a cell by the number of its row, and its column from 0
 */
public record Grid(Place place, List<Row> rows, BiFunction<Integer, Integer, Place> places) {
    /** A row, with its number in the file. */
    public record Row(int number, List<Value> cells) {
        public Value cell(int column) {
            return column < cells.size() ? cells.get(column) : Value.EMPTY;
        }

        public Stream<Value> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty());
        }
    }

    static Grid ofText(List<Row> rows) {
        return new Grid(
                Place.BUILDING, rows, (row, column) -> Place.line(row).part(Texts.later("column %s", column + 1)));
    }

    /** A sheet of a workbook as a place. */
    public static Place sheet(String name) {
        return Place.BUILDING.part(Texts.later("sheet \"%s\"", Texts.excerpt(name)));
    }

    static Grid ofSheet(String name, List<Row> rows) {
        Place sheet = sheet(name);
        return new Grid(sheet, rows, (row, column) -> sheet.part(Texts.later("cell %s", letters(column) + row)));
    }

    public Place place(Row row, int column) {
        return places.apply(row.number, column);
    }

    /** The same without the empty columns on its left. */
    public Grid flushLeft() {
        int empty = rows.stream()
                .mapToInt(row ->
                        (int) row.cells.stream().takeWhile(Value::isEmpty).count())
                .min()
                .orElse(0);
        return new Grid(
                place,
                rows.stream()
                        .map(row -> new Row(row.number, row.cells.subList(empty, row.cells.size())))
                        .toList(),
                (row, column) -> places.apply(row, column + empty));
    }

    /** Some of its rows, each a name and a value, as a row of headings and a row of values. */
    public Grid turned(List<Row> pairs) {
        for (Row pair : pairs) {
            for (int column = 2; column < pair.cells.size(); column++) {
                if (!pair.cell(column).isEmpty()) {
                    throw new InputException(
                            place(pair, column),
                            "this cell lies beyond the column of values. Move it there, or delete it.");
                }
            }
        }
        return new Grid(
                place,
                Stream.of(0, 1)
                        .map(column -> new Row(
                                column,
                                pairs.stream().map(pair -> pair.cell(column)).toList()))
                        .toList(),
                (row, column) -> place(pairs.get(column), row));
    }

    private static String letters(int column) {
        return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
