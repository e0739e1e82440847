package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.exchange.TableFile;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.sheets.Arrangement;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.SheetEdits;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.tables.internal.grid.CellGrid;
import cl.nazca.ui.tables.internal.grid.Footnote;
import cl.nazca.ui.widgets.CellSources;
import cl.nazca.ui.widgets.Refusals;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The grid of one table, with what the engineer can do to its rows. */
final class SheetPane {
    private static final int NARROWEST = 56;
    private static final int MOST_WARNINGS = 10;
    private final BuildingDocument document;
    private final Arrangement arrangement;
    private final SheetEdits edits;
    private final Footnote footnote;
    private final Supplier<Faults> faults;
    private final Runnable changed;
    private final CellGrid grid;
    private List<EObject> shown = List.of();
    private boolean busy;

    /** @param changed is run when other rows show */
    SheetPane(
            Composite parent,
            BuildingDocument document,
            Sheet sheet,
            Footnote footnote,
            Supplier<Faults> faults,
            Runnable changed) {
        this.document = document;
        this.footnote = footnote;
        this.faults = faults;
        this.changed = changed;
        arrangement = new Arrangement(sheet, document.building());
        edits = new SheetEdits(
                arrangement,
                DocumentAccess.edits(document),
                () -> Stream.concat(
                                document.selection().stream(),
                                document
                                        .story()
                                        .flatMap(story ->
                                                sheet.isOfPlans() ? Buildings.master(story) : Optional.of(story))
                                        .stream())
                        .toList());
        grid = new CellGrid(parent, SWT.NONE, footnote, this::publish);
        grid.table().setHeaderVisible(true);
        show();
        head();
        for (int column = 0; column < fields().size(); column++) {
            Optional<Field> field = Optional.of(fields().get(column));
            grid.column(column).setAlignment(fields().get(column).isNumeric() ? SWT.RIGHT : SWT.LEFT);
            grid.column(column).addListener(SWT.Selection, event -> {
                boolean same = arrangement.sorted().equals(field);
                sort(
                        same && arrangement.isDescending() ? Optional.empty() : field,
                        same && !arrangement.isDescending());
            });
        }
        grid.column(-1).addListener(SWT.Selection, event -> grid.selectAll());
        grid.table().addListener(SWT.KeyDown, event -> {
            // On many keyboards a plus takes Shift, or lies on the keypad, and the menu's key knows neither.
            boolean control = (event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) == SWT.MOD1;
            if (control && (event.character == '+' || event.keyCode == SWT.KEYPAD_ADD)) {
                insert();
            } else if (control && event.keyCode == SWT.KEYPAD_SUBTRACT) {
                deleteRows();
            }
        });
        Editing.COPY.handle(grid.table(), () -> copy(false));
        Editing.CUT.handle(grid.table(), () -> {
            copy(false);
            clear();
        });
        Editing.PASTE.handle(grid.table(), this::paste);
        Editing.DELETE.handle(grid.table(), this::clear);
        Editing.SELECT_ALL.handle(grid.table(), grid::selectAll);
    }

    CellGrid grid() {
        return grid;
    }

    Arrangement arrangement() {
        return arrangement;
    }

    /** Whether the selected cells include any of a row that exists. */
    boolean hasRows() {
        return !selected().isEmpty();
    }

    /** Whether it is editing the building or its selection, and will show the outcome itself. */
    boolean isBusy() {
        return busy;
    }

    /** Follows a change of the building. */
    void update() {
        arrangement.update();
        show();
    }

    /** Writes the headings, in the chosen units. */
    void head() {
        grid.head(-1, "", "", NARROWEST);
        for (int column = 0; column < fields().size(); column++) {
            grid.head(
                    column, fields().get(column).heading(), fields().get(column).hint(), NARROWEST);
        }
    }

    /** Selects the rows of some objects. The filter is lifted if it hides any of them. */
    void select(List<EObject> objects) {
        if (new HashSet<>(selected()).equals(new HashSet<>(objects))) {
            return;
        }
        if (indexes(objects).size() < objects.size()) {
            filter("");
        }
        int column = grid.selection().column();
        grid.selection().select(indexes(objects), column, column);
        grid.revealCursor();
    }

    void filter(String text) {
        grid.finishEditing();
        arrangement.filter(text);
        show();
        grid.selection().moveTo(0, grid.selection().column());
        grid.revealCursor();
    }

    /** The condition that keeps the rows whose value is that under the cursor. */
    String likeCursor() {
        return cursorField().title().fullName() + " = "
                + cursorField().shown(shown.get(Math.min(grid.selection().row(), shown.size() - 1)));
    }

    Field cursorField() {
        return fields().get(grid.selection().column());
    }

    void sort(Optional<Field> field, boolean descending) {
        grid.finishEditing();
        arrangement.sort(field, descending);
        grid.markSorted(field.map(fields()::indexOf).orElse(-1), descending);
        show();
        grid.selection()
                .moveTo(0, field.map(fields()::indexOf).orElse(grid.selection().column()));
        grid.revealCursor();
    }

    void copy(boolean headed) {
        Clipboards.put(edits.copy(grid.selection().rows(), selectedFields(), headed));
    }

