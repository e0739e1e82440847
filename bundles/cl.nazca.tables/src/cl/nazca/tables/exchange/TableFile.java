package cl.nazca.tables.exchange;

import cl.nazca.model.Building;
import cl.nazca.model.Slab;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.fields.RowNames;
import cl.nazca.tables.fields.Verbatim;
import cl.nazca.tables.files.Grid;
import cl.nazca.tables.files.Spreadsheet;
import cl.nazca.tables.files.Value;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.SheetEdits;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * One table of a building in a CSV file or a workbook. A row changes the one with its id, or else is added. In a table
 * without ids, such as the soil layers, the rows replace those of the story, member or site that they belong to.
 */
public final class TableFile {
    private final Sheet sheet;
    private final FiledTable table;

    /** What reading it into a building did. */
    public record Done(List<EObject> rows, int added, int removed) {
        public String sentence() {
            return Texts.format(
                    "Rows read: %s, of which new: %s. Rows that they replace: %s.", rows.size(), added, removed);
        }
    }

    /** @throws InputException if the file has no such table */
    public TableFile(Sheet sheet, byte[] content) {
        sheet.requireGrowing();
        this.sheet = sheet;
        Grid grid = Spreadsheet.table(
                content, tab -> TabNames.isCalled(() -> TabNames.of(sheet), tab), FiledTable.fit(sheet.fields()));
        table = FiledTable.of(grid, sheet);
        if (table.rows().isEmpty()) {
            throw new InputException(grid.place(), "it holds only headings. Put the rows below them.");
        }
    }

    /** The table with a title in any language. */
    public static Sheet named(String title) {
        List<Sheet> sheets =
                Sheet.all().stream().filter(sheet -> !sheet.isFixed()).toList();
        return sheets.stream()
                .filter(sheet -> TabNames.isCalled(sheet::title, title))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.BUILDING,
                        "there is no table \"%s\". Use %s.",
                        Texts.excerpt(title),
                        TabNames.nearest(title, sheets.stream().flatMap(sheet -> TabNames.inAnyLanguage(sheet::title)))
                                .map(near -> '"' + near + '"')
                                .orElseGet(
                                        () -> sheets.stream().map(Sheet::title).collect(Collectors.joining(", ")))));
    }

    /** What was assumed in reading it. */
    public List<Problem> warnings() {
        return table.warnings();
    }

    /** Writes its rows into a building, inside one edit, which must be taken back if it throws. */
    public Done into(Building building, Batch batch) {
        Verbatim verbatim = new Verbatim(building);
        Map<EObject, Siblings> lists = new HashMap<>();
        Optional<Field> id = sheet.fields().stream().filter(Field::isId).findFirst();
        List<Batch.Entry> entries = new ArrayList<>();
        List<EObject> added = new ArrayList<>();
        table.forEachRow(row -> {
            EObject holder = table.holder(row, sheet, verbatim, true);
            Siblings siblings = lists.computeIfAbsent(
                    holder, any -> new Siblings(Nesting.list(holder, sheet.list()), id.isPresent()));
            String name = id.filter(table::has)
                    .map(field -> Verbatim.unquoted(table.value(row, field).text()))
                    .orElse("");
            if (!name.isEmpty() && !siblings.seen.add(name)) {
                throw new InputException(
                        table.place(row, id.orElseThrow()),
                        "\"%s\" is in two rows. Keep one of them.",
                        Texts.excerpt(name));
            }
            EObject object = siblings.take(name).orElseGet(() -> {
                EObject made = table.create(row, sheet, verbatim);
                Nesting.list(holder, sheet.list()).add(made);
                added.add(made);
                return made;
            });
            entries.add(new Batch.Entry(object, texts(row), field -> table.place(row, field)));
        });
        List<EObject> rows = batch.write(entries);
        if (id.isEmpty()) {
            requireValues(rows);
        }
        SheetEdits.name(added.stream().filter(row -> !(row instanceof Slab)).toList());
        return new Done(
                rows,
                added.size(),
                lists.values().stream().mapToInt(siblings -> siblings.removed).sum());
    }

    /** Rows that replace others must be whole. Those with ids may be finished later, as pasted ones are. */
    private void requireValues(List<EObject> rows) {
        Iterator<EObject> objects = rows.iterator();
        table.forEachRow(row -> {
            EObject object = objects.next();
            sheet.fields()
                    .forEach(field -> field.fault(object).ifPresent(fault -> {
                        throw new InputException(table.place(row, field), "%s", fault);
                    }));
        });
    }

    /** The cells of a row as the engineer would type them. */
    private Map<Field, String> texts(Grid.Row row) {
        Map<Field, String> texts = new LinkedHashMap<>();
        char mark = Language.current().decimalMark();
        for (Field field : table.fields()) {
            Value cell = table.value(row, field);
            if (cell.isNumber()) {
                BigDecimal factor =
                        BigDecimal.valueOf(ChosenUnits.get().of(field.measure()).factor());
                texts.put(
                        field,
                        BigDecimal.valueOf(cell.number())
                                .multiply(factor)
                                .stripTrailingZeros()
                                .toPlainString()
                                .replace('.', mark));
            } else if (Verbatim.listsPoints(field)) {
                texts.put(field, cell.text().replace('.', mark).replace(',', mark));
            } else if (!Verbatim.places(field)
                    || Verbatim.kindField(List.of(field)).isPresent()) {
                texts.put(field, Verbatim.unquoted(cell.text()));
            }
        }
        return texts;
    }

    /** The rows that one list had, by id. Those that could have one and do not, as slabs may, go by their order. */
    private static final class Siblings {
        private final Map<String, Deque<EObject>> byId = new HashMap<>();
        private final Set<String> seen = new HashSet<>();
        private final int removed;

        Siblings(List<EObject> list, boolean named) {
            removed = named ? 0 : list.size();
            if (!named) {
                list.clear();
            }
            list.forEach(row -> byId.computeIfAbsent(RowNames.id(row), any -> new ArrayDeque<>())
                    .add(row));
        }

        Optional<EObject> take(String id) {
            return Optional.ofNullable(byId.get(id)).map(Deque::poll);
        }
    }
}
