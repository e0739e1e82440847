package cl.nazca.ui.tables.internal;

import cl.nazca.model.base.Language;
import cl.nazca.tables.sheets.Tabbed;
import cl.nazca.ui.widgets.CellSources;
import java.util.List;
import java.util.Locale;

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
            CellSources.putOnClipboard(text, Tabbed.html(block));
        }
    }
}
