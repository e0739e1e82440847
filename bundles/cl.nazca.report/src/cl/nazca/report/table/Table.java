package cl.nazca.report.table;

import cl.nazca.codes.Check;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.UnitSystem;
import java.util.List;
import java.util.Optional;

/** Rows of cells under named columns. Numbers stay in internal units until they are shown. */
public record Table(String title, List<Column> columns, List<Row> rows) {
    /**
     * A column.
     *
     * @param key its name for scripts
     * @param measure what all its numbers measure, where they agree; the heading then has the unit
     */
    public record Column(String key, String heading, Optional<Measure> measure) {
        public static Column of(String key, String heading) {
            return new Column(key, heading, Optional.empty());
        }

        public static Column of(String key, String heading, Measure measure) {
            return new Column(key, heading, Optional.of(measure));
        }

        public String heading(UnitSystem units) {
            return measure.map(known -> units.heading(heading, known)).orElse(heading);
        }
    }

    /**
     * A row.
     *
     * @param scope the part of the building that it is about
     * @param check the check that it shows, if it shows one
     */
    public record Row(List<Cell> cells, Check.Scope scope, Optional<Check> check) {
        public static Row of(List<Cell> cells) {
            return of(cells, Check.Scope.BUILDING);
        }

        public static Row of(Cell... cells) {
            return of(List.of(cells));
        }

        public static Row of(List<Cell> cells, Check.Scope scope) {
            return new Row(List.copyOf(cells), scope, Optional.empty());
        }
    }

    /** Whether a column holds numbers, and so is set flush right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.cells.get(column) instanceof Cell.Quantity);
    }

    /** A cell as people read it. */
    public String show(Row row, int column, UnitSystem units) {
        Cell cell = row.cells.get(column);
        if (cell instanceof Cell.Quantity number) {
            return number.withUnit() && columns.get(column).measure.isEmpty()
                    ? units.show(number.value(), number.measure())
                    : units.number(number.value(), number.measure());
        }
        return cell instanceof Cell.Label label
                ? units.heading(label.name(), label.measure())
                : ((Cell.Text) cell).text();
    }
}
