package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The wall checks of DS60. */
class WallSectionsTest {
    /** A wall along X with a cross wall, under 18 stories of 2.7 m. Its foot carries D = 18·300 kN. */
    private static Building tower(String section, String pier) {
        String upper = IntStream.rangeClosed(2, 18)
                .mapToObj(i -> "{'id': '" + i + "', 'height': 2.7, 'like': '1', " + floor() + "}")
                .collect(Collectors.joining(","));
        return Cases.on(Samples.building("""
                'category': 'II', 'system': 'rc-walls', 'settings': {'mesh': 3.25, 'cracked': true, 'torsion': 'none'},
                'loadPatterns': [{'id': 'PM', 'kind': 'dead'}], 'wallSections': [{'id': 'S', 'story': '1', 'fc': 25, %s}],
                'stories': [{'id': '1', 'height': 2.7, %s, 'walls': [{'id': 'M1', 'from': [0,0], 'to': [6.5,0], 'thickness': 0.25, 'material': 'M', 'pier': 'P', 'modifiers': {'m11': 100, 'm22': 100}}%s]}, %s]""", section, floor(), pier, upper), "ds61", 3, "C");
    }

    private static String floor() {
        return "'mass': {'weight': 300, 'center': [3.25,0], 'gyration': 0}, 'loads': [{'kind': 'point', 'pattern': 'PM', 'value': 300, 'at': [3.25,0]}]";
    }

    /** The tower with a period of 1.5 s along X. */
    private static Evaluation evaluate(String section, String pier) {
        Building building = tower(section, pier);
        Modes modes = Solution.of(building, Progress.NONE).modes();
        double period = modes.all().get(modes.dominant(Point.direction(0))).period();
        building.getStories().forEach(story -> story.getMass().setWeight(300 * Math.pow(1.5 / period, 2)));
        return Cases.evaluate("ds61", building);
    }

    @Test
    void curvatureAndStrainAreThePublishedOnes() {
        Evaluation evaluation = evaluate("'pier': 'M1', 'neutralAxis': 1.31", "");
        JsonObject source = Samples.published("ds60-wall-curvature-soil-c");
        Map<String, String> keys = Map.of("curvature_21_7a", "curvature", "concrete_strain", "concreteStrain");
        List<JsonObject> values = Samples.objects(source, "expected").stream()
                .filter(one -> keys.containsKey(one.get("quantity").getAsString()))
                .toList();
        assertEquals(2, values.size());
        for (JsonObject expected : values) {
            assertEquals(
                    expected.get("value").getAsDouble(),
                    Cases.calculated(
                            evaluation,
                            "S, X",
                            keys.get(expected.get("quantity").getAsString())),
                    expected.get("tolerance").getAsDouble());
        }
        // 21.9.6.2 with the published δu of 0.308 m, and 21.9.5.3 with 1.4D
        assertEquals(6.5 / (600 * 0.308 / 48.6), Cases.calculated(evaluation, "S, X", "criticalDepth"), 0.004);
        assertEquals(List.of(Check.Status.PASS), Cases.statuses(evaluation, "DS60 21.9.6.2"));
        assertEquals(
                1.4 * 5400 / (0.35 * 25_000 * 6.5 * 0.25),
                Cases.checks(evaluation, "DS60 21.9.5.3").get(0).utilization().orElseThrow(),
                1e-6);
    }

    @Test
    void aDeepNeutralAxisNeedsABoundaryElement() {
        Evaluation evaluation = evaluate(
                "'pier': 'P', 'neutralAxis': 2.5, 'confinedLength': 0.9, 'hingeLength': 4, 'yieldCurvature': 0.0003, 'yieldDisplacement': 0.2",
                "");
        assertEquals(2.5 - 1.709, Cases.calculated(evaluation, "S, X", "confinedLength"), 0.004);
        assertEquals(List.of(Check.Status.FAIL, Check.Status.PASS), Cases.statuses(evaluation, "DS60 21.9.6.4"));
        // (21-7b), with the hinge cut to lw/2
        assertEquals(0.0003 + 0.108 / (3.25 * (48.6 - 1.625)), Cases.calculated(evaluation, "S, X", "curvature"), 4e-6);
        assertFalse(evaluation.passes());
    }

