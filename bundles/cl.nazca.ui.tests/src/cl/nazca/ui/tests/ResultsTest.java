package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.Check;
import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.ImportNote;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.Treatment;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.testing.Samples;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads the results in the real window. Expected numbers are the reference results of frame-4, in
 * {@code expected/frame-4.json}. From category III to II, I falls from 1.2 to 1, and so does every force and drift.
 */
@ExtendWith(RunningWorkbench.class)
class ResultsTest {
    private static final String USE = "Use (%)";
    private static final String DRIFT = "Drift at the center of mass";
    private static final String BASE_SHEAR = "Design base shear Q (kN)";

    @TempDir
    Path folder;

    @Test
    void aBuildingShowsItsVerdictModesStoriesAndForces(WindowPage window) {
        ResultsPage results = open(window, building -> {});
        window.text("FAILS");
        assertEquals("1715.6", results.row("Y", "Design base shear (kN)").get("X"));
        window.clickTab("Modes");
        assertEquals(
                List.of("0.595", "0.575", "0.437"), results.column("Period (s)").subList(0, 3));
        results.click("Period (s)", "0.437");
        window.awaitThat("the third mode", document -> document.mode() == 2);
        window.clickTab("Stories");
        assertEquals(
                "4",
                results.row("Shear (kN)", "508.7", "1627.8", "35.4", "1.494", "0.208")
                        .get("Story"));
        results.clickHeading("Drift (‰)");
        window.driver()
                .awaitThat(
                        "the largest drift first",
                        () -> Widgets.visible(Table.class).anyMatch(table -> table.getSortColumn() != null));
        assertEquals(
                List.of("3.517", "3.272", "2.856"), results.column("Drift (‰)").subList(0, 3));
        results.click("Shear (kN)", "1715.6", "2.856");
        window.clickTab("Member forces");
        results.awaitRows("N (kN)", 2 * 12);
        results.click("N (kN)", "C1", "257.9", "36.4", "101.2");
        window.awaitThat("column C1", document -> names(document).equals(List.of("C1")));
        results.awaitRows("N (kN)", 2 * 12);
        window.read(document -> {
            document.focus(new Check.Scope("", "4", "C2"));
            return true;
        });
        results.awaitRows("N (kN)", 2);
        window.clickButton("Only the selection");
        results.awaitRows("N (kN)", 2 * 12 * 4);
        window.clickButton("Only the selection");
    }

    @Test
    void choosingACheckShowsItsStoryClauseAndFormula(WindowPage window) {
        ResultsPage results = open(window, building -> {});
        window.driver().press("F5");
        assertEquals("175.9", results.column(USE).get(0));
        results.click(USE, "FAIL", "5.9.2", DRIFT, "3.517 ‰", "2.000 ‰");
        window.awaitThat("story 2", document -> names(document).equals(List.of("2")));
        String explanation = window.text("FAIL, at 175.9 % of the limit");
        assertTrue(
                explanation.matches("(?s).*\\[5\\.9\\.2].*= Δ/h = 0\\.01125\\d*/3\\.2.*\\[6\\.3\\.5\\.3].*"),
                explanation);
    }

    @Test
    void anUnstableBuildingShowsItsErrorAndNoNumbers(WindowPage window) {
        ResultsPage results = open(window, building -> {});
        window.driver().press("F5");
        results.row(USE, "175.9");
        edit(
                window,
                building -> building.getStories().get(3).getPlan().getColumns().clear());
        window.text("The building cannot be analyzed");
        assertTrue(results.row("Message", "ERROR").get("Message").startsWith("Story 4: it has no column"));
        results.click("Message", "ERROR");
        window.awaitThat("story 4", document -> names(document).equals(List.of("4")));
        assertFalse(window.driver()
                .read(() -> Widgets.visible(TableItem.class)
                        .anyMatch(item -> item.getText(1).equals("1715.6"))));
        for (String view : List.of("Stories", "Member forces", "Calculations", "Modes")) {
            window.clickTab(view);
            window.text("There are no results");
        }
    }

