package cl.nazca.report.document.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.value.Terms;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;

class WordTest {
    @Test
    void itHasTheNumbersInRealTablesStylesAndEquations() throws IOException {
        Report.Product product = Reports.make(Reports.frame(), ReportFormat.WORD);
        try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(product.content()))) {
            XWPFTable forces = word.getTables().stream()
                    .filter(table -> table.getRow(0).getCell(1).getText().equals("Story shear, X (kN)"))
                    .findFirst()
                    .orElseThrow();
            for (int story = 0; story < 4; story++) {
                assertArrayEquals(
                        Reports.forces(product.evaluation(), story),
                        forces.getRow(4 - story).getTableCells().stream()
                                .skip(1)
                                .mapToDouble(cell -> Double.parseDouble(cell.getText()))
                                .toArray(),
                        0.05);
            }
            assertTrue(
                    word.getTables().stream().allMatch(table -> table.getRow(0).isRepeatHeader()));

            List<XWPFParagraph> styled = word.getParagraphs().stream()
                    .filter(one -> !one.getText().isEmpty())
                    .toList();
            assertTrue(styled.stream().allMatch(one -> word.getStyles().styleExist(one.getStyle())));
            assertEquals("heading 1", word.getStyles().getStyle("Heading1").getName());
            List<XWPFParagraph> captions = styled.stream()
                    .filter(one -> one.getStyle().equals("Caption"))
                    .toList();
            assertTrue(captions.stream().allMatch(one -> one.getCTP().xmlText().contains(" SEQ ")));
            assertEquals(word.getTables().size() + word.getAllPictures().size(), captions.size());

            // NCh433 6.3.5.3, R* = 1 + T* / (0.10·T0 + T*/R0), has two fractions in symbols and two in numbers.
            List<XWPFParagraph> all = word.getParagraphs();
            int step = all.stream().map(XWPFParagraph::getText).toList().indexOf("Reduction factor\t6.3.5.3");
            String equation = all.get(step + 1).getCTP().xmlText();
            assertEquals(4, equation.split("</m:f>").length - 1);
            double reduction = product.evaluation()
                    .assessment()
                    .directions()
                    .get(0)
                    .values()
                    .get(Terms.REDUCTION)
                    .value();
            Reports.assertHas(
                    equation, String.format(Locale.ROOT, ">%.4f", reduction).replaceAll("0+$", ""));
        }
    }
}
