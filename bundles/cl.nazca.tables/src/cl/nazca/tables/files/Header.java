package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.UnitNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The headings of a table, which may have titles above them and a row of units below, and its rows.
 *
 * @param row that of the headings
 */
public record Header(Grid grid, Grid.Row row, List<Heading> headings, List<Grid.Row> rows) {
    /** How many rows that hold anything may come before the headings. */
    private static final int MOST_TITLES = 60;

    private static final int MOST_COLUMNS = 16_384;

    /** The most of some names that one of the first rows has. */
    public static int known(Grid grid, Set<String> keys) {
        return grid.rows().stream()
                .limit(MOST_TITLES)
                .mapToInt(row -> known(row, keys))
                .max()
                .orElse(0);
    }

    /** The header whose row is the first with the most of some names. */
    public static Optional<Header> find(Grid grid, Set<String> keys) {
        int most = known(grid, keys);
        return IntStream.range(0, grid.rows().size())
                .filter(index -> most > 0 && known(grid.rows().get(index), keys) == most)
                .mapToObj(index -> at(grid, index, keys))
                .findFirst();
    }

    /** The header in a row, which is counted from 0 among those of the grid. */
    public static Header at(Grid grid, int index, Set<String> keys) {
        Grid.Row row = grid.rows().get(index);
        List<Grid.Row> below = grid.rows().stream()
                .skip(index + 1L)
                .filter(other -> !isRemark(other) && !other.cells().equals(row.cells()))
                .toList();
        boolean units = !below.isEmpty() && holdsUnits(below.get(0));
        List<Heading> headings = new ArrayList<>();
        for (Value cell : row.cells()) {
            Heading read = Heading.of(cell.text());
            Heading heading = read.among(keys).orElse(read);
            headings.add(
                    units && heading.unit().isEmpty()
                            ? new Heading(
                                    heading.text(),
                                    heading.name(),
                                    Value.trimmed(
                                            below.get(0).cell(headings.size()).text()))
                            : heading);
        }
        List<Grid.Row> rows = below.subList(units ? 1 : 0, below.size());
        for (Grid.Row title : grid.rows().subList(0, rows.isEmpty() ? 0 : index)) {
            long filled = title.filled().count();
            long numbers = title.filled().filter(CellNumbers::isNumber).count();
            if (filled >= rows.get(0).filled().count() && (numbers == filled || numbers > 0 && filled > 2)) {
                throw new InputException(
                        grid.place(title, 0),
                        "this row looks like one of the table, and lies above its headings. Move it below them, or delete it.");
            }
        }
        return new Header(grid, row, headings, rows);
    }

    public Place place(int column) {
        return grid.place(row, column);
    }

    /** Refuses a value that has no heading, as where a decimal comma has been taken for a separator. */
    public void requireHeadings() {
        for (Grid.Row line : rows) {
            for (int column = 0; column < line.cells().size(); column++) {
                if (!line.cell(column).isEmpty()
                        && (column >= headings.size()
                                || headings.get(column).text().isEmpty())) {
                    throw new InputException(
                            grid.place(line, column),
                            "\"%s\" has no heading above it. Give it one, or look in this row for a separator too many, such as a decimal comma.",
                            Texts.excerpt(line.cell(column).text()));
                }
            }
        }
    }

    /** Whether a text, alone in its row, is the engineer's own and is not read. */
    public static boolean isRemark(String text) {
        return text.startsWith("# ");
    }

    private static boolean isRemark(Grid.Row row) {
        return isRemark(row.cell(0).text()) && row.filled().count() == 1;
    }

    /** A letter or two alone in the first column are more likely an id. */
    private static boolean holdsUnits(Grid.Row row) {
        return row.filled().allMatch(cell -> !CellNumbers.isNumber(cell) && UnitNames.isUnit(cell.text()))
                && (row.filled().count() > 1
                        || row.cell(0).isEmpty()
                        || row.cell(0).text().length() > 2);
    }

    private static int known(Grid.Row row, Set<String> keys) {
        return (int) row.filled()
                .limit(MOST_COLUMNS)
                .flatMap(cell -> Heading.of(cell.text()).among(keys).stream())
                .map(Heading::name)
                .distinct()
                .count();
    }
}
