package cl.nazca.analysis;

import static cl.nazca.analysis.ConnectionTest.assertWarning;
import static cl.nazca.analysis.ConnectionTest.beam;
import static cl.nazca.analysis.ConnectionTest.column;
import static cl.nazca.analysis.ConnectionTest.stories;
import static cl.nazca.analysis.InvariantsTest.assertSamePeriods;
import static cl.nazca.analysis.InvariantsTest.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.testing.RandomBuildings;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members whose bodies touch are joined, so each building is held against its twin whose center lines meet. */
class FittingTest {
    private static final String PORTAL = "'columns': [" + column("P", "[0,0]") + ", " + column("Q", "[8,0]")
            + "], 'beams': [" + beam("G", "[0,0]", "[8,0]");

    /** Its cross wall, its pier over a door and the beam that couples it all follow the wall that thins. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aWallThatThinsWithOneFaceFlushStaysWhole(int seed) {
        Random random = new Random(seed);
        double[] thicknesses = new double[5];
        thicknesses[0] = 0.6;
        for (int i = 1; i < thicknesses.length; i++) {
            thicknesses[i] = Math.max(0.15, thicknesses[i - 1] - 0.15 * random.nextInt(i == 1 ? 2 : 0, 3));
        }
        Point axis = Point.direction(360 * random.nextDouble());
        Building[] twins = IntStream.of(0, 1)
                .mapToObj(flush -> stories(IntStream.range(0, thicknesses.length)
                        .mapToObj(i -> facade(thicknesses[i], flush * (0.6 - thicknesses[i]) / 2, i > 1))
                        .toArray(String[]::new)))
                .toArray(Building[]::new);
        for (Building twin : twins) {
            RandomBuildings.movePoints(
                    twin, point -> axis.times(point.x()).plus(axis.normal().times(point.y())));
        }
        assertSamePeriods(twins[0], twins[1], 0.005);
    }

    /** Each miss is near the tolerance, where two of them together would pass it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void smallMissesDoNotAddUpOverTheStories(int seed) {
        Building[] twins = DoubleStream.of(0, 0.03)
                .mapToObj(most -> {
                    Random random = new Random(seed);
                    DoubleSupplier miss = () -> most * (2 * random.nextDouble() - 1);
                    return stories(Stream.generate(() -> {
                                double y = miss.getAsDouble();
                                double x = 8 + miss.getAsDouble();
                                return walls(
                                                wall("A", miss.getAsDouble(), y, 4, y, 0.2),
                                                wall("B", x, miss.getAsDouble() - 2, x, 2, 0.2))
                                        + ", 'columns': [" + column("P", "[" + miss.getAsDouble() + ",5]") + ", "
                                        + column("Q", "[6," + (5 + miss.getAsDouble()) + "]") + "], 'beams': ["
                                        + beam("V", "[0," + (5 + miss.getAsDouble()) + "]", "[6,5]") + ", "
                                        + beam("W", "[0,5]", "[" + miss.getAsDouble() + ",7]") + "]";
                            })
                            .limit(8)
                            .toArray(String[]::new));
                })
                .toArray(Building[]::new);
        assertSamePeriods(twins[0], twins[1], 0.02);
    }

    @Test
    void aWallStandsOnAnotherWhileAnyOfItBears() {
        String lower = walls(wall("A", 0, 0, 4, 0, 0.2), wall("E", 2, 0, 2, 3, 0.2));
        String upper = walls(wall("A", 0, 0.16, 4, 0.16, 0.2), wall("E", 2, 0.16, 2, 3, 0.2));
        assertSamePeriods(stories(lower, lower, lower), stories(lower, upper, upper), 1e-6);
        String clear = walls(wall("A", 0, 0.25, 4, 0.25, 0.2), wall("E", 2, 0.25, 2, 3, 0.2));
        assertWarning("story 2, wall A: no wall, beam or column lies under it", stories(lower, clear));
    }

    @Test
    void wallsOfTwoThicknessesEndToEndAreOne() {
        String straight = walls(wall("A", 0, 0, 2, 0, 0.5), wall("B", 2, 0, 5, 0, 0.2));
        String flush = walls(wall("B", 2, 0.15, 5, 0.15, 0.2), wall("A", 0, 0, 2, 0, 0.5));
        assertSamePeriods(stories(straight, straight), stories(flush, flush), 1e-6);
        assertWarning("story 1, wall B: it goes on from wall A, 0.15 m off", stories(flush));
    }

    @Test
    void aWallOrAColumnStandsOnAGirderOffItsAxis() {
        assertSamePeriods(
                stories(PORTAL + "]", walls(wall("A", 2, 0, 6, 0, 0.2))),
                stories(PORTAL + "]", walls(wall("A", 2, 0.05, 6, 0.05, 0.2))),
                1e-6);
        assertSamePeriods(
                stories(PORTAL + "]", "'columns': [" + column("R", "[3,0]") + "]"),
                stories(PORTAL + "]", "'columns': [" + column("R", "[3,0.03]") + "]"),
                0.02);
    }

    @Test
    void aBeamThatEndsInsideAGirderIsJoinedToIt() {
        String plan = PORTAL.replace("], 'beams'", ", " + column("R", "[3,4]") + "], 'beams'") + ", "
                + beam("V", "[3,4]", "[3,END]") + "]";
        Building inside = stories(plan.replace("END", "0.15"));
        assertSamePeriods(stories(plan.replace("END", "0")), inside, 1e-6);
        assertWarning("story 1, beam V: it ends 0.15 m off the center line of beam G", inside);
        assertWarning("story 1, beam V: its end at (3, 0.2) stops", stories(plan.replace("END", "0.2")));
    }

    /** Joined at the floors, boundary columns act with the wall nearly as they do on its line. Apart, they add little. */
    @Test
    void columnsFlushWithAWallActWithIt() {
        double[] sways = IntStream.of(0, 10, 100)
                .mapToObj(aside -> walls(wall("A", 0, 1, 4, 1, 0.2)) + ", 'columns': ["
                        + column("P", "[0," + (1 + aside / 100.0) + "]") + ", "
                        + column("Q", "[4," + (1 + aside / 100.0) + "]") + "]")
                .map(plan -> solve(stories(plan, plan, plan, plan, plan, plan)))
                .mapToDouble(solution -> solution.respond(IntStream.range(0, 6)
                                .mapToObj(floor -> new FloorLoad(new Point(1, 0), 0))
                                .toList())
                        .displacement(5, new Point(2, 1), Point.direction(0)))
                .toArray();
        assertEquals(0, (sways[1] - sways[0]) / (sways[2] - sways[0]), 0.15);
    }

