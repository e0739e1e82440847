package cl.nazca.ui.widgets;

import cl.nazca.io.FileFormat;
import cl.nazca.io.Storage;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.Documents;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The ways of cells in and out: the clipboard, or a file that the engineer chooses. */
public final class CellSources {
    private CellSources() {}

    /** The text of the clipboard, which is empty if it has none. */
    public static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }

    /** Puts a block of cells on the clipboard, as text and as HTML. */
    public static void putOnClipboard(String text, String html) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(
                    new Object[] {text, html}, new Transfer[] {TextTransfer.getInstance(), HTMLTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    /** Asks for a CSV file or a workbook and gives its name and content to some work, whose refusal names the file. */
    public static void open(Shell shell, String title, BiConsumer<String, byte[]> work) {
        String chosen = Documents.dialog(
                        shell,
                        SWT.OPEN,
                        title,
                        List.of(new FileFormat(
                                Texts.format("CSV files and workbooks"),
                                List.of("csv", "tsv", "txt", "dat", "xlsx", "xlsm"))))
                .open();
        if (chosen != null) {
            String name = String.valueOf(Path.of(chosen).getFileName());
            Refusals.attempt(shell, name, () -> work.accept(name, Storage.read(Path.of(chosen))));
        }
    }
}
