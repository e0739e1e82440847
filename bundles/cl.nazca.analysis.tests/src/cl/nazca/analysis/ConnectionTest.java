package cl.nazca.analysis;

import static cl.nazca.analysis.InvariantsTest.assertSamePeriods;
import static cl.nazca.analysis.InvariantsTest.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConnectionTest {
    private static final String MASS = "'height': 3, 'mass': {'weight': 500, 'center': [2, 1], 'gyration': 2}";
    private static final String COLUMN = "{'id': '%s', 'at': %s, 'section': 'C'}";

    @Test
    void aWallThatEndsOnAnothersFaceIsJoinedToIt() {
        Building touching =
                stories("'walls': [" + wall("A", "[0,0]", "[4,0]") + ", " + wall("B", "[2,0.1]", "[2,3]") + "]");
        assertSamePeriods(
                stories("'walls': [" + wall("A", "[0,0]", "[4,0]") + ", " + wall("B", "[2,0]", "[2,3]") + "]"),
                touching,
                1e-9);
        assertWarning("story 1, wall B: it ends inside wall A", touching);
    }

    @Test
    void wallsThatCrossActAsIfCutAtTheCrossing() {
        assertSamePeriods(
                stories("'walls': [" + wall("A", "[0,0]", "[4,0]") + ", " + wall("B", "[1,-1]", "[1,0]") + ", "
                        + wall("C", "[1,0]", "[1,3]") + "]"),
                stories("'walls': [" + wall("A", "[0,0]", "[4,0]") + ", " + wall("B", "[1,-1]", "[1,3]") + "]"),
                1e-9);
    }

    /** By symmetry, twin walls take the same forces, and those across the load take next to no shear. */
    @Test
    void wallsThatMeetOverAColumnShareItsForcesWhateverTheirOrder() {
        List<String> corners = List.of("[-2,-2]", "[6,-2]", "[6,4]", "[-2,4]");
        String columns = IntStream.range(0, 4)
                .mapToObj(i -> column("C" + i, corners.get(i)))
                .collect(Collectors.joining(", ", "'columns': [", "]"));
        for (List<Integer> order : List.of(List.of(0, 1, 2, 3), List.of(3, 2, 1, 0), List.of(2, 0, 3, 1))) {
            String walls = order.stream()
                    .map(i -> wall("W" + i, corners.get(i), corners.get((i + 1) % 4)))
                    .collect(Collectors.joining(", ", "'walls': [", "]"));
            Map<String, Forces> forces = pushAlongX(stories(columns, walls));
            assertEquals(50, Math.abs(forces.get("W0").shear2()), 2.5);
            assertEquals(0, forces.get("W1").shear3(), 2.5);
            assertSameSizes(forces.get("W0"), forces.get("W2"));
            assertSameSizes(forces.get("W1"), forces.get("W3"));
        }
    }

    @Test
    void theHalvesOfAWallOverAColumnTakeHalfOfItsShearEach() {
        String columns = "'columns': [" + column("A", "[-2,1]") + ", " + column("B", "[2,1]") + ", "
                + column("C", "[6,1]") + "]";
        Map<String, Forces> forces = pushAlongX(stories(
                columns, "'walls': [" + wall("L", "[-2,1]", "[2,1]") + ", " + wall("R", "[2,1]", "[6,1]") + "]"));
        assertEquals(50, Math.abs(forces.get("L").shear2()), 0.01);
        assertSameSizes(forces.get("L"), forces.get("R"));
    }

    @Test
    void towersUnderOneRigidFloorAndFlatSlabsDrawAWarning() {
        String slab = "{'id': '%s', 'outline': %s, 'thickness': 0.2, 'material': 'G', 'bending': '%s'}";
        String west = "'columns': [" + column("A", "[1,1]") + ", " + column("B", "[5,1]") + "], 'slabs': ["
                + Texts.format(slab, "W", "[[0,0],[2,0],[2,2],[0,2]]", "none") + ", ";
        assertWarning(
                "story 1: slabs W and E are not joined",
                stories(west + Texts.format(slab, "E", "[[4,0],[6,0],[6,2],[4,2]]", "none") + "]"));
        assertEquals(
                List.of(),
                solve(stories(west + Texts.format(slab, "E", "[[2,0.5],[6,0.5],[6,1.5],[2,1.5]]", "none") + "]"))
                        .warnings());
        assertWarning(
                "story 1, column B: it meets a slab that bends",
                stories(west + Texts.format(slab, "E", "[[2,0],[6,0],[6,2],[2,2]]", "thin") + "]"));
    }

    @Test
    void beamsThatCrossAreJoined() {
        String columns = "'columns': [" + column("A", "[0,1]") + ", " + column("B", "[6,1]") + ", "
                + column("C", "[1,0]") + ", " + column("D", "[1,5]") + "], ";
        assertSamePeriods(
                stories(columns + "'beams': [" + beam("1", "[0,1]", "[1,1]") + ", " + beam("2", "[1,1]", "[6,1]") + ", "
                        + beam("3", "[1,0]", "[1,5]") + "]"),
                stories(columns + "'beams': [" + beam("1", "[0,1]", "[6,1]") + ", " + beam("3", "[1,0]", "[1,5]")
                        + "]"),
                1e-9);
    }

    @Test
    void aBeamThatEndsOnAColumnsFaceIsJoinedToIt() {
        String columns = "'columns': [" + column("A", "[0,0]") + ", " + column("B", "[6,0]") + "], 'beams': [";
        assertSamePeriods(
                stories(columns + beam("V", "[0,0]", "[6,0]") + "]"),
                stories(columns + beam("V", "[0.3,0]", "[5.7,0]") + "]"),
                1e-9);
    }

    /** The cross beam would hang loose if it lost the girder, whose ends are joined 0.15 m to its side. */
    @Test
    void aBeamMeetsAGirderThatIsJoinedOffItsLine() {
        Solution solution = solve(stories("'columns': [" + column("A", "[0,0]") + ", " + column("B", "[6,0]")
                + "], 'beams': [" + beam("G", "[0,0.15]", "[6,0.15]") + ", " + beam("V", "[3,0.15]", "[3,2]") + "]"));
        int cross = solution.parts().stream().map(Part::id).toList().indexOf("V");
        assertEquals(
                -3.75 * 1.85, solution.gravity(0).forces(cross, Station.START).shear2(), 1e-6);
    }

    @Test
    void aWallThatStepsWithinItsThicknessStandsOnTheOneBelow() {
        String lower = "'walls': [" + wall("A", "[0,0]", "[4,0]") + "]";
        Building stepped = stories(lower, "'walls': [" + wall("A", "[0,0.05]", "[4,0.05]") + "]");
        assertSamePeriods(stories(lower, lower), stepped, 1e-9);
        assertWarning("story 2, wall A: it stands 0.05 m off", stepped);
    }

    @Test
    void aSlabMeshesWhereAWallOvershootsItsCornerByAHair() {
        String plan = "'walls': [" + wall("A", "%s", "[3,4]") + ", " + wall("B", "[0.05,3.99]", "[3,0]") + "], "
                + "'slabs': [{'outline': [[0,0],[3,0],[3,4],[0,4]], 'thickness': 0.15, 'material': 'G', 'bending': 'thin'}]";
        assertSamePeriods(stories(plan.replace("%s", "[0,4]")), stories(plan.replace("%s", "[-0.025,3.985]")), 0.02);
    }

    @Test
    void aNarrowGapIsReported() {
        assertWarning(
                "story 1, wall A: its end at (2, 0) stops 0.05 m short",
                stories("'walls': [" + wall("A", "[0,0]", "[2,0]") + ", " + wall("B", "[2.05,0]", "[4,0]") + "]"));
    }

    /** Walls with a mesh of their own are stiff while it is coarse, and approach the graded mesh as it shrinks. */
    @Test
    void coarseWallsConvergeFromTheStiffSide() {
        String coupled = "'walls': [" + wall("A", "[0,0]", "[2,0]") + ", " + wall("B", "[4,0]", "[6,0]")
                + "], 'beams': [" + beam("V", "[2,0]", "[4,0]") + "]";
        double graded = swayAlongX(solve(stories(coupled, coupled)));
        double[] ratios = Stream.of("3", "0.5", "0.125")
                .map(size -> coupled.replace("'thickness'", "'mesh': " + size + ", 'thickness'"))
                .mapToDouble(plan -> swayAlongX(solve(stories(plan, plan))) / graded)
                .toArray();
        assertTrue(ratios[0] < ratios[1] && ratios[1] < ratios[2], Arrays.toString(ratios));
        assertEquals(1, ratios[2], 0.05);
    }

    /** A joint through one node of a shell would grow softer without end as the mesh is refined. */
    @Test
    void framesAreFixedToWallsWhateverTheMesh() {
        String coupled = "'walls': [" + wall("A", "[0,0]", "[2,0]") + ", " + wall("B", "[4,0]", "[6,0]")
                + "], 'beams': [" + beam("V", "[2,0]", "[4,0]") + "]";
        String posts = "'columns': [" + column("P", "[0.5,0]") + ", " + column("Q", "[3.5,0]") + "]";
        for (String[] plans : new String[][] {
            {coupled, coupled},
            {posts, "'walls': [" + wall("A", "[0,0]", "[4,0]") + "]"},
            {"'walls': [" + wall("A", "[0,0]", "[4,0]") + "]", posts}
        }) {
            Building fine = stories(plans);
            Buildings.ownSettings(fine).setMesh(0.15);
            Solution coarse = solve(stories(plans));
            assertEquals(1, swayAlongX(solve(fine)) / swayAlongX(coarse), 0.03);
            InvariantsTest.assertBalanced(coarse);
        }
    }

    @Test
    void whatIsLooseIsNamedWithItsStoryAndDirection() {
        String post = "'columns': [" + column("A", "[0,0]") + "]";
        String brace = "{'id': '%s', 'from': %s, 'to': %s, 'section': 'V'}";
        assertError("story 2: it has no column, wall or brace", stories(post, "'beams': []"));
        assertError(
                "story 2, column B: it is loose in Z",
                stories(post, "'columns': [" + column("A", "[0,0]") + ", " + column("B", "[3,0]") + "]"));
        assertError(
                "story 1, beam V: it is loose in Z",
                stories(post + ", 'beams': [" + beam("V", "[2,0]", "[5,0]") + "]"));
        assertError(
                "story 1, brace D: its end at (3, 0) is loose in Z",
                stories(post + ", 'braces': [" + Texts.format(brace, "D", "[0,0]", "[3,0]") + "]"));
        String chevron = "'braces': [" + Texts.format(brace, "D", "[0,1]", "[2,1]") + ", "
                + Texts.format(brace, "E", "[4,1]", "[2,1]") + "]";
        assertError("story 1: the structure is unstable: its floor is loose in", stories(chevron));
        assertError(
                "story 2: the structure is unstable: its floor is all but loose in Y",
                stories(
                        post,
                        "'columns': [{'id': 'A', 'at': [0,0], 'section': 'C', 'modifiers': {'inertia22': 1e-7}}]"));
        assertError(
                "no floor has any weight",
                Samples.building(
                        "'stories': [{'id': '1', 'height': 3, 'columns': [{'id': 'A', 'at': [0,0], 'section': 'E'}]}]"));
    }

    private static double swayAlongX(Solution solution) {
        return solution.respond(List.of(new FloorLoad(Point.ORIGIN, 0), new FloorLoad(new Point(1, 0), 0)))
                        .displacement(1, new Point(2, 0), Point.direction(0))
                - solution.respond(List.of(new FloorLoad(Point.ORIGIN, 0), new FloorLoad(Point.ORIGIN, -1)))
                        .displacement(1, new Point(2, 0), Point.direction(0));
    }

    /** The forces in the members when 100 kN push the second floor. */
    private static Map<String, Forces> pushAlongX(Building building) {
        Solution solution = solve(building);
        Response response =
                solution.respond(List.of(new FloorLoad(Point.ORIGIN, 0), new FloorLoad(new Point(100, 0), 0)));
        return IntStream.range(0, solution.uprights().size())
                .boxed()
                .collect(Collectors.toMap(i -> solution.uprights().get(i).id(), response::forces));
    }

    private static void assertSameSizes(Forces first, Forces second) {
        for (ToDoubleFunction<Forces> part : List.<ToDoubleFunction<Forces>>of(
                Forces::axial, Forces::shear2, Forces::shear3, Forces::moment2, Forces::moment3)) {
            assertEquals(Math.abs(part.applyAsDouble(first)), Math.abs(part.applyAsDouble(second)), 0.01);
        }
    }

    private static void assertError(String start, Building building) {
        String message =
                assertThrows(InputException.class, () -> solve(building)).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    static void assertWarning(String start, Building building) {
        List<Problem> warnings = solve(building).warnings();
        assertTrue(warnings.stream().anyMatch(warning -> warning.toString().startsWith(start)), warnings::toString);
    }

    static Building stories(String... plans) {
        return Samples.building(
                "'stories': [%s]",
                IntStream.range(0, plans.length)
                        .mapToObj(k -> "{'id': '" + (k + 1) + "', " + MASS + ", " + plans[k] + "}")
                        .collect(Collectors.joining(", ")));
    }

    private static String wall(String id, String from, String to) {
        return Texts.format("{'id': '%s', 'from': %s, 'to': %s, 'thickness': 0.2, 'material': 'G'}", id, from, to);
    }

    static String beam(String id, String from, String to) {
        return Texts.format("{'id': '%s', 'from': %s, 'to': %s, 'section': 'V'}", id, from, to);
    }

    static String column(String id, String at) {
        return Texts.format(COLUMN, id, at);
    }
}
