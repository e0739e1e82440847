package cl.nazca.report.document.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class PdfTest {
    @Test
    void itHasTheNumbersOfTheAnalysis() throws IOException {
        Report.Product product =
                Reports.make(Reports.frame(), ReportFormat.PDF, Language.SPANISH, UnitSystem.TECHNICAL);
        String text = Reports.words(ReportFormat.PDF, product.content());
        Evaluation evaluation = product.evaluation();
        for (int story = 0; story < 4; story++) {
            Reports.assertHas(
                    text,
                    (story + 1)
                            + Arrays.stream(Reports.forces(evaluation, story))
                                    .mapToObj(force -> comma(" %.1f", force / 9.80665))
                                    .collect(Collectors.joining()));
        }
        Mode first = evaluation.solution().modes().all().get(0);
        Reports.assertHas(text, comma("1 %.3f %.1f %.1f", first.period(), 100 * first.massX(), 100 * first.massY()));
        // NCh433 6.3.7.1 with I = 1.2, and Cmin = S·A0/6 = 1.2 · 0.4 / 6 on soil D in zone 3.
        double weight = evaluation.solution().weight() / 9.80665;
        Reports.assertHas(
                text.replace(" ", ""),
                comma("Qmin=I·Cmin·P=1,2·0,08·%.5g=%.5g", weight, 1.2 * 0.08 * weight)
                        .replaceAll("0$", ""));
    }

    @Test
    void itIsBoundAsABook() throws IOException {
        Building building = Reports.frame();
        building.getReport().setPaper("a4");
        building.getReport()
                .getEditions()
                .addAll(Registry.installed().editions().stream()
                        .map(InstalledEdition::id)
                        .toList());
        building.getReport().getTexts().put("site", "Long".repeat(90) + " and many words".repeat(900));
        try (PDDocument pdf = Loader.loadPDF(Reports.make(building, ReportFormat.PDF, Language.SPANISH, UnitSystem.SI)
                .content())) {
            List<String> pages = new ArrayList<>();
            for (PDPage page : pdf.getPages()) {
                assertEquals(595.3, page.getMediaBox().getWidth(), 0.1);
                assertFalse(page.getResources().getXObjectNames().iterator().hasNext(), "figures are vectors");
                for (COSName font : page.getResources().getFontNames()) {
                    assertTrue(page.getResources().getFont(font).isEmbedded());
                }
                pages.add(textWithinMargins(pdf, pages.size() + 1));
            }
            for (int i = 1; i < pages.size(); i++) {
                Reports.assertHas(pages.get(i), "Página " + (i + 1) + " de " + pages.size());
            }
            List<String> titles = new ArrayList<>();
            for (PDOutlineItem item :
                    pdf.getDocumentCatalog().getDocumentOutline().children()) {
                int page = pdf.getPages().indexOf(item.findDestinationPage(pdf));
                Reports.assertHas(pages.get(page), item.getTitle());
                Reports.assertHas(pages.get(1) + pages.get(2), item.getTitle() + " " + (page + 1) + " ");
                titles.add(item.getTitle());
            }
            assertEquals("1 Resumen de resultados", titles.get(0));
            assertTrue(pages.stream()
                    .anyMatch(page -> page.matches(".*Esfuerzos con el sismo en . \\(continuación\\) Piso .*")));
        }
    }

    private static String textWithinMargins(PDDocument pdf, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertTrue(
                        letter.getX() > 59 && letter.getX() + letter.getWidth() < 536.5 && letter.getY() < 810,
                        () -> letter + " leaves the text of page " + page);
                assertNotEquals("\ufffd", letter.getUnicode(), "a letter that the fonts lack, on page " + page);
                super.processTextPosition(letter);
            }
        };
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(pdf).replaceAll("\\s+", " ");
    }

    private static String comma(String pattern, Object... numbers) {
        return String.format(Locale.ROOT, pattern, numbers).replace('.', ',');
    }
}
