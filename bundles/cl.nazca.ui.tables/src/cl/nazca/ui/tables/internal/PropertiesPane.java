package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.TableText;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.tables.sheets.Subjects;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.tables.internal.grid.CellGrid;
import cl.nazca.ui.tables.internal.grid.Footnote;
import cl.nazca.ui.widgets.CellSources;
import cl.nazca.ui.widgets.Refusals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** The widgets of the properties: what they are of, and their grid. */
final class PropertiesPane implements PropertyCells.Host {
    private static final double NAMES_SHARE = 0.56;
    private final IWorkbenchWindow window;
    private final Combo scope;
    private final CellGrid grid;
    private final Footnote footnote;
    private final Map<String, Boolean> unfolded = new HashMap<>();
    private Optional<BuildingDocument> document = Optional.empty();
    private Optional<Faults> faults = Optional.empty();
    private List<List<EObject>> scopes = List.of();
    private List<EObject> selection = List.of();
    private UnitSystem units = DisplayUnits.get();
    private boolean edited = true;

    PropertiesPane(Composite parent, IWorkbenchWindow window) {
        this.window = window;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        scope = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(scope);
        scope.addListener(SWT.Selection, event -> showScope());
        footnote = new Footnote(parent);
        grid = new CellGrid(parent, SWT.V_SCROLL | SWT.NO_SCROLL, footnote, () -> {});
        grid.table().moveAbove(footnote.control());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid.table());
        grid.show(new PropertyCells(new Subjects(List.of()), this));
        grid.table().addListener(SWT.Resize, event -> fit());
        Editing.COPY.handle(
                grid.table(), () -> Clipboards.put(cells().copy(grid.selection().rows())));
        Editing.PASTE.handle(grid.table(), () -> attempt(rows -> cells().paste(rows, CellSources.clipboard())));
        Editing.DELETE.handle(grid.table(), () -> attempt(rows -> cells().enter(rows, List.of(0), "")));
        Editing.addMenu(grid.table(), List::of);
    }

    void setFocus() {
        grid.table().setFocus();
    }

    /** Notes a change at once; {@link #fill} follows later. */
    void changed(BuildingDocument.Change change) {
        if (change == BuildingDocument.Change.MODEL) {
            edited = true;
            grid.cancelEditing();
        }
    }

    void fill(Optional<BuildingDocument> active) {
        List<EObject> chosen = active.map(open -> open.selection().isEmpty()
                        ? open.story().stream().map(EObject.class::cast).toList()
                        : open.selection())
                .orElse(List.of());
        faults = Optional.empty();
        if (!edited && chosen.equals(selection) && units == DisplayUnits.get()) {
            cells().forgetLooks();
            grid.explain();
            return;
        }
        if (units != DisplayUnits.get()) {
            grid.cancelEditing();
        }
        // What was being typed belongs to the objects that were shown.
        grid.leaveEditing();
        int kept = chosen.equals(selection) ? scope.getSelectionIndex() : 0;
        document = active;
        selection = chosen;
        units = DisplayUnits.get();
        edited = false;
        listScopes(new Subjects(chosen));
        scope.select(Math.max(0, Math.min(kept, scopes.size() - 1)));
        showScope();
    }

    @Override
    public Faults faults() {
        Faults known = faults.orElseGet(() -> DocumentAccess.faults(document.orElseThrow()));
        faults = Optional.of(known);
        return known;
    }

    @Override
    public Optional<Boolean> isUnfolded(String group) {
        return Optional.ofNullable(unfolded.get(group));
    }

    @Override
    public void unfold(String group, boolean open) {
        unfolded.put(group, open);
        showScope();
    }

    @Override
    public void write(Subjects subjects, Map<Field, String> texts) {
        BuildingDocument open = document.orElseThrow();
        List<EObject> before = open.selection();
        // A group stays open when its last value is cleared.
        texts.keySet().forEach(field -> unfolded.put(field.title().group(), true));
        List<EObject> written = subjects.write(DocumentAccess.edits(open), texts);
        if (!written.equals(subjects.objects()) && before.equals(selection)) {
            open.select(
                    Stream.concat(written.stream(), open.selection().stream()).toList());
        }
    }

    @Override
    public void openTable(Sheet sheet, List<EObject> rows) {
        List<EObject> owners = scopes.get(scope.getSelectionIndex());
        TablesPage.show(window, sheet, owners.size() == 1 ? sheet.filterFor(owners.get(0)) : "");
        if (owners.size() > 1 && !rows.isEmpty()) {
            document.ifPresent(open -> open.select(rows));
        }
    }

    /** Offers all of the selection, and each of its kinds where it has several. */
    private void listScopes(Subjects all) {
        List<String> titles = new ArrayList<>();
        List<List<EObject>> groups = new ArrayList<>();
        List<EObject> objects = all.objects();
        if (all.sheets().size() != 1) {
            titles.add(
                    objects.isEmpty()
                            ? Texts.format("Nothing is selected")
                            : Texts.format("All that is selected (%s)", objects.size()));
            groups.add(objects);
        }
        for (Sheet sheet : all.sheets()) {
            List<EObject> rows = objects.stream().filter(sheet::holds).toList();
            titles.add(
                    objects.size() == 1
                            ? Nesting.kind(rows.get(0)) + " " + TableText.printable(Nesting.name(rows.get(0)))
                            : sheet.title() + " (" + rows.size() + ")");
            groups.add(rows);
        }
        scopes = groups;
        if (!titles.equals(List.of(scope.getItems()))) {
            scope.setItems(titles.toArray(String[]::new));
        }
    }

    private void showScope() {
        grid.show(new PropertyCells(new Subjects(scopes.get(scope.getSelectionIndex())), this));
        fit();
        footnote.say("");
        grid.explain();
    }

    private void fit() {
        org.eclipse.swt.widgets.Table table = grid.table();
        boolean scrolls = table.getItemCount() * table.getItemHeight() > table.getSize().y;
        int width = Math.max(
                0, table.getSize().x - (scrolls ? table.getVerticalBar().getSize().x : 0));
        grid.column(-1).setWidth((int) (width * NAMES_SHARE));
        grid.column(0).setWidth(width - (int) (width * NAMES_SHARE));
    }

    private void attempt(Consumer<List<Integer>> edit) {
        if (!grid.selection().rows().isEmpty()) {
            Refusals.attempt(
                    scope.getShell(), () -> edit.accept(grid.selection().rows()));
        }
    }

    private PropertyCells cells() {
        return (PropertyCells) grid.cells();
    }
}
