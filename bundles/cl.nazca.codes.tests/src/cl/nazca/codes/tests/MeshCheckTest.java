package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.advice.MeshCheck;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The changes that are reported are those between two buildings whose meshes are written out. */
class MeshCheckTest {
    /** Two piers and a lintel, as they come from ETABS: each one element, under a size that is larger than all. */
    private static Evaluation imported(double pier, double lintel, double weight) {
        Building building = Samples.building("""
                'site': {'zone': 3, 'soil': {'ds61': 'D'}}, 'category': 'II', 'system': 'rc-walls',
                'settings': {'torsion': 'moments', 'method': 'static'},
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': %3$s, 'center': [3,0], 'gyration': 1},
                  'walls': [{'id': 'A', 'from': [0,0], 'to': [2,0], 'thickness': 0.2, 'material': 'G', 'mesh': %1$s},
                            {'id': 'L', 'from': [2,0], 'to': [4,0], 'thickness': 0.2, 'material': 'G', 'mesh': %2$s, 'footRise': 2.2},
                            {'id': 'B', 'from': [4,0], 'to': [6,0], 'thickness': 0.2, 'material': 'G', 'mesh': %1$s},
                            {'id': 'W', 'from': [-1,-6], 'to': [-1,6], 'thickness': 0.4, 'material': 'G', 'mesh': %1$s},
                            {'id': 'E', 'from': [7,-6], 'to': [7,6], 'thickness': 0.4, 'material': 'G', 'mesh': %1$s}]}]""", pier, lintel, weight);
        return Cases.edition("ds61").evaluate(building, Solution.of(building, Progress.NONE));
    }

    private static MeshCheck check(Evaluation evaluation, double factor, Progress progress) {
        return MeshCheck.of(evaluation.building(), evaluation.solution(), Optional.of(evaluation), factor, progress);
    }

    private static double drift(Evaluation evaluation) {
        return evaluation
                .assessment()
                .directions()
                .get(0)
                .largest(Terms.DRIFT)
                .orElseThrow()
                .value();
    }

    @Test
    void importedWallsAreDividedHoweverLargeTheirOwnSize() {
        Evaluation coarse = imported(3.5, 8, 5000);
        Evaluation fine = imported(1.5, 1, 5000);
        MeshCheck check = check(coarse, 2, Progress.NONE);
        assertEquals(fine.solution().freedoms(), check.refinedFreedoms());
        assertEquals(drift(fine) / drift(coarse) - 1, check.driftChange().orElseThrow(), 1e-9);
        assertTrue(check.periodChange() > 0);
        check.edit().orElseThrow().accept(coarse.building());
        assertEquals(
                1,
                coarse.building()
                        .getStories()
                        .get(0)
                        .getPlan()
                        .getWalls()
                        .get(1)
                        .getMesh());
    }

    /** The static force is capped, so the drift is in proportion to the weight. */
    @Test
    void aCheckThatFailsOnlyOnTheFinerMeshIsNamed() {
        double weight = 5000 * 0.00199 / drift(imported(3.5, 8, 5000));
        MeshCheck check = check(imported(3.5, 8, weight), 2, Progress.NONE);
        assertEquals(Check.Status.WARNING, check.status());
        assertTrue(check.tables().get(2).table().get().rows().stream()
                .anyMatch(row -> row.scope().equals(Check.Scope.of("x", "1"))));
    }

    @Test
    void framesHaveNoMeshAndNeedNoSite() {
        Building frame = Samples.reference("frame-4");
        MeshCheck check = MeshCheck.of(frame, Solution.of(frame, Progress.NONE), Optional.empty(), 2, Progress.NONE);
        assertEquals(0, check.periodChange(), 1e-12);
        assertEquals(Check.Status.PASS, check.status());
        assertFalse(check.edit().isPresent());
    }

    @Test
    void aMeshThatDoesNotFitSaysWhatToDo() {
        Evaluation coarse = imported(3.5, 8, 5000);
        String message = assertThrows(
                        InputException.class,
                        () -> check(coarse, 4, (task, share) -> {
                            throw new OutOfMemoryError();
                        }))
                .getMessage();
        assertTrue(message.contains("does not fit in") && message.contains("smaller factor"), message);
    }
}
