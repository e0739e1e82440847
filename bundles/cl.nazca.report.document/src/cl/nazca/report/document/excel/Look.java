package cl.nazca.report.document.excel;

import cl.nazca.report.document.model.Tone;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * How a cell looks. A workbook has one style for each look.
 *
 * @param format its number format
 * @param ground its color, or {@link #CLEAR}
 * @param ruled whether it has a line below
 */
record Look(String format, int size, boolean bold, int ink, int ground, boolean ruled, boolean right) {
    static final int CLEAR = -1;
    /** The color of the numbers that formulas start from. */
    static final int INPUT = 0x0033cc;

    static final Look TEXT = new Look("General", 10, false, Tone.INK, CLEAR, false, false);
    static final Look CELL = new Look("General", 10, false, Tone.INK, CLEAR, true, false);
    static final Look HEADING = new Look("General", 10, true, Tone.PLAIN.ink(), Tone.PLAIN.ground(), true, false);

    static Look title(int size) {
        return new Look("General", size, true, Tone.PLAIN.ink(), CLEAR, false, false);
    }

    Look flushRight(boolean flush) {
        return new Look(format, size, bold, ink, ground, ruled, flush);
    }

    Look colored(int newInk, int newGround) {
        return new Look(format, size, bold, newInk, newGround, ruled, right);
    }

    /** The look of a number with some decimals and, where no heading has it, a unit. */
    Look number(int decimals, String unit) {
        String digits = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
        return new Look(unit.isEmpty() ? digits : digits + "\" " + unit + "\"", size, bold, ink, ground, ruled, true);
    }

    /** @param quoted whether its text would turn into a formula if it were edited without an apostrophe */
    XSSFCellStyle create(XSSFWorkbook book, boolean quoted) {
        XSSFFont font = book.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) size);
        font.setBold(bold);
        font.setColor(color(ink));
        XSSFCellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setDataFormat(book.createDataFormat().getFormat(format));
        style.setWrapText(true);
        style.setQuotePrefixed(quoted);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setAlignment(right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setIndention((short) (ruled && !right ? 1 : 0));
        if (ground != CLEAR) {
            style.setFillForegroundColor(color(ground));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (ruled) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(color(Tone.RULE));
        }
        return style;
    }

    private static XSSFColor color(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xff, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }
}
