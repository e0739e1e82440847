package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.Column;
import cl.nazca.model.Material;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.testing.Samples;
import cl.nazca.ui.document.BuildingDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The tables and the properties, with real events and the system's clipboard. */
@ExtendWith(RunningWorkbench.class)
class TablesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void open(WindowPage window) throws IOException {
        Path file = folder.resolve("frame.nazca");
        Files.write(file, NazcaFile.write(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 500, 'center': [3, 2], 'gyration': 2},
                             'columns': [{'id': 'P1', 'section': 'C', 'at': [0, 0]}, {'id': 'P2', 'section': 'V', 'at': [6, 0]},
                                         {'id': 'P3', 'section': 'C', 'at': [6, 4]}, {'id': 'P4', 'section': 'C', 'at': [0, 4]}]}]""")));
        window.open(file);
    }

    @Test
    void aBlockGoesToAndFromASpreadsheet(WindowPage window) throws Exception {
        Driver driver = window.driver();
        GridPage table = GridPage.table(window, "Materials");
        table.click(2, "Id");
        table.offer("Id\tE (MPa)\tPoisson's ratio\r\nH25\t23.500\t0,2\r\n=1+1\t200.000,5\tsoft\r\n");
        driver.press("Ctrl+V");
        window.text("Row 3, column \"Poisson's ratio\" (line 3 of the pasted block): \"soft\" is not a number");
        window.clickButton("OK");
        assertEquals(Optional.empty(), window.read(BuildingDocument::nextUndo));

        table.click(2, "Id");
        table.offer("Id\tE (MPa)\tPoisson's ratio\r\nH25\t23.500\t0,2\r\n=1+1\t200.000,5\t0,3\r\n");
        driver.press("Ctrl+V");
        table.awaitColumn("Id", "G", "H25", "=1+1");
        assertEquals(
                List.of(25000.0, 23500.0, 200000.5),
                window.read(document -> document.building().getMaterials().stream()
                        .map(Material::getE)
                        .toList()));

        driver.press("Ctrl+C");
        assertEquals(
                List.of("H25\tMasonry\t23500\t0.2", "'=1+1\t\t200000.5\t0.3"),
                table.copied().lines().toList());
        driver.press("Ctrl+Z");
        table.awaitColumn("Id", "G", "M", "");
        assertEquals(Optional.empty(), window.read(BuildingDocument::nextUndo));
    }

    @Test
    void cellsAreTypedChosenAndFilledDown(WindowPage window) {
        Driver driver = window.driver();
        GridPage table = GridPage.table(window, "Columns");
        table.click(1, "Position Y (m)");
        driver.type("0,5\tx\n");
        window.text("\"x\" is not a number");
        driver.type("30\n");
        table.awaitColumn("Position Y (m)", "0.5", "0");
        table.awaitSelectedRows(2);

        table.click(1, "Angle (°)");
        driver.press("Shift+Down", "Shift+Down", "Ctrl+D");
        table.awaitColumn("Angle (°)", "30", "30", "30", "0");
        driver.press("Ctrl+Z");
        table.awaitColumn("Angle (°)", "30", "0", "0", "0");

        table.click(3, "Section");
        driver.press("Alt+Down", "End", "Enter");
        table.awaitColumn("Section", "C", "V", "E", "C");

        driver.type("v");
        driver.press("Ctrl+S");
        window.awaitThat(
                "the typed section in the saved file",
                document -> !document.isDirty()
                        && Buildings.plan(document.story().orElseThrow())
                                .getColumns()
                                .get(2)
                                .getSection()
                                .getId()
                                .equals("V"));

        driver.press("Ctrl+Shift+Equals");
        table.awaitColumn("Id", "P1", "P2", "P5", "P3");
        window.text("Section: it is missing");
        driver.press("Ctrl+Minus");
        table.click(5, "Section");
        table.offer("E\n".repeat(40));
        driver.press("Ctrl+V", "Ctrl+End");
        table.awaitSelectedRows(44);
        table.awaitCursorInView();
        driver.press("Ctrl+Home");
        table.awaitSelectedRows(1);
        table.awaitCursorInView();
        driver.press("Ctrl+F");
        driver.type("section = c\n");
        table.awaitColumn("Id", "P1", "P4", "");
    }

    @Test
    void aDeletedMemberPaintsAsBlankUntilThePropertiesCatchUp(WindowPage window) {
        GridPage properties = GridPage.properties(window);
        new PlanPage(window).click(0, 0);
        properties.awaitProperty("Id", "P1");
        assertEquals("", window.read(document -> {
            document.edit(
                    "Delete",
                    building ->
                            building.getStories().get(0).getPlan().getColumns().remove(0));
            return properties.firstCell();
        }));
    }

    @Test
    void severalMembersAreEditedAtOnceAndTheSelectionIsShared(WindowPage window) {
        PlanPage plan = new PlanPage(window);
        GridPage properties = GridPage.properties(window);
        plan.click(0, 0);
        plan.click(6, 0, "Shift");
        properties.awaitProperty("Section", "≠ (varies)");
        properties.click("Section");
        window.driver().type("e\n");
        properties.awaitProperty("Section", "E");
        properties.click("End zones");
        properties.click("End (m)");
        window.driver().type("0,25\n");
        window.awaitThat(
                "end zones on both columns",
                document -> document.selection().size() == 2
                        && document.selection().stream()
                                .allMatch(column -> ((Column) column).getEndZones() != null
                                        && ((Column) column).getEndZones().getEnd() == 0.25));

        window.clickTab("Tables");
        GridPage table = new GridPage(window, true);
        table.awaitColumn("Section", "E", "E", "C", "C");
        table.awaitSelectedRows(1, 2);
        window.driver().press("Ctrl+Z", "Ctrl+Z");
        table.awaitColumn("Section", "C", "V", "C", "C");
        table.click(2, "Id");
        table.click(4, "Id", "Ctrl");
        assertEquals(List.of("P2", "P4"), plan.selection());
        properties.awaitProperty("Position X (m)", "≠ (varies)");
    }
}
