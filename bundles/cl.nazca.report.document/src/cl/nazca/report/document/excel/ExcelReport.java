package cl.nazca.report.document.excel;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.document.model.Logo;
import cl.nazca.report.document.model.Notation;
import cl.nazca.report.document.model.Plain;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Columns;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes a report as a workbook: a sheet for each chapter, numbers as numbers, and derivations as formulas. */
public final class ExcelReport {
    /** A table with more rows than this has a sheet of its own, whose headings stay in view. */
    private static final int MOST_SHARED_ROWS = 30;

    private final Document document;
    private final UnitSystem units;
    private final XSSFWorkbook book;
    private final Formulas formulas;
    private final Map<List<Object>, XSSFCellStyle> styles = new HashMap<>();

    private ExcelReport(Document document, XSSFWorkbook book) {
        this.document = document;
        this.book = book;
        units = document.units();
        formulas = new Formulas(units);
    }

    public static void write(Document document, OutputStream output) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            new ExcelReport(document, book).fill();
            book.write(output);
        }
    }

    private void fill() {
        List<Document.Chapter> chapters = document.chapters().stream()
                .filter(chapter -> chapter.blocks().stream()
                        .anyMatch(block -> !(block instanceof Block.Figure || block instanceof Block.Heading)))
                .toList();
        cover(chapters);
        for (Document.Chapter chapter : chapters) {
            Worksheet sheet = sheet(tab(chapter));
            sheet.line(chapter.label() + "  " + chapter.title(), Look.title(14));
            int tables = 0;
            for (Block block : chapter.blocks()) {
                boolean tall =
                        block instanceof Block.Grid grid && grid.table().rows().size() > MOST_SHARED_ROWS;
                if (tall && chapter.blocks().size() > 1) {
                    Block.Grid grid = (Block.Grid) block;
                    Worksheet own = sheet(
                            tab(chapter.number() + "-" + ++tables, grid.table().title()));
                    table(own, grid, true);
                    own.finish(document);
                    sheet.nextRow();
                    sheet.line(Texts.format("%s: see the sheet \"%s\".", caption(grid), own.name()), Look.TEXT);
                } else {
                    add(sheet, block, tall);
                }
            }
            sheet.finish(document);
        }
        book.getProperties().getCoreProperties().setTitle(Plain.text(document.running()));
        book.getProperties()
                .getCoreProperties()
                .setCreator(Plain.text(document.cover().author()));
        book.getProperties().getExtendedProperties().setApplication("Nazca");
    }

    private void cover(List<Document.Chapter> chapters) {
        Document.Cover cover = document.cover();
        Worksheet sheet = sheet(Texts.format("Cover"));
        cover.logo().ifPresent(logo -> logo(logo, sheet));
        if (!cover.office().isEmpty()) {
            sheet.line(cover.office(), Look.title(11));
        }
        sheet.line(cover.title(), Look.title(18));
        sheet.line(cover.project(), Look.title(14));
        sheet.nextRow();
        cover.facts().forEach((label, value) -> {
            sheet.text(0, label, Look.CELL);
            sheet.text(1, value, Look.CELL);
            sheet.nextRow();
        });
        sheet.nextRow();
        sheet.line(
                Texts.format(
                        "The parameters, the spectrum and the steps of each calculation are linked by formulas, which start from the numbers in blue. Changing one does not repeat the analysis: its results, such as the spectral base shear, stay as Nazca found them, and so do the other tables and the checks. A formula that holds in a range keeps the range of this run."),
                Look.TEXT);
        sheet.nextRow();
        sheet.text(0, Texts.format("Sheet"), Look.HEADING);
        sheet.text(1, Texts.format("Contents"), Look.HEADING);
        for (Document.Chapter chapter : chapters) {
            sheet.nextRow();
            sheet.text(0, tab(chapter), Look.CELL);
            sheet.text(1, chapter.title(), Look.CELL);
        }
        sheet.finish(document);
    }

    private void logo(Logo logo, Worksheet sheet) {
        int image =
                book.addPicture(logo.content(), logo.png() ? Workbook.PICTURE_TYPE_PNG : Workbook.PICTURE_TYPE_JPEG);
        book.getSheetAt(0).getRow(0).setHeightInPoints((float) logo.height() + 8);
        XSSFClientAnchor anchor = new XSSFClientAnchor(
                0,
                0,
                org.apache.poi.util.Units.toEMU(logo.width()),
                org.apache.poi.util.Units.toEMU(logo.height()),
                0,
                0,
                0,
                0);
        book.getSheetAt(0).createDrawingPatriarch().createPicture(anchor, image);
        sheet.nextRow();
    }

    private void add(Worksheet sheet, Block block, boolean single) {
        if (block instanceof Block.Figure) {
            return;
        }
        sheet.nextRow();
        if (block instanceof Block.Heading heading) {
            sheet.line(heading.number() + "  " + heading.text(), Look.title(12));
        } else if (block instanceof Block.Paragraph paragraph) {
            sheet.line(paragraph.text(), Look.TEXT);
        } else if (block instanceof Block.Bullets bullets) {
            bullets.items().forEach(item -> sheet.line("• " + item, Look.TEXT));
        } else if (block instanceof Block.Notice notice) {
            sheet.line(
                    notice.title(),
                    Look.title(12).colored(notice.tone().ink(), notice.tone().ground()));
            notice.lines()
                    .forEach(line -> sheet.line(
                            line, Look.TEXT.colored(Tone.INK, notice.tone().ground())));
        } else if (block instanceof Block.Grid grid) {
            table(sheet, grid, single);
        } else {
            steps(sheet, (Block.Steps) block);
        }
    }

    private void table(Worksheet sheet, Block.Grid grid, boolean single) {
        Table table = grid.table();
        sheet.line(caption(grid), Look.title(10));
        List<Boolean> numeric = Columns.flushRight(table);
        for (int i = 0; i < numeric.size(); i++) {
            sheet.text(i, table.columns().get(i).heading(units), Look.HEADING.flushRight(numeric.get(i)));
        }
        if (single) {
            sheet.holdHeadings();
        }
        for (Table.Row row : table.rows()) {
            sheet.nextRow();
            Tone tone = Tone.of(row);
            Map<CodeValue, String> beside = new HashMap<>();
            for (int i = 0; i < numeric.size(); i++) {
                Look look = Look.CELL
                        .colored(Tone.INK, tone == Tone.PLAIN ? Look.CLEAR : tone.ground())
                        .flushRight(numeric.get(i));
                String text = table.show(row, i, units);
                if (row.cells().get(i) instanceof Cell.Quantity quantity) {
                    quantity(sheet, grid, i, quantity, look, beside);
                } else if (grid.role() == Block.Role.COUNTS && text.matches("0|[1-9]\\d{0,8}")) {
                    sheet.number(i, Integer.parseInt(text), look.number(0, "").flushRight(numeric.get(i)));
                } else {
                    sheet.text(i, text, look);
                }
            }
        }
        sheet.nextRow();
    }

    private void quantity(
            Worksheet sheet,
            Block.Grid grid,
            int index,
            Cell.Quantity quantity,
            Look plain,
            Map<CodeValue, String> beside) {
        Table.Column column = grid.table().columns().get(index);
        UnitSystem.Unit unit = units.of(quantity.measure());
        Look look = plain.number(
                unit.decimals(), quantity.withUnit() && column.measure().isEmpty() ? unit.symbol() : "");
        boolean linked =
                quantity.source().isPresent() && (grid.role() == Block.Role.INPUTS || grid.role() == Block.Role.LIVE);
        boolean input = linked && grid.role() == Block.Role.INPUTS;
        XSSFCell cell = sheet.number(
                index, quantity.value() * unit.factor(), input ? look.colored(Look.INPUT, Look.CLEAR) : look);
        if (linked) {
            CodeValue value = quantity.source().get();
            if (value.formula().isPresent()) {
                formulas.of(value, column.key(), cell, beside).ifPresent(formula -> sheet.formula(cell, formula, look));
            }
            if (grid.role() == Block.Role.INPUTS) {
                formulas.remember("", value, cell);
            } else {
                beside.put(value, cell.getAddress().formatAsString());
            }
        }
    }

    private void steps(Worksheet sheet, Block.Steps steps) {
        List<String> headings = List.of(
                Texts.format("Quantity"), Texts.format("Symbol"), Texts.format("Value"), Texts.format("Clause"));
        for (int i = 0; i < headings.size(); i++) {
            sheet.text(i, headings.get(i), Look.HEADING.flushRight(i == 2));
        }
        sheet.tail(4, Texts.format("Formula or source"), Look.HEADING);
        for (CodeValue value : steps.values()) {
            sheet.nextRow();
            Measure measure = value.term().measure();
            UnitSystem.Unit unit = units.of(measure);
            int decimals = BigDecimal.valueOf(value.value() * unit.factor())
                    .round(new MathContext(5))
                    .stripTrailingZeros()
                    .scale();
            Look look = Look.CELL.number(Math.max(unit.decimals(), Math.min(decimals, 8)), "");
            sheet.text(0, units.heading(value.term().title(), measure), Look.CELL);
            sheet.text(1, Notation.word(value.term().symbol()), Look.CELL);
            XSSFCell cell = sheet.number(2, value.value() * unit.factor(), look.colored(Look.INPUT, Look.CLEAR));
            formulas.of(value, steps.direction(), cell, Map.of())
                    .ifPresent(formula -> sheet.formula(cell, formula, look));
            formulas.remember(steps.direction(), value, cell);
            sheet.text(3, Equation.cite(value.clause()), Look.CELL);
            sheet.tail(
                    4,
                    value.formula()
                                    .map(formula -> formula.write(Notation::word))
                                    .orElse(value.source())
                            + (value.formula().isPresent() && !value.source().isEmpty()
                                    ? " (" + value.source() + ")"
                                    : ""),
                    Look.CELL);
        }
        sheet.nextRow();
    }

    private Worksheet sheet(String name) {
        return new Worksheet(
                book.createSheet(name),
                (look, quoted) -> styles.computeIfAbsent(List.of(look, quoted), key -> look.create(book, quoted)));
    }

    private static String caption(Block.Grid grid) {
        return Texts.format("Table") + " " + grid.number() + ". " + grid.table().title();
    }

    private static String tab(Document.Chapter chapter) {
        return tab(chapter.number(), chapter.tab());
    }

    /** The name of a sheet, of at most 31 letters, which its number makes unique. */
    private static String tab(String number, String title) {
        String name = number + " " + Plain.text(title).replace('\'', '’');
        return WorkbookUtil.createSafeSheetName(
                        name.length() > 31 ? Texts.wrap(name, 30).get(0) + "…" : name)
                .strip();
    }
}
