package cl.nazca.tables.exchange;

import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.FieldNames;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.fields.Verbatim;
import cl.nazca.tables.files.CellNumbers;
import cl.nazca.tables.files.Grid;
import cl.nazca.tables.files.Header;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.files.Value;
import cl.nazca.tables.numbers.UnitNames;
import cl.nazca.tables.sheets.Sheet;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The rows of a grid under the fields that its headings name, with their numbers in the internal units. */
final class FiledTable {
    private final Header header;
    private final Map<Field, Column> columns = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final CellNumbers numbers;

    /** @param width how many columns its texts take, as a long one goes on in the next */
    private record Column(int index, int width, BigDecimal factor) {}

    FiledTable(Header header, List<Field> fields, FieldNames names) {
        this.header = header;
        List<Problem> errors = new ArrayList<>();
        List<Heading> headings = header.headings();
        for (int index = 0; index < headings.size() && errors.size() < Batch.MOST_PROBLEMS; index++) {
            Heading heading = headings.get(index);
            try {
                if (!heading.text().isEmpty() && !heading.isRemark() && !(isContinued(index) && !columns.isEmpty())) {
                    add(field(index, fields, names), index);
                }
            } catch (InputException e) {
                errors.addAll(e.problems());
            }
        }
        InputException.throwErrors(errors);
        header.requireHeadings();
        for (Field field : header.rows().isEmpty() ? List.<Field>of() : fields) {
            if (!has(field) && partner(field).isPresent()) {
                throw missing(field);
            }
        }
        numbers = new CellNumbers(header.rows().stream()
                .flatMap(row -> columns.entrySet().stream()
                        .filter(column -> column.getKey().isNumeric())
                        .map(column -> row.cell(column.getValue().index))));
    }

    /** Finds the headings in a grid. A table of two numbers, as a spectrum is, needs none. */
    static FiledTable of(Grid grid, Sheet sheet) {
        List<Field> fields = sheet.fields();
        FieldNames names = new FieldNames(fields);
        Optional<Header> header = Header.find(grid, names.keys());
        FiledTable table = new FiledTable(
                (isPair(fields)
                                ? header.filter(found -> found.row().filled().count() > 1)
                                        .or(() -> overPairs(grid, fields, names))
                                : header)
                        .orElseThrow(() -> new InputException(
                                grid.place(),
                                "no row has the headings of the table. Head its columns as %s.",
                                Texts.choices(fields.stream()
                                        .limit(6)
                                        .map(field -> '"' + heading(field) + '"')
                                        .toList()))),
                fields,
                names);
        (sheet.list() == ModelPackage.Literals.BUILDING__STORIES ? Limit.STORIES : Limit.MEMBERS)
                .check(table.rows().size(), grid.place());
        return table;
    }

    /** How much a grid looks like a table of some fields. Two headings are enough to tell a separator. */
    static ToIntFunction<Grid> fit(List<Field> fields) {
        Set<String> keys = new FieldNames(fields).keys();
        return grid -> Math.min(2, Header.known(grid, keys))
                + (isPair(fields)
                        ? 3
                                * (int) grid.rows().stream()
                                        .filter(FiledTable::isPair)
                                        .count()
                        : 0);
    }

    /** The heading of a field in a file, which is in the internal units but for shares. */
    static String heading(Field field) {
        return UnitSystem.SI.heading(
                field.title().fullName(), field.measure() == Measure.DISPLACEMENT ? Measure.LENGTH : field.measure());
    }

    List<Grid.Row> rows() {
        return header.rows();
    }

    Set<Field> fields() {
        return columns.keySet();
    }

    List<Problem> warnings() {
        return warnings;
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    Place place(Grid.Row row, Field field) {
        Column column = column(field);
        return header.grid()
                .place(row, column.index)
                .part('"' + Texts.excerpt(header.headings().get(column.index).text()) + '"');
    }

    /** Does some work on a cell, and gives its place to what is wrong with it. */
    <T> T at(Grid.Row row, Field field, Supplier<T> work) {
        column(field);
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(e.problems().stream()
                    .map(problem -> problem.place().parts().isEmpty()
                            ? new Problem(problem.severity(), place(row, field), problem.phrase())
                            : problem)
                    .toList());
        }
    }

    /** A number where the field takes one, and otherwise words. */
    Value value(Grid.Row row, Field field) {
        Column column = column(field);
        Value cell = row.cell(column.index);
        if (cell.isEmpty() && column.width == 1 && field.title().axis().isEmpty()) {
            return Value.EMPTY;
        }
        return at(row, field, () -> {
            if (!field.isNumeric()) {
                return Value.of(
                        column.width == 1 || row.cell(column.index + 1).text().isEmpty()
                                ? cell.words()
                                : Value.trimmed(IntStream.range(
                                                0,
                                                Math.min(
                                                        column.width,
                                                        row.cells().size()))
                                        .mapToObj(part ->
                                                row.cell(column.index + part).text())
                                        .collect(Collectors.joining())));
            }
            if (!cell.isEmpty()) {
                return Value.of(numbers.read(cell, field.measure(), column.factor));
            }
            if (partner(field)
                    .filter(other -> !row.cell(column(other).index).isEmpty())
                    .isPresent()) {
                throw new InputException(Place.BUILDING, "a point needs both coordinates. Give this one too.");
            }
            return Value.EMPTY;
        });
    }

