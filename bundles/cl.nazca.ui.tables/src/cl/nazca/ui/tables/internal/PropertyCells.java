package cl.nazca.ui.tables.internal;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Block;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.Subjects;
import cl.nazca.tables.sheets.Tabbed;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.tables.internal.grid.Cells;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** The fields of some objects as the rows of a grid with one column. Nested parts are groups that fold. */
final class PropertyCells implements Cells {
    private final Subjects subjects;
    private final Host host;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Field, Face> looks = new HashMap<>();

    /** What the cells ask of their view. */
    interface Host {
        Faults faults();

        /** Whether the engineer has unfolded a group, or folded it. */
        Optional<Boolean> isUnfolded(String group);

        void unfold(String group, boolean unfolded);

        void write(Subjects subjects, Map<Field, String> texts);

        void openTable(Sheet sheet, List<EObject> rows);
    }

    private sealed interface Line {}

    private record Value(Field field) implements Line {}

    private record Heading(String group, boolean unfolded, long given) implements Line {}

    private record Inner(Sheet sheet, List<EObject> rows) implements Line {}

    PropertyCells(Subjects subjects, Host host) {
        this.subjects = subjects;
        this.host = host;
        Map<String, List<Field>> groups = subjects.fields().stream()
                .collect(
                        Collectors.groupingBy(field -> field.title().group(), LinkedHashMap::new, Collectors.toList()));
        groups.getOrDefault("", List.of()).forEach(field -> lines.add(new Value(field)));
        groups.remove("");
        if (subjects.sheets().size() == 1) {
            Sheet.all().stream()
                    .filter(sheet -> sheet.liesIn(subjects.sheets().get(0))
                            && sheet.isOfPlans() == subjects.sheets().get(0).isOfPlans())
                    .forEach(sheet -> lines.add(new Inner(
                            sheet,
                            subjects.objects().stream()
                                    .flatMap(owner -> sheet.rowsIn(owner).stream())
                                    .toList())));
        }
        groups.forEach((group, fields) -> {
            long given = fields.stream()
                    .filter(field -> !field.text(first()).isEmpty() || subjects.differ(field))
                    .count();
            boolean unfolded = host.isUnfolded(group).orElse(given > 0);
            lines.add(new Heading(group, unfolded, given));
            if (unfolded) {
                fields.forEach(field -> lines.add(new Value(field)));
            }
        });
    }

    /** Takes up the faults that an analysis has found since. */
    void forgetLooks() {
        looks.clear();
    }

    /** The values of some rows, for the clipboard. */
    List<List<Tabbed.Value>> copy(List<Integer> rows) {
        return rows.stream()
                .flatMap(row -> field(row).stream())
                .map(field -> List.of(
                        subjects.differ(field)
                                ? Tabbed.Value.of(Texts.format("≠ (varies)"))
                                : new Tabbed.Value(field.text(first()), field.number(first()))))
                .toList();
    }

    /** Pastes a column of values from the first of some rows on, or one value into all of them. */
    void paste(List<Integer> rows, String text) {
        List<String> values = Tabbed.read(text).stream().flatMap(List::stream).toList();

        List<Field> fields = (values.size() == 1
                        ? rows.stream()
                        : IntStream.range(rows.get(0), lines.size()).boxed())
                .flatMap(row -> field(row).stream())
                .toList();
        if (values.isEmpty() || values.size() > fields.size()) {
            throw new InputException(
                    Place.BUILDING,
                    "the clipboard holds %s cells, and there are %s properties from here on. Paste it into a table instead.",
                    values.size(),
                    fields.size());
        }
        String line = values.stream()
                .map(value -> '"' + value.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("\t"));
        host.write(
                subjects,
                Block.read(line, fields, 0, fields.size(), Clipboards.isForeign(text))
                        .rows()
                        .get(0));
    }

    @Override
    public int rowCount() {
        return isCurrent() ? lines.size() : 0;
    }

    @Override
    public int columnCount() {
        return 1;
    }

    @Override
    public Face header(int row) {
        if (lines.get(row) instanceof Heading heading) {
            return new Face((heading.unfolded ? "▾ " : "▸ ") + heading.group, Tone.GROUP);
        }
        return new Face(
                lines.get(row) instanceof Inner inner
                        ? inner.sheet.title()
                        : field(row)
                                .map(field ->
                                        DisplayUnits.get().heading(field.title().name(), field.measure()))
                                .orElse(""),
                Tone.HEADER);
    }

    @Override
    public Face look(int row, int column) {
        if (lines.get(row) instanceof Heading heading) {
            return new Face(heading.unfolded || heading.given == 0 ? "" : "(" + heading.given + ")", Tone.GROUP);
        } else if (lines.get(row) instanceof Inner inner) {
            return new Face(inner.rows.isEmpty() ? Texts.format("Add…") : inner.rows.size() + " …", Tone.LINK);
        }
        return field(row).map(field -> looks.computeIfAbsent(field, this::look)).orElse(new Face("", Tone.PLAIN));
    }

    private Face look(Field field) {
        Face one = DocumentAccess.look(first(), field, host.faults());
        Optional<Problem> fault = subjects.fault(field, host.faults());
        Tone tone = subjects.isEditable(field) ? one.tone() : Tone.COMPUTED;
        return subjects.differ(field)
                ? new Face(Texts.format("≠ (varies)"), tone == Tone.COMPUTED ? tone : Tone.FAINT, false, fault)
                : new Face(one.text(), tone, false, fault);
    }

    @Override
    public Optional<String> text(int row, int column) {
        return field(row).filter(subjects::isEditable).map(field -> subjects.differ(field) ? "" : field.text(first()));
    }

    @Override
    public boolean hasChoices(int row, int column) {
        return field(row)
                .filter(field -> field.hasChoices() && field.isEditable(first()))
                .isPresent();
    }

    @Override
    public List<String> choices(int row, int column) {
        return field(row).map(field -> field.choices(first())).orElse(List.of());
    }

    @Override
    public String hint(int row, int column) {
        return lines.get(row) instanceof Inner
                ? Texts.format("It opens their table.")
                : field(row).map(field -> DocumentAccess.hint(first(), field)).orElse("");
    }

    @Override
    public void enter(List<Integer> rows, List<Integer> columns, String text) {
        Map<Field, String> texts = new LinkedHashMap<>();
        rows.forEach(row -> field(row).ifPresent(field -> texts.put(field, text)));
        if (!texts.isEmpty()) {
            host.write(subjects, texts);
        }
    }

    @Override
    public boolean open(int row) {
        if (row >= rowCount()) {
            return false;
        } else if (lines.get(row) instanceof Heading heading) {
            host.unfold(heading.group, !heading.unfolded);
        } else if (lines.get(row) instanceof Inner inner) {
            host.openTable(inner.sheet, inner.rows);
        }
        return !(lines.get(row) instanceof Value);
    }

    /** The grid may paint between an edit and its refresh, when an object has left the building. */
    private boolean isCurrent() {
        return subjects.objects().stream()
                .allMatch(object -> Containers.enclosing(object, Building.class).isPresent());
    }

    private Optional<Field> field(int row) {
        return row < rowCount() && lines.get(row) instanceof Value value ? Optional.of(value.field) : Optional.empty();
    }

    private EObject first() {
        return subjects.first();
    }
}
