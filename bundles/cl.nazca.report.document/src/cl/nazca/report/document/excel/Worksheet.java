package cl.nazca.report.document.excel;

import cl.nazca.model.base.Texts;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Paper;
import cl.nazca.report.document.model.Plain;
import cl.nazca.report.document.type.Face;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A sheet that is filled row by row, and then sized so that no cell hides any of its text. */
final class Worksheet {
    /** Points of one unit of a column's width. */
    private static final double UNIT = 5.25;

    private static final double WIDEST = 270;
    private static final double LEAST_TOTAL = 640;
    /** A paragraph is cut into rows of about so many letters, as the height of a row has a limit. */
    private static final int MOST_LETTERS = 1500;

    /** A sheet of text alone has several columns, as LibreOffice cannot fit a single wide one to a page. */
    private static final int TEXT_COLUMNS = 8;

    private final XSSFSheet sheet;
    private final BiFunction<Look, Boolean, XSSFCellStyle> styles;
    private final List<Words> texts = new ArrayList<>();
    private final Map<Integer, Double> widths = new HashMap<>();
    private XSSFRow row;
    private int tail = -1;

    /** @param across whether it runs from its own column across the rest of the sheet */
    private record Words(XSSFCell cell, String text, Look look, boolean across) {}

    Worksheet(XSSFSheet sheet, BiFunction<Look, Boolean, XSSFCellStyle> styles) {
        this.sheet = sheet;
        this.styles = styles;
        row = sheet.createRow(0);
    }

    void nextRow() {
        row = sheet.createRow(row.getRowNum() + 1);
    }

    /** Writes a text across the sheet, and goes to the next row. */
    void line(String text, Look look) {
        for (String part : Texts.wrap(text, MOST_LETTERS)) {
            texts.add(new Words(write(0, part, look), part, look, true));
            nextRow();
        }
    }

    /** Writes the last cell of a row, which runs on to the edge of the sheet and so widens no column of a table. */
    void tail(int column, String text, Look look) {
        texts.add(new Words(write(column, text, look), text, look, true));
        tail = column;
    }

    String name() {
        return sheet.getSheetName();
    }

    void text(int column, String text, Look look) {
        texts.add(new Words(write(column, text, look), text, look, false));
        double whole = measure(text, look);
        double word = Stream.of(text.split(" "))
                .mapToDouble(one -> measure(one, look))
                .max()
                .orElse(0);
        widths.merge(column, Math.min(WIDEST, look.bold() ? Math.max(word, Math.min(whole, 95)) : whole), Math::max);
    }

    XSSFCell number(int column, double value, Look look) {
        XSSFCell cell = row.createCell(column);
        cell.setCellValue(value);
        cell.setCellStyle(styles.apply(look, false));
        widths.merge(column, measure((long) value + look.format().replace("\"", ""), look), Math::max);
        return cell;
    }

    /** Turns a cell of this row into a formula, which keeps Nazca's value until it is worked out again. */
    void formula(XSSFCell cell, String formula, Look look) {
        cell.setCellFormula(formula);
        cell.setCellStyle(styles.apply(look, false));
    }

    /** Keeps the rows so far, and the one being filled, in view and on every printed page. */
    void holdHeadings() {
        sheet.createFreezePane(0, row.getRowNum() + 1);
        sheet.setRepeatingRows(new CellRangeAddress(row.getRowNum(), row.getRowNum(), -1, -1));
    }

    void finish(Document document) {
        if (tail >= 0 && widthFrom(tail) < WIDEST) {
            widths.put(Math.max(tail, widths.size()), WIDEST - widthFrom(tail));
        }
        int count =
                widths.keySet().stream().mapToInt(column -> column + 1).max().orElse(TEXT_COLUMNS);
        double natural = widths.values().stream().mapToDouble(width -> width).sum();
        double total = Math.max(natural, LEAST_TOTAL);
        for (int column = 0; column < count; column++) {
            double width = widths.merge(column, (total - natural) / count, Double::sum);
            sheet.setColumnWidth(column, (int) (256 * width / UNIT));
        }
        for (Words words : texts) {
            XSSFRow own = words.cell.getRow();
            int first = words.cell.getColumnIndex();
            if (words.across && first < count - 1) {
                sheet.addMergedRegionUnsafe(new CellRangeAddress(own.getRowNum(), own.getRowNum(), first, count - 1));
                IntStream.range(first + 1, count)
                        .forEach(i -> own.createCell(i).setCellStyle(words.cell.getCellStyle()));
            }
            double room = words.across ? widthFrom(first) : widths.getOrDefault(first, total);
            int lines = Face.of(words.look.bold())
                    .wrap(words.text, words.look.size(), (room - 15.5) / 1.03)
                    .size();
            own.setHeightInPoints((float)
                    Math.min(409, Math.max(own.getHeightInPoints(), 1.25 * words.look.size() * lines + 2.5)));
        }
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        PrintSetup print = sheet.getPrintSetup();
        print.setLandscape(total > 1.25 * LEAST_TOTAL);
        print.setFitHeight((short) 0);
        print.setPaperSize(document.paper() == Paper.A4 ? PrintSetup.A4_PAPERSIZE : PrintSetup.LETTER_PAPERSIZE);
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight(Texts.format("Page %s of %s", "&P", "&N"));
    }

    private double widthFrom(int column) {
        return widths.entrySet().stream()
                .filter(width -> width.getKey() >= column)
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    private XSSFCell write(int column, String text, Look look) {
        XSSFCell cell = row.createCell(column);
        if (!text.isEmpty()) {
            // A workbook reads _x0041_ as the letter A, unless its first underscore is itself escaped.
            String plain = Plain.text(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            cell.setCellValue(plain.length() > 32_000 ? plain.substring(0, 32_000) + "…" : plain);
        }
        cell.setCellStyle(styles.apply(
                look, !text.isBlank() && "=+-@'".indexOf(text.strip().charAt(0)) >= 0));
        return cell;
    }

    private static double measure(String text, Look look) {
        return 1.03 * Face.of(look.bold()).width(text, look.size()) + 17;
    }
}
