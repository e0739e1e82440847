package cl.nazca.ui.tables.internal;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Block;
import cl.nazca.tables.sheets.Edits;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Tabbed;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.tables.internal.grid.CellGrid;
import cl.nazca.ui.tables.internal.grid.Footnote;
import cl.nazca.ui.widgets.CellSources;
import cl.nazca.ui.widgets.Refusals;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The one row above a table with the values that hold for all of it, such as those of the soil profile. */
final class GeneralPane {
    private final CellGrid grid;
    private final List<Field> fields;

    GeneralPane(
            Composite parent,
            BuildingDocument document,
            List<Field> fields,
            Footnote footnote,
            Supplier<Faults> faults) {
        this.fields = fields;
        Building building = document.building();
        grid = new CellGrid(parent, SWT.NO_SCROLL, footnote, () -> {});
        grid.table().setHeaderVisible(true);
        Consumer<Map<Field, String>> write = texts -> {
            DocumentAccess.edits(document)
                    .perform(
                            Edits.label(texts.keySet()),
                            batch -> batch.write(
                                    List.of(new Batch.Entry(building, texts, field -> Place.named(field.heading())))));
        };
        SheetCells.Writer writer = (rows, some, text) ->
                write.accept(some.stream().collect(Collectors.toMap(field -> field, field -> text)));
        grid.show(new SheetCells(List.of(building), fields, false, faults, writer));
        Editing.DELETE.handle(
                grid.table(),
                () -> Refusals.attempt(
                        parent.getShell(),
                        () -> grid.cells().enter(List.of(0), grid.selection().columns(), "")));
        Editing.PASTE.handle(grid.table(), () -> Refusals.attempt(parent.getShell(), () -> write.accept(pasted())));
        Editing.COPY.handle(
                grid.table(),
                () -> Clipboards.put(List.of(grid.selection().columns().stream()
                        .map(fields::get)
                        .map(field -> new Tabbed.Value(field.text(building), field.number(building)))
                        .toList())));
        Editing.addMenu(grid.table(), List::of);
        update();
    }

    private Map<Field, String> pasted() {
        String text = CellSources.clipboard();
        List<Integer> columns = grid.selection().columns();
        List<Map<Field, String>> rows = Block.read(
                        text, fields, columns.get(0), columns.size(), Clipboards.isForeign(text))
                .rows();
        if (rows.size() > 1) {
            throw new InputException(
                    Place.BUILDING,
                    "these values take one line, and the clipboard holds %s. Paste rows into the table below.",
                    rows.size());
        }
        return rows.get(0);
    }

    CellGrid grid() {
        return grid;
    }

    void update() {
        grid.show(grid.cells());
        grid.column(-1).setWidth(1);
        for (int column = 0; column < fields.size(); column++) {
            grid.head(column, fields.get(column).heading(), fields.get(column).hint(), 0);
        }
    }
}
