package cl.nazca.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the closed forms of beam and plate theory, and statics. */
class GravityTest {
    private static final String PATTERN = "'loadPatterns': [{'id': 'Q', 'kind': 'live'}], ";
    private static final String FIXED =
            "'rise': 3, 'ux': true, 'uy': true, 'uz': true, 'rx': true, 'ry': true, 'rz': true";
    private static final String POST = "{'id': 'P', 'at': [20,20], 'section': 'C'}";

    /** A 6 m beam between fixed supports under 10 kN/m: w·L²/12 and w·L²/24; propped, w·L²/8 and w·L²/16; and simple. */
    @ParameterizedTest
    @CsvSource({"false, false, -30, 15, 30", "false, true, -45, 22.5, 37.5", "true, true, 0, 45, 30"})
    void aBeamFollowsItsReleases(boolean start, boolean end, double support, double span, double shear) {
        Solution solution = beam(Texts.format(
                "'startReleases': {'moment3': %s}, 'endReleases': {'moment3': %s}, 'loads': [{'pattern': 'Q', 'value': 10}]",
                start, end));
        Response response = solution.gravity(0);
        assertEquals(
                support, response.forces(part(solution, "V"), Station.START).moment3(), 1e-6);
        assertEquals(span, response.forces(part(solution, "V"), Station.MIDDLE).moment3(), 1e-6);
        assertEquals(-shear, response.forces(part(solution, "V"), Station.START).shear2(), 1e-6);
    }

    /** By statics, hinges 1 m from the supports leave a simple span of 4 m: w·L²/8 = 20, and 20·1 + w·1²/2 = 25. */
    @Test
    void aReleaseActsAtTheEndOfItsRigidZoneThoughAJointLiesInIt() {
        Solution solution = beam("""
                'endZones': {'start': 1, 'end': 1}, 'startReleases': {'moment3': true}, 'endReleases': {'moment3': true},
                 'loads': [{'pattern': 'Q', 'value': 10}]},
                {'id': 'S', 'from': [0.6,0], 'to': [0.6,1], 'section': 'E'}, {'id': 'T', 'from': [5.3,0], 'to': [5.3,1], 'section': 'E'""");
        Response response = solution.gravity(0);
        assertEquals(-25, response.forces(part(solution, "V"), Station.START).moment3(), 1e-3);
        assertEquals(20, response.forces(part(solution, "V"), Station.MIDDLE).moment3(), 1e-3);
        assertEquals(-25, response.forces(part(solution, "V"), Station.END).moment3(), 1e-3);
    }

    /** A triangular load on a fixed beam gives w·L²/30 and w·L²/20. */
    @Test
    void aTriangularLoadFollowsItsFixedEndMoments() {
        Solution solution = beam("'loads': [{'pattern': 'Q', 'value': 0, 'endValue': 10}]");
        assertEquals(
                -12,
                solution.gravity(0).forces(part(solution, "V"), Station.START).moment3(),
                1e-6);
        assertEquals(
                -18,
                solution.gravity(0).forces(part(solution, "V"), Station.END).moment3(),
                1e-6);
    }

    /** Timoshenko and Woinowsky-Krieger, tables 8 and 35: a square plate sags α·q·a⁴/D, with α = 0.00406 or 0.00126. */
    @ParameterizedTest
    @CsvSource({"false, 0.00406", "true, 0.00126"})
    void aSquarePlateSagsAsTheSeriesSays(boolean clamped, double alpha) {
        List<String> corners = List.of("[0,0]", "[4,0]", "[4,4]", "[0,4]");
        String edges = IntStream.range(0, 4)
                .mapToObj(i -> Texts.format(
                        "{'at': %s, 'to': %s, 'rise': 3, 'uz': true, 'rx': %s, 'ry': %3$s}",
                        corners.get(i), corners.get((i + 1) % 4), clamped))
                .collect(Collectors.joining(","));
        Solution solution = solve(Samples.building(PATTERN + """
                'stories': [{'id': '1', 'height': 3, 'supports': [%s], 'columns': [%s],
                 'slabs': [{'outline': %s, 'thickness': 0.1, 'material': 'G', 'bending': 'thin', 'mesh': 0.125, 'loads': [{'pattern': 'Q', 'value': 5}]}]}]""", edges, POST, corners));
        assertEquals(
                1, solution.deflection(0, 0, new Point(2, 2)) / (alpha * 5 * 256 / (25e6 * 0.001 / 12 / 0.96)), 0.01);
    }