    void insert() {
        List<Integer> rows = grid.selection().rows();
        attempt(() -> {
            SheetEdits.Done done = edits.insert(
                    rows.stream().findFirst().orElse(0), Math.max(1, selected().size()));
            show();
            int column = grid.selection().column();
            grid.selection().select(indexes(done.rows()), column, column);
        });
    }

    void deleteRows() {
        int first = grid.selection().rows().stream().findFirst().orElse(0);
        attempt(() -> {
            edits.delete(grid.selection().rows());
            show();
            grid.selection()
                    .moveTo(Math.min(first, shown.size() - 1), grid.selection().column());
        });
    }

    void fillDown() {
        if (grid.table().getItemCount() > 0) {
            attempt(() -> apply(edits.fillDown(grid.selection().rows(), selectedFields())));
        }
    }

    /** Asks for a file, and reads its rows into the table as one edit. */
    void readFile() {
        if (grid.finishEditing()) {
            CellSources.open(
                    grid.table().getShell(),
                    Texts.format(
                            "Read rows into the table \"%s\"",
                            arrangement.sheet().title()),
                    (name, content) -> {
                        TableFile file = new TableFile(arrangement.sheet(), content);
                        quietly(() -> edits.edits()
                                .perform(Texts.format("Read %s", name), batch -> file.into(document.building(), batch))
                                .ifPresent(done -> {
                                    update();
                                    head();
                                    grid.selection().select(indexes(done.rows()), 0, 0);
                                    footnote.report(done.sentence());
                                }));
                        if (!file.warnings().isEmpty()) {
                            Refusals.choose(
                                    grid.table().getShell(),
                                    file.warnings().stream()
                                            .limit(MOST_WARNINGS)
                                            .map(warning -> warning.in(name))
                                            .collect(Collectors.joining("\n\n")),
                                    Texts.format("OK"));
                        }
                    });
        }
    }

    private void paste() {
        String text = CellSources.clipboard();
        List<Integer> rows = grid.table().getItemCount() > 0 ? grid.selection().rows() : List.of(0);
        attempt(() -> {
            SheetEdits.Done done = edits.paste(rows, selectedFields(), text, Clipboards.isForeign(text));
            show();
            head();
            IntSummaryStatistics columns =
                    done.fields().stream().mapToInt(fields()::indexOf).summaryStatistics();
            if (columns.getCount() > 0) {
                grid.selection().select(indexes(done.rows()), columns.getMin(), columns.getMax());
                footnote.report(Texts.format(
                                "Rows pasted: %s, of which new: %s.",
                                done.rows().size(), done.added())
                        + (done.skipped() == 0
                                ? ""
                                : " " + Texts.format("Computed cells left as they are: %s.", done.skipped())));
            }
        });
    }

    private void clear() {
        if (grid.selection().isWholeRows()) {
            deleteRows();
        } else {
            attempt(() -> apply(edits.enter(grid.selection().rows(), selectedFields(), "")));
        }
    }

    private void enter(List<Integer> rows, List<Field> fields, String text) {
        quietly(() -> apply(edits.enter(rows, fields, text)));
    }

    /** Shows the outcome of an edit, and keeps the cursor with a row that was added or replaced. */
    private void apply(SheetEdits.Done done) {
        boolean single = grid.selection().rows().size() == 1 && done.rows().size() == 1;
        show();
        done.fields().forEach(field -> grid.head(fields().indexOf(field), field.heading(), field.hint(), NARROWEST));
        if (single) {
            indexes(done.rows()).forEach(row -> grid.selection().follow(List.of(row), row));
        }
    }

    private void attempt(Runnable edit) {
        if (grid.finishEditing()) {
            Refusals.attempt(grid.table().getShell(), () -> quietly(edit));
        }
    }

    private void quietly(Runnable edit) {
        busy = true;
        try {
            edit.run();
        } finally {
            busy = false;
        }
        grid.revealCursor();
        if (grid.hasFocus()) {
            publish();
        }
    }

    /** Shares the selection. The row for adding leaves it as it is, since it tells where a first row belongs. */
    private void publish() {
        if (!hasRows()) {
            return;
        }
        busy = true;
        try {
            document.select(selected());
        } finally {
            busy = false;
        }
    }

    /** Shows the rows as they are arranged now. The selection stays with its objects. */
    private void show() {
        List<EObject> before = selected();
        List<EObject> cursor = grid.selection().row() < shown.size()
                ? List.of(shown.get(grid.selection().row()))
                : List.of();
        boolean same = shown.equals(arrangement.rows());
        shown = arrangement.rows();
        grid.show(new SheetCells(shown, fields(), !arrangement.sheet().isFixed(), faults, this::enter));
        if (!same) {
            indexes(cursor).forEach(row -> grid.selection().follow(indexes(before), row));
        }
        changed.run();
    }

    private List<Integer> indexes(List<EObject> objects) {
        Set<EObject> wanted = new HashSet<>(objects);
        return IntStream.range(0, shown.size())
                .filter(row -> wanted.contains(shown.get(row)))
                .boxed()
                .toList();
    }

    private List<EObject> selected() {
        return grid.selection().rows().stream()
                .filter(row -> row < shown.size())
                .map(shown::get)
                .toList();
    }

    private List<Field> selectedFields() {
        return grid.selection().columns().stream().map(fields()::get).toList();
    }

    private List<Field> fields() {
        return arrangement.sheet().fields();
    }
}