    /** What holds the list in which a row belongs. The first fields of a table name what its rows lie in. */
    EObject holder(Grid.Row row, Sheet sheet, Verbatim verbatim, boolean drawn) {
        Deque<Field> asked = new ArrayDeque<>();
        try {
            return verbatim.holder(
                    sheet.path(),
                    owner -> {
                        asked.push(sheet.fields().get(owner));
                        return value(row, asked.element()).text();
                    },
                    drawn);
        } catch (InputException e) {
            return at(row, asked.element(), () -> {
                throw e;
            });
        }
    }

    /** A new object for a row, which is in no list yet. */
    EObject create(Grid.Row row, Sheet sheet, Verbatim verbatim) {
        return Verbatim.kindField(sheet.fields())
                .map(kind -> at(
                        row, kind, () -> verbatim.create(kind, value(row, kind).text())))
                .orElseGet(() -> EcoreUtil.create(
                        Nesting.kinds(sheet.list().getEReferenceType()).get(0)));
    }

    /** Does some work on each row, and throws what is wrong with all of them together. */
    void forEachRow(Consumer<Grid.Row> work) {
        Set<Problem> errors = new LinkedHashSet<>();
        for (Grid.Row row : rows()) {
            try {
                work.accept(row);
            } catch (InputException e) {
                if (!errors.addAll(e.problems()) || errors.size() >= Batch.MOST_PROBLEMS) {
                    break;
                }
            }
        }
        InputException.throwErrors(List.copyOf(errors));
    }

    private Field field(int index, List<Field> fields, FieldNames names) {
        Heading heading = header.headings().get(index);
        return names.find(heading)
                .or(() -> fields.stream()
                        .filter(field -> isPair(fields)
                                && header.row().filled().count() == 2
                                && !has(field)
                                && header.headings().stream()
                                        .noneMatch(other -> names.find(other).equals(Optional.of(field))))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        header.place(index),
                        "the table has no column \"%s\". Rename it as %s, or put # before it to leave it out.",
                        Texts.excerpt(heading.text()),
                        names.suggestion(heading)));
    }

    private void add(Field field, int index) {
        Heading heading = header.headings().get(index);
        if (has(field)) {
            throw FieldNames.repeated(heading, header.place(index));
        }
        int width = 1;
        while (isContinued(index + width)) {
            width++;
        }
        columns.put(
                field,
                new Column(
                        index, field.isNumeric() ? 1 : width, FieldNames.factor(field, heading, header.place(index))));
        Measure measure = field.measure();
        boolean doubtful =
                measure == Measure.SHARE || !UnitSystem.SI.of(measure).equals(UnitSystem.TECHNICAL.of(measure));
        if (doubtful
                && heading.unit().matches("-?")
                && rows().stream()
                        .map(row -> row.cell(index))
                        .anyMatch(cell -> CellNumbers.isNumber(cell) && !CellNumbers.isPercent(cell))) {
            warnings.add(Problem.warning(
                    header.place(index),
                    "\"%s\" has no unit, and is read in %s. Put any other in brackets after it.",
                    Texts.excerpt(heading.text()),
                    measure == Measure.SHARE ? Texts.later("shares of 1") : UnitNames.internal(measure)));
        }
    }

    private boolean isContinued(int index) {
        return index < header.headings().size()
                && header.headings().get(index).text().equals(Heading.CONTINUED);
    }

    /** The other coordinate of a point, if the file has it. */
    private Optional<Field> partner(Field field) {
        return field.title().axis().isEmpty()
                ? Optional.empty()
                : fields().stream()
                        .filter(other -> other != field
                                && other.title().caption().equals(field.title().caption())
                                && other.title().groups().equals(field.title().groups()))
                        .findFirst();
    }

    private Column column(Field field) {
        Column column = columns.get(field);
        if (column == null) {
            throw missing(field);
        }
        return column;
    }

    private InputException missing(Field field) {
        return new InputException(header.place(0), "the column \"%s\" is missing. Add it.", heading(field));
    }

    private static boolean isPair(List<Field> fields) {
        return fields.stream()
                .filter(field -> !field.title().isElsewhere())
                .map(Field::isNumeric)
                .toList()
                .equals(List.of(true, true));
    }

    private static boolean isPair(Grid.Row row) {
        return row.filled().count() == 2 && row.filled().allMatch(CellNumbers::isNumber);
    }

    /** The headings above the first row that starts with a number, whatever they say, or else the table's own. */
    private static Optional<Header> overPairs(Grid grid, List<Field> fields, FieldNames names) {
        List<Grid.Row> rows = grid.rows();
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).filled().limit(1).anyMatch(CellNumbers::isNumber))
                .mapToObj(first -> {
                    if (first > 0
                            && rows.get(first - 1).filled().count() == 2
                            && rows.get(first - 1).filled().noneMatch(CellNumbers::isNumber)) {
                        return Header.at(grid, first - 1, names.keys());
                    }
                    Stream<String> blank = rows.get(first).cells().stream()
                            .takeWhile(Value::isEmpty)
                            .map(cell -> "");
                    return new Header(
                            grid,
                            rows.get(first),
                            Stream.concat(blank, fields.stream().limit(2).map(FiledTable::heading))
                                    .map(Heading::of)
                                    .toList(),
                            rows.subList(first, rows.size()));
                })
                .findFirst();
    }
}
