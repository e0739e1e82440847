package cl.nazca.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.Plan;
import cl.nazca.model.Story;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.testing.RandomBuildings;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An updated solution is a fresh one, to the last bit. Each fresh analysis, which knows nothing earlier, is the source. */
class UpdateTest {
    private static final int KINDS = 11;

    /** Each seed makes every kind of edit, in an order of its own. The property nazca.seeds adds more. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anySequenceOfEditsGivesTheResultsOfAFreshAnalysis(int first) {
        for (int seed = first; seed <= Integer.getInteger("nazca.seeds", 2); seed += 2) {
            Random random = new Random(seed);
            Building building = RandomBuildings.of(seed);
            Solution solution = Solution.of(building, Progress.NONE);
            List<Integer> kinds = IntStream.range(0, KINDS).boxed().collect(Collectors.toList());
            Collections.shuffle(kinds, random);
            for (int kind : kinds) {
                edit(building, kind, random);
                solution = solution.update(building, Progress.NONE);
                assertFresh(building, solution, "seed " + seed + ", edit " + kind);
            }
        }
    }

    /** Only the first report fails, so the other threads have to learn of it. Each thread may have one under way. */
    @Test
    void anUpdateThatIsCancelledOrRunsOutOfMemoryStopsAndLeavesNothingBehind() {
        Building building = RandomBuildings.of(2);
        Solution solution = Solution.of(building, Progress.NONE);
        edit(building, 0, new Random(1));
        AtomicInteger reports = new AtomicInteger();
        solution.update(building, (task, share) -> reports.incrementAndGet());
        for (int fifth = 1; fifth < 5; fifth++) {
            AtomicInteger left = new AtomicInteger(fifth * reports.get() / 5);
            assertThrows(
                    CancellationException.class,
                    () -> solution.update(building, (task, share) -> {
                        if (left.decrementAndGet() == 0) {
                            throw new CancellationException();
                        }
                    }));
            assertTrue(-left.get() <= Runtime.getRuntime().availableProcessors());
        }
        assertThrows(
                OutOfMemoryError.class,
                () -> solution.update(building, (task, share) -> {
                    if (share > 0.5) {
                        throw new OutOfMemoryError();
                    }
                }));
        assertFresh(building, solution.update(building, Progress.NONE), "after the failures");
    }

    private static void edit(Building building, int kind, Random random) {
        List<Story> stories = building.getStories();
        Story story = stories.get(random.nextInt(stories.size()));
        Plan plan = story.getPlan();
        Wall wall = plan.getWalls().get(random.nextInt(plan.getWalls().size()));
        double factor = random.nextDouble(1.02, 1.15);
        switch (kind) {
            case 0 -> wall.setThickness(factor * wall.getThickness());
            case 1 -> {
                Wall stub = plan.getWalls().get(plan.getWalls().size() - 1);
                stub.setTo(new Segment(stub.getFrom(), stub.getTo())
                        .at(factor * stub.getFrom().distance(stub.getTo())));
            }
            case 2 -> plan.getWalls().get(1).getOpenings().forEach(opening -> opening.setWidth(factor));
            case 3 -> story.setHeight(factor * story.getHeight());
            case 4 -> plan.getColumns().get(0).setAngle(100 * factor);
            case 5 -> plan.getSlabs().get(0).setDead(3 * factor);
            case 6 -> plan.getSlabs().get(0).setThickness(0.15 * factor);
            case 7 -> story.setDiaphragm(Diaphragm.SEMI_RIGID);
            case 8 -> stories.get(stories.size() - 1).getPlan().getWalls().remove(2);
            case 9 -> plan.getWalls().forEach(each -> each.setPier("P"));
            default -> {
                Story copy = EcoreUtil.copy(story);
                copy.setId("copy");
                stories.add(stories.indexOf(story), copy);
            }
        }
    }

    private static void assertFresh(Building building, Solution updated, String message) {
        Solution fresh = Solution.of(building, Progress.NONE);
        assertEquals(fresh.floors(), updated.floors(), message);
        assertEquals(fresh.parts(), updated.parts(), message);
        assertEquals(fresh.modes().all(), updated.modes().all(), message);
        assertEquals(fresh.warnings().toString(), updated.warnings().toString(), message);
        assertArrayEquals(results(fresh), results(updated), message);
    }

    /** Every force and reaction in a mode and under gravity, and a sag and the load of each story. */
    private static double[] results(Solution solution) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Response response : List.of(solution.modes().shape(0), solution.gravity(0))) {
            for (int i = 0; i < solution.parts().size(); i++) {
                for (Station station : solution.parts().get(i).stations()) {
                    Forces forces = response.forces(i, station);
                    DoubleStream.of(
                                    forces.axial(),
                                    forces.shear2(),
                                    forces.shear3(),
                                    forces.moment2(),
                                    forces.moment3())
                            .forEach(values);
                }
            }
            IntStream.range(0, solution.supports().size())
                    .mapToObj(response::reaction)
                    .forEach(one -> DoubleStream.of(one.fx(), one.fy(), one.fz(), one.mx(), one.my(), one.mz())
                            .forEach(values));
        }
        for (int story = 0; story < solution.floors().size(); story++) {
            values.add(solution.deflection(0, story, new Point(4, 3))).add(solution.loadAbove(0, story));
        }
        return values.build().toArray();
    }
}
