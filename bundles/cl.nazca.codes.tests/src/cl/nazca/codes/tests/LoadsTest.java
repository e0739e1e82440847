package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Reaction;
import cl.nazca.codes.Bearing;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.LoadCombination;
import cl.nazca.codes.Loading;
import cl.nazca.codes.nch433.internal.Contact;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Load combinations, envelopes, stability and footings, against statics by hand. */
class LoadsTest {
    /**
     * A column of 3 m with D = 800 and L = 400 kN, and a mass of 900 kN. It is stiff along X, so the static method
     * takes Cmax = 0.35·1.0·0.4 and Q = 0.14·900 = 126 kN. Along Y it is softer, and takes no more.
     */
    private static final String COLUMN = """
            'category': 'II', 'system': 'rc-walls', 'settings': {'method': 'static'}, %s
            'loadPatterns': [{'id': 'PM', 'kind': 'dead'}, {'id': 'SC', 'kind': 'live'}, {'id': 'N', 'kind': '%s'}],
            'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 900, 'center': [0,0], 'gyration': 0},
              'columns': [{'id': 'A', 'at': [0,0], 'section': 'E', 'modifiers': {'inertia33': 10, 'inertia22': 40}}],
              'loads': [{'kind': 'point', 'pattern': 'PM', 'value': 800, 'at': [0,0]}, {'kind': 'point', 'pattern': 'SC', 'value': 400, 'at': [0,0]},
                        {'kind': 'point', 'pattern': 'N', 'value': %s, 'at': [0,0]}]}]""";

    private static final double SHEAR = 126;

    private static Building column(String edition, String keys, String kind, double load) {
        return Cases.on(Samples.building(COLUMN, keys, kind, load), edition, 3, edition.equals("ds61") ? "B" : "II");
    }

    private static Evaluation onFooting(double side, String keys) {
        return Cases.evaluate("ds61", footed(side, keys));
    }

