package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.tables.sheets.Faults;
import cl.nazca.tables.sheets.Sheet;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.tables.internal.grid.Footnote;
import cl.nazca.ui.widgets.Deferred;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The tables of one building: which of them shows, its filter, and its ties to the building and its selection. */
final class Workbook {
    private static final int FILTER_PAUSE = 200;
    private final BuildingDocument document;
    private final Combo chooser;
    private final Text filter;
    private final Label count;
    private final Composite stack;
    private final StackLayout layers = new StackLayout();
    private final Footnote footnote;
    private final Deferred refresh;
    private final List<Runnable> buttons = new ArrayList<>();
    private final Map<Sheet, Leaf> leaves = new IdentityHashMap<>();
    private final Runnable applyFilter = this::applyFilter;
    private Optional<Leaf> top = Optional.empty();
    private Optional<Faults> faults = Optional.empty();
    private boolean edited;
    private boolean reselected = true;

    /** The widgets of one table, which are made when it is first shown. */
    private record Leaf(Composite area, Optional<GeneralPane> general, SheetPane pane) {}

    Workbook(Composite parent, BuildingDocument document) {
        this.document = document;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(layers);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        footnote = new Footnote(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        bar.moveAbove(stack);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        chooser = new Combo(bar, SWT.READ_ONLY);
        chooser.setItems(Sheet.all().stream().map(Sheet::title).toArray(String[]::new));
        chooser.setVisibleItemCount(chooser.getItemCount());

        chooser.addListener(SWT.Selection, event -> {
            show(Sheet.all().get(chooser.getSelectionIndex()));
            pane().grid().table().setFocus();
        });
        addButtons(new ToolBar(bar, SWT.FLAT));
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(filter);
        count = new Label(bar, SWT.NONE);
        listenToFilter();
        refresh = new Deferred(parent, this::refresh);
        show(Sheet.all().get(0));

        document.follow(parent, this::changed);
        DisplayUnits.follow(
                parent,
                () -> leaves.values().forEach(leaf -> {
                    leaf.pane.grid().cancelEditing();
                    leaf.pane.update();
                    leaf.pane.head();
                    leaf.general.ifPresent(GeneralPane::update);
                }));
        refresh.request();
    }

    SheetPane pane() {
        return top.orElseThrow().pane;
    }

    /** Shows a table whatever is selected, with a filter if one is given. */
    void open(Sheet sheet, String condition) {
        reselected = false;
        show(sheet);
        if (!condition.isEmpty()) {
            filter(condition);
        }
        pane().grid().table().setFocus();
    }

    void focusFilter() {
        filter.setFocus();
        filter.selectAll();
    }

    void filter(String text) {
        filter.setText(text);
        applyFilter();
    }

    private void addButtons(ToolBar tools) {
        for (Command command : TableCommands.onRows(() -> top.map(any -> this))) {
            command.icon().ifPresent(icon -> {
                ToolItem item = new ToolItem(tools, SWT.PUSH);
                item.setImage(Icons.image(icon));
                item.setToolTipText(command.plainTitle() + " (" + command.keyName() + ")");
                item.addListener(SWT.Selection, event -> {
                    pane().grid().table().setFocus();
                    if (command.enabled().getAsBoolean()) {
                        command.work().run();
                    }
                });
                buttons.add(() -> item.setEnabled(!pane().arrangement().sheet().isFixed()));
            });
        }
    }

    private void listenToFilter() {
        filter.setMessage(Texts.format("Filter: words, or Column = value"));
        filter.setToolTipText(
                Texts.format("Type words, or conditions with =, <>, < or >. Join several with semicolons."));
        filter.addListener(SWT.Modify, event -> event.display.timerExec(FILTER_PAUSE, applyFilter));
        filter.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                filter.setText("");
            }
            if (event.character == SWT.ESC || event.character == SWT.CR || event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                applyFilter();
                pane().grid().table().setFocus();
            }
        });
    }

    private void applyFilter() {
        if (!filter.isDisposed()
                && !filter.getText().equals(pane().arrangement().filter())) {
            pane().filter(filter.getText());
        }
    }

    private void changed(BuildingDocument.Change change) {
        if (change == BuildingDocument.Change.MODEL || change == BuildingDocument.Change.OUTCOME) {
            faults = Optional.empty();
        }
        if (change == BuildingDocument.Change.MODEL && !pane().isBusy()) {
            edited = true;
            pane().grid().cancelEditing();
            top.flatMap(Leaf::general).ifPresent(general -> general.grid().cancelEditing());
        }
        reselected |= change == BuildingDocument.Change.SELECTION && !pane().isBusy();
        if (change != BuildingDocument.Change.PROGRESS) {
            refresh.request();
        }
    }

    private void refresh() {
        if (edited) {
            edited = false;
            pane().update();
            top.flatMap(Leaf::general).ifPresent(GeneralPane::update);
        }
        if (reselected) {
            reselected = false;
            List<EObject> selection = document.selection();
            if (selection.stream().noneMatch(pane().arrangement().sheet()::holds)) {
                selection.stream()
                        .flatMap(object -> Sheet.of(object).stream())
                        .findFirst()
                        .ifPresent(this::show);
            }
            followSelection();
        }
        top.flatMap(Leaf::general)
                .map(GeneralPane::grid)
                .filter(grid -> grid.table().isFocusControl())
                .orElse(pane().grid())
                .explain();
    }

    private void followSelection() {
        List<EObject> rows = document.selection().stream()
                .filter(pane().arrangement().sheet()::holds)
                .toList();
        if (!rows.isEmpty()) {
            pane().select(rows);
        }
        if (!filter.getText().equals(pane().arrangement().filter())) {
            filter.setText(pane().arrangement().filter());
        }
    }

    private void show(Sheet sheet) {
        boolean focused =
                top.filter(leaf -> leaf.pane.grid().table().isFocusControl()).isPresent();
        top.ifPresent(leaf -> leaf.pane.grid().leaveEditing());
        Leaf leaf = leaves.computeIfAbsent(sheet, this::leaf);
        top = Optional.of(leaf);
        leaf.pane.update();
        leaf.general.ifPresent(GeneralPane::update);
        chooser.select(Sheet.all().indexOf(sheet));
        layers.topControl = leaf.area;
        stack.getParent().setData(DocumentPage.FOCUS, leaf.pane.grid().table());
        stack.layout();
        buttons.forEach(Runnable::run);
        followSelection();
        leaf.pane.grid().explain();
        if (focused) {
            leaf.pane.grid().table().setFocus();
        }
    }

    private Leaf leaf(Sheet sheet) {
        Composite area = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(area);
        Optional<GeneralPane> general = Optional.of(sheet.general())
                .filter(fields -> !fields.isEmpty())
                .map(fields -> new GeneralPane(area, document, fields, footnote, this::faults));
        general.ifPresent(pane -> GridDataFactory.fillDefaults()
                .grab(true, false)
                .applyTo(pane.grid().table()));
        SheetPane pane = new SheetPane(area, document, sheet, footnote, this::faults, this::recount);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, 1)
                .applyTo(pane.grid().table());
        Editing.addMenu(pane.grid().table(), () -> TableCommands.onRows(() -> Optional.of(this)));
        return new Leaf(area, general, pane);
    }

    private void recount() {
        top.map(leaf -> leaf.pane.arrangement()).ifPresent(rows -> {
            String text = rows.filter().isBlank()
                    ? Texts.format("Rows: %s", rows.total())
                    : Texts.format("Rows: %s of %s", rows.rows().size(), rows.total());
            if (!text.equals(count.getText())) {
                count.setText(text);
                count.getParent().layout();
            }
        });
    }

    private Faults faults() {
        Faults known = faults.orElseGet(() -> DocumentAccess.faults(document));
        faults = Optional.of(known);
        return known;
    }
}
