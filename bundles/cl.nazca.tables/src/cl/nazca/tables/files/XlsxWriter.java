package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;

/** Writes sheets as a workbook, a row at a time. Text is always text, and never a formula. */
public final class XlsxWriter {
    /** A cell holds 32,767 characters, and one may be written as seven. */
    public static final int LONGEST_TEXT = 4600;

    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int LONGEST_CHOICES = 255;
    private static final int WIDEST = 48;

    private final DeferredSXSSFWorkbook book;
    private final CellStyle heading;
    private final Map<Value.Kind, CellStyle> styles = new EnumMap<>(Value.Kind.class);

    /**
     * A column.
     *
     * @param kind what is typed into it
     * @param choices what its drop-down offers, if it has one
     */
    public record Column(String heading, Value.Kind kind, List<String> choices, List<Value> cells) {}

    /**
     * A sheet.
     *
     * @param upright whether its columns are columns, and not rows of a name and a value
     */
    public record Tab(String name, boolean upright, List<Column> columns) {}

    private XlsxWriter(DeferredSXSSFWorkbook book) {
        this.book = book;
        styles.put(Value.Kind.TEXT, style("@"));
        styles.put(Value.Kind.NUMBER, style("General"));
        styles.put(Value.Kind.PERCENT, style("0.0#######%"));
        Font bold = book.createFont();
        bold.setBold(true);
        heading = style("@");
        heading.setFont(bold);
        heading.setWrapText(true);
        heading.setVerticalAlignment(VerticalAlignment.CENTER);
        heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    public static byte[] write(List<Tab> tabs) {
        // POI logs through Log4j, which complains on standard error unless it is told where to.
        System.getProperties()
                .putIfAbsent("log4j2.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        try (DeferredSXSSFWorkbook book = new DeferredSXSSFWorkbook()) {
            book.setZip64Mode(Zip64Mode.AsNeeded);
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Nazca");
            tabs.forEach(new XlsxWriter(book)::add);
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            book.writeAvoidingTempFiles(content);
            return content.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Tab tab) {
        DeferredSXSSFSheet sheet = book.createSheet(tab.name);
        if (tab.upright) {
            addColumns(sheet, tab.columns);
        } else {
            addPairs(sheet, tab.columns);
        }
    }

    private void addColumns(DeferredSXSSFSheet sheet, List<Column> columns) {
        int count = columns.get(0).cells.size();
        if (count > LAST_ROW) {
            throw new InputException(
                    Place.named(sheet.getSheetName()),
                    "it has more rows than a sheet holds. Save the building as .nazca.");
        }
        for (int at = 0; at < columns.size(); at++) {
            Column column = columns.get(at);
            sheet.setColumnWidth(at, 256 * width(column));
            sheet.setDefaultColumnStyle(at, styles.get(column.kind));
            offer(sheet, column.choices, new CellRangeAddressList(1, LAST_ROW, at, at));
        }
        sheet.createFreezePane(0, 1);
        sheet.setRowGenerator(target -> {
            Row top = target.createRow(0);
            top.setHeightInPoints(32);
            IntStream.range(0, columns.size()).forEach(at -> head(top.createCell(at), columns.get(at)));
            for (int index = 0; index < count; index++) {
                Row row = target.createRow(index + 1);
                for (int at = 0; at < columns.size(); at++) {
                    Value value = columns.get(at).cells.get(index);
                    if (!value.text().isEmpty()) {
                        put(row.createCell(at), value, columns.get(at).kind);
                    }
                }
            }
        });
    }

    private void addPairs(DeferredSXSSFSheet sheet, List<Column> pairs) {
        sheet.setColumnWidth(0, 256 * (WIDEST + 12));
        sheet.setColumnWidth(1, 256 * WIDEST);
        IntStream.range(0, pairs.size())
                .forEach(at -> offer(sheet, pairs.get(at).choices, new CellRangeAddressList(at, at, 1, 1)));
        Map<Value.Kind, CellStyle> left = new EnumMap<>(Value.Kind.class);
        styles.forEach((kind, usual) -> {
            CellStyle style = style(usual.getDataFormatString());
            style.setAlignment(HorizontalAlignment.LEFT);
            left.put(kind, style);
        });
        sheet.setRowGenerator(target -> {
            for (int at = 0; at < pairs.size(); at++) {
                Row row = target.createRow(at);
                head(row.createCell(0), pairs.get(at));
                put(row.createCell(1), pairs.get(at).cells.get(0), pairs.get(at).kind);
                row.getCell(1).setCellStyle(left.get(pairs.get(at).kind));
            }
        });
    }

    private void head(Cell cell, Column column) {
        cell.setCellValue(column.heading);
        cell.setCellStyle(heading);
    }

    private void put(Cell cell, Value value, Value.Kind kind) {
        if (value.isNumber()) {
            cell.setCellValue(value.number());
        } else if (!value.text().isEmpty()) {
            cell.setCellValue(RichText.escaped(value.text()));
        }
        cell.setCellStyle(styles.get(kind));
    }

    /** Wide enough for its cells, and for its heading on two lines. */
    private static int width(Column column) {
        int cells = column.cells.stream()
                .mapToInt(cell -> cell.isNumber() ? 0 : cell.text().length())
                .max()
                .orElse(0);
        int choices = column.choices.stream().mapToInt(String::length).max().orElse(0);
        int width = Math.max(9, Math.max(cells, choices));
        while (width < WIDEST && !fits(Texts.wrap(column.heading, width), width)) {
            width++;
        }
        return Math.min(WIDEST, width) + 3;
    }

    private static boolean fits(List<String> lines, int width) {
        return lines.size() <= 2 && lines.stream().allMatch(line -> line.length() <= width);
    }

    /** A drop-down that takes other words too, as those of another language are read as well. */
    private static void offer(DeferredSXSSFSheet sheet, List<String> choices, CellRangeAddressList cells) {
        if (!choices.isEmpty() && String.join(",", choices).length() < LONGEST_CHOICES) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            DataValidation list =
                    helper.createValidation(helper.createExplicitListConstraint(choices.toArray(String[]::new)), cells);
            list.setShowErrorBox(false);
            sheet.addValidationData(list);
        }
    }

    private CellStyle style(String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        return style;
    }
}
