package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.analysis.Solution;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Makes the reference building walls-10 with the wizard and the tools. Expected values are its independent results. */
@ExtendWith(RunningWorkbench.class)
class FromAnEmptyWindowTest {
    @Test
    void aDrawnTenStoryBuildingHasItsExpectedPeriods(WindowPage window) {
        new NewBuildingPage(window)
                .open()
                .zone(3)
                .classify("C", "Housing", "Concrete walls")
                .material("G25", "25")
                .grid("8 5 9", "4 5 5")
                .stories(10, "2.5")
                .withoutMembers()
                .create();
        PlanPage plan = new PlanPage(window);
        plan.tool("Wall");
        plan.setting("Thickness", "0.2");
        plan.click(8, 4);
        plan.click(8, 9);
        plan.click(13, 9);
        plan.click(13, 4);
        window.driver().press("Enter");
        window.driver().type("4;0\n");
        plan.click(0, 0);
        plan.click(0, 4);
        window.driver().press("Enter");
        plan.click(0, 9);
        plan.click(0, 14);
        plan.point(5, 14);
        window.driver().type("3\n\n22;3\n8<90\n\n19;7\n@3;0\n\n15,0\n20,0\n\n14 14\n20 14\n\n");
        plan.tool("Slab");
        plan.setting("Thickness", "0.15");
        plan.setting("Dead", "1.5");
        plan.setting("Live", "2");
        plan.drag(0, 0, 22, 14);
        assertEquals(11, plan.shapes(PlanShape.Kind.WALL).size());

        Solution solution = window.awaitResults().evaluation().orElseThrow().solution();
        JsonObject reference = Samples.json("expected/walls-10");
        JsonObject expected = Samples.objects(reference, "cases").get(0).getAsJsonObject("result");
        double tolerance = reference.getAsJsonObject("tolerance").get("global").getAsDouble();
        assertEquals(expected.get("weight").getAsDouble(), solution.weight(), 0.05);
        window.clickTab("Modes");
        List<List<String>> shown = window.table("Mode");
        for (int mode = 0; mode < 3; mode++) {
            double period =
                    Samples.objects(expected, "modes").get(mode).get("period").getAsDouble();
            assertEquals(period, Double.parseDouble(shown.get(mode).get(1)), tolerance * period);
        }
    }
}