    /** Its end lies on the flange or on the cross beam too, which would hold it only by twisting. */
    @Test
    void aBeamThatEndsOffCenterIsFixedWhateverCrossesItsEnd() {
        DoubleFunction<String> coupled =
                y -> walls(wall("A", 0, 0, 3, 0, 0.4), wall("F", 3, -1, 3, 1, 0.2), wall("B", 5, 0, 8, 0, 0.4))
                        + ", 'beams': [" + beam("V", "[3," + y + "]", "[5," + y + "]") + ", "
                        + beam("X", "[5,0]", "[5,2]") + "]";
        DoubleFunction<String> framed = y -> "'columns': [" + column("P", "[0,0]") + ", " + column("Q", "[6,0]")
                + "], 'beams': [" + beam("V", "[0," + y + "]", "[6," + y + "]") + ", " + beam("X", "[0,0]", "[0,2]")
                + ", "
                + beam("Y", "[6,0]", "[6,2]") + "]";
        for (DoubleFunction<String> plan : List.of(coupled, framed)) {
            assertSamePeriods(
                    stories(plan.apply(0), plan.apply(0), plan.apply(0)),
                    stories(plan.apply(0.05), plan.apply(0.05), plan.apply(0.05)),
                    0.01);
        }
    }

    @Test
    void aWallStandsOnColumnsOffTheirCentersThoughBeamsLeaveThem() {
        String lower = "'columns': [" + column("P", "[0,0]") + ", " + column("Q", "[5,0]") + "], 'beams': ["
                + beam("X", "[0,0]", "[0,3]") + ", " + beam("Y", "[5,0]", "[5,3]") + "]";
        assertSamePeriods(
                stories(lower, walls(wall("A", 0, 0, 5, 0, 0.2))),
                stories(lower, walls(wall("A", 0, 0.03, 5, 0.03, 0.2))),
                0.02);
    }

