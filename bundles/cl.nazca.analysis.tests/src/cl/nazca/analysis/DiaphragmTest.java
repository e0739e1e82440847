package cl.nazca.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.Units;
import cl.nazca.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiaphragmTest {
    private static final Point X = Point.direction(0);
    private static final Point Y = Point.direction(90);

    /** The mesh of 0.5 m takes the sparse solver, and that of 2 m the dense one. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void aVeryStiffFloorActsAsARigidOneWithTorsion(double mesh) {
        String stories = """
                 'stories': [{'id': '1', 'height': 3, 'diaphragm': '%s', 'columns': [%s],
                  'slabs': [{'outline': [[0,0],[8,0],[8,6],[0,6]], 'thickness': 0.15, 'material': 'G', 'mesh': %s, 'modifiers': {'f11': 1e6, 'f22': 1e6, 'f12': 1e6}}]},
                 {'id': '2', 'height': 3, 'diaphragm': '%1$s', 'like': '1'}]""";
        String columns = columns("[0,0]", "[8,0]", "[8,6]", "[0,6]", "[2,0]");
        Solution rigid = solve(stories, "rigid", columns, mesh);
        Solution stiff = solve(stories, "semiRigid", columns, mesh);
        List<ToDoubleFunction<Solution>> quantities = List.of(
                solution -> solution.modes().all().get(0).period(),
                solution -> solution.modes().all().get(2).massRz(),
                solution ->
                        solution.modes(floor -> new Point(0.4, 0)).all().get(1).period(),
                solution -> twisted(solution).drift(1, new Point(8, 6), Y),
                solution -> twisted(solution).forces(0).shear2(),
                solution -> shaken(solution).shear(0, Y),
                solution -> shaken(solution).drift(1, new Point(8, 0), Y),
                solution -> shaken(solution).forces(1).moment2());
        double[] ratios = quantities.stream()
                .mapToDouble(quantity -> quantity.applyAsDouble(stiff) / quantity.applyAsDouble(rigid))
                .toArray();
        assertTrue(Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - 1) < 1e-4), Arrays.toString(ratios));
        assertEquals(1, stiff.modes().all().stream().mapToDouble(Mode::massX).sum(), 1e-8);
    }

    /** The sparse solver keeps few modes, yet a static load is carried whole and every shape is in equilibrium. */
    @Test
    void aFloorOfRealStiffnessIsInEquilibrium() {
        Solution solution = solve("""
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'semiRigid', 'columns': [%s],
                  'slabs': [{'outline': [[0,0],[30,0],[30,3],[0,3]], 'thickness': 0.1, 'material': 'G', 'mesh': 0.5}]},
                 {'id': '2', 'height': 3, 'diaphragm': 'semiRigid', 'like': '1'}]""", columns("[0,0]", "[30,0]", "[30,3]", "[0,3]", "[2,0]"));
        assertTrue(solution.modes().exact() < solution.modes().all().size());
        assertEquals(3, twisted(solution).shearTakenBy(0, Y, upright -> true), 1e-7);
        assertEquals(9, twisted(solution).torque(1, solution.floors().get(1).centerOfMass()), 1e-7);
        InvariantsTest.assertBalanced(solution);
    }

    /** 130 equal posts that nothing ties have one period 130 times over, far more often than a block of the search. */
    @Test
    void everyRepeatedModeIsFound() {
        Solution solution = solve(
                "'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none', 'columns': [%s]}]",
                columns(IntStream.range(0, 130)
                        .mapToObj(i -> "[" + 2 * i + ",0]")
                        .toArray(String[]::new)));
        double weak = 2 * Math.PI * Math.sqrt(9 / Units.GRAVITY * (27 / (3 * 25e6 * 0.0032) + 3 / (25e6 / 2.4 * 0.2)));
        assertEquals(
                130,
                solution.modes().all().stream()
                        .filter(mode -> Math.abs(mode.period() - weak) < 1e-9)
                        .count());
        assertEquals(260, solution.modes().exact());
    }

    @Test
    void twoDiaphragmsOnALevelMoveAsTwoBuildings() {
        String slab = "{'id': '%s', 'outline': [[%s,0],[%s,0],[%3$s,4],[%2$s,4]], 'thickness': 0.2, 'material': 'G'}";
        String story = "'stories': [{'id': '1', 'height': 3, %s 'columns': [%s], 'slabs': [%s]}]";
        Solution both = solve(
                story,
                "'diaphragms': [{'id': 'W', 'slabs': ['A']}, {'id': 'E', 'slabs': ['B']}],",
                columns("[0,0]", "[4,4]", "[10,0]", "[18,4]"),
                Texts.format(slab, "A", 0, 4) + "," + Texts.format(slab, "B", 10, 18));
        Solution west = solve(story, "", columns("[0,0]", "[4,4]"), Texts.format(slab, "A", 0, 4));
        Solution east = solve(story, "", columns("[10,0]", "[18,4]"), Texts.format(slab, "B", 10, 18));
        assertArrayEquals(
                Stream.of(west, east)
                        .flatMap(one -> one.modes().all().stream())
                        .mapToDouble(Mode::period)
                        .sorted()
                        .toArray(),
                both.modes().all().stream().mapToDouble(Mode::period).sorted().toArray(),
                1e-10);
        Response one = both.respondByPart(List.of(List.of(new FloorLoad(X, 0), new FloorLoad(Point.ORIGIN, 0))));
        assertEquals(0, one.displacement(0, new Point(18, 4), X), 1e-15);
        assertEquals(
                west.respond(List.of(new FloorLoad(X, 0))).drift(0, Point.ORIGIN, X),
                one.drift(0, Point.ORIGIN, X),
                1e-15);
    }

    /** A cantilever of 6 m moves P·H³/3EI, whatever the floor that it passes does. */
    @Test
    void aColumnIsNotTiedToTheFloorThatItPasses() {
        Solution solution = solve("""
                'stories': [{'id': '1', 'height': 3, 'columns': [%s]}, {'id': '2', 'height': 3, 'mass': {'weight': 10, 'center': [9,0], 'gyration': 1},
                  'columns': [{'id': 'T', 'at': [9,0], 'section': 'E', 'stories': 2}]}]""", columns("[0,0]"));
        Response pushed = solution.respond(List.of(new FloorLoad(X, 0), new FloorLoad(X, 0)));
        assertEquals(216 / (3 * 25e6 * 0.004), pushed.drift(1, new Point(9, 0), X), 1e-12);
        assertEquals(6, solution.driftHeight(1, new Point(9, 0)));
        assertEquals(2, pushed.shearTakenBy(0, X, upright -> true), 1e-9);
    }

    /** Each story's column weighs 18 kN. */
    @Test
    void aBasementIsOutsideTheWeightAndTheVibration() {
        Solution solution = solve("""
                'settings': {'baseLevel': 'S'}, 'stories': [{'id': 'S', 'height': 3, 'columns': [%s]}, {'id': '1', 'height': 3, 'like': 'S'}]""", columns("[0,0]"));
        assertEquals(18, solution.weight(), 1e-9);
        assertEquals(
                List.of(0.0, 3.0),
                solution.floors().stream().map(Floor::elevation).toList());
        assertEquals(2, solution.modes().all().size());
        assertEquals(
                2 * Math.PI * Math.sqrt(9 / Units.GRAVITY * (216 / (3 * 25e6 * 0.0032) + 6 / (25e6 / 2.4 * 0.2))),
                solution.modes().all().get(0).period(),
                1e-9);
    }

    @Test
    void theReviewFindsMassOnSupportsAndImplausiblePeriods() {
        String warnings = solve("""
                'stories': [{'id': 'S', 'height': 3, 'columns': [%s]},
                 {'id': '1', 'height': 3, 'like': 'S', 'mass': {'weight': 1e5, 'center': [2,0], 'gyration': 1}, 'supports': [{'at': [0,0], 'to': [4,0], 'ux': true, 'uy': true}]}]""", columns("[0,0]", "[4,0]")).warnings().toString();
        assertTrue(
                warnings.contains("story S: 36 kN of its floor's weight sits on supports")
                        && warnings.contains("is implausible for a height of 6 m"),
                warnings);
    }

    @Test
    void theReviewNamesMembersThatHangLooseAndWeightCountedTwice() {
        String story = """
                'loadPatterns': [{'id': 'A', 'kind': 'dead', 'selfWeight': 1}, {'id': 'B', 'kind': 'dead', 'selfWeight': 1}],
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none', 'columns': [%s],
                  'slabs': [{'outline': [[0,0],[30,0],[30,30],[0,30]], 'thickness': 0.3, 'material': 'G', 'mesh': 15}],
                  'beams': [{'id': 'V', 'from': [0,0], 'to': [-2,0], 'section': 'V', 'startReleases': {'%s': true}}]}]""";
        String columns = columns("[0,0]", "[30,0]", "[30,30]", "[0,30]");
        String warnings = solve(story, columns, "moment3").warnings().toString();
        assertTrue(
                warnings.contains("story 1, beam V: its joint at (-2, 0) sags")
                        && warnings.contains("own weight 2 times"),
                warnings);
        String error = assertThrows(InputException.class, () -> solve(story, columns, "moment2"))
                .getMessage();
        assertTrue(error.startsWith("story 1, beam V: the structure is unstable"), error);
    }

    private static Response twisted(Solution solution) {
        return solution.respond(List.of(new FloorLoad(Y, 5), new FloorLoad(Y.times(2), 9)));
    }

    private static Response shaken(Solution solution) {
        Modes modes = solution.modes(floor -> new Point(0.4, 0));
        return modes.respond(Y, period -> 0.3, Superposition.quadratic(modes.all(), (a, b) -> 0));
    }

    private static String columns(String... points) {
        return IntStream.range(0, points.length)
                .mapToObj(i -> "{'id': 'C" + i + "', 'at': " + points[i] + ", 'section': 'C'}")
                .collect(Collectors.joining(","));
    }

    private static Solution solve(String keys, Object... arguments) {
        return InvariantsTest.solve(Samples.building(keys, arguments));
    }
}
