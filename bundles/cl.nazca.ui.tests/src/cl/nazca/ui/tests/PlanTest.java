package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.base.Point;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Draws and edits with real mouse and key events. The expected geometry is worked out by hand. */
@ExtendWith(RunningWorkbench.class)
class PlanTest {
    @TempDir
    Path folder;

    @Test
    void everyToolDrawsAndEveryStepIsUndone(WindowPage window) {
        PlanPage plan = open(window, "");
        byte[] before = window.read(document -> NazcaFile.write(document.building()));
        window.driver().press("W");
        plan.click(0, 0);
        plan.click(0, 8);
        plan.point(4, 8);
        window.driver().type("5.25\n@0;-2\n\n");
        assertEquals(List.of("0 0 0 8", "0 8 5.25 8", "5.25 8 5.25 6"), plan.shapes(PlanShape.Kind.WALL));
        plan.tool("Door");
        plan.click(0, 4);
        plan.click(0, 4);
        plan.awaitWords("it has an opening there already");
        plan.tool("Window");
        plan.point(4.5, 8);
        window.driver().type("1\n");
        plan.tool("Column");
        plan.click(12, 0);
        plan.tool("Beam");
        plan.drag(0, 0, 12, 0);
        plan.tool("Brace");
        plan.click(12, 0);
        plan.click(12, 8);
        plan.tool("Slab");
        plan.drag(0, 0, 12, 8);
        plan.tool("Slab Hole");
        window.driver().type("2;2\n4;2\n4;3\n\n");
        plan.tool("Grid Line");
        window.driver().type("6;0\n8<90\n");
        assertEquals(
                List.of(
                        "0 3.55 0 4.45",
                        "2.75 8 4.25 8",
                        "12 0",
                        "0 0 12 0",
                        "12 0 12 8",
                        "0 0 12 0 12 8 0 8",
                        "2 2 4 2 4 3"),
                Stream.of(
                                PlanShape.Kind.DOOR,
                                PlanShape.Kind.WINDOW,
                                PlanShape.Kind.COLUMN,
                                PlanShape.Kind.BEAM,
                                PlanShape.Kind.BRACE,
                                PlanShape.Kind.SLAB,
                                PlanShape.Kind.HOLE)
                        .flatMap(kind -> plan.shapes(kind).stream())
                        .toList());
        assertEquals(
                "C",
                window.read(document -> document.building().getGrids().get(4).getId()));
        IntStream.range(0, 11).forEach(step -> window.driver().press("Ctrl+Z"));
        assertArrayEquals(before, window.read(document -> NazcaFile.write(document.building())));
    }

    @Test
    void theSelectionIsMovedStretchedAndRepeated(WindowPage window) {
        PlanPage plan = open(window, wall("M1", 0, 0, 4, 0) + "," + wall("M2", 0, 0, 0, 4));
        plan.drag(-1, 1, 5, -1);
        assertEquals(List.of("M1"), plan.selection());
        plan.drag(2, 2, -1, -1);
        assertEquals(List.of("M1", "M2"), plan.selection());
        plan.click(0, 2, "Shift");
        plan.drag(4, 0, 6, 0);
        plan.drag(3, 0, 6, 8);
        assertEquals(List.of("3 8 9 8", "0 0 0 4"), plan.shapes(PlanShape.Kind.WALL));
        window.driver().press("R");
        plan.click(3, 8);
        window.driver().type("-90\nt3;5\nv");
        plan.click(0, 2);
        window.driver().type("i6;0\n6;1\na@-1.5;0\n");
        assertEquals(
                List.of("3 8 3 5", "0 0 0 4", "3 5 3 2", "12 0 12 4", "10.5 0 10.5 4", "9 0 9 4"),
                plan.shapes(PlanShape.Kind.WALL));
        window.driver().press("Delete");
        assertEquals(4, plan.shapes(PlanShape.Kind.WALL).size());
    }

