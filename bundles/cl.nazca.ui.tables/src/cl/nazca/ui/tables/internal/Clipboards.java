package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Language;
import cl.nazca.tables.sheets.Tabbed;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard, for blocks of cells. */
final class Clipboards {
    private static List<String> lastPut = List.of();

    private Clipboards() {}

    /** Whether a text comes from another program, on a system whose decimal mark is not that of the language. */
    static boolean isForeign(String text) {
        char system = java.text.DecimalFormatSymbols.getInstance(systemLocale()).getDecimalSeparator();
        return system != Language.current().decimalMark()
                && !text.lines().toList().equals(lastPut);
    }

    /** The locale of the system's numbers, which the workbench's choice of a language leaves in these properties. */
    private static Locale systemLocale() {
        String language = System.getProperty("user.language.format", System.getProperty("user.language", ""));
        return new Locale(language, System.getProperty("user.country.format", System.getProperty("user.country", "")));
    }

    static void put(List<List<Tabbed.Value>> block) {
        if (!block.isEmpty()) {
            String text = Tabbed.write(block);
            lastPut = text.lines().toList();
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            try {
                clipboard.setContents(
                        new Object[] {text, Tabbed.html(block)},
                        new Transfer[] {TextTransfer.getInstance(), HTMLTransfer.getInstance()});
            } finally {
                clipboard.dispose();
            }
        }
    }
}
