package cl.nazca.codes.tests;

import static cl.nazca.codes.tests.Cases.evaluate;
import static cl.nazca.codes.tests.Cases.story;
import static cl.nazca.codes.tests.Cases.value;
import static cl.nazca.codes.tests.Cases.with;
import static cl.nazca.codes.tests.ClausesTest.oneStory;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.analysis.Floor;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each edition does its own way, with values worked from its tables as docs/editions.md gives them. */
class EditionDifferencesTest {
    /** The spectral displacement of 1 g at 0.3 s, in metres. */
    private static final double PER_G = Units.GRAVITY * Math.pow(0.3 / (2 * Math.PI), 2);

    @ParameterizedTest
    @CsvSource({
        "of96, II, steel-ocbf, 7, 11, 0.35",
        "mod2009, II, steel-ocbf, 3, 5, 0.60",
        "nch433-2026, B, steel-ocbf, 3, 3, 0.60",
        "nch433-2026, B, steel-omf, 3.5, 3.5, 0.58139535",
        "nch433-2026, B, wood-platform, 6.5, 7, 0.35",
        "ds61, B, reinforced-masonry, 3, 3, 0.60",
        "ds61, B, steel-stmf, 6, 10, 0.35"
    })
    void table51AndTable64(String edition, String soil, String system, double r, double r0, double factor) {
        Values parameters = Cases.edition(edition)
                .spectrum(Cases.site(edition, 3, soil, system), 1)
                .basis()
                .parameters();
        assertEquals(List.of(r, r0), List.of(Cases.byKey(parameters, "R"), Cases.byKey(parameters, "R0")));
        assertEquals(0.4 * factor, parameters.get(Terms.MAX_COEFFICIENT).value(), 1e-8);
    }

    /** The NCh2369 paper: for R = 1, 2023 peaks at 1.8 times 2003 on soil A/I and at 2.0 times on B/II. */
    @ParameterizedTest
    @CsvSource({"A, I, 1.8", "B, II, 2.0"})
    void theIndustrialSpectrumOf2023PeaksAboveThatOf2003(String newSoil, String oldSoil, double ratio) {
        assertEquals(ratio, peak("nch2369-2023", newSoil) / peak("nch2369-2003", oldSoil), 0.05);
    }

    /** The branches of DS117 meet within 0.4%, and end at a displacement of Z·αDD. */
    @ParameterizedTest
    @CsvSource({"I, 0.13, 0.22, 2.53, 1087, 25", "II, 0.20, 0.32, 2.02, 1099, 37.5", "III, 0.37, 0.68, 1.75, 1142, 50"})
    void ds117sSpectrum(String soil, double tb, double tc, double td, double plateau, double displacement) {
        DoubleFunction<Values> at = Cases.edition("ds117")
                .spectrum(Cases.site("ds117", 2, soil, "rc-walls"), 1)
                .ordinates();
        assertEquals(0.3, at.apply(0).get(Terms.ELASTIC).value(), 1e-12);
        assertEquals(0.75 * plateau / 980.665, at.apply(tc).get(Terms.ELASTIC).value(), 1e-12);
        for (double corner : new double[] {tb, tc, td}) {
            assertEquals(
                    1,
                    at.apply(corner + 1e-9).get(Terms.ELASTIC).value()
                            / at.apply(corner).get(Terms.ELASTIC).value(),
                    0.004);
        }
        assertEquals(
                0.75 * displacement / 100,
                at.apply(4).get(Terms.SPECTRAL_DISPLACEMENT).value(),
                1e-12);
    }

    @Test
    void ds117SeparatesByTheRoofDisplacement() {
        Evaluation result = evaluate("ds117", Cases.on(Cases.oscillator(2, 1000, ""), "ds117", 3, "II"));
        assertEquals(1.3 * 0.375, value(result, Terms.ROOF_DISPLACEMENT), 1e-9);
        assertEquals(1.3 * 0.375, story(result, 0, Terms.SEPARATION), 1e-9);
        assertEquals(
                0.05,
                story(
                        evaluate("ds117", Cases.on(Cases.oscillator(0.1, 1000, ""), "ds117", 3, "II")),
                        0,
                        Terms.SEPARATION));
    }

    /** C falls from 0.10 at T0 to 0.06 at 3·T0. */
    @Test
    void of72sCoefficientAndItsOptions() {
        Building rock = Cases.site("of72", 1, "I", "rc-walls");
        assertEquals(
                0.06,
                Cases.edition("of72")
                        .spectrum(rock, 1)
                        .ordinates()
                        .apply(0.6)
                        .get(Terms.DESIGN)
                        .value(),
                1e-12);
        assertEquals(
                0.06,
                Cases.edition("of72")
                        .spectrum(with(rock, "rockPeriod", "1968"), 1)
                        .ordinates()
                        .apply(0.45)
                        .get(Terms.DESIGN)
                        .value(),
                1e-12);
        Evaluation result = evaluate("of72", oneStory(""));
        assertEquals(3 * 0.1 * PER_G, story(result, 0, Terms.SEPARATION), 1e-10);
        assertEquals(List.of(Check.Status.NOT_EVALUATED), Cases.statuses(result, "accidental torsion"));
    }

    /** With the mass 1 m off four equal columns, 1968 turns the floor by 1.5·Q·(1 + 0.033·8) over its torsional stiffness. */
    @Test
    void theTorsionRuleOf1968AmplifiesTheNaturalEccentricity() {
        Building building = Cases.statical(with(ClausesTest.square(1), "torsionRule", "1968"));
        building.getStories().get(0).getMass().setCenter(new Point(0, 1));
        Evaluation result = evaluate("of72", building);
        double alongX = 3 * 25e6 * 0.004 / 27;
        double twisting = 4 * (16 * alongX + 16 * alongX / 4 + 25e6 / 2.4 * 0.002 / 3);
        double shear = value(result, Terms.BASE_SHEAR);
        assertEquals(
                shear / 4 + 1.5 * shear * (1 + 0.033 * 8) / twisting * 4 * alongX,
                Cases.alongX(result).members().apply(2).get(Terms.SHEAR_2).value(),
                1e-9);
    }