    private static Building footed(double side, String keys) {
        return column(
                "ds61",
                "'footings': [{'id': 'Z', 'at': [0,0], 'length': " + side + ", 'width': " + side + ", 'thickness': 0.5"
                        + keys + "}],",
                "live",
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            of96    | live     | 1.4D + 1.4L ± 1.4E; 0.9D ± 1.4E; D; D + L; D + L ± E; D ± E
            mod2009 | roofLive | 1.2D + L ± 1.4E; 0.9D ± 1.4E; D; D + L; D + L + Lr; D ± E; D + 0.75L ± 0.75E; D + 0.75L + 0.75Lr ± 0.75E; 0.6D ± E
            ds61    | live     | 1.4D; 1.2D + 1.6L; 1.2D + L ± 1.4E; 0.9D ± 1.4E; D; D + L; D ± E; D + 0.75L ± 0.75E; 0.6D ± E
            ds61    | snow     | 1.4D; 1.2D + 1.6L; 1.2D + 1.6L + 0.5S; 1.2D + L + 1.6S; 1.2D + L + 0.2S ± 1.4E; 0.9D ± 1.4E; D; D + L; D + L + S; D ± E; D + 0.75L + 0.75S ± 0.75E; 0.6D ± E
            """)
    void eachEditionHasItsCombinations(String edition, String kind, String expected) {
        // NCh433.Of96 5.2.1, Mod.2009 B.2 and NCh3171:2017, with the static loads of 7.1.2
        assertEquals(
                List.of(expected.split("; ")),
                Cases.evaluate(edition, column(edition, "", kind, 50)).assessment().combinations().stream()
                        .map(LoadCombination::name)
                        .toList());
    }

    @Test
    void envelopesTakeTheWorstCombination() {
        Evaluation evaluation = Cases.evaluate("ds61", column("ds61", "", "live", 0));
        assertEquals(SHEAR, Cases.value(evaluation, Terms.BASE_SHEAR), 1e-9);
        Table columns = Cases.table(evaluation, "columns");
        assertEquals(-(1.2 * 800 + 1.6 * 400), Cases.cell(columns, 0, "axialMin"), 1e-6);
        assertEquals(-0.9 * 800, Cases.cell(columns, 0, "axialMax"), 1e-6);
        assertEquals(1.4 * SHEAR * 3, Cases.cell(columns, 0, "moment3"), 1e-6);
        assertEquals(SHEAR, Cases.cell(columns, 1, "shear2"), 1e-6);
        assertEquals(0, Cases.cell(columns, 2, "moment3"), 1e-6);
        Table reactions = Cases.table(evaluation, "reactions");
        assertEquals(0.6 * 800, Cases.cell(reactions, 1, "fzMin"), 1e-6);
        assertEquals(1200, Cases.cell(reactions, 1, "fzMax"), 1e-6);
        assertEquals(SHEAR * 3, Cases.cell(reactions, 1, "my"), 1e-6);
    }

    @Test
    void theSupportsOfABuildingTogetherTakeItsBaseShearAndMomentModeByMode() {
        Building building = Samples.reference("dual-8");
        Buildings.ownSettings(building).setMesh(3);
        Evaluation evaluation = Cases.evaluate("ds61", building);
        Loading loading = Loading.of(evaluation.solution(), evaluation.assessment());
        Bearing all = new Bearing(
                "",
                0,
                IntStream.range(0, evaluation.solution().supports().size())
                        .boxed()
                        .toList(),
                new Point(3, 7),
                0);
        assertEquals(
                1,
                all.effects(loading, Terms.SHEAR, Reaction::fx).seismic().get(0).value()
                        / Cases.story(evaluation, 0, Terms.SHEAR),
                1e-6);
        assertEquals(
                1,
                all.effects(loading, Terms.OVERTURNING, Reaction::my)
                                .seismic()
                                .get(0)
                                .value()
                        / Cases.story(evaluation, 0, Terms.OVERTURNING),
                1e-6);
        Table patterns = Cases.table(evaluation, "patterns");
        for (int row = 0; row < patterns.rows().size(); row++) {
            assertEquals(1, Cases.cell(patterns, row, "reaction") / Cases.cell(patterns, row, "load"), 1e-6);
        }
    }

    @Test
    void theStabilityIndexOfACantileverIsItsLoadOverItsStiffnessTimesItsHeight() {
        Building building = column("ds61", "", "live", 0);
        // θ = P·Δ/(V·h) with Δ/V = h³/3EI
        double index = 1200 * 9 / (3 * 25e6 * 0.04);
        assertEquals(
                index,
                Cases.cell(Cases.table(Cases.evaluate("ds61", building), "stability"), 0, "stabilityIndex"),
                1e-9);
        building.getMaterials().get(1).setE(25_000 * index / 0.15);
        Cases.assertMentions(
                "stability index is 0.15", Cases.evaluate("ds61", building).warnings());
    }

    @Test
    void loadsThatNoCombinationHoldsAreNamed() {
        Cases.assertMentions(
                "load pattern N is in none",
                Cases.evaluate("ds61", column("ds61", "", "other", 50)).warnings());
        Evaluation old = Cases.evaluate(
                "of72",
                column(
                        "of72",
                        "'footings': [{'id': 'Z', 'at': [0,0], 'length': 2, 'width': 2, 'thickness': 0.5}],",
                        "live",
                        0));
        assertEquals(List.of(Check.Status.NOT_EVALUATED), Cases.statuses(old, "foundations"));
        assertTrue(ResultTables.all(old).stream().noneMatch(table -> table.key().equals("columns")));
    }

    @Test
    void loadsPlacedOnAStoryMustBeInTheSeismicWeight() {
        Building building = column(
                "ds61",
                "'massSource': {'patterns': [{'pattern': 'PM', 'factor': 0.5}, {'pattern': 'SC', 'factor': 0.1}]},",
                "live",
                0);
        building.getStories().get(0).setMass(null);
        assertEquals(
                List.of(Check.Status.FAIL, Check.Status.FAIL),
                Cases.statuses(Cases.evaluate("ds61", building), "5.5.1"));
    }

    @Test
    void aFootingFollowsTheTrapezoidAndTheTriangle() {
        Evaluation evaluation = onFooting(3, ", 'overburden': 10, 'allowableStatic': 160, 'allowableSeismic': 200");
        double dead = 800 + 9 * (12.5 + 10);
        double moment = SHEAR * 3.5;
        // 0.6D + E lifts one edge, and leaves three times the distance from the load to the other
        assertEquals(3 * (1.5 - moment / (0.6 * dead)) / 3, Cases.calculated(evaluation, "Z", "compressedArea"), 1e-8);
        assertEquals((dead + 400) / 9, Cases.calculated(evaluation, "Z", "staticPressure"), 1e-6);
        assertEquals(
                (dead + 300) / 9 + 0.75 * moment / 4.5, Cases.calculated(evaluation, "Z", "seismicPressure"), 1e-6);
        assertEquals(120, Cases.calculated(evaluation, "Z", "tieForce"), 1e-6);
        assertEquals(160, Cases.calculated(evaluation, "Z", "factoredTieForce"), 1e-6);
        assertEquals(List.of(Check.Status.FAIL), Cases.statuses(evaluation, "7.2.1"));
        assertEquals(List.of(Check.Status.PASS, Check.Status.FAIL), Cases.statuses(evaluation, "7.1.2"));
        Evaluation relieved = Cases.evaluate("ds61", Cases.with(footed(3, ""), "footingsFullDeadLoad", "on"));
        assertEquals(1, Cases.calculated(relieved, "Z", "compressedArea"), 1e-8);
        assertEquals(
                List.of(Check.Status.NOT_EVALUATED, Check.Status.NOT_EVALUATED), Cases.statuses(relieved, "7.1.2"));
    }

    @Test
    void aFootingThatOverturnsFailsUnlessItIsAnchored() {
        Evaluation loose = onFooting(1, ", 'allowableSeismic': 9000");
        assertEquals(0, Cases.calculated(loose, "Z", "compressedArea"));
        assertEquals(Check.Status.FAIL, Cases.statuses(loose, "7.1.2").get(1));
        Evaluation anchored = onFooting(1, ", 'anchored': true, 'allowableSeismic': 9000");
        assertEquals(List.of(Check.Status.NOT_APPLICABLE), Cases.statuses(anchored, "7.2.1"));
        assertEquals(
                Check.Status.NOT_EVALUATED, Cases.statuses(anchored, "7.1.2").get(1));
    }

    @Test
    void aFootingBesideItsColumnOrOffItsCenterIsSeen() {
        Building building = footed(4, "");
        building.getFootings().get(0).setAt(new Point(0.2, 0.1));
        building.getFootings().get(0).setAngle(90);
        assertEquals(
                1400.0 / 16 + 1200 * (0.2 + 0.1) / (64.0 / 6),
                Cases.calculated(Cases.evaluate("ds61", building), "Z", "staticPressure"),
                1e-6);
        building.getFootings().get(0).setAt(new Point(5, 0));
        assertEquals(List.of(Check.Status.NOT_EVALUATED), Cases.statuses(Cases.evaluate("ds61", building), "7.2"));
    }

    @Test
    void aFootingTakesTheWholeOfItsWallOrIsNotEvaluated() {
        Building building = Cases.on(Samples.building("""
                'category': 'II', 'system': 'rc-walls', 'settings': {'method': 'static', 'torsion': 'none'},
                'footings': [{'id': 'Z', 'at': [0,2], 'length': 5, 'width': 2, 'angle': 90, 'thickness': 0.5}],
                'stories': [{'id': '1', 'height': 3, 'walls': [{'id': 'M', 'from': [0,0], 'to': [0,4], 'thickness': 0.2, 'material': 'G'}]}]"""), "ds61", 3, "B");
        // The wall weighs 60 kN and the footing 125. Across the wall, Q = 0.14·60 acts 3.5 m above the soil.
        assertEquals(
                18.5 + 0.14 * 60 * 3.5 / (5 * 4 / 6.0),
                Cases.calculated(Cases.evaluate("ds61", building), "Z", "seismicPressure"),
                1e-6);
        building.getFootings().get(0).setLength(3);
        Cases.assertMentions(
                "stands partly on it",
                Cases.checks(Cases.evaluate("ds61", building), "7.2").get(0).message());
    }

    @Test
    void contactBalancesAnyLoadInsideTheFooting() {
        // A load near a corner stands on a triangle whose legs are four times its distances to the edges.
        Contact corner = Contact.under(new Point(0.4, 0.3)).orElseThrow();
        assertEquals(0.4 * 0.8 / 2, corner.share(), 1e-9);
        assertEquals(3 / corner.share(), corner.peak(), 1e-7);
        Random random = new Random(72);
        for (int i = 0; i < 2000; i++) {
            double x = 0.4999 * (1 - Math.pow(random.nextDouble(), 3));
            double y = 0.4999 * random.nextDouble();
            Contact contact = Contact.under(new Point(x, -y)).orElseThrow();
            // A linear pressure without tension peaks at one to three times its mean.
            assertTrue(
                    contact.peak() * contact.share() >= 1 && contact.peak() * contact.share() <= 3 + 1e-6, x + " " + y);
            assertEquals(x + y <= 1.0 / 6, contact.share() > 1 - 1e-12);
        }
    }
}
