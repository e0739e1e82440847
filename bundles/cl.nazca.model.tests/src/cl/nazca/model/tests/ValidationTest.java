package cl.nazca.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
    private static final String WALL =
            "'walls': [{'id': 'M', 'from': [0,0], 'to': [4,0], 'thickness': 0.2, 'material': 'G', 'openings': [%s]}]";
    private static final String SLAB = "{'outline': %s, 'thickness': 0.1, 'material': 'G'}";

    @ParameterizedTest
    @ValueSource(strings = {"frame-4", "braced-6", "walls-10", "coupled-12", "dual-8", "tower-25"})
    void referenceBuildingsHaveNoProblems(String name) {
        assertEquals(List.of(), Validation.of(Samples.reference(name)));
    }

    @Test
    void eachProblemNamesItsElement() {
        assertProblem("story 1, column C: \"at\" is missing", "'columns': [{'id': 'C', 'section': 'C'}]");
        assertProblem("story 1, column #1: \"id\" is missing", "'columns': [{'at': [0,0], 'section': 'C'}]");
        assertProblem(
                "story 1, column C: this id is used twice",
                "'columns': [{'id': 'C', 'at': [0,0], 'section': 'C'}, {'id': 'C', 'at': [1,0], 'section': 'C'}]");
        assertProblem(
                "story 1, column C: its end zones add up to 3 m",
                "'columns': [{'id': 'C', 'at': [0,0], 'section': 'C', 'endZones': {'start': 1, 'end': 2}}]");
        assertProblem(
                "story 1, beam V: its ends are 0.01 m apart",
                "'beams': [{'id': 'V', 'from': [0,0], 'to': [0.01,0], 'section': 'V'}]");
        assertProblem("story 1, wall M, opening #1: \"width\" is -1", WALL, "{'offset': 1, 'width': -1, 'height': 2}");
        assertProblem(
                "story 1, wall M, opening #1: it ends at 4.5 m", WALL, "{'offset': 3.5, 'width': 1, 'height': 2}");
        assertProblem(
                "story 1, wall M, opening #1: its top is at 3.5 m",
                WALL,
                "{'offset': 1, 'width': 1, 'sill': 1.5, 'height': 2}");
        assertProblem(
                "story 1, wall M, opening #2: it overlaps opening #1",
                WALL,
                "{'offset': 1, 'width': 1, 'height': 2}, {'offset': 1.5, 'width': 1, 'height': 2}");
        assertProblem(
                "story 1, slab #1: its outline crosses itself at (2, 2)",
                "'slabs': [" + SLAB + "]",
                "[[0,0],[4,4],[4,0],[0,4]]");
        assertProblem("story 1, slab #1: its outline has no area", "'slabs': [" + SLAB + "]", "[[0,0],[4,0],[8,0]]");
        assertProblem(
                "story 1, slab #2: it overlaps #1",
                "'slabs': [" + SLAB + ", " + SLAB + "]",
                "[[0,0],[4,0],[4,4]]",
                "[[0,0],[4,4],[4,0]]");
        assertProblem("story 1: its \"like\" leads in a circle", "'like': '1'");
        assertProblem(
                "slabs carry live load",
                "'slabs': [{'outline': [[0,0],[4,0],[4,4]], 'thickness': 0.1, 'material': 'G', 'live': 2}]");
    }

    @Test
    void heightsReleasesAndDiaphragmsAreChecked() {
        String beam = "'beams': [{'id': 'V', 'from': [0,0], 'to': [4,0], 'section': 'V', %s}]";
        assertProblem("story 1, beam V: it reaches a height of 4 m, outside the stories", beam, "'endRise': 1");
        assertProblem(
                "story 1, beam V: its releases let it move",
                beam,
                "'startReleases': {'torsion': true}, 'endReleases': {'torsion': true}");
        assertProblem(
                "story 1, column C: it runs through 2 stories",
                "'columns': [{'id': 'C', 'at': [0,0], 'section': 'C', 'stories': 2}]");
        assertProblem(
                "story 1, diaphragm part D: no slab on this floor has the id \"L\"",
                "'diaphragms': [{'id': 'D', 'slabs': ['L']}]");
    }

    /** A G25 concrete in kgf/cm² and tonf/m³. */
    @Test
    void valuesInTheOtherUsualUnitsDrawAWarning() {
        Building building = Samples.reference("frame-4");
        building.getMaterials().get(0).setE(235_000);
        building.getMaterials().get(0).setUnitWeight(2.5);
        String warnings = Validation.of(building).toString();
        assertTrue(
                warnings.contains("Check that it is in MPa") && warnings.contains("Check that it is in kN/m³"),
                warnings);
    }

    @Test
    void sizesInCentimetresAndLoadsInKilogramsDrawAWarning() {
        String wall = "'walls': [{'id': 'M', 'from': [0,0], 'to': [%s,0], 'thickness': %s, 'material': 'G'}]";
        assertProblem("story 1, wall M: \"thickness\" is 20 m, which is unlike any real one", wall, 4, 20);
        assertProblem("story 1: its plan is 800 m across", wall, 800, 0.2);
        assertProblem(
                "story 1, slab #1: \"dead\" is 150 kN/m², which is unlike any real one. Check that it is in kN/m².",
                "'slabs': [{'outline': [[0,0],[4,0],[4,4]], 'thickness': 0.1, 'material': 'G', 'dead': 150}]");
        List<Problem> warnings = Validation.of(Samples.parse("""
                'site': {'profile': {'layers': [{'thickness': 30, 'kind': 'fine', 'vs': 0.35, 'su': 80}]}},
                'materials': [{'id': 'S', 'kind': 'steel', 'E': 200, 'poisson': 0.3, 'unitWeight': 77}],
                'sections': [{'id': 'R', 'material': 'S', 'shape': 'rectangle', 'b': 0.2, 'h': 60},
                  {'id': 'G', 'material': 'S', 'shape': 'general', 'A': 0.005, 'I33': 8356, 'I22': 6e-6, 'J': 2e-7}],
                'stories': [{'id': '1', 'height': 280}]"""));
        assertEquals(
                List.of("vs", "su", "E", "h", "I33", "height"),
                warnings.stream()
                        .map(warning -> warning.message().split("\"")[1])
                        .toList());
        assertTrue(warnings.stream().noneMatch(Problem::isError));
    }

    @Test
    void aGivenMassBeyondTheSlabsDrawsAWarning() {
        String story = "'mass': {'weight': 100, 'center': %s, 'gyration': 1}, 'slabs': [" + SLAB + "]";
        String ell = "[[0,0],[9,0],[9,1],[1,1],[1,9],[0,9]]";
        assertEquals(List.of(), problems(story, "[3,3]", ell));
        assertProblem("story 1: the center of its given mass, (40, 3), lies beyond", story, "[40,3]", ell);
    }

    @Test
    void slabsThatShareAnEdgeDoNotOverlap() {
        assertEquals(
                List.of(),
                problems("'slabs': [" + SLAB + ", " + SLAB + "]", "[[0,0],[4,0],[4,4]]", "[[0,0],[4,4],[0,4]]"));
    }

    @Test
    void holesLieInsideTheirSlabAndApart() {
        String slab =
                "'slabs': [{'outline': [[0,0],[6,0],[6,4],[0,4]], 'thickness': 0.1, 'material': 'G', 'holes': [%s]}%s]";
        String hole = "{'outline': [[4,2],[6,2],[6,4],[4,4]]}";
        assertEquals(
                List.of(), problems(slab, hole, ", " + String.format(Locale.ROOT, SLAB, "[[4,2],[6,2],[6,4],[4,4]]")));
        assertProblem("story 1, slab #1, hole #1: it reaches outside", slab, hole.replace("6", "7"), "");
        assertProblem("story 1, slab #1, hole #2: it overlaps another", slab, hole + "," + hole, "");
        assertProblem("story 1, slab #1: its holes leave nothing", slab, "{'outline': [[0,0],[6,0],[6,4],[0,4]]}", "");
    }

    /** A 6 by 4 rectangle less a 2 by 2 corner, by the parallel-axis theorem. */
    @Test
    void aPolygonHasTheSamePropertiesInEitherWinding() {
        List<Point> corners = new ArrayList<>(List.of(
                new Point(0, 0), new Point(6, 0), new Point(6, 2), new Point(4, 2), new Point(4, 4), new Point(0, 4)));
        double polar = 24 * (52.0 / 12 + 0.4 * 0.4 + 0.2 * 0.2) - 4 * (8.0 / 12 + 2.4 * 2.4 + 1.2 * 1.2);
        for (int winding = 0; winding < 2; winding++) {
            Polygon outline = new Polygon(corners);
            assertEquals(20, outline.area(), 1e-12);
            assertEquals(0, outline.centroid().distance(new Point(2.6, 1.8)), 1e-12);
            assertEquals(polar / 20, outline.gyrationSquared(), 1e-12);
            Collections.reverse(corners);
        }
    }

    private static void assertProblem(String start, String story, Object... arguments) {
        List<Problem> problems = problems(story, arguments);
        assertTrue(problems.stream().anyMatch(problem -> problem.toString().startsWith(start)), problems::toString);
    }

    private static List<Problem> problems(String story, Object... arguments) {
        return Validation.of(Samples.building("'stories': [{'id': '1', 'height': 3, " + story + "}]", arguments));
    }
}
