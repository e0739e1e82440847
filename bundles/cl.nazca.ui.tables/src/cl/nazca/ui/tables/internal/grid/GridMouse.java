package cl.nazca.ui.tables.internal.grid;

import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** The mouse in a grid: clicks, drags over blocks, and tips. */
final class GridMouse {
    private final CellGrid grid;
    private final InPlaceEditor editor;
    private final Table table;
    private final CellSelection selection;
    private boolean dragging;

    /** @param column -1 for the header of the row */
    private record Spot(int row, int column) {}

    GridMouse(CellGrid grid, InPlaceEditor editor) {
        this.grid = grid;
        this.editor = editor;
        table = grid.table();
        selection = grid.selection();
    }

    void listen() {
        table.addListener(SWT.Selection, event -> table.deselectAll());
        table.addListener(SWT.MouseDown, event -> at(event.x, event.y).ifPresent(spot -> pressed(spot, event)));
        table.addListener(SWT.MouseUp, event -> dragging = false);
        table.addListener(SWT.MouseMove, event -> {
            if (dragging && (event.stateMask & SWT.BUTTON1) != 0) {
                drag(event);
            }
        });
        table.addListener(
                SWT.MouseDoubleClick,
                event -> at(event.x, event.y)
                        .filter(spot -> event.button == 1 && spot.column >= 0)
                        .ifPresent(spot -> table.getDisplay().asyncExec(() -> editor.open(Optional.empty()))));
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(
                        at(event.x, event.y).map(this::tip).orElse("").replace("&", "&&")));
    }

    private String tip(Spot spot) {
        String text = grid.look(spot.row, spot.column).text();
        GC gc = new GC(table);
        boolean cut = gc.stringExtent(text).x > grid.column(spot.column).getWidth() - CellPainter.ARROW;
        gc.dispose();
        return String.join(
                "\n",
                Texts.wrap(
                        grid.look(spot.row, spot.column)
                                .fault()
                                .map(Wording::sentence)
                                .orElse(cut ? text : ""),
                        80));
    }

    private void pressed(Spot spot, Event event) {
        editor.leave();
        editor.forgetTabs();
        boolean selected = selection.hasRow(spot.row)
                && (spot.column < 0 ? selection.isWholeRows() : selection.hasColumn(spot.column));
        if (spot.row >= table.getItemCount() || event.button != 1 && selected) {
            return;
        }
        Rectangle box = grid.bounds(spot.row, spot.column);
        boolean arrow = spot.row == selection.row()
                && spot.column == selection.column()
                && event.x > box.x + box.width - CellPainter.ARROW - 2;
        if (arrow && grid.cells().hasChoices(spot.row, spot.column)) {
            table.getDisplay().asyncExec(editor::dropDown);
            return;
        }
        if ((event.stateMask & SWT.SHIFT) != 0) {
            selection.extendTo(spot.row, spot.column);
        } else if ((event.stateMask & SWT.MOD1) != 0) {
            selection.toggle(spot.row);
        } else {
            selection.moveTo(spot.row, spot.column);
            dragging = event.button == 1;
        }
        if (spot.column < 0) {
            selection.widen();
        }
        grid.moved();
        if (dragging && event.count == 1) {
            table.getDisplay()
                    .asyncExec(() ->
                            dragging &= table.isDisposed() || !grid.cells().open(spot.row));
        }
    }

    private void drag(Event event) {
        Optional<Spot> spot = at(event.x, event.y);
        Rectangle area = table.getClientArea();
        boolean above = event.y < grid.bounds(table.getTopIndex(), -1).y;
        int row = above
                ? table.getTopIndex() - 1
                : event.y >= area.height
                        ? selection.farRow() + 1
                        : spot.map(Spot::row).orElse(selection.farRow());
        int column = event.x < area.x
                ? selection.farColumn() - 1
                : spot.map(Spot::column).orElse(selection.farColumn());
        if (row != selection.farRow() || Math.max(0, column) != selection.farColumn()) {
            selection.extendTo(row, column);
            grid.moved();
        }
    }

    private Optional<Spot> at(int x, int y) {
        int end = Math.min(table.getItemCount(), table.getTopIndex() + grid.pageRows() + 3);
        for (int row = table.getTopIndex(); row < end; row++) {
            Rectangle header = grid.bounds(row, -1);
            if (y >= header.y - 1 && y <= header.y + header.height) {
                for (int column = -1; column < grid.cells().columnCount(); column++) {
                    Rectangle box = grid.bounds(row, column);
                    if (x < box.x + box.width) {
                        return Optional.of(new Spot(row, column));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
