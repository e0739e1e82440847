package cl.nazca.tables.exchange;

import cl.nazca.analysis.Mode;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.tables.fields.FieldNames;
import cl.nazca.tables.fields.Options;
import cl.nazca.tables.files.CellNumbers;
import cl.nazca.tables.files.Grid;
import cl.nazca.tables.files.Header;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.files.Spreadsheet;
import cl.nazca.tables.files.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the periods and mass ratios that another program lists, such as ETABS's "Modal Participating Mass Ratios". Its
 * other columns are passed over.
 */
public final class ModalFile {
    /** What ratios may add up to, as each is rounded. */
    private static final double WHOLE = 1.02;
    /** In seconds. A period that was rounded to 0 is taken as this. */
    private static final double SHORTEST = 1e-4;

    private static final double LONGEST = 100;
    /** The columns of ETABS, which copies its rows without them. */
    private static final List<String> OF_ETABS = List.of(
            "Case", "Mode", "Period", "UX", "UY", "UZ", "SumUX", "SumUY", "SumUZ", "RX", "RY", "RZ", "SumRX", "SumRY",
            "SumRZ");

    private static final Set<String> TOTALS = Set.of("total", "totals", "totales", "sum", "suma");
    private static final Set<String> KEYS = Stream.of(Column.values())
            .flatMap(column -> column.names.stream())
            .map(Heading::key)
            .collect(Collectors.toSet());

    private final Header header;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final CellNumbers numbers;

    private enum Column {
        CASE("Case OutputCase Caso"),
        PERIOD("Period Periodo Periods Periodos T Tn"),
        FREQUENCY("Frequency Frecuencia"),
        X("UX MassX MasaX MassRatioX MasaEnX MasaModalX MX X"),
        Y("UY MassY MasaY MassRatioY MasaEnY MasaModalY MY Y"),
        SUM_X("SumUX SumX SumaUX SumaX"),
        SUM_Y("SumUY SumY SumaUY SumaY");

        private final List<String> names;

        Column(String names) {
            this.names = List.of(names.split(" "));
        }
    }

    private ModalFile(Header header) {
        this.header = header;
        for (Column column : Column.values()) {
            column.names.stream()
                    .flatMap(name -> indexes(name).stream().limit(1))
                    .findFirst()
                    .ifPresent(index -> columns.put(column, index));
        }
        if (!columns.containsKey(Column.FREQUENCY)) {
            require(Column.PERIOD);
        }
        require(Column.X);
        require(Column.Y);
        numbers = new CellNumbers(header.rows().stream().flatMap(row -> row.cells().stream()));
    }

    /**
     * The modes of each case of a CSV file, a workbook or copied cells. A table without cases has one, with no name.
     *
     * @throws InputException if it is no table of modes
     */
    public static Map<String, List<Mode>> read(byte[] content) {
        Grid grid = Spreadsheet.table(
                content, tab -> Heading.key(tab).startsWith("modalparticipatingmass"), one -> Header.known(one, KEYS));
        Header header = Header.find(grid, KEYS)
                .or(() -> copiedFromEtabs(grid))
                .orElseThrow(
                        () -> new InputException(
                                grid.place(),
                                "no row has the headings of a table of modes. Include them, or head the columns as Period, UX and UY."));
        header.requireHeadings();
        return new ModalFile(header).cases();
    }

    /** Rows as wide as those of ETABS. Its columns of sums then prove that they are. */
    private static Optional<Header> copiedFromEtabs(Grid grid) {
        return grid.rows().stream()
                .findFirst()
                .filter(row -> row.filled().count() == OF_ETABS.size())
                .map(row ->
                        new Header(grid, row, OF_ETABS.stream().map(Heading::of).toList(), grid.rows()));
    }

    private List<Integer> indexes(String name) {
        List<Integer> found = IntStream.range(0, header.headings().size())
                .filter(index -> !header.headings().get(index).isRemark()
                        && Heading.key(header.headings().get(index).name()).equals(Heading.key(name)))
                .boxed()
                .toList();
        if (found.size() > 1) {
            throw FieldNames.repeated(header.headings().get(found.get(1)), header.place(found.get(1)));
        }
        return found;
    }

    private void require(Column column) {
        if (!columns.containsKey(column)) {
            String name = column.names.get(0);
            throw header.headings().stream()
                    .map(Heading::name)
                    .filter(heading -> !KEYS.contains(Heading.key(heading))
                            && !OF_ETABS.contains(heading)
                            && Texts.nearest(Heading.key(heading), column.names).isPresent())
                    .findFirst()
                    .map(near -> new InputException(
                            header.place(0),
                            "the column \"%s\" is missing. If it is \"%s\", rename that one.",
                            name,
                            Texts.excerpt(near)))
                    .orElseGet(
                            () -> new InputException(header.place(0), "the column \"%s\" is missing. Add it.", name));
        }
    }

