package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export is checked by reading it back: the building that returns must weigh and vibrate as the one that left. */
class EtabsExportTest {
    @TempDir
    Path folder;

    /** ETABS lumps a beam's weight at its ends and a slab's at its nodes, so the building is asked to do so too. */
    @ParameterizedTest
    @CsvSource({"frame-4, 1e-6", "braced-6, 1e-5", "coupled-12, 0.05"})
    void aReferenceBuildingReturnsWithItsWeightAndPeriods(String name, double tolerance) throws IOException {
        Building building = Samples.reference(name);
        building.setMassSource(ModelFactory.eINSTANCE.createMassSource());
        building.getMassSource().setLumped(true);
        Buildings.ownSettings(building).setMesh(0.5);
        while (building.getStories().size() > 4) {
            building.getStories().remove(4);
        }
        assertReturns(building, tolerance);
    }

    @Test
    void releasesOffsetsSupportsDiaphragmsAndLoadsReturn() throws IOException {
        Building building = Samples.building("""
                'name': 'Ñuñoa \\'2\\'', 'settings': {'baseFixity': 'pinned', 'mesh': 1},
                'loadPatterns': [{'id': 'PP', 'kind': 'dead', 'selfWeight': 1}, {'id': 'SC', 'kind': 'live'}],
                'massSource': {'selfWeight': 0, 'lumped': true, 'patterns': [{'pattern': 'PP', 'factor': 1}, {'pattern': 'SC', 'factor': 0.5}]},
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'semiRigid',
                  'supports': [{'at': [0,0], 'ux': true, 'uy': true, 'kz': 1e5, 'krx': 2e4, 'kry': 3e4}],
                  'loads': [{'kind': 'point', 'pattern': 'SC', 'value': 9, 'at': [2,2]}, {'kind': 'line', 'pattern': 'PP', 'value': 3, 'from': [1,1], 'to': [1,3]},
                            {'kind': 'area', 'pattern': 'SC', 'value': 2, 'outline': [[4,0],[6,0],[6,1]]}],
                  'columns': [{'id': 'A', 'at': [0,0], 'section': 'C', 'angle': 30, 'endZones': {'end': 0.5}}, {'id': 'B', 'at': [6,0], 'section': 'C', 'startOffset': {'x': 0.1}, 'endOffset': {'x': 0.1}}],
                  'beams': [{'id': 'V', 'from': [0,0], 'to': [6,0], 'section': 'V', 'drop': 0.2, 'endReleases': {'moment3': true}, 'endZones': {'start': 0.3},
                             'loads': [{'pattern': 'SC', 'value': 2, 'endValue': 8, 'start': 0.5}]},
                            {'id': 'S', 'from': [0,0], 'to': [0,4], 'section': 'V', 'startRise': -1.5, 'angle': 20}],
                  'walls': [{'id': 'M', 'from': [0,4], 'to': [6,4], 'thickness': 0.2, 'material': 'G', 'mesh': 6, 'pier': 'P1', 'modifiers': {'f22': 0.5}}],
                  'slabs': [{'id': 'L', 'outline': [[0,0],[6,0],[6,4],[0,4]], 'holes': [{'outline': [[3,2],[4,2],[4,3],[3,3]]}], 'thickness': 0.15, 'material': 'G', 'bending': 'thin', 'dead': 1}]},
                 {'id': '2', 'height': 3, 'diaphragms': [{'id': 'W', 'joints': [[0,0],[6,0]]}],
                  'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [6,0], 'section': 'C'}, {'id': 'T', 'at': [8,0], 'section': 'C', 'stories': 2}],
                  'beams': [{'id': 'V', 'from': [6,0], 'to': [8,0], 'section': 'V'}, {'id': 'W', 'from': [6,0], 'to': [0,0], 'section': 'V'}]}]""");
        Building back = assertReturns(building, 1e-3);
        assertEquals(building.getName(), back.getName());
        assertEquals("P1", back.getStories().get(0).getPlan().getWalls().get(0).getPier());
    }

    @Test
    void aGivenMassIsRefused() {
        Building building = Samples.building(
                "'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 9, 'center': [0,0], 'gyration': 1}}]");
        assertTrue(assertThrows(InputException.class, () -> BuildingFiles.write(building, folder.resolve("a.e2k")))
                .getMessage()
                .startsWith("story 1: ETABS computes the mass"));
    }

    private Building assertReturns(Building building, double tolerance) throws IOException {
        BuildingFiles.write(building, folder.resolve("a.e2k"));
        Building back = BuildingFiles.read(folder.resolve("a.e2k")).building();
        assertEquals(
                List.of(),
                ImportNotes.pending(back).stream().map(ImportNotes::describe).toList());
        Solution before = Solution.of(building, Progress.NONE);
        Solution after = Solution.of(back, Progress.NONE);
        assertEquals(1, after.weight() / before.weight(), 1e-8);
        for (int i = 0; i < 3; i++) {
            assertEquals(
                    1,
                    after.modes().all().get(i).period()
                            / before.modes().all().get(i).period(),
                    tolerance);
        }
        return back;
    }
}
