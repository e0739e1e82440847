package cl.nazca.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.model.Building;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.testing.RandomBuildings;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that hold for any building. Even seeds have slabs that do not bend; odd ones have slabs that do. */
class InvariantsTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, 6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void movingTurningOrMirroringKeepsThePeriods(int seed) {
        Building building = RandomBuildings.of(seed);
        Point turn = Point.direction(new Random(seed).nextDouble(360));
        for (UnaryOperator<Point> map : List.<UnaryOperator<Point>>of(
                point -> point.plus(new Point(345_678.9, -6_301_234.5)),
                point -> turn.times(point.x()).plus(turn.normal().times(point.y())),
                point -> new Point(-point.x(), point.y()))) {
            assertSamePeriods(building, RandomBuildings.mapped(building, map), exactness(seed));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reorderingAndReversingMembersKeepsThePeriods(int seed) {
        Building changed = RandomBuildings.of(seed);
        for (Story story : changed.getStories()) {
            Plan plan = story.getPlan();
            Stream.of(
                            plan.getWalls(),
                            plan.getColumns(),
                            plan.getBeams(),
                            plan.getSlabs().get(0).getOutline())
                    .forEach(ECollections::reverse);
            for (Wall wall : plan.getWalls()) {
                Point from = wall.getFrom();
                wall.getOpenings()
                        .forEach(opening -> opening.setOffset(
                                from.distance(wall.getTo()) - opening.getOffset() - opening.getWidth()));
                wall.setFrom(wall.getTo());
                wall.setTo(from);
            }
        }
        assertSamePeriods(RandomBuildings.of(seed), changed, exactness(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingAWallKeepsThePeriodsToTheMeshsAccuracy(int seed) {
        Building changed = RandomBuildings.of(seed);
        Random random = new Random(seed);
        for (Story story : changed.getStories()) {
            Wall first = story.getPlan().getWalls().get(0);
            Wall second = EcoreUtil.copy(first);
            first.setTo(new Segment(first.getFrom(), first.getTo()).at(random.nextDouble(0.3, 3)));
            second.setFrom(first.getTo());
            second.setId("M1b");
            story.getPlan().getWalls().add(second);
        }
        assertSamePeriods(RandomBuildings.of(seed), changed, 0.005);
    }

    /** Each use of each point is off by up to 3 mm, which itself changes stiffness and weight by about 0.3%. */
    @ParameterizedTest
    @MethodSource("seeds")
    void pointsThatMissByMillimetresStillMeet(int seed) {
        Building changed = RandomBuildings.of(seed);
        Random random = new Random(seed);
        RandomBuildings.movePoints(
                changed,
                point -> point.plus(new Point(random.nextDouble(-0.003, 0.003), random.nextDouble(-0.003, 0.003))));
        assertSamePeriods(RandomBuildings.of(seed), changed, 0.005);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void massSharesAddUpToOneWhereverTheMassesAre(int seed) {
        Solution solution = solve(RandomBuildings.of(seed));
        for (Modes modes :
                List.of(solution.modes(), solution.modes(floor -> new Point(0.4, -0.1 * floor.elevation())))) {
            assertEquals(9, modes.all().size());
            for (ToDoubleFunction<Mode> share : List.<ToDoubleFunction<Mode>>of(
                    Mode::massX, Mode::massY, Mode::massRz, mode -> mode.mass(Point.direction(31)))) {
                assertEquals(1, modes.all().stream().mapToDouble(share).sum(), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void memberShearsBalanceEachModesStoryShear(int seed) {
        assertBalanced(solve(RandomBuildings.of(seed)));
    }

    static void assertBalanced(Solution solution) {
        for (int mode = 0; mode < solution.modes().all().size(); mode++) {
            Response shape = solution.modes().shape(mode);
            double scale =
                    Math.pow(2 * Math.PI / solution.modes().all().get(mode).period(), 2) * Math.sqrt(solution.weight());
            for (int story = 0; story < solution.floors().size(); story++) {
                Point sum = Point.ORIGIN;
                for (int i = 0; i < solution.uprights().size(); i++) {
                    Upright member = solution.uprights().get(i);
                    if (member.story() == story) {
                        sum = sum.plus(member.axis2().times(shape.forces(i).shear2()))
                                .plus(member.axis2()
                                        .normal()
                                        .times(shape.forces(i).shear3()));
                    }
                }
                assertEquals(
                        0,
                        sum.distance(new Point(
                                shape.shear(story, Point.direction(0)), shape.shear(story, Point.direction(90)))),
                        1e-7 * scale);
            }
        }
    }

    /** A slab's triangles may be joined otherwise where its points tie, so its mesh changes a little. */
    private static double exactness(int seed) {
        return seed % 2 == 0 ? 1e-6 : 0.002;
    }

    static void assertSamePeriods(Building expected, Building actual, double tolerance) {
        List<Mode> first = solve(expected).modes().all();
        List<Mode> second = solve(actual).modes().all();
        assertEquals(first.size(), second.size());
        for (int i = 0; i < first.size(); i++) {
            assertEquals(1, second.get(i).period() / first.get(i).period(), tolerance, "mode " + (i + 1));
        }
    }

    static Solution solve(Building building) {
        return Solution.of(building, Progress.NONE);
    }
}
