package cl.nazca.tables.exchange;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.FieldNames;
import cl.nazca.tables.fields.Fields;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.fields.Verbatim;
import cl.nazca.tables.files.Grid;
import cl.nazca.tables.files.Header;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.files.Spreadsheet;
import cl.nazca.tables.files.Value;
import cl.nazca.tables.sheets.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Reads a whole building from a workbook in any language. Like any file, it may hold one that is not valid yet. */
public final class WorkbookImporter implements Importer {
    @Override
    public Imported read(byte[] content) {
        Reading reading = new Reading(Spreadsheet.ofWorkbook(content));
        reading.read();
        return new Imported(reading.building, reading.warnings);
    }

    /** One workbook on its way to a building. */
    private static final class Reading {
        private final Spreadsheet book;
        private final Building building = ModelFactory.eINSTANCE.createBuilding();
        private final Verbatim verbatim = new Verbatim(building);
        private final List<Problem> warnings = new ArrayList<>();
        private final Set<String> unread;
        private final List<String> absent = new ArrayList<>();
        /** What sets the references of each sheet, once there is every row that they can name. */
        private final List<Runnable> references = new ArrayList<>();

        Reading(Spreadsheet book) {
            this.book = book;
            unread = new LinkedHashSet<>(book.sheets());
        }

        void read() {
            Optional<String> own = take(TabNames::building);
            Map<Sheet, String> tabs = new LinkedHashMap<>();
            Sheet.whole().stream()
                    .sorted(Comparator.comparingInt(sheet -> sheet.path().size()))
                    .forEach(sheet -> take(() -> TabNames.of(sheet)).ifPresent(tab -> tabs.put(sheet, tab)));
            own.map(book.grids()).map(Grid::flushLeft).ifPresent(this::readOwn);
            unread.forEach(this::leaveOut);
            if (own.isEmpty() && tabs.isEmpty()) {
                throw new InputException(
                        Place.BUILDING,
                        "this workbook is no building: it has no sheet such as \"%s\" or \"%s\". Export any building to see its layout.",
                        Texts.format("Stories"),
                        Texts.format("Walls"));
            }
            tabs.forEach((sheet, tab) -> readTable(sheet, book.grids().apply(tab)));
            references.forEach(Runnable::run);
        }

        private Optional<String> take(Supplier<String> name) {
            Set<String> keys = TabNames.inAnyLanguage(name).map(Heading::key).collect(Collectors.toSet());
            List<String> tabs = unread.stream()
                    .filter(tab -> !tab.startsWith("#") && keys.contains(Heading.key(tab)))
                    .toList();
            if (tabs.size() > 1) {
                throw new InputException(
                        Grid.sheet(tabs.get(1)),
                        "it is the same table as \"%s\". Join the two, or put # before one of their names.",
                        Texts.excerpt(tabs.get(0)));
            }
            if (tabs.isEmpty()) {
                TabNames.inAnyLanguage(name).forEach(absent::add);
            }
            tabs.forEach(unread::remove);
            return tabs.stream().findFirst();
        }

        private void leaveOut(String tab) {
            if (!tab.startsWith("#")) {
                TabNames.nearest(tab, absent.stream()).ifPresent(near -> {
                    throw new InputException(
                            Grid.sheet(tab),
                            "no table has this name. Rename it as \"%s\", or put # before its name to leave it out.",
                            near);
                });
                warnings.add(Problem.warning(
                        Grid.sheet(tab),
                        "no table has this name, so it is left out. Put # before its name if that is meant."));
            }
        }

        private void readOwn(Grid grid) {
            List<Field> fields = Fields.whole(List.of());
            FieldNames names = new FieldNames(fields);
            List<Grid.Row> pairs = new ArrayList<>();
            for (Grid.Row row : grid.rows()) {
                boolean title = pairs.isEmpty()
                        && row.filled().count() == 1
                        && names.find(Heading.of(row.cell(0).text())).isEmpty();
                if (TabNames.isCalled(
                        TabNames::format, Texts.excerpt(row.cell(0).text()))) {
                    requireFormat(Value.trimmed(row.cell(1).text()), grid.place(row, 1));
                } else if (!title) {
                    pairs.add(row);
                }
            }
            Grid turned = grid.turned(pairs);
            Grid.Row labels = turned.rows().get(0);
            List<Heading> headings = labels.cells().stream()
                    .map(cell -> Heading.of(cell.text()))
                    .map(heading -> heading.among(names.keys()).orElse(heading))
                    .toList();
            fill(
                    new FiledTable(
                            new Header(turned, labels, headings, turned.rows().subList(1, 2)), fields, names),
                    row -> building);
        }

        private static void requireFormat(String format, Place place) {
            if (!format.equalsIgnoreCase(TabNames.FORMAT)) {
                throw new InputException(
                        place,
                        "its format is \"%s\", and this Nazca reads \"%s\". Correct it, or open the file with a newer Nazca.",
                        Texts.excerpt(format),
                        TabNames.FORMAT);
            }
        }

        private void readTable(Sheet sheet, Grid grid) {
            if (grid.rows().isEmpty()) {
                return;
            }
            FiledTable table = FiledTable.of(grid, sheet);

            fill(table, row -> {
                EObject made = table.create(row, sheet, verbatim);
                Nesting.list(table.holder(row, sheet, verbatim, false), sheet.list())
                        .add(made);
                return made;
            });
            Set<List<Object>> keys = new HashSet<>();
            for (EObject row : sheet.rows(building)) {
                if (row instanceof Map.Entry<?, ?> entry
                        && !keys.add(List.of(row.eContainer(), String.valueOf(entry.getKey())))) {
                    throw new InputException(
                            grid.place(),
                            "\"%s\" is in two rows. Keep one of them.",
                            Texts.excerpt(Objects.toString(entry.getKey(), "")));
                }
            }
        }

        private void fill(FiledTable table, Function<Grid.Row, EObject> maker) {
            Map<Grid.Row, EObject> made = new IdentityHashMap<>();
            Map<Boolean, List<Field>> referring = table.fields().stream()
                    .filter(field -> !Verbatim.places(field))
                    .collect(Collectors.partitioningBy(Verbatim::refers));
            table.forEachRow(row ->
                    restore(table, row, made.computeIfAbsent(row, maker), referring.getOrDefault(false, List.of())));
            references.add(() -> table.forEachRow(row ->
                    restore(table, row, made.computeIfAbsent(row, maker), referring.getOrDefault(true, List.of()))));
            warnings.addAll(table.warnings());
        }

        private void restore(FiledTable table, Grid.Row row, EObject object, List<Field> fields) {
            for (Field field : fields) {
                Value cell = table.value(row, field);
                if (!cell.isEmpty()) {
                    table.at(row, field, () -> {
                        verbatim.restore(field, object, cell);
                        return object;
                    });
                }
            }
        }
    }
}
