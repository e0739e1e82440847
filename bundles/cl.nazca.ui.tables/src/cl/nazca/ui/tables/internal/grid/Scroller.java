package cl.nazca.ui.tables.internal.grid;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;

/** Brings a cell into view. GTK keeps only the last of two requests to scroll, so there it moves the bars itself. */
final class Scroller {
    /** Milliseconds after which new rows, and a footnote that has grown, are laid out. */
    private static final int SETTLED = 80;

    private final Table table;
    private final Runnable again = this::scroll;
    private int row;
    private int column;

    Scroller(Table table) {
        this.table = table;
    }

    /** @param toColumn -1 to scroll only up or down */
    void reveal(int toRow, int toColumn) {
        row = toRow;
        column = toColumn;
        scroll();
        table.getDisplay().timerExec(SETTLED, again);
    }

    private void scroll() {
        if (table.isDisposed() || row >= table.getItemCount()) {
            return;
        }
        if (!SWT.getPlatform().equals("gtk")) {
            table.showItem(table.getItem(row));
            if (column >= 0) {
                table.showColumn(table.getColumn(column + 1));
            }
            return;
        }
        ScrollBar down = table.getVerticalBar();
        if (down != null) {
            Rectangle box = table.getItem(row).getBounds(0);
            int top = down.getSelection() + box.y;
            include(down, top, top + box.height);
        }
        ScrollBar across = table.getHorizontalBar();
        if (across != null && column >= 0) {
            int left = IntStream.rangeClosed(0, column)
                    .map(before -> table.getColumn(before).getWidth())
                    .sum();
            include(
                    across,
                    column == 0 ? 0 : left,
                    left + table.getColumn(column + 1).getWidth());
        }
    }

    private static void include(ScrollBar bar, int start, int end) {
        int wanted = Math.min(start, Math.max(bar.getSelection(), end - bar.getThumb()));
        if (wanted != bar.getSelection() && bar.getThumb() > 1) {
            bar.setSelection(wanted);
        }
    }
}