    @Test
    void theNeutralAxisBalancesTheLoad() {
        // Both ends yield, so the block alone takes 1.2D and what the compressed bars displace.
        Evaluation evaluation = evaluate("'pier': 'P', 'endSteel': 0.003, 'endLength': 0.3, 'webRatio': 0", "");
        assertEquals(
                (1.2 * 5400 + 0.85 * 25_000 * 0.003) / (0.85 * 25_000 * 0.25 * 0.85),
                Cases.calculated(evaluation, "S, X", "neutralAxis"),
                1e-4);
        // Even steel nets ρ·t·fy·(lw − 2c) of tension, as its elastic part is antisymmetric about the axis.
        Evaluation even = evaluate("'pier': 'P', 'endSteel': 0.000625, 'endLength': 1, 'webRatio': 0.0025", "");
        double steel = 0.0025 * 0.25 * 420_000;
        assertEquals(
                (1.2 * 5400 + steel * 6.5) / (0.85 * 25_000 * 0.25 * 0.85 * (1 - 0.0025) + 2 * steel),
                Cases.calculated(even, "S, X", "neutralAxis"),
                1e-3);
    }

    @Test
    void aFlangeDeepensTheAxisAtTheOtherEndAndBendsItsOwnWay() {
        String flange = ", {'id': 'M2', 'from': [0,-2], 'to': [0,2], 'thickness': 0.25, 'material': 'M', 'pier': 'P'}";
        Evaluation evaluation = evaluate("'pier': 'P', 'endSteel': 0, 'endLength': 0.3, 'webRatio': 0", flange);
        assertEquals(
                1.2 * 5400 / (0.85 * 25_000 * 0.25 * 0.85), Cases.calculated(evaluation, "S, X", "neutralAxis"), 1e-4);
        assertEquals(6.625, Cases.calculated(evaluation, "S, X", "wallLength"), 1e-9);
        assertEquals(2, Cases.checks(evaluation, "DS60 21.9.5.4").size());
        Cases.assertMentions(
                "it meets wall M2",
                Cases.evaluate("ds61", tower("'pier': 'M1'", flange)).warnings());
    }

    /** The areas are worked out by hand: a web of 6.5 m, and what a T, an L or a column of 0.4 by 0.6 m adds to it. */
    @Test
    void concreteThatTwoPanelsShareCountsOnce() {
        String flange = ", {'id': 'M2', 'from': [0,%s], 'to': [0,2], 'thickness': 0.25, 'material': 'M', 'pier': 'P'}";
        Map.of(
                        String.format(Locale.ROOT, flange, -2),
                        6.375 * 0.25 + 4 * 0.25,
                        String.format(Locale.ROOT, flange, 0),
                        6.625 * 0.25 + 1.875 * 0.25,
                        "], 'columns': [{'id': 'K', 'at': [0,0], 'section': 'C', 'pier': 'P'}",
                        6.2 * 0.25 + 0.4 * 0.6)
                .forEach((more, area) -> assertEquals(
                        0.35 * 25_000 * area,
                        Cases.checks(Cases.evaluate("ds61", tower("'pier': 'P'", more)), "DS60 21.9.5.3")
                                .get(0)
                                .limit()
                                .orElseThrow()
                                .value(),
                        1e-3));
    }

    @Test
    void aSectionHigherUpTakesTheDisplacementAboveIt() {
        Building building = tower("'pier': 'P', 'neutralAxis': 1", "");
        building.getWallSections().get(0).setStory(building.getStories().get(9));
        Evaluation evaluation = Cases.evaluate("ds61", building);
        // The first mode of a uniform cantilever has 0.34 of its top displacement at mid-height.
        double above = (1 - 0.34) * Cases.value(evaluation, Terms.ROOF_DISPLACEMENT);
        assertEquals(1, Cases.calculated(evaluation, "S, X", "criticalDepth") / (6.5 / (600 * above / 24.3)), 0.02);
    }

    @Test
    void whatIsMissingIsSaid() {
        assertEquals(
                List.of("DS60 21.9.5.4"),
                evaluate("'pier': 'P'", "").openChecks().stream()
                        .map(check -> check.clause().name())
                        .toList());
        Cases.assertMentions(
                "no δu",
                Cases.checks(Cases.evaluate("of96", tower("'pier': 'P', 'neutralAxis': 1", "")), "DS60 21.9.5.4")
                        .get(0)
                        .message());
    }
}
