package cl.nazca.ui.tables.internal;

import cl.nazca.ui.tables.internal.sheets.Tabbed;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard, for blocks of cells. */
final class Clipboards {
    private Clipboards() {}

    static void put(List<List<Tabbed.Value>> block) {
        if (!block.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            try {
                clipboard.setContents(
                        new Object[] {Tabbed.write(block), Tabbed.html(block)},
                        new Transfer[] {TextTransfer.getInstance(), HTMLTransfer.getInstance()});
            } finally {
                clipboard.dispose();
            }
        }
    }

    static String text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }
}
