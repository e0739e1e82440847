package cl.nazca.report.document;

import cl.nazca.codes.Check;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Values;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.drawing.Picture;
import java.util.List;
import java.util.Map;

/** What a chapter of the report is written to. Texts are plain: no format takes them for markup or formulas. */
public interface Content {
    /** The units in which the report shows numbers. */
    UnitSystem units();

    /** Starts a numbered part of the chapter. */
    void heading(String text);

    /** Adds a paragraph for each line of a text. */
    void paragraph(String text);

    /** Adds a list with bullets. */
    void list(List<String> items);

    /**
     * Adds a picture across the page.
     *
     * @param shape its height over its width, from 0.1 to 1.15
     */
    void figure(String caption, Picture picture, double shape);

    /** Adds a table of words. Each row has as many cells as there are headings. */
    void table(String caption, List<String> headings, List<List<String>> rows);

    /**
     * Adds a table of numbers, with a column for each term.
     *
     * @param heading that of the first column, which holds the names of the rows
     */
    void table(String caption, String heading, Map<String, Values> rows);

    /** Adds a table of checks, with their values, limits and outcomes. */
    void checks(String caption, List<Check> checks);

    /** Works some values out step by step: as mathematics on a page, and as live formulas in a workbook. */
    void derivation(List<CodeValue> values);
}
