package cl.nazca.ui.tables.internal;

import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.ui.tables.internal.grid.Cells;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * Some objects as the rows of a grid.
 *
 * @param growing whether an empty row follows them, in which typing adds one
 */
record SheetCells(List<EObject> rows, List<Field> fields, boolean growing, Supplier<Faults> faults, Writer writer)
        implements Cells {
    /** Writes a text into a block. */
    interface Writer {
        void enter(List<Integer> rows, List<Field> fields, String text);
    }

    @Override
    public int rowCount() {
        return rows.size() + (growing ? 1 : 0);
    }

    @Override
    public int lastFilledRow() {
        return rows.size() - 1;
    }

    @Override
    public int columnCount() {
        return fields.size();
    }

    @Override
    public Face header(int row) {
        return new Face(
                row >= rows.size() ? "+" : rows.get(row) instanceof Building ? "" : String.valueOf(row + 1),
                Tone.HEADER,
                true,
                object(row).flatMap(object -> faults.get().of(object, fields)));
    }

    @Override
    public Face look(int row, int column) {
        return object(row)
                .map(object -> DocumentAccess.look(object, fields.get(column), faults.get()))
                .orElse(new Face("", Tone.PLAIN));
    }

    @Override
    public Optional<String> text(int row, int column) {
        Field field = fields.get(column);
        return row >= rows.size()
                ? Optional.of("").filter(blank -> field.isStored())
                : object(row).filter(field::isEditable).map(field::text);
    }

    @Override
    public boolean hasChoices(int row, int column) {
        Field field = fields.get(column);
        return field.hasChoices()
                && object(Math.min(row, rows.size() - 1))
                        .filter(field::isEditable)
                        .isPresent();
    }

    @Override
    public List<String> choices(int row, int column) {
        return object(Math.min(row, rows.size() - 1))
                .map(fields.get(column)::choices)
                .orElse(List.of());
    }

    @Override
    public String hint(int row, int column) {
        return object(row)
                .map(object -> Stream.of(
                                Nesting.lineage(object).stream()
                                        .map(outer -> Nesting.kind(outer) + " " + Nesting.name(outer))
                                        .collect(Collectors.joining(" › ")),
                                DocumentAccess.hint(object, fields.get(column)))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("  ·  ")))
                .orElse(Texts.format("Type or paste here to add rows."));
    }

    @Override
    public void enter(List<Integer> targets, List<Integer> columns, String text) {
        writer.enter(targets, columns.stream().map(fields::get).toList(), text);
    }

    /** The object of a row, unless it has left the building since. */
    private Optional<EObject> object(int row) {
        return row >= 0 && row < rows.size()
                ? Optional.of(rows.get(row))
                        .filter(object ->
                                Containers.enclosing(object, Building.class).isPresent())
                : Optional.empty();
    }
}
