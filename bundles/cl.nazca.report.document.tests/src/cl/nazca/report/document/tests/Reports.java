package cl.nazca.report.document.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Outline;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import cl.nazca.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;

/** Makes reports, and reads them back with the readers of their formats. */
final class Reports {
    private Reports() {}

    static Report.Product make(Building building, ReportFormat format, Language language, UnitSystem units) {
        return new Report(building, List.of(), List.of(), language, units)
                .make(format, Optional.empty(), Progress.NONE);
    }

    static Report.Product make(Building building, ReportFormat format) {
        return make(building, format, Language.ENGLISH, UnitSystem.SI);
    }

    /** Four stories of concrete frames, whose results an independent program gives in {@code expected/frame-4.json}. */
    static Building frame() {
        Building building = Samples.reference("frame-4");
        building.setReport(ModelFactory.eINSTANCE.createReportSettings());
        return building;
    }

    /** The same, with only some sections and those that are always there. */
    static Building frameWith(String... sections) {
        Building building = frame();
        Outline.sections().stream()
                .filter(section -> !section.required() && !List.of(sections).contains(section.id()))
                .forEach(section -> building.getReport().getOmitted().add(section.id()));
        return building;
    }

    /** All the words of a file, with single spaces between them. */
    static String words(ReportFormat format, byte[] content) throws IOException {
        StringBuilder text = new StringBuilder();
        switch (format) {
            case PDF -> {
                try (PDDocument pdf = Loader.loadPDF(content)) {
                    text.append(new PDFTextStripper().getText(pdf));
                }
            }
            case WORD -> {
                try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(content))) {
                    for (IBodyElement element : word.getBodyElements()) {
                        text.append(
                                        element instanceof XWPFTable table
                                                ? table.getText()
                                                : ((XWPFParagraph) element).getText())
                                .append(' ');
                    }
                }
            }
            case EXCEL -> {
                try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(content))) {
                    cells(book)
                            .filter(cell -> cell.getCellType() == CellType.STRING)
                            .forEach(cell ->
                                    text.append(cell.getStringCellValue()).append(' '));
                }
            }
        }
        return text.toString().replaceAll("[\\s\u00a0]+", " ");
    }

    static Stream<org.apache.poi.ss.usermodel.Cell> cells(XSSFWorkbook book) {
        return StreamSupport.stream(book.spliterator(), false)
                .flatMap(sheet -> StreamSupport.stream(sheet.spliterator(), false))
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false));
    }

    /** A story's shears and moments in X and Y, in kN and kN·m, straight from the analysis. */
    static double[] forces(Evaluation evaluation, int story) {
        return Stream.of(Terms.SHEAR, Terms.OVERTURNING)
                .flatMap(term -> evaluation.assessment().directions().stream()
                        .map(demand -> demand.stories().get(story).values().get(term)))
                .mapToDouble(CodeValue::value)
                .toArray();
    }

    static void assertHas(String text, String expected) {
        assertTrue(text.contains(expected), () -> "missing: " + expected);
    }
}
