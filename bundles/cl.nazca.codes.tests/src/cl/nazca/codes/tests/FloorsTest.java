package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The procedure over basements, several diaphragms, and floors that are flexible or absent. */
class FloorsTest {
    private static final String HEAD =
            "'category': 'II', 'system': 'rc-walls', 'site': {'zone': 3, 'soil': {'ds61': 'C'}}, ";

    /** A slab of 8 by some metres on four columns, from some X on. */
    private static List<String> bay(String name, double x, double depth) {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "{'id': '%s', 'outline': [[%2$s,0],[%3$s,0],[%3$s,%4$s],[%2$s,%4$s]], 'thickness': 0.2, 'material': 'G', 'dead': 8}",
                        name,
                        x,
                        x + 8,
                        depth),
                IntStream.range(0, 4)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "{'id': '%s%s', 'at': [%s,%s], 'section': 'C'}",
                                name,
                                i,
                                x + 8 * (i % 2),
                                depth * (i / 2)))
                        .collect(Collectors.joining(",")));
    }

    private static String story(String id, String keys, List<String> bay) {
        return "{'id': '" + id + "', 'height': 3, " + keys + " 'slabs': [" + bay.get(0) + "], 'columns': [" + bay.get(1)
                + "]}";
    }

    private static Evaluation evaluate(String settings, String... stories) {
        return Cases.evaluate(
                "ds61",
                Samples.building(HEAD + "'settings': {%s}, 'stories': [%s]", settings, String.join(",", stories)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"modal", "static"})
    void aRigidBasementChangesNothingAboveTheBaseLevel(String method) {
        List<String> bay = bay("A", 0, 6);
        String stiff =
                "'modifiers': {'area': 1e7, 'inertia33': 1e7, 'inertia22': 1e7, 'torsion': 1e7, 'shear2': 1e7, 'shear3': 1e7, 'weight': 0}, 'section'";
        Evaluation plain = evaluate("'method': '" + method + "'", story("1", "", bay), story("2", "", bay));
        Evaluation buried = evaluate(
                "'baseLevel': '-1', 'method': '" + method + "'",
                story("-1", "", List.of(bay.get(0), bay.get(1).replace("'section'", stiff))),
                story("1", "", bay),
                story("2", "", bay));
        for (Term term : List.of(Terms.SHEAR, Terms.OVERTURNING, Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.SEPARATION)) {
            assertEquals(1, Cases.story(buried, 1, term) / Cases.story(plain, 0, term), 1e-4, term.key());
        }
        assertEquals(1, Cases.story(buried, 0, Terms.SHEAR) / Cases.value(plain, Terms.BASE_SHEAR), 1e-4);
        Cases.assertMentions("top of story -1", buried.checklist());
    }

    @ParameterizedTest
    @CsvSource({"moments, 1e-6", "shift, 1e-3"})
    void twoBodiesOnAFloorEachRespondAsAlone(String torsion, double tolerance) {
        // Each shifted model has the R* and scales of the whole building, which are not quite those of one body.
        String settings = "'torsion': '" + torsion + "'";
        List<List<String>> bays = List.of(bay("A", 0, 6), bay("B", 20, 14));
        Evaluation both = evaluate(
                settings,
                story(
                        "1",
                        "'diaphragms': [{'id': 'A', 'slabs': ['A']}, {'id': 'B', 'slabs': ['B']}],",
                        List.of(
                                bays.get(0).get(0) + "," + bays.get(1).get(0),
                                bays.get(0).get(1) + "," + bays.get(1).get(1))));
        for (int i = 0; i < 2; i++) {
            Values alone = Cases.alongX(evaluate(settings, story("1", "", bays.get(i))))
                    .stories()
                    .get(0)
                    .values();
            Values joined =
                    Cases.alongX(both).stories().get(0).diaphragms().get(i).values();
            ToDoubleFunction<Values> twist =
                    values -> values.get(Terms.LARGEST_DRIFT).value()
                            / values.get(Terms.DRIFT).value();
            assertTrue(twist.applyAsDouble(alone) > 1.01);
            assertEquals(twist.applyAsDouble(alone), twist.applyAsDouble(joined), tolerance);
        }
        assertEquals(
                List.of("A", "B", "A", "B"),
                Cases.checks(both, "5.9.2").stream()
                        .map(check -> check.scope().member())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'torsion': 'moments'", "'torsion': 'shift'", "'method': 'static'"})
    void aVeryStiffSemiRigidFloorGivesTheResultsOfARigidOne(String settings) {
        List<String> bay = bay("A", 0, 6);
        List<String> stiff = List.of(
                bay.get(0).replace("'dead'", "'modifiers': {'f11': 1e4, 'f22': 1e4, 'f12': 1e4}, 'dead'"), bay.get(1));
        Evaluation rigid = evaluate(settings, story("1", "", bay), story("2", "", bay));
        // Masses at the nodes overstate the polar inertia, by 3% with a mesh of 1 m and by under 1% with this one.
        Evaluation semi = evaluate(
                settings + ", 'mesh': 0.5",
                story("1", "'diaphragm': 'semiRigid',", stiff),
                story("2", "'diaphragm': 'semiRigid',", stiff));
        for (Term term : List.of(Terms.SHEAR, Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.LARGEST_DRIFT, Terms.SEPARATION)) {
            assertEquals(1, Cases.story(semi, 1, term) / Cases.story(rigid, 1, term), 0.01, term.key());
        }
        assertEquals(
                1,
                Cases.alongX(semi).members().apply(7).get(Terms.SHEAR_2).value()
                        / Cases.alongX(rigid)
                                .members()
                                .apply(7)
                                .get(Terms.SHEAR_2)
                                .value(),
                0.01);
        assertEquals(List.of(), Cases.checks(semi, "5.9.4"));
    }

    @Test
    void aSoftSlabDriftsMostBetweenItsCorners() {
        Evaluation evaluation = evaluate("'method': 'static', 'torsion': 'none'", """
                {'id': '1', 'height': 3, 'diaphragm': 'semiRigid',
                 'slabs': [{'id': 'L', 'outline': [[0,0],[4,0],[4,24],[0,24]], 'thickness': 0.1, 'material': 'G', 'modifiers': {'f12': 0.001}}],
                 'walls': [{'id': 'A', 'from': [0,0], 'to': [4,0], 'thickness': 0.3, 'material': 'M'}, {'id': 'B', 'from': [0,24], 'to': [4,24], 'thickness': 0.3, 'material': 'M'}],
                 'columns': [{'id': 'C', 'at': [0,12], 'section': 'C', 'modifiers': {'inertia33': 1e-4, 'inertia22': 1e-4, 'weight': 0}}]}""");
        // A shear beam under w = C·(10 kN/m) sags w·L²/8GA at midspan.
        double sag = Cases.value(evaluation, Terms.SEISMIC_COEFFICIENT) * 10 * 576 / (8 * 0.001 * 25e6 / 2.4 * 0.4);
        assertEquals(1, 3 * Cases.story(evaluation, 0, Terms.LARGEST_DRIFT) / sag, 0.03);
        assertEquals(12, Cases.alongX(evaluation).stories().get(0).corner().y(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0, PASS", "0.2, 30, PASS", "0.07, 30, FAIL"})
    void aFreeWallBendsAcrossItsPlaneAsACantilever(double thickness, double angle, Check.Status status) {
        Point end = Point.direction(angle).times(6);
        Building building = Samples.building(HEAD + """
                'settings': {'method': 'static', 'torsion': 'none', 'mesh': 0.5}, 'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none',
                'walls': [{'id': 'M1', 'from': [0,0], 'to': [%s,%s], 'thickness': %s, 'material': 'G'}]}]""", end.x(), end.y(), thickness);
        building.getMaterials().get(0).setPoisson(0);
        Check check = Cases.checks(Cases.evaluate("ds61", building), "5.9.4").get(0);
        // Q = Cmax·P acts at the top, which moves Q·h³/3EI.
        double shear = 0.35 * 1.05 * 0.4 * 25 * thickness * 3;
        assertEquals(
                1, check.value().orElseThrow().value() / (shear * 9 / (3 * 25e6 * Math.pow(thickness, 3) / 12)), 0.02);
        assertEquals(status, check.status());
    }
}