    @Test
    void of72CombinesByTheMeanOfTheSumAndTheSrss() {
        Building building = Cases.on(Samples.reference("frame-4"), "of72", 3, "III");
        Evaluation result = evaluate("of72", building);
        // Every mode is under T0 = 0.9 s, so each gives K1·K2·0.10 of its mass; K1 = 1.2 and K2 = 0.8.
        double moving =
                result.solution().floors().stream().mapToDouble(Floor::weight).sum();
        double srss = Math.sqrt(result.solution().modes().all().stream()
                .mapToDouble(mode -> Math.pow(mode.massX(), 2))
                .sum());
        assertEquals(0.096 * moving * (1 + srss) / 2, value(result, Terms.SPECTRAL_BASE_SHEAR), 1e-6);
    }

    @Test
    void theEditionOf2026PutsIInTheRoofDisplacementAndEasesTheDrifts() {
        Building building = oneStory("");
        building.setCategory(Category.III);
        assertEquals(
                1.2 * value(evaluate("ds61", building), Terms.ROOF_DISPLACEMENT),
                value(evaluate("nch433-2026", building), Terms.ROOF_DISPLACEMENT),
                1e-12);
        Evaluation steel = evaluate("nch433-2026", Samples.reference("braced-6"));
        assertEquals(
                0.0025,
                Cases.checks(steel, "5.9.2").get(0).limit().orElseThrow().value());
        assertEquals(
                0.0025 - story(steel, 0, Terms.DRIFT),
                Cases.checks(steel, "5.9.3").get(0).limit().orElseThrow().value(),
                1e-15);
        Evaluation relieved = evaluate("nch433-2026", with(oneStory(""), "reductionByStories", "on"));
        assertEquals(
                "6.3.5.3",
                Cases.alongX(relieved).values().get(Terms.REDUCTION).clause().name());
        Cases.assertMentions("no longer has the relief", relieved.warnings());
    }

    /** Tg lowers this rock from A to B. At 0.15 s, each class is held to its own Cmax·P: 126 kN for A and 140 kN for B. */
    @Test
    void aClassLoweredByTgKeepsTheLargerBaseShear() {
        Building building = Cases.oscillator(
                0.15,
                1000,
                "'site': {'zone': 3, 'profile': {'period': 0.2, 'layers': [{'thickness': 30, 'kind': 'rock', 'vs': 1000}]}},");
        Evaluation result = evaluate("nch433-2026", building);
        assertEquals("B", result.assessment().basis().soil());
        assertEquals(0.4 * 1000 / 6, value(result, Terms.MIN_BASE_SHEAR), 1e-6);
        assertEquals(126, Cases.byKey(Cases.alongX(result).values(), "otherClassBaseShear"), 1e-6);
        assertEquals(140, value(result, Terms.BASE_SHEAR), 1e-6);
    }

    /** On soil B or II in zone 3 at 0.3 s, for concrete walls: R = 5 and 5% damping. */
    @ParameterizedTest
    @CsvSource({"nch2369-2003, 180, 0.9", "nch2369-2023, 215.6, 1.54", "nch2369-2025, 256.666667, 1.54"})
    void industrialEditionsTakeDisplacementsUnreduced(String edition, double shear, double ordinate) {
        for (Building building : List.of(oneStory(""), Cases.statical(oneStory("")))) {
            Evaluation result = evaluate(edition, building);
            assertEquals(shear, value(result, Terms.BASE_SHEAR), 1e-5);
            assertEquals(ordinate * PER_G, story(result, 0, Terms.DISPLACEMENT), 1e-9);
            Check drift = Cases.checks(result, "drift").get(0);
            assertEquals(
                    edition.endsWith("2023") ? Optional.empty() : Optional.of(0.015),
                    drift.limit().map(CodeValue::value));
        }
    }

    /** One mode with all the mass along X and none coupled: H/T* = 10, and R** = R* over 1.4·Qmax/Q0, which is 1.1/0.196. */
    @Test
    void theBioSeismicProfileJudgesWithoutFailing() {
        Evaluation result = evaluate("ds61", oneStory(""));
        Check stiffness = Cases.checks(result, "Bío-Sísmico 1").get(0);
        assertEquals(10, stiffness.value().orElseThrow().value(), 1e-9);
        assertEquals(Check.Status.WARNING, stiffness.status());
        assertEquals(
                PER_G / 3,
                Cases.checks(result, "Bío-Sísmico 2")
                        .get(0)
                        .value()
                        .orElseThrow()
                        .value(),
                1e-9);
        assertEquals(
                0,
                Cases.checks(result, "Bío-Sísmico 10")
                        .get(0)
                        .value()
                        .orElseThrow()
                        .value(),
                1e-9);
        assertEquals(
                1.1 / 0.196,
                Cases.checks(result, "Bío-Sísmico 13")
                        .get(0)
                        .value()
                        .orElseThrow()
                        .value(),
                1e-9);
    }

    private static double peak(String edition, String soil) {
        Building building = Cases.site(edition, 3, soil, "rc-walls");
        Buildings.ownSettings(building).setResponseFactor(1);
        Spectrum spectrum = Cases.edition(edition).spectrum(building, 1);
        return IntStream.range(0, 200)
                .mapToDouble(i ->
                        spectrum.ordinates().apply(i / 200.0).get(Terms.DESIGN).value())
                .max()
                .orElseThrow();
    }
}