    @Test
    void resultsAreProvisionalUntilWhatTheImportLeftOutIsAccepted(WindowPage window) {
        ResultsPage results = open(window, building -> {
            ImportNote note = ModelFactory.eINSTANCE.createImportNote();
            note.setSubject("P-delta");
            note.setTreatment(Treatment.IGNORED);
            note.setBearing(true);
            building.getImportNotes().add(note);
        });
        window.text("Provisional: FAILS");
        results.click("X", "Period T* (s)");
        assertTrue(results.copy("Ctrl+C").get(0).startsWith("PROVISIONAL"));
        window.clickButton("Review what the import left out…");
        window.text("• P-delta");
        window.clickButton("Accept the results without it");
        window.text("The results are current.");
        assertFalse(window.text("FAILS").contains("Provisional"));
    }

    @Test
    void aBuildingWithoutASiteLeadsToIt(WindowPage window) {
        ResultsPage results = open(window, building -> building.setSite(null));
        window.text("The modes are ready");
        results.row("Period (s)", "1", "0.595");
        // The keys still work after one of them has gone to a view that is empty.
        window.driver().press("F6", "F7");
        window.text("None of these editions applies");
        window.clickTab("Summary");
        window.clickButton("Give the site and the system…");
        window.driver()
                .awaitThat(
                        "the page of the site",
                        () -> Parts.page(WindowPage.window()).equals(Optional.of("cl.nazca.ui.start.site")));
    }

    @Test
    void staleResultsSaySoEverywhereAndKeepTheirPlace(WindowPage window) throws IOException {
        ResultsPage results = open(window, building -> {});
        window.driver().press("F5");
        results.click(USE, DRIFT, "1.494 ‰");
        int top = results.read(USE, Table::getTopIndex);
        assertTrue(top > 0);
        assertFalse(results.copy("Ctrl+C").get(0).contains("OUT OF DATE"));
        window.read(document -> {
            document.edit("Category", building -> building.setCategory(Category.II));
            document.analysis().cancel();
            return true;
        });
        window.text("Out of date. Press F9 to analyze.");
        assertTrue(window.driver()
                .read(() -> Widgets.visible(Label.class)
                        .noneMatch(label -> label.getText().contains("FAILS"))));
        results.awaitStaleMarks(1);
        assertTrue(results.copy("Ctrl+C").get(0).startsWith("OUT OF DATE"));
        window.driver().press("F6");
        results.awaitStaleMarks(2);
        results.export(DRIFT, folder.resolve("stale.svg"));
        assertTrue(Files.readString(folder.resolve("stale.svg")).contains(">OUT OF DATE"));
        window.driver().press("F9");
        results.awaitStaleMarks(0);
        window.text("Pass, at 62.3 % of the limit");
        assertEquals(top, results.read(USE, Table::getTopIndex));
    }

    @Test
    void aBaselineShowsWhatAChangeDoes(WindowPage window) throws IOException {
        ResultsPage results = open(window, building -> {});
        window.driver().press("Ctrl+B");
        assertEquals("1715.6", results.row("Now", BASE_SHEAR).get("Now"));
        edit(window, building -> building.setCategory(Category.II));
        assertEquals(
                "1715.6", results.row("Now", BASE_SHEAR, "▼ 1429.7", "-16.7").get("Baseline"));
        results.choose("Stories");
        assertEquals("▼ 2.931", results.row("Now", "Drift (‰)", "3.517").get("Now"));
        window.driver().press("F6");
        results.export("Story shear", folder.resolve("shear.svg"));
        String svg = Files.readString(folder.resolve("shear.svg"));
        assertTrue(svg.contains(">X, baseline<") && !svg.contains("OUT OF DATE"));
        results.choose("Overview");
        window.driver().menu("Results", "Unpin");
        window.text("Pin the results as a baseline");
    }

    /** The least coefficient is A0/6 under Of96, and S·A0/6 under DS61: 0.067 and 0.080 for zone 3 and soil D. */
    @Test
    void tickedEditionsCompareWithTheirDifferencesMarked(WindowPage window) throws IOException {
        ResultsPage results = open(window, building -> {});
        window.driver().press("F7");
        results.tick("NCh433.Of96", "NCh433 + DS61");
        assertEquals(
                "0.080",
                results.row("NCh433.Of96", "Minimum seismic coefficient Cmin", "▼ 0.067")
                        .get("NCh433 + DS61"));
        assertEquals("0.595", results.row("NCh433 + DS61", "0.595").get("NCh433.Of96"));
        window.clickButton("Only the differences");
        window.driver()
                .awaitThat(
                        "no equal rows",
                        () -> Widgets.visible(Table.class)
                                .filter(table -> table.getColumnCount() > 3
                                        && table.getColumn(3).getText().equals("NCh433.Of96"))
                                .anyMatch(table -> Stream.of(table.getItems())
                                        .noneMatch(item -> item.getText(2).equals(item.getText(3)))));
        edit(window, building -> building.setCategory(Category.II));
        results.row("NCh433.Of96", "Spectral base shear Q0 (kN)", "1893.3");
        window.clickTab("Spectra");
        results.export("Elastic spectrum", folder.resolve("spectra.png"));
        assertTrue(javax.imageio.ImageIO.read(folder.resolve("spectra.png").toFile())
                        .getWidth()
                > 1000);
    }

