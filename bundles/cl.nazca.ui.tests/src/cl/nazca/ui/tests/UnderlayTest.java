package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.report.plan.PlanShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Lays a drawing under a story through the real dialogs. The expected places are those that its lines were given. */
@ExtendWith(RunningWorkbench.class)
class UnderlayTest {
    /** A wall of 613 by 20 cm, and a line of furniture. The header says millimetres. */
    private static final String DRAWING = "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES "
            + "0 LWPOLYLINE 8 MUROS 70 1 10 0 20 0 10 613 20 0 10 613 20 20 10 0 20 20 "
            + "0 LINE 8 MUEBLES 10 123.4 20 321.7 11 500 21 321.7 0 ENDSEC 0 EOF";

    @Test
    void aDrawingIsConvertedSnappedToMovedAndUndone(WindowPage window, @TempDir Path folder) throws IOException {
        PlanPage plan = new PlanPage(window);
        window.open(Files.writeString(
                folder.resolve("empty.json"),
                "{\"format\": \"nazca-building/1\", \"stories\": [{\"id\": \"1\", \"height\": 3}]}"));
        plan.awaitPaint();
        window.driver().menu("Draw", "Architect's Plan", "Lay a DXF");
        window.answerFileDialog(Files.writeString(folder.resolve("plan.dxf"), DRAWING.replace(' ', '\n')));
        window.text("It measures 6.13 × 3.22 m. Its header says millimetres.");
        window.clickButton("Convert");
        window.awaitThat("the conversion", document -> document.nextUndo().isPresent());
        assertEquals(List.of("0 0.1 6.13 0.1"), plan.shapes(PlanShape.Kind.WALL));

        window.driver().menu("Draw", "Architect's Plan", "Move");
        window.driver().type("@0;-1\n");
        plan.tool("Column");
        plan.click(1.234, 2.217);
        window.awaitThat(
                "a column", document -> !document.building().getSections().isEmpty());
        assertEquals(List.of("1.234 2.217"), plan.shapes(PlanShape.Kind.COLUMN));

        window.driver().press("Escape", "Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
        window.awaitThat("nothing to undo", document -> document.nextUndo().isEmpty());
        assertEquals(
                List.of(),
                window.read(document -> document.story().orElseThrow().eContents()));
    }
}
