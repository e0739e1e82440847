package cl.nazca.analysis;

import static cl.nazca.analysis.InvariantsTest.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import cl.nazca.testing.RandomBuildings;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are closed-form results of beam theory and statics, worked in place. */
class SolutionTest {
    private static final Point X = Point.direction(0);
    private static final double E = 25e6;
    private static final String SQUARE = """
            'columns': [{'id': 'A', 'at': [0,0], 'section': 'E'}, {'id': 'B', 'at': [4,0], 'section': 'E', 'angle': 90},
                        {'id': 'C', 'at': [4,4], 'section': 'E'}, {'id': 'D', 'at': [0,4], 'section': 'E', 'angle': 90}]
            """;

    /** A cantilever's top moves P·H³/3EI + P·H/GAs, and each modifier scales its own part. */
    @ParameterizedTest
    @CsvSource({"1, 1", "0.5, 1", "1, 0.1"})
    void aSlenderWallFollowsBeamTheory(double f22, double f12) {
        Solution wall = solve(Samples.building("""
                'settings': {'mesh': 0.25}, 'stories': [{'id': '1', 'height': 24, 'walls': [{'id': 'M', 'from': [0,0], 'to': [4,0], 'thickness': 0.3, 'material': 'G',
                    'modifiers': {'f22': %s, 'f12': %s}}]}]""", f22, f12));
        Response pushed = wall.respond(List.of(new FloorLoad(X, 0)));
        double expected = Math.pow(24, 3) / (3 * E * f22 * 1.6) + 24 / (E / 2.4 * f12 * 1.0);
        assertEquals(1, pushed.displacement(0, Point.ORIGIN, X) / expected, 0.01);
        assertEquals(1, pushed.forces(0).shear2(), 1e-7);
        assertEquals(24, pushed.forces(0).moment3(), 1e-6);
    }

