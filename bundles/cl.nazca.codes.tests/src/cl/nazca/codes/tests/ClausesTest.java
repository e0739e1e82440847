package cl.nazca.codes.tests;

import static cl.nazca.codes.Check.Status.FAIL;
import static cl.nazca.codes.Check.Status.NOT_APPLICABLE;
import static cl.nazca.codes.Check.Status.NOT_EVALUATED;
import static cl.nazca.codes.Check.Status.PASS;
import static cl.nazca.codes.tests.Cases.calculated;
import static cl.nazca.codes.tests.Cases.evaluate;
import static cl.nazca.codes.tests.Cases.statical;
import static cl.nazca.codes.tests.Cases.statuses;
import static cl.nazca.codes.tests.Cases.story;
import static cl.nazca.codes.tests.Cases.value;
import static cl.nazca.codes.tests.Cases.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import cl.nazca.testing.RandomBuildings;
import cl.nazca.testing.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The clauses of NCh433, with values worked from the code's text. Most use one story of 1000 kN with T = T0 = 0.3 s on
 * soil B in zone 3: α = 2.75, R* = 1 + 0.3/(0.03 + 0.3/11), Sa = 1.1/R*, Cmax = 0.14.
 */
class ClausesTest {
    private static final double REDUCTION = 1 + 0.3 / (0.03 + 0.3 / 11);
    private static final double DRIFT = 1.1 / REDUCTION * Units.GRAVITY * Math.pow(0.3 / (2 * Math.PI), 2);

    @Test
    void theMaximumShearScalesForcesAndNotDisplacements() {
        Evaluation result = evaluate("ds61", oneStory(""));
        assertEquals(1100 / REDUCTION, value(result, Terms.SPECTRAL_BASE_SHEAR), 1e-6);
        assertEquals(140, story(result, 0, Terms.SHEAR), 1e-6);
        assertEquals(
                420, Cases.alongX(result).members().apply(0).get(Terms.MOMENT_3).value(), 1e-6);
        assertEquals(DRIFT, story(result, 0, Terms.DISPLACEMENT), 1e-10);
        assertEquals(Demand.Bound.MAXIMUM, Cases.alongX(result).governing());
        assertEquals(List.of(PASS, FAIL), statuses(result, "5.9.2"));
    }

    @Test
    void theLeastFactorsOfMixedSystemsGovern() {
        Values parameters = evaluate("ds61", oneStory("'otherSystems': ['wood', 'steel-imf'],"))
                .assessment()
                .basis()
                .parameters();
        assertEquals(List.of(5.0, 6.0), List.of(Cases.byKey(parameters, "R"), Cases.byKey(parameters, "R0")));
        assertEquals(0.45 * 0.4, parameters.get(Terms.MAX_COEFFICIENT).value(), 1e-12);
    }

    /** Two walls each way, of which one or both are concrete, share the shear by their thicknesses. */
    @ParameterizedTest
    @CsvSource({"G, 0.25, PASS, 0.105", "M, 0.2, FAIL, 0.14", "M, 0.3, PASS, 0.13681818"})
    void theWallsRealShareSettlesCriterionAAndTheFactorF(
            String second, double thickness, Check.Status criterion, double maxCoefficient) {
        Building building = Cases.on(Samples.building("""
                'category': 'II', 'system': 'rc-confined-masonry-a', 'settings': {'options': {'wallFactor': 'on'}},
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 500, 'center': [0,0], 'gyration': 1}, 'walls': [
                    {'id': 'A', 'from': [1,0], 'to': [4,0], 'thickness': %s, 'material': 'G', 'modifiers': {'m11': 0, 'm22': 0, 'm12': 0}},
                    {'id': 'B', 'from': [0,1], 'to': [0,4], 'thickness': %1$s, 'material': 'G', 'modifiers': {'m11': 0, 'm22': 0, 'm12': 0}},
                    {'id': 'C', 'from': [-1,0], 'to': [-4,0], 'thickness': %s, 'material': '%s', 'modifiers': {'m11': 0, 'm22': 0, 'm12': 0}},
                    {'id': 'D', 'from': [0,-1], 'to': [0,-4], 'thickness': %2$s, 'material': '%3$s', 'modifiers': {'m11': 0, 'm22': 0, 'm12': 0}}],
                    'columns': [{'id': 'T', 'at': [0,0], 'section': 'E', 'modifiers': {'inertia22': 1e-6, 'inertia33': 1e-6}}]}]""", thickness, 0.25, second), "ds61", 3, "B");
        Evaluation result = evaluate("ds61", building);
        assertEquals(List.of(criterion), statuses(result, "Table 5.1"));
        // With q = 0.3/0.55, f = 1.25 − 0.5q = 0.97727.
        assertEquals(
                maxCoefficient,
                result.assessment()
                        .basis()
                        .parameters()
                        .get(Terms.MAX_COEFFICIENT)
                        .value(),
                1e-6);
    }

