package cl.nazca.report.document.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Footing;
import cl.nazca.model.Method;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ExcelTest {
    @Test
    void numbersAreNumbersUnderTheirUnits() throws IOException {
        Report.Product product =
                Reports.make(Reports.frameWith("stories"), ReportFormat.EXCEL, Language.SPANISH, UnitSystem.TECHNICAL);
        try (XSSFWorkbook book = open(product)) {
            Cell heading = find(book, "Corte de piso, X (tonf)").get(0);
            for (int story = 0; story < 4; story++) {
                Row row = heading.getSheet().getRow(heading.getRowIndex() + 4 - story);
                assertArrayEquals(
                        Reports.forces(product.evaluation(), story),
                        IntStream.rangeClosed(1, 4)
                                .mapToDouble(i -> row.getCell(i).getNumericCellValue() * 9.80665)
                                .toArray(),
                        1e-8);
            }
        }
    }

    /** Each cell of a formula keeps Nazca's own value, and POI works the formula out on its own. */
    @Test
    void everyFormulaGivesNazcasValueUnderEveryEdition() throws IOException {
        Building building = Reports.frameWith("site", "spectrum", "base-shear", "stories", "separations");
        Solution solution = Solution.of(building, Progress.NONE);
        int turn = 0;
        for (InstalledEdition edition : Registry.installed().editions()) {
            UnitSystem units = UnitSystem.values()[turn++ % 2];
            for (Method method : edition.isDefault() ? Method.values() : new Method[] {Method.MODAL}) {
                Buildings.ownSettings(building).setEdition(edition.id());
                Buildings.ownSettings(building).setMethod(method);
                Report.Product product = new Report(building, List.of(), List.of(), Language.SPANISH, units)
                        .make(ReportFormat.EXCEL, Optional.of(solution), Progress.NONE);
                try (XSSFWorkbook book = open(product)) {
                    assertFormulasHold(book, method == Method.MODAL ? 100 : 10, edition.id());
                    for (int i = 0; i < 2; i++) {
                        Cell shear = find(book, "Q").get(i).getRow().getCell(2);
                        assertEquals(CellType.FORMULA, shear.getCellType());
                        assertEquals(
                                product.evaluation()
                                        .assessment()
                                        .directions()
                                        .get(i)
                                        .values()
                                        .get(Terms.BASE_SHEAR)
                                        .value(),
                                shear.getNumericCellValue()
                                        / units.of(Measure.FORCE).factor(),
                                1e-8);
                    }
                }
            }
        }
    }

    @Test
    void footingsAreTabulatedAndEachIsWorkedOut() throws IOException {
        Building building = Reports.frameWith("foundations");
        for (Column column :
                Buildings.plan(building.getStories().get(0)).getColumns().subList(0, 4)) {
            Footing footing = ModelFactory.eINSTANCE.createFooting();
            footing.setId("Z" + column.getId());
            footing.setAt(column.getAt());
            footing.setLength(column.getId().equals("C3") ? 1.5 : 4);
            footing.setWidth(footing.getLength());
            footing.setThickness(0.8);
            footing.setOverburden(100);
            footing.setAllowableStatic(200);
            footing.setAllowableSeismic(270);
            building.getFootings().add(footing);
        }
        try (XSSFWorkbook book =
                open(Reports.make(building, ReportFormat.EXCEL, Language.ENGLISH, UnitSystem.TECHNICAL))) {
            assertFormulasHold(book, 40, "footings");
            // 4 m by 4 m by 0.8 m of concrete at 25 kN/m³, under 100 kN/m². Only the small footing overturns.
            assertEquals(
                    1920 / 9.80665, find(book, "W").get(0).getRow().getCell(2).getNumericCellValue(), 1e-9);
        }
        String pages = Reports.words(
                ReportFormat.PDF, Reports.make(building, ReportFormat.PDF).content());
        Reports.assertHas(pages, "Footings: ZC3");
        assertFalse(pages.contains("Footings: ZC1"));
    }

    @Test
    void aReviewersChangeRunsThroughTheFormulas() throws IOException {
        Report.Product product = Reports.make(
                Reports.frameWith("site", "spectrum", "base-shear", "separations"),
                ReportFormat.EXCEL,
                Language.ENGLISH,
                UnitSystem.TECHNICAL);
        try (XSSFWorkbook book = open(product)) {
            find(book, "A0").get(0).getRow().getCell(2).setCellValue(0.3);
            find(book, "T*").get(0).getRow().getCell(2).setCellValue(0.75);
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            // NCh433 with DS61 on soil D: S = 1.2, T0 = 0.75 s and p = 1. Category III has I = 1.2, and the frames R0 =
            // 11.
            double reduction = 1 + 0.75 / (0.075 + 0.75 / 11);
            assertEquals(
                    reduction,
                    evaluator
                            .evaluate(find(book, "R*").get(2).getRow().getCell(2))
                            .getNumberValue(),
                    1e-12);
            assertEquals(
                    1.2 * 1.2 * 0.3 / 6 * product.evaluation().solution().weight() / 9.80665,
                    evaluator
                            .evaluate(find(book, "Qmin").get(0).getRow().getCell(2))
                            .getNumberValue(),
                    1e-9);
            // At T = T0, 6.3.5.2 gives α = 5.5 / 2.
            double design = 1.2 * 1.2 * 0.3 * 2.75 / reduction;
            assertEquals(
                    design,
                    evaluator
                            .evaluate(find(book, "Sa").get(0).getRow().getCell(2))
                            .getNumberValue(),
                    1e-12);
            Cell heading = find(book, "Sa, X (g)").get(0);
            Row row = heading.getSheet().getRow(heading.getRowIndex() + 16);
            assertEquals(0.75, row.getCell(0).getNumericCellValue());
            assertEquals(
                    design,
                    evaluator.evaluate(row.getCell(heading.getColumnIndex())).getNumberValue(),
                    1e-12);
        }
    }

    private static void assertFormulasHold(XSSFWorkbook book, int fewest, String name) {
        FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
        List<Cell> formulas = Reports.cells(book)
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
        assertTrue(formulas.size() > fewest, name);
        for (Cell cell : formulas) {
            double ours = cell.getNumericCellValue();
            assertEquals(ours, evaluator.evaluate(cell).getNumberValue(), 1e-11 * Math.abs(ours), name + ": " + cell);
        }
    }

    private static XSSFWorkbook open(Report.Product product) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(product.content()));
    }

    private static List<Cell> find(XSSFWorkbook book, String text) {
        return Reports.cells(book)
                .filter(cell -> cell.getCellType() == CellType.STRING
                        && cell.getStringCellValue().equals(text))
                .toList();
    }
}