    /** A 6 by 4 slab gives 8 m² to a long beam and 4 m² to a short one; spanning one way, 12 m² and none. */
    @ParameterizedTest
    @CsvSource({"false, 8, 4", "true, 12, 0"})
    void aSlabThatDoesNotBendLoadsItsBeamsByTributaryAreas(boolean oneWay, double longer, double shorter) {
        List<String> corners = List.of("[0,0]", "[6,0]", "[6,4]", "[0,4]");
        Function<String, String> each = pattern -> IntStream.range(0, 4)
                .mapToObj(i -> Texts.format(pattern, i, corners.get(i), corners.get((i + 1) % 4)))
                .collect(Collectors.joining(","));
        Solution solution = solve(Samples.building(
                PATTERN + """
                'stories': [{'id': '1', 'height': 3, 'columns': [%s], 'beams': [%s],
                 'slabs': [{'outline': %s, 'thickness': 0.1, 'material': 'G', 'angle': 90, 'oneWay': %s, 'loads': [{'pattern': 'Q', 'value': 1}]}]}]""",
                each.apply("{'id': 'C%s', 'at': %s, 'section': 'C'}"),
                each.apply("{'id': 'V%s', 'from': %s, 'to': %s, 'section': 'V'}"),
                corners,
                oneWay));
        ToDoubleFunction<String> carried = id -> solution.gravity(0)
                        .forces(part(solution, id), Station.END)
                        .shear2()
                - solution.gravity(0).forces(part(solution, id), Station.START).shear2();
        assertEquals(longer, carried.applyAsDouble("V0"), 1e-9);
        assertEquals(shorter, carried.applyAsDouble("V1"), 1e-9);
    }