    @Test
    void theStaticMethodIsAllowedOnlyIn621sCases() {
        assertEquals(List.of(PASS), statuses(evaluate("ds61", statical(Samples.reference("frame-4"))), "6.2.1"));
        Building tall = statical(Samples.reference("frame-4"));
        tall.getStories().get(0).setHeight(11);
        assertEquals(List.of(FAIL), statuses(evaluate("ds61", tall), "6.2.1"));
        tall.setCategory(Category.II);
        tall.getSite().setZone(1);
        assertEquals(List.of(PASS), statuses(evaluate("ds61", tall), "6.2.1"));
        // The reference results of braced-6 along X: H/T* = 21.7/0.554037, and a top shear of 192.58 for 560.814
        // against 92.045 for 361.306.
        List<Check> checks = Cases.checks(evaluate("ds61", statical(Samples.reference("braced-6"))), "6.2.1");
        assertEquals(21.7 / 0.554037, checks.get(0).value().orElseThrow().value(), 1e-3);
        assertEquals(
                192.58 / 560.814 / (92.045 / 361.306) - 1,
                checks.get(1).value().orElseThrow().value(),
                1e-4);
        assertEquals(
                List.of(FAIL, FAIL, PASS),
                checks.stream().limit(3).map(Check::status).toList());
    }

    @Test
    void oneRigidStoryMayTakeEightyPercentOfC() {
        assertEquals(140, value(evaluate("ds61", statical(oneStory(""))), Terms.BASE_SHEAR), 1e-9);
        assertEquals(
                112,
                value(evaluate("ds61", with(statical(oneStory("")), "oneStoryFactor", "on")), Terms.BASE_SHEAR),
                1e-9);
    }

    /** Weights of 18 and 9 kN with Ak of 1 − √½ and √½, and P = 36 kN. */
    @Test
    void aTopStoryWithoutADiaphragmTakesAFifthMore() {
        Building building = Cases.on(Samples.building("""
                'category': 'II', 'system': 'rc-frames', 'stories': [{'id': '1', 'height': 3, 'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}]},
                    {'id': '2', 'height': 3, 'like': '1', 'diaphragm': 'none'}]"""), "ds61", 3, "B");
        double top = 0.14 * 36 * 9 * Math.sqrt(0.5) / (9 * Math.sqrt(0.5) + 18 * (1 - Math.sqrt(0.5)));
        assertEquals(
                1.2 * top / 9, calculated(evaluate("ds61", statical(building)), "direction x", "acceleration"), 1e-9);
        Buildings.ownSettings(building).setTorsion(Torsion.NONE);
        Demand demand = Cases.alongX(evaluate("ds61", building));
        assertEquals(1.2 * top, demand.members().apply(1).get(Terms.SHEAR_2).value(), 1e-9);
        assertEquals(0.14 * 36, demand.members().apply(0).get(Terms.SHEAR_2).value(), 1e-9);
    }

    @Test
    void aSystemWithoutTheMaterialOfTheMembersDrawsAWarning() {
        Building building = Samples.reference("frame-4");
        assertEquals(List.of(), evaluate("ds61", building).warnings());
        building.getMaterials().forEach(material -> material.setKind("masonry"));
        Cases.assertMentions(
                "Concrete frames has no masonry, but member",
                evaluate("ds61", building).warnings());
    }

    @Test
    void aMethodOrATorsionThatIsNotAllowedStillRunsAndFails() {
        Building building = oneStory("'settings': {'torsion': 'none'},");
        building.setSystem("other");
        Evaluation result = evaluate("ds61", building);
        assertEquals(2, value(result, Terms.REDUCTION));
        assertEquals(List.of(FAIL), statuses(result, "Table 5.1"));
        assertEquals(List.of(FAIL), statuses(result, "6.3.4"));
    }