    @Test
    void aTableCopiesInTheChosenUnits(WindowPage window) {
        ResultsPage results = open(window, building -> {});
        window.clickTab("Modes");
        results.click("Period (s)", "0.575");
        List<String> lines = results.copy("Ctrl+C");
        assertEquals(2, lines.size());
        assertTrue(lines.get(0).startsWith("Mode\tPeriod (s)\tMass X (%)")
                && lines.get(1).startsWith("2\t0.5751"));
        assertEquals(1 + 3 * 4, results.copy("Ctrl+Shift+C").size());
        window.read(document -> {
            DisplayUnits.set(UnitSystem.TECHNICAL);
            return true;
        });
        results.click("Y", "Design base shear (tonf)", "174.9");
        assertTrue(results.copy("Ctrl+C").get(1).startsWith("Design base shear (tonf)\t174.9"));
    }

    /** At T = 0, Sa = I·S·A0/R* = 1.2·1.2·0.4/5.5187 g in Y. */
    @Test
    void theDesignSpectrumExportsForEtabs(WindowPage window) throws IOException {
        open(window, building -> {});
        Path file = folder.resolve("y.txt");
        window.driver().menu("Results", "Export the Design Spectrum", "In Y");
        window.answerFileDialog(file);
        window.driver().awaitThat("the file", () -> Files.exists(file));
        assertEquals(
                0.576 / 5.5187,
                Double.parseDouble(Files.readAllLines(file).get(0).split("\t")[1]),
                1e-5);
    }

    /** DS61 asks for at least S·A0/6 of the weight, which is 7% in zone 3 on soil C. */
    @Test
    void theRodStudyNeedsNoBuilding(WindowPage window) {
        ResultsPage results = new ResultsPage(window);
        window.driver().menu("Tools", "Rod Study");
        results.tick("NCh433 + DS61");
        window.clickTab("Every zone and soil");
        assertEquals("7.0", results.row("Q/P (%)", "ds61", "3", "C", "2.500").get("Q/P (%)"));
    }

    @Test
    void aPastedTableOfModesGivesBaseShears(WindowPage window) {
        window.driver().menu("Tools", "Base Shears from a Table of Modes");
        new GridPage(window, true).offer("Period\tUX\tUY\n3\t0,95\t0,95");
        window.clickButton("Paste the Table");
        new FormPage(window.driver()).type("Seismic weight", "1000");
        // Zone 1, soil A, category I and concrete walls are the first of their lists.
        window.driver().press("Tab", "Tab", "Tab", "Down", "Tab", "Down", "Tab", "Down", "Tab", "Down");
        // DS61 6.3.7.1: so long a period leaves the minimum, 0.6 · 0.9 · 0.2 / 6 · 1000 kN.
        ResultsPage results = new ResultsPage(window);
        assertEquals("18.0", results.row("ds61", "x", BASE_SHEAR).get("ds61"));
        results.click("ds61", "x", "Reduction factor R*");
        window.text("Reduction factor [6.3.5.3]");
    }

    private ResultsPage open(WindowPage window, Consumer<Building> change) {
        Building building = Samples.reference("frame-4");
        change.accept(building);
        BuildingFiles.write(building, folder.resolve("frame-4.nazca"));
        window.open(folder.resolve("frame-4.nazca"));
        window.clickTab("Summary");
        return new ResultsPage(window);
    }

    private static void edit(WindowPage window, Consumer<Building> change) {
        window.read(document -> {
            document.edit("Edit", change);
            return true;
        });
        window.awaitResults();
    }

    private static List<String> names(BuildingDocument document) {
        return document.selection().stream()
                .map(object ->
                        object instanceof Story story ? story.getId() : Buildings.label((cl.nazca.model.Member) object))
                .toList();
    }
}
