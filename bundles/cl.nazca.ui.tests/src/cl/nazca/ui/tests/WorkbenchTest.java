package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.testing.Samples;
import cl.nazca.ui.plan.internal.PlanShape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window. Expected numbers are the reference results of frame-4. */
@ExtendWith(RunningWorkbench.class)
class WorkbenchTest {
    @TempDir
    Path folder;

    @Test
    void anExampleOpensWithItsPlanAndItsVerdict(WindowPage window) {
        window.openExample("Braced steel frame");
        window.driver().text("PASSES all");
        assertEquals(
                List.of(16L, 8L, 1L),
                Stream.of(PlanShape.Kind.COLUMN, PlanShape.Kind.BRACE, PlanShape.Kind.CENTER_OF_MASS)
                        .map(window::shapesOnPlan)
                        .toList());
        window.clickOnPlan("CB2");
        assertEquals("Column CB2, HN30", window.driver().text("Column CB2"));
    }

    @Test
    void aBuildingShowsItsModesStoriesAndChecks(WindowPage window) throws IOException {
        window.open(Samples.file(folder, "frame-4"));
        window.driver().text("FAILS");
        assertEquals(1715.6, window.summary("Design base shear"));
        assertEquals(
                List.of("0.595", "0.575", "0.437"),
                window.view("Modes", "Mode").stream()
                        .limit(3)
                        .map(row -> row.get(1))
                        .toList());
        assertEquals(
                List.of("x", "4", "508.7", "1627.8", "35.4", "1.494", "0.208"),
                window.view("Stories", "Dir.").get(0).subList(0, 7));
        assertEquals(
                List.of("FAIL", "5.9.2", "Drift at the center of mass", "x", "2"),
                window.view("Checks", "Result").get(0).subList(0, 5));
        window.driver().clickRow("Result", 0);
        assertTrue(window.driver().text("= Δ/h = ").contains("Reduction factor [6.3.5.3]"));
        window.driver().text("3.2 m high. Other stories with this plan: 1.");
    }

    @Test
    void aBuildingWithoutASiteGetsItsChecksOnceItHasOne(WindowPage window) {
        Building building = Samples.reference("frame-4");
        building.setSite(null);
        BuildingFiles.write(building, folder.resolve("bare.nazca"));
        window.open(folder.resolve("bare.nazca"));
        window.driver().text("The modes are ready");
        window.chooseSite(3, 4);
        window.driver().text("zone 3, soil D, category III, rc-frames. Seismic weight");
        assertEquals(2271.9, window.summary("Spectral base shear"));
    }

    @Test
    void anUnstableBuildingShowsItsErrorAndNoNumbers(WindowPage window) {
        Building building = Samples.reference("frame-4");
        building.getStories().get(3).getPlan().getColumns().clear();
        BuildingFiles.write(building, folder.resolve("loose.json"));
        window.open(folder.resolve("loose.json"));
        window.driver().text("The building cannot be analyzed");
        assertTrue(
                window.view("Messages", "Kind").get(0).get(1).startsWith("Story 4: it has no column, wall or brace"));
    }
}
