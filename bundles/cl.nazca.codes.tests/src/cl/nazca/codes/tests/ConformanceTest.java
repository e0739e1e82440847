package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Edition;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Option;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Method;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every installed edition must do, whoever wrote it. */
class ConformanceTest {
    private static final Solution FRAME = Solution.of(Samples.reference("frame-4"), Progress.NONE);

    static Stream<String> editions() {
        return Registry.installed().editions().stream().map(InstalledEdition::id);
    }

    @Test
    void theRegistryHasEveryEditionOfTheContractAndOneDefault() {
        assertEquals(
                List.of(
                        "of72",
                        "of96",
                        "mod2009",
                        "ds117",
                        "ds61",
                        "nch433-2026",
                        "nch2369-2003",
                        "nch2369-2023",
                        "nch2369-2025"),
                editions().toList());
        assertEquals(
                "ds61",
                Registry.installed().chosenBy(Samples.reference("frame-4")).id());
        assertEquals(List.of(), Registry.installed().problems());
    }

    @ParameterizedTest
    @MethodSource("editions")
    void everySoilAndSystemGivesASoundSpectrumOrAReason(String id) {
        Edition edition = Cases.edition(id).edition();
        int covered = 0;
        for (SoilClass soil : edition.soils()) {
            for (Choice system : edition.systems()) {
                Spectrum spectrum;
                try {
                    spectrum = edition.spectrum(Cases.site(id, 2, soil.id(), system.id()), 0.7);
                } catch (InputException e) {
                    Cases.assertMentions("soil " + soil.id(), e.getMessage());
                    continue;
                }
                covered++;
                assertTrue(spectrum.values().get(Terms.SEISMIC_COEFFICIENT).value()
                        >= spectrum.values().get(Terms.MIN_COEFFICIENT).value());
                for (double period = 0; period < 8; period += 0.25) {
                    Values ordinates = spectrum.ordinates().apply(period);
                    assertTrue(
                            ordinates.get(Terms.DESIGN).value() > 0
                                    && ordinates.get(Terms.DESIGN).value()
                                            <= ordinates.get(Terms.ELASTIC).value() * 1.0001,
                            id + " at " + period);
                }
            }
        }
        assertTrue(covered >= 3 * edition.systems().size());
    }

    @ParameterizedTest
    @MethodSource("editions")
    void everyMethodGivesTracedResultsThatAgreeWithEachOther(String id) {
        for (Method method : Method.values()) {
            for (Torsion torsion : Torsion.values()) {
                Building building = building(id);
                building.getSettings().setMethod(method);
                building.getSettings().setTorsion(torsion);
                Building before = EcoreUtil.copy(building);
                Evaluation evaluation = Cases.edition(id).evaluate(building, FRAME);
                assertTrue(EcoreUtil.equals(before, building));
                assertFalse(
                        evaluation.checks().stream().anyMatch(check -> check.status() == Check.Status.ERROR),
                        evaluation.checks()::toString);
                assertFalse(evaluation.checklist().isEmpty());
                evaluation.checks().forEach(check -> check.values().forEach(ConformanceTest::assertTraced));
                evaluation
                        .assessment()
                        .directions()
                        .forEach(demand ->
                                assertConsistent(demand, evaluation.assessment().torsion()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void aHigherZoneOrCategoryNeverLowersTheBaseShear(String id) {
        double last = 0;
        for (int step = 0; step < 6; step++) {
            Building building = building(id);
            building.getSite().setZone(Math.min(3, step + 1));
            building.setCategory(Category.get(Math.max(0, step - 2)));
            double shear = Cases.value(Cases.edition(id).evaluate(building, FRAME), Terms.BASE_SHEAR);
            assertTrue(shear >= last);
            last = shear;
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void everyChoiceOfEveryOptionRunsAndAnyOtherIsRefused(String id) {
        for (Option option : Cases.edition(id).edition().options()) {
            for (Choice choice : option.choices()) {
                assertTrue(Cases.value(
                                Cases.edition(id).evaluate(Cases.with(building(id), option.key(), choice.id()), FRAME),
                                Terms.BASE_SHEAR)
                        > 0);
            }
            Cases.assertMentions(
                    option.key(),
                    assertThrows(
                            InputException.class,
                            () -> Cases.edition(id).evaluate(Cases.with(building(id), option.key(), "maybe"), FRAME)));
        }
    }

    @ParameterizedTest
    @MethodSource("editions")
    void aMissingSiteIsAskedForAndNeverGuessed(String id) {
        String message = assertThrows(
                        InputException.class, () -> Cases.edition(id).spectrum(Samples.parse("'name': ''"), 1))
                .getMessage();
        Stream.of("soil class is missing", "category is missing", "system is missing")
                .forEach(words -> Cases.assertMentions(words, message));
    }

    /** Only the texts of Of96, Mod.2009 and DS61 were seen whole. */
    @ParameterizedTest
    @MethodSource("editions")
    void anEditionWhoseTextWasNotSeenSaysSo(String id) {
        assertEquals(
                Set.of("of96", "mod2009", "ds61").contains(id),
                Cases.edition(id).evaluate(building(id), FRAME).caveats().isEmpty());
    }

    private static void assertConsistent(Demand demand, Torsion torsion) {
        double shear = demand.values().get(Terms.BASE_SHEAR).value();
        double base = demand.stories().get(0).values().get(Terms.SHEAR).value();
        assertTrue(torsion == Torsion.SHIFT ? base >= shear * (1 - 1e-9) : Math.abs(base / shear - 1) < 1e-9);
        demand.values().find(Terms.MIN_BASE_SHEAR).ifPresent(least -> assertTrue(shear >= least.value()));
        demand.values().all().forEach(ConformanceTest::assertTraced);
        demand.stories().forEach(story -> story.values().all().forEach(ConformanceTest::assertTraced));
        demand.members().apply(0).all().forEach(ConformanceTest::assertTraced);
    }

    private static void assertTraced(CodeValue value) {
        assertFalse(
                value.clause().name().isBlank() || value.expression().isBlank() || value.value() < 0, value::toString);
        assertEquals(value.formula().isPresent(), !value.substitution().isEmpty());
        value.inputs().forEach(ConformanceTest::assertTraced);
    }

    private static Building building(String id) {
        Building building = Cases.on(
                Samples.reference("frame-4"),
                id,
                3,
                Cases.edition(id).edition().soils().get(1).id());
        Buildings.ownSettings(building);
        return building;
    }
}