    @Test
    void rigidEndZonesAndModifiersChangeAColumn() {
        Solution column = solve(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 98.0665, 'center': [0,0], 'gyration': 0},
                    'columns': [{'id': 'A', 'at': [0,0], 'section': 'E', 'modifiers': {'inertia33': 0.7}, 'endZones': {'start': 0.8, 'rigidFactor': 0.5}}]}]"""));
        assertEquals(2, column.modes().all().size());
        assertEquals(
                2 * Math.PI * Math.sqrt(10 * Math.pow(2.6, 3) / (3 * E * 0.7 * 0.004)),
                column.modes().all().get(column.modes().dominant(X)).period(),
                1e-9);
    }

    /** A portal sways by h³/24EI·(4 + 6ρ)/(1 + 6ρ). Its beam is a slab 0.5 m wide on walls as wide, so ρ = (0.3³/6)/(0.2³/3). */
    @Test
    void aSlabThatBendsCouplesWallsAsABeamWould() {
        Building building = Samples.building("""
                'settings': {'mesh': 0.25}, 'stories': [{'id': '1', 'height': 3,
                    'walls': [{'id': 'A', 'from': [0,0], 'to': [0,0.5], 'thickness': 0.2, 'material': 'G'}, {'id': 'B', 'from': [6,0], 'to': [6,0.5], 'thickness': 0.2, 'material': 'G'}],
                    'slabs': [{'outline': [[0,0],[6,0],[6,0.5],[0,0.5]], 'thickness': 0.3, 'material': 'G', 'bending': 'thin'}]}]""");
        building.getMaterials().get(0).setPoisson(0);
        double rho = 0.027 / 6 / (0.008 / 3);
        double inertia = 0.5 * 0.008 / 12;
        double expected = 27 / (24 * E * inertia) * (4 + 6 * rho) / (1 + 6 * rho) + 3 / (2 * E / 2 * 0.1 * 5 / 6);
        assertEquals(
                1,
                solve(building).respond(List.of(new FloorLoad(X, 0))).displacement(0, new Point(3, 0.25), X) / expected,
                0.002);
    }

    /** A slab with a hole is the four slabs that surround the hole, in weight exactly and in bending as meshes agree. */
    @Test
    void aHoleTakesItsWeightAndStiffnessAway() {
        String story =
                "'settings': {'mesh': 0.25}, 'stories': [{'id': '1', 'height': 3, " + SQUARE + ", 'slabs': [%s]}]";
        String slab = "{'outline': %s, 'thickness': 0.2, 'material': 'G', 'bending': 'thin', 'holes': [%s]}";
        Solution holed = solve(Samples.building(
                story,
                String.format(
                        Locale.ROOT, slab, "[[0,0],[4,0],[4,4],[0,4]]", "{'outline': [[1,1],[3,1],[3,2],[1,2]]}")));
        Solution pieces = solve(Samples.building(
                story,
                Stream.of(
                                "[[0,0],[4,0],[4,1],[0,1]]",
                                "[[0,2],[4,2],[4,4],[0,4]]",
                                "[[0,1],[1,1],[1,2],[0,2]]",
                                "[[3,1],[4,1],[4,2],[3,2]]")
                        .map(outline -> String.format(Locale.ROOT, slab, outline, ""))
                        .collect(Collectors.joining(","))));
        Floor floor = holed.floors().get(0);
        assertEquals(14 * 5, floor.weight(), 1e-9);
        assertEquals((16 * 2 - 2 * 1.5) / 14, floor.centerOfMass().y(), 1e-9);
        assertEquals(pieces.floors().get(0).polarInertia(), floor.polarInertia(), 1e-9);
        assertEquals(
                1,
                holed.modes().all().get(0).period()
                        / pieces.modes().all().get(0).period(),
                1e-3);
    }

    @Test
    void repeatedModesGiveOneAnswerAtAnyAngle() {
        Building square = Samples.building(
                "'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 98.0665, 'center': [2,2], 'gyration': 1}, "
                        + SQUARE + "}]");
        Point turn = Point.direction(37);
        Modes modes = solve(RandomBuildings.mapped(
                        square,
                        point -> turn.times(point.x()).plus(turn.normal().times(point.y()))))
                .modes();
        assertEquals(
                2 * Math.PI * Math.sqrt(10 * 27 / (3 * E * 0.01)),
                modes.all().get(0).period(),
                1e-9);
        assertEquals(1, modes.all().get(0).massX(), 1e-9);
        assertEquals(1, modes.all().get(1).massY(), 1e-9);
        assertEquals(List.of(0, 1), List.of(modes.dominant(X), modes.dominant(X.normal())));
    }

    /** Two columns that nothing ties sway apart, each with half its own weight: 0.24·25·3/2 = 9 kN. */
    @Test
    void aFloorWithoutADiaphragmMovesJointByJoint() {
        Solution solution = solve(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none',
                    'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [5,0], 'section': 'C', 'angle': 90}]}]"""));
        double shear = 3 / (E / 2.4 * 0.2);
        double weak = 2 * Math.PI * Math.sqrt(9 / Units.GRAVITY * (27 / (3 * E * 0.0032) + shear));
        double strong = 2 * Math.PI * Math.sqrt(9 / Units.GRAVITY * (27 / (3 * E * 0.0072) + shear));
        assertArrayEquals(
                new double[] {weak, weak, strong, strong},
                solution.modes().all().stream().mapToDouble(Mode::period).toArray(),
                1e-10);
        InvariantsTest.assertBalanced(solution);
    }

    /** Slab 16·(0.1·25 + 1 + 0.5·4) = 88. Beam 0.15·25·(4 − 0.6) + 0.25·8·4 = 20.75. Lumped on a 2 m grid. */
    @Test
    void theMassSourceCountsPatternsClearLengthsAndLumping() {
        Solution solution = solve(Samples.building("""
                'liveLoadFraction': 0.5, 'loadPatterns': [{'id': 'PP', 'kind': 'dead', 'selfWeight': 1}, {'id': 'SC', 'kind': 'live'}],
                'massSource': {'selfWeight': 0, 'clearBeams': true, 'lumped': true, 'patterns': [{'pattern': 'PP', 'factor': 1}, {'pattern': 'SC', 'factor': 0.25}]},
                'stories': [{'id': '1', 'height': 3, %s,
                    'beams': [{'id': 'V', 'from': [0,0], 'to': [4,4], 'section': 'E'},
                              {'id': 'W', 'from': [0,0], 'to': [4,0], 'section': 'V', 'endZones': {'start': 0.3, 'end': 0.3}, 'loads': [{'pattern': 'SC', 'value': 8}]}],
                    'slabs': [{'outline': [[0,0],[4,0],[4,4],[0,4]], 'thickness': 0.1, 'material': 'G', 'dead': 1, 'live': 4, 'mesh': 2}]}]""", SQUARE));
        Floor floor = solution.floors().get(0);
        double y = 2 * 88 / 108.75;
        assertEquals(108.75, solution.weight(), 1e-9);
        assertEquals(y, floor.centerOfMass().y(), 1e-12);
        assertEquals((88 * (4 + Math.pow(2 - y, 2)) + 20.75 * (4 + y * y)) / Units.GRAVITY, floor.polarInertia(), 1e-9);
    }

    /** Cantilevers at x = 0 and 5 with inertias of 0.001 and 0.004 across: the center is at 5·0.004/0.005 = 4. */
    @Test
    void theCenterOfRigidityWeighsEachColumnByItsStiffness() {
        Solution solution = solve(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 10, 'center': [1,1], 'gyration': 1},
                    'columns': [{'id': 'A', 'at': [0,0], 'section': 'E'}, {'id': 'B', 'at': [5,0], 'section': 'E', 'angle': 90}]}]"""));
        assertEquals(0, solution.centerOfRigidity(0).distance(new Point(4, 0)), 1e-9);
        assertEquals(3, solution.restrainingTorques(List.of(new FloorLoad(X.normal(), 0)))[0], 1e-9);
    }

    @Test
    void anUpdateSolvesAgainOnlyWhereTheStructureChanged() {
        Building building = Samples.reference("frame-4");
        Solution first = solve(building);
        building.getSite().setZone(1);
        building.getStories()
                .get(0)
                .setUnderlay(
                        Samples.reference("every-feature").getStories().get(0).getUnderlay());
        assertSame(first.modes(), first.update(building, Progress.NONE).modes());
        building.getMaterials().get(0).setE(4 * 23_500);
        assertEquals(
                first.modes().all().get(0).period() / 2,
                first.update(building, Progress.NONE).modes().all().get(0).period(),
                1e-9);
    }

    @Test
    void aSolutionCanBeCancelledWhileItFactors() {
        assertThrows(
                CancellationException.class,
                () -> Solution.of(Samples.reference("walls-10"), (task, share) -> {
                    if (share > 0.3) {
                        throw new CancellationException();
                    }
                }));
    }

    /** The tests run in a heap of 1 GB. */
    @Test
    void theTwentyFiveStoryTowerFitsInMemory() {
        assertTrue(Runtime.getRuntime().maxMemory() <= 1L << 30);
        List<Mode> modes = solve(Samples.reference("tower-25")).modes().all();
        assertEquals(75, modes.size());
        assertEquals(1, modes.stream().mapToDouble(Mode::massY).sum(), 1e-8);
    }
}