    @Test
    void aStoryGetsItsOwnPlanAndMembersArePastedAcrossStoriesAndBuildings(WindowPage window) {
        PlanPage plan = open(window, wall("M1", 0, 0, 4, 0) + "," + wall("M2", 0, 0, 0, 4));
        window.text("Edits change stories 1–3");
        window.driver().press("Page_Up");
        window.driver()
                .click(window.driver()
                        .find(Link.class, "the link", link -> link.getText().contains("Own plan")));
        window.text("Edits change this story only");
        plan.click(2, 0);
        window.driver().press("Ctrl+X", "Page_Down");
        window.text("Edits change stories 1, 3");
        window.driver().press("Ctrl+V");
        plan.click(0, 8);
        assertEquals(List.of("0 0 4 0", "0 0 0 4", "0 8 4 8"), plan.shapes(PlanShape.Kind.WALL));
        window.driver().press("Page_Up");
        assertEquals(List.of("0 0 0 4"), plan.shapes(PlanShape.Kind.WALL));
        window.driver().menu("File", "Open Example", "Braced steel frame");
        window.awaitThat("the example", document -> document.file().isEmpty());
        window.driver().press("Ctrl+V");
        assertEquals(List.of("0 0 4 0"), plan.shapes(PlanShape.Kind.WALL));
        assertTrue(window.<Boolean>read(document -> document.building().getMaterials().stream()
                .anyMatch(material -> material.getId().equals("G"))));
    }

    @Test
    void theWheelZoomsAtTheCursorAndResultsShowAndExport(WindowPage window) throws IOException {
        window.open(Samples.file(folder, "frame-4"));
        PlanPage plan = new PlanPage(window);
        Point before = plan.pixel(6, 5);
        double side = before.distance(plan.pixel(0, 0));
        plan.point(6, 5);
        window.driver().wheel(2);
        assertEquals(0, before.distance(plan.pixel(6, 5)), 1);
        assertEquals(1.44 * side, before.distance(plan.pixel(0, 0)), 2);
        plan.tool("Fit the Plan");
        assertEquals(before, plan.pixel(6, 5));
        window.driver().menu("Results", "On the Plan", "Mode shape");
        // The first period of the reference results.
        plan.awaitWords("Mode 1, T = 0.595 s");
        window.driver().menu("Results", "On the Plan", "Shear, X");
        plan.awaitWords("Shear, X (kN)");
        window.driver().press("Ctrl+E");
        window.answerFileDialog(folder.resolve("plan.svg"));
        window.driver().awaitThat("the exported plan", () -> Files.exists(folder.resolve("plan.svg")));
        assertTrue(Files.readString(folder.resolve("plan.svg")).contains("Shear, X (kN)"));
    }

    @Test
    void theSettingsOfAToolFollowTheUnits(WindowPage window) {
        PlanPage plan = open(window, "");
        plan.tool("Slab");
        window.driver().menu("View", "Units", "tonf");
        window.text("Live (kgf/m²)");
        plan.setting("Live", "200");
        plan.drag(0, 0, 12, 8);
        assertEquals(
                200 * 9.80665e-3,
                window.<Double>read(document -> document.building()
                        .getStories()
                        .get(0)
                        .getPlan()
                        .getSlabs()
                        .get(0)
                        .getLive()),
                1e-12);
    }

    private PlanPage open(WindowPage window, String walls) {
        Path file = folder.resolve("plan.nazca");
        BuildingFiles.write(Samples.building("""
                'grids': [{'id': 'A', 'from': [0, 0], 'to': [0, 8]}, {'id': 'B', 'from': [12, 0], 'to': [12, 8]},
                          {'id': '1', 'from': [0, 0], 'to': [12, 0]}, {'id': '2', 'from': [0, 8], 'to': [12, 8]}],
                'stories': [{'id': '1', 'height': 3, 'walls': [%s]}, {'id': '2', 'height': 3, 'like': '1'}, {'id': '3', 'height': 3, 'like': '1'}]
                """, walls), file);
        window.open(file);
        return new PlanPage(window);
    }

    private static String wall(String id, int fromX, int fromY, int toX, int toY) {
        return String.format(
                Locale.ROOT,
                "{'id': '%s', 'from': [%s, %s], 'to': [%s, %s], 'thickness': 0.2, 'material': 'G'}",
                id,
                fromX,
                fromY,
                toX,
                toY);
    }
}
