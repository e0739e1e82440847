package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.ui.results.internal.Changes;
import cl.nazca.ui.results.internal.SpreadsheetCopy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What tables of results give to a spreadsheet, and to the comparison with a baseline. */
class ResultTablesTest {
    /** 980.665 kN are 100 tonf. */
    @Test
    void numbersTakeTheDecimalMarkAndTextsStayText() {
        Table table = shears("=1+1", 980.665 * 1.255, "1-2\t<b>ñ", -980.665, "\"1.5", 1e-13);
        SpreadsheetCopy copy =
                Language.SPANISH.during(() -> new SpreadsheetCopy(table, UnitSystem.TECHNICAL, Optional.of("Stale")));
        assertEquals(
                List.of("Stale", "Story\tShear (tonf)", "'=1+1\t125,5", "1-2 <b>ñ\t-100", "\"\"\"1.5\"\t0"),
                copy.text().lines().toList());
        String html = copy.html();
        assertTrue(html.contains("0;@\">1-2 &#60;b&#62;&#241;</td>") && html.contains("sdval=\"125.5\""), html);
    }

    @Test
    void aColumnOfMixedMeasuresGetsAColumnOfUnits() {
        Table table = new Table(
                "",
                List.of(Table.Column.of("value", "Value")),
                List.of(
                        Table.Row.of(new Cell.Quantity(0.002, Measure.DRIFT, true, Optional.empty())),
                        Table.Row.of(new Cell.Quantity(0.05, Measure.DISPLACEMENT, true, Optional.empty()))));
        assertEquals(
                List.of("Value\tUnit", "2\t‰", "50\tmm"),
                new SpreadsheetCopy(table, UnitSystem.SI, Optional.empty())
                        .text()
                        .lines()
                        .toList());
    }

    @Test
    void changesMatchRowsByNameAndKeepThoseThatComeAndGo() {
        Table changes = Changes.between(
                shears("1", 200.0, "2", -100.0, "old", 5.0), shears("new", 7.0, "2", -50.0, "1", 250.0));
        assertEquals(
                List.of(
                        "Story\tQuantity\tBaseline\tNow\tChange (%)",
                        "new\tShear (kN)\t\t7\t",
                        "2\tShear (kN)\t-100\t-50\t50",
                        "1\tShear (kN)\t200\t250\t25",
                        "old\tShear (kN)\t5\t\t"),
                new SpreadsheetCopy(changes, UnitSystem.SI, Optional.empty())
                        .text()
                        .lines()
                        .toList());
    }

    private static Table shears(Object... pairs) {
        return new Table(
                "",
                List.of(Table.Column.of("story", "Story"), Table.Column.of("shear", "Shear", Measure.FORCE)),
                IntStream.range(0, pairs.length / 2)
                        .mapToObj(i ->
                                Table.Row.of(Cell.of(pairs[2 * i]), Cell.of((double) pairs[2 * i + 1], Measure.FORCE)))
                        .toList());
    }
}