    @Test
    void aBraceThatEndsInsideAWallIsJoinedToIt() {
        DoubleFunction<String> braced = y -> walls(wall("A", 0, 0, 1, 0, 0.3), wall("B", 5, 0, 6, 0, 0.3))
                + ", 'braces': [{'id': 'D', 'from': [1," + y + "], 'to': [5," + y + "], 'section': 'V'}]";
        assertSamePeriods(
                stories(braced.apply(0), braced.apply(0)), stories(braced.apply(0.05), braced.apply(0.05)), 0.01);
    }

    @Test
    void springsFollowTheirWall() {
        String springs = "{'at': [%s,%s], 'to': [%s,%s], 'ux': true, 'uy': true, 'rx': true, 'rz': true, 'kz': 50000}";
        Building[] twins = DoubleStream.of(0, 0.1)
                .mapToObj(y -> stories(walls(wall("A", 0, 0, 2, 0, 0.4), wall("B", 2, y, 5, y, 0.2)) + ", 'supports': ["
                        + String.format(Locale.ROOT, springs, 0, 0, 2, 0) + ", "
                        + String.format(Locale.ROOT, springs, 2, y, 5, y) + "]"))
                .toArray(Building[]::new);
        assertSamePeriods(twins[0], twins[1], 1e-6);
        DoubleFunction<Building> upTo = x -> stories(walls(wall("A", 0, 0, 5, 0, 0.2)) + ", 'supports': ["
                + String.format(Locale.ROOT, springs, 0, 0.04, x, 0.04) + "]");
        assertSamePeriods(upTo.apply(5), upTo.apply(4.95), 1e-6);
        assertWarning("story 1, wall A: springs lie under 4 m of its 5 m", upTo.apply(4));
    }

    @Test
    void whatTouchesAndCannotBeJoinedIsReported() {
        assertWarning(
                "story 2, wall A: it touches R at floor 1, but lies 0.1 m off",
                stories(
                        walls(wall("L", 0, 0, 3, 0, 0.2), wall("R", 4, 0.1, 6, 0.1, 0.2)),
                        walls(wall("A", 0, 0, 6, 0, 0.2))));
        assertWarning(
                "story 1, wall B: slab S stops short of its center line",
                stories(walls(wall("A", 0, 0, 4, 0, 0.2), wall("B", 0, 3.1, 4, 3.1, 0.2)) + slab(4, "thin")));
    }

    @Test
    void membersFarOutsideTheSlabsAreReported() {
        assertWarning("story 1, column Q: the floor moves it", stories(PORTAL + "]" + slab(4, "none")));
        assertEquals(List.of(), solve(stories(PORTAL + "]" + slab(7.7, "none"))).warnings());
    }

    private static String facade(double thickness, double y, boolean wider) {
        return walls(
                        wall("A", 0, y, 3, y, thickness),
                        wall("B", 5, y, 7, y, thickness),
                        wall("E", 0, y, 0, 4, 0.2),
                        wall("F", wider ? 7 : 6, wider ? y : 4, 8, wider ? y : 4, wider ? thickness : 0.2))
                + ", 'beams': [" + beam("V", "[3," + y + "]", "[5," + y + "]") + "]";
    }

    private static String slab(double length, String bending) {
        return ", 'slabs': [{'id': 'S', 'outline': [[0,0],[" + length + ",0],[" + length
                + ",3],[0,3]], 'thickness': 0.15, 'material': 'G', 'bending': '" + bending + "'}]";
    }

    private static String walls(String... walls) {
        return "'walls': [" + String.join(", ", walls) + "]";
    }

    private static String wall(String id, double x1, double y1, double x2, double y2, double thickness) {
        return String.format(
                Locale.ROOT,
                "{'id': '%s', 'from': [%s,%s], 'to': [%s,%s], 'thickness': %s, 'material': 'G'}",
                id,
                x1,
                y1,
                x2,
                y2,
                thickness);
    }
}