    /** An L of two walls, 4 m and 2 m long, with its centroid at (4/3, 1/3), weighs 6·3·0.2·25 = 90 kN. */
    @ParameterizedTest
    @ValueSource(strings = {"", "'mesh': 5, "})
    void aPierCarriesTheWholeOfWhatIsAboveIt(String mesh) {
        Solution solution = solve(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'walls': [{%s'id': 'A', 'from': [0,0], 'to': [4,0], 'thickness': 0.2, 'material': 'G', 'pier': 'P'},
                  {%1$s'id': 'B', 'from': [0,0], 'to': [0,2], 'thickness': 0.2, 'material': 'G', 'pier': 'P'}]}]""", mesh));
        int pier = part(solution, "P");
        assertEquals(0, solution.parts().get(pier).center().distance(new Point(4.0 / 3, 1.0 / 3)), 1e-9);
        assertEquals(-90, solution.gravity(0).forces(pier, Station.START).axial(), 1e-6);
        assertEquals(0, solution.gravity(0).forces(pier, Station.START).moment3(), 1e-6);
        assertEquals(0, solution.gravity(0).forces(pier, Station.END).axial(), 1e-6);
        Response pushed = solution.respond(List.of(new FloorLoad(new Point(10, 0), 0)));
        assertEquals(10, pushed.forces(pier, Station.END).shear2(), 1e-6);
        assertEquals(30, pushed.forces(pier, Station.START).moment3(), 1e-6);
    }

    /** A panel 2 m long and 1 m deep weighs 10 kN, and hangs from the wall beside it with 10 kN·m. */
    @Test
    void aSpandrelOfPartHeightPassesItsWeightToItsWall() {
        Solution solution = solve(Samples.building("""
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none', 'walls': [{'id': 'A', 'from': [0,0], 'to': [3,0], 'thickness': 0.2, 'material': 'G'},
                  {'id': 'B', 'from': [3,0], 'to': [5,0], 'footRise': 2, 'thickness': 0.2, 'material': 'G', 'spandrel': 'S'}]}]"""));
        Forces root = solution.gravity(0).forces(part(solution, "S"), Station.START);
        assertEquals(-10, root.shear2(), 1e-6);
        assertEquals(-10, root.moment3(), 1e-6);
        assertEquals(55, solution.weight(), 1e-9);
        assertEquals(22.5 + 10 * 2.5 / 3, solution.floors().get(0).weight(), 1e-9);
    }

    /** Hetényi: a long beam on springs sinks P·β/2k under a force, with β⁴ = k/4EI. */
    @Test
    void aBeamOnSpringsFollowsHetenyi() {
        Solution solution = solve(Samples.building(PATTERN + """
                'settings': {'mesh': 0.25}, 'stories': [{'id': '1', 'height': 3, 'columns': [%s], 'beams': [{'id': 'V', 'from': [-15,0], 'to': [15,0], 'section': 'E'}],
                 'supports': [{'at': [-15,0], 'to': [15,0], 'rise': 3, 'kz': 40000, 'rx': true}], 'loads': [{'kind': 'point', 'pattern': 'Q', 'value': 100, 'at': [0,0]}]}]""", POST));
        assertEquals(1, solution.deflection(0, 0, Point.ORIGIN) / (100 * Math.pow(40000 / 4e5, 0.25) / 80000), 1e-3);
    }

    /** With every kind of member off its level, on springs, and under every kind of load. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void reactionsBalanceTheLoadsOfEveryPattern(int seed) {
        Building building =
                Samples.building(PATTERN + """
                'liveLoadFraction': 0.25, 'settings': {'baseFixity': 'pinned'},
                'stories': [{'id': '1', 'height': 3, 'diaphragm': '%s', 'supports': [{'at': [0,0], 'kx': 1e5, 'ky': 1e5, 'kz': 1e5}, {'at': [6,0], 'rise': 3, 'ux': true}],
                  'loads': [{'kind': 'point', 'pattern': 'Q', 'value': 7, 'at': [2.3,1.1]}, {'kind': 'line', 'pattern': 'Q', 'value': 2, 'from': [1,0], 'to': [1,4]},
                            {'kind': 'area', 'pattern': 'Q', 'value': 3, 'outline': [[0,0],[2,0],[0,2]]}],
                  'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [6,0], 'section': 'C', 'endOffset': {'y': 0.1}}],
                  'beams': [{'id': 'V', 'from': [0,0], 'to': [6,0], 'section': 'V', 'drop': 0.2, 'endZones': {'start': 0.3}, 'endReleases': {'moment3': true}},
                            {'id': 'S', 'from': [0,0], 'to': [0,4], 'section': 'V', 'startRise': -1.5}],
                  'braces': [{'id': 'D', 'from': [6,4], 'to': [6,0], 'section': 'V'}],
                  'walls': [{'id': 'M', 'from': [0,4], 'to': [6,4], 'thickness': 0.2, 'material': 'G'}],
                  'slabs': [{'outline': [[0,0],[6,0],[6,4],[0,4]], 'thickness': 0.1, 'material': 'G', 'bending': '%s', 'dead': 1, 'live': 2},
                            {'outline': [[0,0],[0,4],[-1,4],[-1,0]], 'rise': -1.5, 'slope': 0.375, 'angle': 90, 'thickness': 0.1, 'material': 'G', 'bending': 'thin'}]}]""", seed < 3 ? "rigid" : "semiRigid", seed % 2 == 0 ? "none" : "thick");
        Solution solution = solve(building);
        double slope = Math.hypot(4, 1.5);
        double[] totals = {7 + 8 + 6, 36 + 3.75 * (6 + slope + 5) + 90 + 24 * 3.5 + 2.5 * slope, 48};
        for (int pattern = 0; pattern < totals.length; pattern++) {
            List<Reaction> reactions = IntStream.range(0, solution.supports().size())
                    .mapToObj(solution.gravity(pattern)::reaction)
                    .toList();
            assertEquals(totals[pattern], solution.loadAbove(pattern, 0), 1e-6);
            assertEquals(
                    totals[pattern],
                    reactions.stream().mapToDouble(Reaction::fz).sum(),
                    1e-5);
            assertEquals(0, reactions.stream().mapToDouble(Reaction::fx).sum(), 1e-5);
            assertEquals(0, reactions.stream().mapToDouble(Reaction::fy).sum(), 1e-5);
        }
        Response pushed = solution.respond(List.of(new FloorLoad(new Point(3, 4), 0)));
        assertEquals(
                -4,
                IntStream.range(0, solution.supports().size())
                        .mapToDouble(i -> pushed.reaction(i).fy())
                        .sum(),
                1e-6);
    }

    private static Solution beam(String keys) {
        return solve(Samples.building(PATTERN + """
                'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none', 'supports': [{'at': [0,0], %s}, {'at': [6,0], %1$s}], 'columns': [%2$s],
                 'beams': [{'id': 'V', 'from': [0,0], 'to': [6,0], 'section': 'E', %3$s}]}]""", FIXED, POST, keys));
    }

    private static int part(Solution solution, String id) {
        return solution.parts().stream().map(Part::id).toList().indexOf(id);
    }

    private static Solution solve(Building building) {
        return InvariantsTest.solve(building);
    }
}
