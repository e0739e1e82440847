package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.start.catalog.Grade;
import cl.nazca.ui.start.wizard.Draft;
import cl.nazca.ui.start.wizard.Scheme;
import cl.nazca.ui.start.wizard.Spacings;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Analyzes what the wizard makes, without the window. */
class DraftTest {
    private static final InstalledEdition EDITION =
            Registry.installed().chosenBy(ModelFactory.eINSTANCE.createBuilding());

    static Stream<String> systems() {
        return EDITION.edition().systems().stream().map(Choice::id);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void everySystemGivesABuildingThatPassesItsChecks(String system) {
        Evaluation evaluation = evaluate(draft(system));

        assertEquals(List.of(), evaluation.warnings());
        assertEquals(List.of(), failures(evaluation));
    }

    @Test
    void everyMaterialGivesABuildingThatAnalyzes() {
        for (Grade grade : Grade.all()) {
            Draft draft = draft(systems()
                    .filter(system -> Scheme.of(system).kind().equals(grade.kind()))
                    .findFirst()
                    .orElseThrow());
            choose(draft, grade);
            draft.setGrid("3", "3");
            draft.setStories(1);

            assertEquals(
                    grade.id(), evaluate(draft).building().getMaterials().get(0).getId());
        }
    }

    @Test
    void anyGridGivesABuildingThatAnalyzes() {
        Random random = new Random(433);
        Supplier<String> spacings = () -> random.ints(1 + random.nextInt(3), 100, 700)
                .mapToObj(cm -> Double.toString(cm / 100.0))
                .collect(Collectors.joining(" "));
        systems().forEach(system -> {
            Draft draft = draft(system);
            draft.setGrid(spacings.get(), spacings.get());
            draft.setStories(1 + random.nextInt(2));

            assertEquals(List.of(), evaluate(draft).solution().warnings(), system);
        });
    }

    @Test
    void everyUseCountsEnoughOfItsLiveLoad() {
        for (Choice use : EDITION.edition().uses()) {
            Draft draft = draft("rc-frames");
            draft.site().setUse(use.id());
            draft.setGrid("2x5", "2x5");
            draft.setStories(1);
            Evaluation evaluation = evaluate(draft);

            assertEquals(List.of(), failures(evaluation), use.id());
            assertEquals(List.of(), evaluation.warnings(), use.id());
        }
    }

    @Test
    void masonryWaitsForItsModulus() {
        Draft draft = new Draft();
        draft.setSystem("confined-masonry");

        assertTrue(
                assertThrows(InputException.class, draft::building).getMessage().contains("Elastic modulus"));
    }

    @Test
    void spacingsAreListedOrRepeated() {
        assertEquals(List.of(0.0, 6.0, 12.0, 16.0), Spacings.lines("6 6 4"));
        assertEquals(List.of(0.0, 6.0, 12.0, 18.0), Spacings.lines(" 3 X 6 "));
        assertEquals(List.of(0.0, 1.1, 2.2, 3.3, 7.8), Spacings.lines("3x1.1; 4,5"));
        assertEquals(List.of(0.0, 6.0, 10.0), Spacings.lines("6, 4"));
        Stream.of("", "0x6", "6x", "x6", "-6", "0", "600", "31x6", "6,6,4", "2.5x6")
                .forEach(typed -> assertThrows(InputException.class, () -> Spacings.lines(typed), typed));
    }

    private static List<String> failures(Evaluation evaluation) {
        return evaluation.checks().stream()
                .filter(check -> check.status().isFailure())
                .map(check -> Wording.line(check, UnitSystem.SI))
                .toList();
    }

    private static Draft draft(String system) {
        Draft draft = new Draft();
        Buildings.ownSite(draft.site()).setZone(2);
        draft.site().getSite().getSoil().put(EDITION.edition().soilKey(), "C");
        draft.setSystem(system);
        choose(draft, draft.grade().grade());
        return draft;
    }

    private static void choose(Draft draft, Grade grade) {
        draft.grade().choose(grade);
        if (!grade.isComplete()) {
            boolean wood = grade.kind().equals(Grade.WOOD);
            draft.grade().give(wood ? 10_000 : 4000, wood ? 5 : 18);
        }
    }

    private static Evaluation evaluate(Draft draft) {
        Building building = draft.building();
        Buildings.ownSettings(building).setMesh(2);
        return EDITION.evaluate(building, Solution.of(building, Progress.NONE));
    }
}
