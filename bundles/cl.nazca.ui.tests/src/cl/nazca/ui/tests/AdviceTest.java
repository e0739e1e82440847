package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.testing.Samples;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Asks for advice in the real window. */
@ExtendWith(RunningWorkbench.class)
class AdviceTest {
    @TempDir
    Path folder;

    @Test
    void proposedSizesMendAFailedDriftInOneEdit(WindowPage window) {
        Building building = Samples.slender();
        BuildingFiles.write(building, folder.resolve("slender.nazca"));
        window.open(folder.resolve("slender.nazca"));
        assertFalse(window.awaitResults().evaluation().orElseThrow().passes());
        window.driver().menu("Results", "Where to Stiffen");
        window.text("makes every drift check pass");
        PlanPage plan = new PlanPage(window);
        plan.awaitWords("gained for each m³");

        window.clickButton("Accept the sizes");
        window.text("The building has changed since these results.");
        assertTrue(window.awaitResults().evaluation().orElseThrow().passes());
        plan.awaitWords("as it is now");

        window.driver().menu("Results", "Check the Mesh");
        window.text("The mesh does not matter here");
        window.read(document -> {
            document.undo();
            return true;
        });
        assertTrue(window.<Boolean>read(
                document -> document.nextUndo().isEmpty() && EcoreUtil.equals(building, document.building())));
        window.clickTab("Checks");
    }
}
