package cl.nazca.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Plan;
import cl.nazca.model.WallSection;
import cl.nazca.model.base.InputException;
import cl.nazca.model.edit.History;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.testing.RandomBuildings;
import cl.nazca.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values are the files that the same building gave before. */
class HistoryTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySequenceOfEditsUndoneGivesBackTheSameFile(long seed) {
        Building building = seed % 4 == 0 ? Samples.reference("coupled-12") : RandomBuildings.of(seed);
        History history = new History(building);
        Random random = new Random(seed);
        RandomEdits edits = new RandomEdits(random, building);
        Deque<String> done = new ArrayDeque<>(List.of(file(building)));
        Deque<String> undone = new ArrayDeque<>();
        for (int step = 0; step < 40; step++) {
            int choice = random.nextInt(8);
            if (choice == 0 && history.undo()) {
                undone.push(done.pop());
            } else if (choice == 1 && history.redo()) {
                done.push(undone.pop());
            } else if (attempt(history, edits::next)) {
                done.push(file(building));
                undone.clear();
            }
            assertEquals(done.peek(), file(building), "step " + step);
        }
        assertTrue(done.size() > 10);
        while (history.undo()) {
            undone.push(done.pop());
            assertEquals(done.peek(), file(building));
        }
        assertEquals(1, done.size());
        assertFalse(history.isDirty());
        while (history.redo()) {
            assertEquals(undone.pop(), file(building));
        }
        assertTrue(undone.isEmpty());
        assertNull(building.eContainer());
    }

    @Test
    void whatNamesASlabOrAWallFollowsItsNewName() {
        Building named = Samples.building("""
                'stories': [{'id': '1', 'slabs': [{'id': 'L1'}, {'id': 'L2'}],
                             'walls': [{'id': 'M1'}, {'id': 'M2', 'pier': 'E'}]},
                            {'id': '2', 'like': '1', 'diaphragms': [{'id': 'D', 'slabs': ['L1', 'L2']}]}],
                'wallSections': [{'id': 'A', 'story': '2', 'pier': 'M1'}, {'id': 'B', 'story': '1', 'pier': 'E'}]""");
        Plan plan = named.getStories().get(0).getPlan();
        Supplier<String> names =
                () -> named.getStories().get(1).getDiaphragms().get(0).getSlabs() + " "
                        + named.getWallSections().stream()
                                .map(WallSection::getPier)
                                .toList();
        History edits = new History(named);
        edits.perform("Rename", () -> {
            plan.getSlabs().get(0).setId("North");
            plan.getWalls().get(0).setId("M9");
            plan.getWalls().get(1).setPier("Core");
        });
        assertEquals("[North, L2] [M9, Core]", names.get());
        edits.undo();
        assertEquals("[L1, L2] [M1, E]", names.get());
        edits.perform("Swap", () -> {
            plan.getSlabs().get(0).setId("L2");
            plan.getSlabs().get(1).setId("L1");
        });
        assertEquals("[L1, L2] [M1, E]", names.get());
    }

    @Test
    void aBuildingIsCleanOnlyInTheStateThatWasSaved() {
        Building building = RandomBuildings.of(1);
        History history = new History(building);
        history.perform("name", () -> building.setName("A"));
        history.markSaved();
        assertFalse(history.perform("same name", () -> building.setName("A")));
        assertFalse(history.isDirty());
        history.undo();
        assertTrue(history.isDirty());
        history.perform("name", () -> building.setName("B"));
        assertTrue(history.isDirty());
    }

    private static boolean attempt(History history, Runnable edit) {
        try {
            return history.perform("edit", edit);
        } catch (InputException refused) {
            return false;
        }
    }

    private static String file(Building building) {
        return new String(NazcaFile.write(building), StandardCharsets.UTF_8);
    }
}
