package cl.nazca.ui.results.internal;

import cl.nazca.codes.Check;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ComparisonTables;
import cl.nazca.report.table.Table;
import cl.nazca.ui.document.DisplayUnits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables of how results have changed from a baseline. Each ends in the baseline, the present value and the change. */
public final class Changes {
    /** Values within this share of each other are the same but for round-off. */
    private static final double ROUND_OFF = 1e-9;

    private Changes() {}

    /** The verdict, the weight, the base shears, the largest story results and the parameters. */
    public static Table overview(Evaluation before, Evaluation now) {
        Table both = ComparisonTables.building(
                new Comparison(Stream.of(before, now)
                        .map(one -> new Comparison.Entry(one.edition(), Optional.of(one), List.of()))
                        .toList()),
                Optional.empty(),
                entry -> "");
        int naming = both.columns().size() - 2;
        List<Table.Row> rows = new ArrayList<>();
        both.rows()
                .forEach(row -> rows.add(row(
                        row.cells().subList(0, naming),
                        row.cells().get(naming),
                        row.cells().get(naming + 1),
                        row.scope())));
        // The results of the two directions matter more than the parameters, which seldom change.
        rows.subList(1, rows.size())
                .sort(Comparator.comparing(row -> row.cells().get(0).equals(Cell.EMPTY)));
        rows.add(
                1,
                row(
                        List.of(Cell.EMPTY, Cell.label(Terms.WEIGHT)),
                        Cell.of(before.solution().weight(), Measure.FORCE),
                        Cell.of(now.solution().weight(), Measure.FORCE),
                        Check.Scope.BUILDING));
        if (!before.edition().id().equals(now.edition().id())) {
            rows.add(
                    0,
                    row(
                            List.of(Cell.EMPTY, Cell.of(Texts.format("Edition"))),
                            Cell.of(before.edition().title()),
                            Cell.of(now.edition().title()),
                            Check.Scope.BUILDING));
        }
        return table(both.columns().subList(0, naming), rows);
    }

    /** One row for each number of two tables of the same kind. What only one of them has is left empty in the other. */
    public static Table between(Table before, Table now) {
        List<Table.Column> naming = Rows.naming(now.rows().isEmpty() ? before : now).stream()
                .map((now.rows().isEmpty() ? before : now).columns()::get)
                .toList();
        Map<String, Table.Column> compared = new LinkedHashMap<>();
        for (Table table : List.of(now, before)) {
            IntStream.range(0, table.columns().size())
                    .filter(i ->
                            table.isNumeric(i) || table.columns().get(i).key().equals(Rows.STATUS))
                    .mapToObj(table.columns()::get)
                    .forEach(column -> compared.putIfAbsent(column.key(), column));
        }
        Keyed old = new Keyed(before);
        Keyed present = new Keyed(now);
        Set<Object> keys = new LinkedHashSet<>(present.rows.keySet());
        keys.addAll(old.rows.keySet());
        List<Table.Row> rows = new ArrayList<>();
        for (Object key : keys) {
            Keyed home = present.rows.containsKey(key) ? present : old;
            Check.Scope scope = Objects.requireNonNull(home.rows.get(key)).scope();
            for (Table.Column column : compared.values()) {
                Cell was = old.cell(key, column);
                Cell is = present.cell(key, column);
                if (!was.equals(Cell.EMPTY) || !is.equals(Cell.EMPTY)) {
                    List<Cell> names = new ArrayList<>();
                    naming.forEach(name -> names.add(home.cell(key, name)));
                    names.add(new Cell.Label(
                            column.key(), column.heading(), column.measure().orElse(Measure.NONE)));
                    rows.add(row(names, was, is, scope));
                }
            }
        }
        return table(
                Stream.concat(naming.stream(), Stream.of(Table.Column.of("quantity", Texts.format("Quantity"))))
                        .toList(),
                rows);
    }

    /** The sign of a cell against another, as they are shown: up, down, unlike, or none where they read the same. */
    static String sign(Cell cell, Cell reference) {
        if (cell instanceof Cell.Quantity number && reference instanceof Cell.Quantity base) {
            UnitSystem units = DisplayUnits.get();
            return units.show(number.value(), number.measure()).equals(units.show(base.value(), base.measure()))
                    ? ""
                    : number.value() > base.value() ? "▲" : "▼";
        }
        return cell.equals(reference) ? "" : "≠";
    }

    private static Table table(List<Table.Column> naming, List<Table.Row> rows) {
        List<Table.Column> columns = new ArrayList<>(naming);
        columns.add(Table.Column.of("baseline", Texts.format("Baseline")));
        columns.add(Table.Column.of("now", Texts.format("Now")));
        columns.add(Table.Column.of("change", Texts.format("Change##of a value"), Measure.SHARE));
        return new Table("", columns, rows);
    }

    private static Table.Row row(List<Cell> names, Cell before, Cell now, Check.Scope scope) {
        Cell change = before instanceof Cell.Quantity was
                        && now instanceof Cell.Quantity is
                        && Math.abs(was.value()) > ROUND_OFF
                ? Cell.of((is.value() - was.value()) / Math.abs(was.value()), Measure.SHARE)
                : Cell.EMPTY;
        return Table.Row.of(
                Stream.concat(names.stream(), Stream.of(before, now, change)).toList(), scope);
    }

    /** A table whose cells are found by the keys of their rows and columns. */
    private static final class Keyed {
        private final Map<Object, Table.Row> rows = new LinkedHashMap<>();
        private final List<String> columns;

        Keyed(Table table) {
            List<List<Object>> keys = Rows.keys(table);
            for (int i = 0; i < keys.size(); i++) {
                rows.put(keys.get(i), table.rows().get(i));
            }
            columns = table.columns().stream().map(Table.Column::key).toList();
        }

        Cell cell(Object key, Table.Column column) {
            Table.Row row = rows.get(key);
            int index = columns.indexOf(column.key());
            return row == null || index < 0 ? Cell.EMPTY : row.cells().get(index);
        }
    }
}
