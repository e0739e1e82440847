package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/**
 * A table as a spreadsheet takes it from the clipboard. Numbers are in the units of their headings, with the decimal
 * mark of the language. The HTML form declares each text as text, so that a story "1-2" does not become a date.
 */
public final class SpreadsheetCopy {
    private static final MathContext DIGITS = new MathContext(8);
    private static final double NOISE = 1e-9;

    private final List<List<Field>> lines = new ArrayList<>();

    private record Field(String text, boolean isNumber) {
        static Field of(String text) {
            return new Field(TableText.inert(TableText.printable(text)), false);
        }

        String local() {
            return isNumber ? text.replace('.', Language.current().decimalMark()) : text;
        }
    }

    /** @param warning a line to go above the headings */
    public SpreadsheetCopy(Table table, UnitSystem units, Optional<String> warning) {
        warning.ifPresent(words -> lines.add(List.of(Field.of(words))));
        List<Field> headings = new ArrayList<>();
        boolean[] ownUnits = new boolean[table.columns().size()];
        for (int i = 0; i < ownUnits.length; i++) {
            int column = i;
            ownUnits[i] = table.columns().get(i).measure().isEmpty()
                    && table.rows().stream()
                            .anyMatch(row ->
                                    row.cells().get(column) instanceof Cell.Quantity number && number.withUnit());
            headings.add(Field.of(table.columns().get(i).heading(units)));
            if (ownUnits[i]) {
                headings.add(Field.of(Texts.format("Unit")));
            }
        }
        lines.add(headings);
        for (Table.Row row : table.rows()) {
            List<Field> line = new ArrayList<>();
            for (int i = 0; i < ownUnits.length; i++) {
                String symbol = "";
                if (row.cells().get(i) instanceof Cell.Quantity number) {
                    UnitSystem.Unit unit = units.of(number.measure());
                    line.add(number(number.value() * unit.factor()));
                    symbol = unit.symbol();
                } else {
                    line.add(Field.of(table.show(row, i, units)));
                }
                if (ownUnits[i]) {
                    line.add(Field.of(symbol));
                }
            }
            lines.add(line);
        }
    }

    /** Lines of fields between tabs. */
    public String text() {
        return lines.stream()
                .map(line -> line.stream()
                        .map(Field::local)
                        .map(field -> field.startsWith("\"") ? '"' + field.replace("\"", "\"\"") + '"' : field)
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    /** A table whose cells carry their type as Excel and LibreOffice read it. */
    public String html() {
        StringBuilder html = new StringBuilder("<table>\n"); // NON-NLS
        for (List<Field> line : lines) {
            html.append("<tr>");
            for (Field field : line) {
                // NON-NLS
                html.append(
                        field.isNumber
                                ? "<td x:num=\"" + field.text + "\" sdval=\"" + field.text + "\" sdnum=\"1033;\">"
                                : "<td style=\"mso-number-format:'\\@'\" sdnum=\"1033;0;@\">");
                field.local()
                        .codePoints()
                        .forEach(letter -> html.append(
                                letter > '~' || "<>&".indexOf(letter) >= 0
                                        ? "&#" + letter + ";"
                                        : Character.toString(letter)));
                html.append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</table>\n").toString();
    }

    void toClipboard(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(
                    new Object[] {text(), html()},
                    new Transfer[] {TextTransfer.getInstance(), HTMLTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    private static Field number(double value) {
        if (!Double.isFinite(value)) {
            return Field.of("");
        }
        return new Field(
                BigDecimal.valueOf(Math.abs(value) < NOISE ? 0 : value)
                        .round(DIGITS)
                        .stripTrailingZeros()
                        .toPlainString(),
                true);
    }
}
