package cl.nazca.tables.files;

import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * A workbook, or a text that stands for one sheet, whatever its name says.
 *
 * @param grids reads the sheet with a name
 */
public record Spreadsheet(List<String> sheets, Function<String, Grid> grids) {
    public static Spreadsheet ofWorkbook(byte[] content) {
        if (startsWith(content, "\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    Place.BUILDING,
                    "this workbook has a password, or is in the format of Excel 2003. Save it as .xlsx, without a password.");
        }
        Xlsx book = new Xlsx(content);
        return new Spreadsheet(book.sheets(), book::grid);
    }

    /**
     * The one table that is looked for in a file.
     *
     * @param named tells the name of its sheet
     * @param fit how much a grid looks like it, which chooses the separator of a text, and the sheet where none is named
     */
    public static Grid table(byte[] content, Predicate<String> named, ToIntFunction<Grid> fit) {
        if (!startsWith(content, "PK\u0003") && !startsWith(content, "\u00d0\u00cf\u0011\u00e0")) {
            return Delimited.read(TextContent.decode(content), fit);
        }
        Spreadsheet book = ofWorkbook(content);
        List<String> called = book.sheets.stream().filter(named).toList();
        NavigableMap<Integer, List<Grid>> grids = (called.isEmpty() ? book.sheets : called)
                .stream()
                        .map(book.grids)
                        .collect(Collectors.groupingBy(fit::applyAsInt, TreeMap::new, Collectors.toList()));
        List<Grid> best = grids.lastEntry().getValue();
        if (best.size() > 1 && grids.lastKey() > 0) {
            throw new InputException(
                    Place.BUILDING,
                    "the table could be that of %s. Save the right sheet alone, as a workbook or as CSV.",
                    Texts.choices(best.stream()
                            .map(grid -> grid.place().description())
                            .toList()));
        }
        return best.get(0);
    }

    private static boolean startsWith(byte[] content, String signature) {
        return new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1).startsWith(signature);
    }
}
