package cl.nazca.ui.tables.internal.grid;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/** The keys of a grid while no cell is being edited. */
final class GridKeys {
    private final CellGrid grid;
    private final InPlaceEditor editor;
    private final CellSelection selection;

    GridKeys(CellGrid grid, InPlaceEditor editor) {
        this.grid = grid;
        this.editor = editor;
        selection = grid.selection();
    }

    void listen() {
        Table table = grid.table();
        table.addListener(SWT.Traverse, event -> {
            if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
                event.doit = false;
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (table.getItemCount() > 0 && (acts(event) || moves(event))) {
                event.doit = false;
            }
        });
    }

    private boolean acts(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        int chord = event.stateMask & (SWT.MOD1 | SWT.ALT);
        if (event.character == SWT.TAB && chord == 0) {
            editor.tab(shift);
        } else if (event.character == SWT.CR) {
            if (!grid.cells().open(selection.row())) {
                editor.enter(shift);
            }
        } else if (event.keyCode == SWT.F2) {
            editor.open(Optional.empty());
        } else if (event.keyCode == SWT.ARROW_DOWN && chord == SWT.ALT) {
            editor.dropDown();
        } else if (event.keyCode == SWT.SPACE) {
            space(shift, chord == SWT.MOD1);
        } else if (event.keyCode == SWT.BS) {
            editor.open(Optional.of(""));
        } else if (!Character.isISOControl(event.character) && chord != SWT.MOD1 && chord != SWT.ALT) {
            editor.open(Optional.of(String.valueOf(event.character)));
        } else {
            return false;
        }
        return true;
    }

    private void space(boolean shift, boolean control) {
        if (shift) {
            selection.widen();
            grid.moved();
        } else if (control) {
            int far = selection.farColumn();
            selection.moveTo(0, selection.column());
            selection.extendTo(grid.table().getItemCount(), far);
            grid.moved();
        } else if (!grid.cells().open(selection.row())) {
            editor.dropDown();
        }
    }

    private boolean moves(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        boolean far = (event.stateMask & SWT.MOD1) != 0;
        int row = shift ? selection.farRow() : selection.row();
        int column = shift ? selection.farColumn() : selection.column();
        int lastRow = grid.cells().lastFilledRow();
        int lastColumn = grid.cells().columnCount() - 1;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> row = far ? 0 : row - 1;
            case SWT.ARROW_DOWN -> row = far ? Math.max(row, lastRow) : row + 1;
            case SWT.ARROW_LEFT -> column = far ? 0 : column - 1;
            case SWT.ARROW_RIGHT -> column = far ? lastColumn : column + 1;
            case SWT.PAGE_UP -> row -= grid.pageRows();
            case SWT.PAGE_DOWN -> row += grid.pageRows();
            case SWT.HOME -> {
                column = 0;
                row = far || lastColumn == 0 ? 0 : row;
            }
            case SWT.END -> {
                column = lastColumn;
                row = far || lastColumn == 0 ? lastRow : row;
            }
            default -> {
                return false;
            }
        }
        if (shift) {
            selection.extendTo(row, column);
        } else {
            selection.moveTo(row, column);
        }
        editor.forgetTabs();
        grid.moved();
        return true;
    }
}
