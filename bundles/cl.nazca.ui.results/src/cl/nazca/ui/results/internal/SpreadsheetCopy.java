package cl.nazca.ui.results.internal;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import cl.nazca.tables.sheets.Tabbed;
import cl.nazca.tables.sheets.Tabbed.Value;
import cl.nazca.ui.widgets.CellSources;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A table as a spreadsheet takes it from the clipboard. Numbers are in the units of their headings, with the decimal
 * mark of the language. The HTML form declares each text as text, so that a story "1-2" does not become a date.
 */
public final class SpreadsheetCopy {
    private static final MathContext DIGITS = new MathContext(8);
    private static final double NOISE = 1e-9;

    private final List<List<Value>> lines = new ArrayList<>();

    /** @param warning a line to go above the headings */
    public SpreadsheetCopy(Table table, UnitSystem units, Optional<String> warning) {
        warning.ifPresent(line -> lines.add(List.of(words(line))));
        List<Value> headings = new ArrayList<>();
        boolean[] ownUnits = new boolean[table.columns().size()];
        for (int i = 0; i < ownUnits.length; i++) {
            int column = i;
            ownUnits[i] = table.columns().get(i).measure().isEmpty()
                    && table.rows().stream()
                            .anyMatch(row ->
                                    row.cells().get(column) instanceof Cell.Quantity number && number.withUnit());
            headings.add(words(table.columns().get(i).heading(units)));
            if (ownUnits[i]) {
                headings.add(words(Texts.format("Unit")));
            }
        }
        lines.add(headings);
        for (Table.Row row : table.rows()) {
            List<Value> line = new ArrayList<>();
            for (int i = 0; i < ownUnits.length; i++) {
                String symbol = "";
                if (row.cells().get(i) instanceof Cell.Quantity number) {
                    UnitSystem.Unit unit = units.of(number.measure());
                    line.add(number(number.value() * unit.factor()));
                    symbol = unit.symbol();
                } else {
                    line.add(words(table.show(row, i, units)));
                }
                if (ownUnits[i]) {
                    line.add(words(symbol));
                }
            }
            lines.add(line);
        }
    }

    /** Lines of fields between tabs. */
    public String text() {
        return Tabbed.write(lines);
    }

    /** A table whose cells carry their type as Excel and LibreOffice read it. */
    public String html() {
        return Tabbed.html(lines);
    }

    void toClipboard() {
        CellSources.putOnClipboard(text(), html());
    }

    private static Value number(double value) {
        if (!Double.isFinite(value)) {
            return words("");
        }
        String digits = BigDecimal.valueOf(Math.abs(value) < NOISE ? 0 : value)
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString();
        return new Value(digits.replace('.', Language.current().decimalMark()), OptionalDouble.of(value));
    }

    private static Value words(String text) {
        return Value.of(TableText.printable(text));
    }
}