    private Map<String, List<Mode>> cases() {
        Map<String, List<Grid.Row>> rows = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        String name = "";
        for (Grid.Row row : header.rows()) {
            boolean total = row.filled().limit(1).anyMatch(cell -> TOTALS.contains(Heading.key(cell.text())));
            if (!total
                    && Stream.of(Column.PERIOD, Column.FREQUENCY, Column.X, Column.Y)
                            .anyMatch(column -> !cell(row, column).isEmpty())) {
                name = cell(row, Column.CASE).isEmpty()
                        ? name
                        : Value.trimmed(cell(row, Column.CASE).text());
                rows.computeIfAbsent(
                                spellings.merge(Options.plain(name), name, (first, later) -> first),
                                any -> new ArrayList<>())
                        .add(row);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(header.grid().place(), "it holds only headings. Put the rows below them.");
        }
        Map<String, List<Mode>> cases = new LinkedHashMap<>();
        rows.forEach((key, own) -> cases.put(key, modes(own)));
        return cases;
    }

    private List<Mode> modes(List<Grid.Row> rows) {
        Limit.MODES.check(rows.size(), header.grid().place());
        // A column that does not say so is in percent if a ratio of either direction is above 1.
        boolean percent = rows.stream()
                .anyMatch(row -> Stream.of(Column.X, Column.Y).anyMatch(column -> ratio(row, column, false) > WHOLE));
        double[] x = ratios(rows, Column.X, Column.SUM_X, percent);
        double[] y = ratios(rows, Column.Y, Column.SUM_Y, percent);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Mode(period(rows.get(i)), new Point(Math.sqrt(x[i]), Math.sqrt(y[i])), 0))
                .toList();
    }

    private double[] ratios(List<Grid.Row> rows, Column column, Column sums, boolean percent) {
        double[] ratios =
                rows.stream().mapToDouble(row -> ratio(row, column, percent)).toArray();
        double sum = Arrays.stream(ratios).sum();
        if (sum > WHOLE || sum < 1e-3) {
            throw new InputException(
                    header.place(index(column)),
                    "its mass ratios add up to %s%%, and should come near 100%%. Give those of each mode of one analysis, and not their running sums or participation factors.",
                    100 * sum);
        }
        if (columns.containsKey(sums)) {
            double stated = rows.stream()
                    .mapToDouble(row -> ratio(row, sums, percent))
                    .max()
                    .orElseThrow();
            if (Math.abs(stated - sum) > WHOLE - 1) {
                throw new InputException(
                        header.place(index(column)),
                        "its mass ratios add up to %s%%, and the column of their sums reaches %s%%. Give every row of the table, with its headings.",
                        100 * sum,
                        100 * stated);
            }
        }
        return ratios;
    }

    private double ratio(Grid.Row row, Column column, boolean percent) {
        BigDecimal stated = factor(column, Measure.SHARE);
        double ratio = number(
                row,
                column,
                Measure.SHARE,
                percent && stated.compareTo(BigDecimal.ONE) == 0 ? stated.movePointLeft(2) : stated);
        if (ratio < 0 || ratio > 1e6) {
            throw new InputException(
                    place(row, column),
                    "%s is no mass ratio. Give one from 0 to 1, or in percent.",
                    Texts.excerpt(cell(row, column).text()));
        }
        return ratio;
    }

    private double period(Grid.Row row) {
        Column column = columns.containsKey(Column.PERIOD) ? Column.PERIOD : Column.FREQUENCY;
        Heading heading = header.headings().get(index(column));
        if (column == Column.FREQUENCY && !heading.unit().matches("(?i)hz|cyc/sec")) {
            throw heading.unknownUnit(header.place(index(column)), heading.name() + " (Hz)");
        }
        double period = column == Column.PERIOD
                ? number(row, column, Measure.PERIOD, factor(column, Measure.PERIOD))
                : 1 / number(row, column, Measure.NONE, BigDecimal.ONE);
        if (period < 0 || period > LONGEST) {
            throw new InputException(
                    place(row, column),
                    "%s is no period of a building. Give one in seconds, up to %s.",
                    Texts.excerpt(cell(row, column).text()),
                    LONGEST);
        }
        return Math.max(SHORTEST, period);
    }

    private BigDecimal factor(Column column, Measure measure) {
        Heading heading = header.headings().get(index(column));
        return heading.factor(measure, header.place(index(column)), UnitSystem.SI.heading(heading.name(), measure));
    }

    private double number(Grid.Row row, Column column, Measure measure, BigDecimal factor) {
        if (cell(row, column).isEmpty()) {
            throw new InputException(place(row, column), "it is missing. Give it a value.");
        }
        try {
            return numbers.read(cell(row, column), measure, factor);
        } catch (InputException e) {
            throw new InputException(
                    place(row, column), "%s", e.problems().get(0).phrase());
        }
    }

    private Value cell(Grid.Row row, Column column) {
        return columns.containsKey(column) ? row.cell(index(column)) : Value.EMPTY;
    }

    private Place place(Grid.Row row, Column column) {
        return header.grid().place(row, index(column));
    }

    private int index(Column column) {
        return columns.getOrDefault(column, 0);
    }
}
