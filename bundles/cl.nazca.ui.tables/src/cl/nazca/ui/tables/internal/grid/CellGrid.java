package cl.nazca.ui.tables.internal.grid;

import cl.nazca.model.base.Problem;
import java.util.Optional;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/**
 * A table that works as a spreadsheet does, with a cell cursor, blocks and editing in place. It asks only for the
 * cells that show. The first column of its widget holds the headers of the rows.
 */
public final class CellGrid {
    private final TableViewer viewer;
    private final Table table;
    private final Footnote footnote;
    private final CellSelection selection = new CellSelection();
    private final InPlaceEditor editor;
    private final Runnable moved;
    private final CellPainter painter;
    private final Scroller scroller;
    private Optional<Cells> cells = Optional.empty();

    /** @param moved is run when the engineer changes the selection */
    public CellGrid(Composite parent, int style, Footnote footnote, Runnable moved) {
        this.footnote = footnote;
        this.moved = moved;
        viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.HIDE_SELECTION | style);
        table = viewer.getTable();
        table.setData(CellGrid.class.getName(), this);
        table.setScrollbarsMode(SWT.NONE);
        // The system's mark of a row would compete with the cursor.
        table.setData("org.eclipse.swt.internal.gtk.css", "treeview { outline-style: none; }");
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
        addColumn();
        viewer.setInput(this);
        editor = new InPlaceEditor(this, footnote);
        painter = new CellPainter(this);
        scroller = new Scroller(table);
        new GridKeys(this, editor).listen();
        new GridMouse(this, editor).listen();

        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    public Table table() {
        return table;
    }

    /** Whether the keyboard is with the grid, or with the field of one of its cells. */
    public boolean hasFocus() {
        Control focus = table.getDisplay().getFocusControl();
        return focus != null && (focus == table || focus.getParent() == table);
    }

    public CellSelection selection() {
        return selection;
    }

    /** The widget's column for a column of cells, or for the headers of the rows at -1. */
    public TableColumn column(int column) {
        return table.getColumn(column + 1);
    }

    /** Shows other cells. What is being typed goes into the cell that it was meant for. */
    public void show(Cells shown) {
        editor.leave();
        cells = Optional.of(shown);
        if (table.getItemCount() > shown.rowCount() + 100) {
            // Rows that go one by one take far longer than all at once.
            table.removeAll();
        }
        viewer.setItemCount(shown.rowCount());
        viewer.refresh();
        // Under headings a last column stays empty, as some systems stretch it over the room that is left.
        while (table.getColumnCount() <= shown.columnCount() + (table.getHeaderVisible() ? 1 : 0)) {
            addColumn();
            table.getColumn(table.getColumnCount() - 1).setWidth(1);
        }
        selection.resize(shown.rowCount(), shown.columnCount());
        table.redraw();
    }

    /** Drops what is being typed, as the building has changed under it. */
    public void cancelEditing() {
        editor.close();
    }

    /** Enters what is being typed if that is accepted, and drops it otherwise. */
    public void leaveEditing() {
        editor.leave();
    }

    /** Enters what is being typed, and tells whether nothing is left. */
    public boolean finishEditing() {
        return editor.commit(false);
    }

    /** Gives a column its heading, and widens it for this and for its first cells. */
    public void head(int column, String heading, String tip, int least) {
        TableColumn widget = column(column);
        widget.setText(heading.replace("&", "&&"));
        widget.setToolTipText(tip.isEmpty() ? null : tip);
        widget.setWidth(Math.max(Math.max(least, widget.getWidth()), painter.widthFor(column, heading)));
    }

    /** Marks the heading of the column that the rows are sorted by, or none at -1. */
    public void markSorted(int column, boolean descending) {
        table.setSortColumn(column < 0 ? null : column(column));
        table.setSortDirection(column < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
        if (column >= 0) {
            TableColumn widget = column(column);
            widget.setWidth(
                    Math.max(widget.getWidth(), painter.widthFor(column, widget.getText()) + CellPainter.ARROW));
        }
    }

    /** Scrolls to the cursor, and says what its cell holds. */
    public void revealCursor() {
        explain();
        scroller.reveal(selection.row(), selection.column());
    }

    /** Says what is wrong with the cell under the cursor, or else what it is for. */
    public void explain() {
        table.redraw();
        if (table.getItemCount() > 0) {
            fault(selection.row(), selection.column())
                    .ifPresentOrElse(
                            footnote::show, () -> footnote.say(cells().hint(selection.row(), selection.column())));
        }
    }

    /** Where a cell lies in the widget. The header of a row is its column -1. */
    public Rectangle bounds(int row, int column) {
        return table.getItem(row).getBounds(column + 1);
    }

    public Cells cells() {
        return cells.orElseThrow();
    }

    Optional<Problem> fault(int row, int column) {
        return (column < 0
                        ? Optional.<Problem>empty()
                        : cells().look(row, column).fault())
                .or(() -> cells().header(row).fault());
    }

    /** The look of any cell of the widget, which may still ask for those of an earlier state. */
    Cells.Face look(int row, int column) {
        return cells.filter(shown -> row >= 0 && row < shown.rowCount() && column < shown.columnCount())
                .map(shown -> column < 0 ? shown.header(row) : shown.look(row, column))
                .orElse(new Cells.Face("", Cells.Tone.PLAIN));
    }

    /** Follows a change of the selection by the engineer. */
    void moved() {
        explain();
        scroller.reveal(selection.farRow(), selection.isWholeRows() ? -1 : selection.farColumn());
        moved.run();
    }

    /** Selects every cell, without scrolling. */
    public void selectAll() {
        selection.moveTo(0, 0);
        selection.extendTo(table.getItemCount(), 0);
        selection.widen();
        explain();
        moved.run();
    }

    /** How many rows show in full. */
    int pageRows() {
        ScrollBar bar = table.getHorizontalBar();
        int height =
                table.getSize().y - table.getHeaderHeight() - (bar != null && bar.isVisible() ? bar.getSize().y : 0);
        return Math.max(1, height / table.getItemHeight());
    }

    private void addColumn() {
        int column = table.getColumnCount() - 1;
        new TableViewerColumn(viewer, SWT.LEFT)
                .setLabelProvider(ColumnLabelProvider.createTextProvider(
                        row -> look((Integer) row, column).text()));
    }
}