    /**
     * Four equal columns about the mass each take a quarter of the shear once torsion is waived. The changes come from
     * the closed-form modes of sway along X and twist, with the mass 0.4 m off.
     */
    @ParameterizedTest
    @CsvSource({"1, 0.082576, PASS", "4, 0.246504, NOT_APPLICABLE"})
    void theWaiverOf612DropsTorsionFromMembersOnlyWhereItsConditionHolds(
            double gyration, double change, Check.Status status) {
        Evaluation result = evaluate("ds61", with(square(gyration), "torsionWaiver", "on"));
        assertEquals(List.of(status), statuses(result, "6.1.2"));
        assertEquals(
                change,
                Cases.checks(result, "6.1.2").get(0).value().orElseThrow().value(),
                1e-6);
        double share =
                Cases.alongX(result).members().apply(0).get(Terms.SHEAR_2).value() / value(result, Terms.BASE_SHEAR);
        assertEquals(status == PASS, Math.abs(share - 0.25) < 1e-9);
        assertTrue(story(result, 0, Terms.EXCESS_DRIFT) > 0);
    }

    @Test
    void aCheckAlongATurnedDirectionNamesItsAngle() {
        Building building = Samples.reference("frame-4");
        Buildings.ownSettings(building).setAngleX(90);
        assertEquals(
                List.of("x: at 90°", "y: at 180°"),
                evaluate("ds61", building).checks().stream()
                        .filter(check -> !check.scope().direction().isEmpty())
                        .map(check ->
                                check.scope().direction() + ": " + check.title().replaceAll(".*, ", ""))
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Test
    void turningTheBuildingAndItsDirectionsTogetherChangesNothing() {
        Point turn = Point.direction(33);
        Building turned = RandomBuildings.mapped(
                Samples.reference("frame-4"),
                point -> turn.times(point.x()).plus(turn.normal().times(point.y())));
        Buildings.ownSettings(turned).setAngleX(33);
        List<Demand> expected =
                evaluate("ds61", Samples.reference("frame-4")).assessment().directions();
        List<Demand> actual = evaluate("ds61", turned).assessment().directions();
        for (int i = 0; i < 2; i++) {
            for (CodeValue value : expected.get(i).stories().get(2).values().all()) {
                assertEquals(
                        1,
                        actual.get(i)
                                        .stories()
                                        .get(2)
                                        .values()
                                        .get(value.term())
                                        .value()
                                / value.value(),
                        1e-8,
                        value.term().key());
            }
        }
        turned.getSettings().setAngleY(113);
        assertEquals(List.of(NOT_EVALUATED), statuses(evaluate("ds61", turned), "5.8.1"));
    }

    @Test
    void theRoofDisplacementNeedsASpectrumOfDisplacements() {
        double cracked = 1.3 * 1.1 * Units.GRAVITY * Math.pow(0.3 / (2 * Math.PI), 2);
        assertEquals(
                cracked,
                value(evaluate("ds61", oneStory("'settings': {'cracked': true},")), Terms.ROOF_DISPLACEMENT),
                1e-9);
        for (Building building : List.of(
                Cases.on(oneStory(""), "ds61", 3, "E"), Cases.on(Cases.oscillator(3.4, 1000, ""), "ds61", 3, "B"))) {
            Evaluation result = evaluate("ds61", building);
            assertTrue(
                    Cases.alongX(result).values().find(Terms.ROOF_DISPLACEMENT).isEmpty());
            assertEquals(List.of(NOT_EVALUATED, NOT_EVALUATED), statuses(result, "5.9.5"));
        }
    }

    @Test
    void gapsAreCheckedAgainstTheSeparations() {
        Evaluation result = evaluate("ds61", oneStory("""
                'gaps': [{'id': 'N', 'to': 'boundary', 'direction': 'x', 'distance': 0.02}, {'id': 'J', 'to': 'building', 'direction': 'x', 'distance': 0.02}],"""));
        assertEquals(2 * REDUCTION / 3 * DRIFT, story(result, 0, Terms.SEPARATION), 1e-9);
        assertEquals(List.of(PASS), statuses(result, "5.10.1"));
        assertEquals(List.of(FAIL), statuses(result, "5.10.2"));
    }

    @Test
    void theSeismicWeightMustHoldEnoughLoad() {
        Building school = Samples.reference("frame-4");
        school.setUse("school");
        assertEquals(List.of(PASS), statuses(evaluate("ds61", school), "5.5.1"));
        school.setLiveLoadFraction(0.25);
        assertEquals(List.of(FAIL), statuses(evaluate("ds61", school), "5.5.1"));
        school.setUse("housing");
        school.setMassSource(ModelFactory.eINSTANCE.createMassSource());
        school.getMassSource().setSelfWeight(0.9);
        assertEquals(List.of(FAIL, PASS), statuses(evaluate("ds61", school), "5.5.1"));
        assertEquals(List.of(NOT_APPLICABLE), statuses(evaluate("ds61", oneStory("")), "5.5.1"));
    }

    /** In category IV the floor's acceleration is 1.2·0.14 g, and a tank has Cp = 1.5 and Kd = 1.35. */
    @Test
    void secondaryElementsTakeTheFloorsAcceleration() {
        Building building = oneStory("""
                'secondaryElements': [
                    {'id': 'plain', 'story': '1', 'kind': 'component', 'type': 'tank', 'weight': 10, 'boltsInShear': true, 'hazard': 'high', 'disruption': 'medium'},
                    {'id': 'tuned', 'story': '1', 'kind': 'component', 'type': 'tank', 'weight': 250, 'period': 0.3},
                    {'id': 'stiff', 'story': '1', 'kind': 'component', 'type': 'tank', 'weight': 250, 'period': 0.048},
                    {'id': 'modelled', 'story': '1', 'kind': 'component', 'type': 'sign', 'weight': 10, 'shear': 7},
                    {'id': 'balcony', 'story': '1', 'kind': 'cantilever', 'dead': 8, 'live': 2}],""");
        building.setCategory(Category.IV);
        Evaluation result = evaluate("ds61", building);
        assertEquals(0.168 * 2.2 * 1.5 * 1.35 * 10, calculated(result, "plain", "horizontalForce"), 1e-9);
        assertEquals(
                2 * calculated(result, "plain", "horizontalForce"), calculated(result, "plain", "anchorShear"), 1e-12);
        assertEquals(0.67 * 0.4 * 10, calculated(result, "plain", "verticalForce"), 1e-12);
        assertEquals(1.1 * 0.4, calculated(result, "plain", "shutOffAcceleration"), 1e-12);
        assertEquals(0.5 + 0.5 / 0.3, calculated(result, "tuned", "Kp"), 1e-9);
        assertEquals(0.5 + 0.5 / Math.hypot(1 - 0.04, 0.06), calculated(result, "stiff", "Kp"), 1e-9);
        assertEquals(7 * 2.0 * 1.0, calculated(result, "modelled", "horizontalForce"), 1e-12);
        assertEquals(13, calculated(result, "balcony", "verticalForce"), 1e-12);
        assertEquals(List.of(PASS, FAIL), statuses(result, "8.3.2"));
        assertEquals(0.4, calculated(evaluate("ds61", statical(building)), "plain", "floorAcceleration"), 1e-12);
    }

    /** A partition along X feels only the drift along X. DS61 doubles what Of96 asks of it. */
    @ParameterizedTest
    @CsvSource({"ds61, 2, FAIL", "of96, 1, PASS"})
    void partitionsTakeTheDriftAtTheirPosition(String edition, int thirds, Check.Status fits) {
        Evaluation result = evaluate(edition, oneStory("""
                'secondaryElements': [{'id': 'T', 'story': '1', 'kind': 'partition', 'type': 'public-corridor', 'from': [-1,0], 'to': [1,0], 'allowance': 0.01}],"""));
        assertEquals(thirds * REDUCTION / 3 * 0.75 * DRIFT, calculated(result, "T", "deformation"), 1e-9);
        assertEquals(List.of(FAIL), statuses(result, "8.4.2"));
        assertEquals(List.of(fits), statuses(result, "8.4.3"));
    }

    /** γ* = 21 − 1/4·(21 − 19) = 20.5, and CR·γ*·h·A0 = 0.58·20.5·4·0.4. */
    @ParameterizedTest
    @CsvSource({"of96, 19.024", "mod2009, 5.7072", "ds61, 5.7072"})
    void earthPressureFellToThirtyPercentIn2009(String edition, double pressure) {
        Evaluation result = evaluate(
                edition,
                oneStory(
                        "'basementWalls': [{'id': 'B', 'height': 4, 'backfill': 'looseFill', 'unitWeight': 19, 'saturatedUnitWeight': 21, 'waterDepth': 1}],"));
        assertEquals(pressure, calculated(result, "B", "pressure"), 1e-9);
    }

    static Building oneStory(String keys) {
        return Cases.on(Cases.oscillator(0.3, 1000, keys), "ds61", 3, "B");
    }

    static Building square(double gyration) {
        return Cases.on(Samples.building("""
                'category': 'II', 'system': 'rc-walls', 'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 500, 'center': [0,0], 'gyration': %s}, 'columns': [
                    {'id': 'A', 'at': [-4,-4], 'section': 'E'}, {'id': 'B', 'at': [4,-4], 'section': 'E'}, {'id': 'C', 'at': [4,4], 'section': 'E'}, {'id': 'D', 'at': [-4,4], 'section': 'E'}]}]""", gyration), "ds61", 3, "B");
    }
}
