package cl.nazca.codes.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.advice.DriftChecks;
import cl.nazca.advice.Proposal;
import cl.nazca.advice.Ranking;
import cl.nazca.advice.Resizing;
import cl.nazca.advice.Size;
import cl.nazca.advice.Stiffening;
import cl.nazca.analysis.Modes;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Demand;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Method;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Torsion;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** The sensitivities are held against central differences of full analyses, and each proposal against a fresh one. */
class StiffeningTest {
    private static final String SITE = """
            'site': {'zone': 3, 'soil': {'ds61': '%1$s'}},
            'category': 'II', 'system': 'rc-walls', 'liveLoadFraction': 0.25,
            """;

    /** Two unequal walls, one of them meshed as ETABS does, and two columns, with a plan that two stories share. */
    private static final String UNEVEN = """
            'walls': [{'id': 'M1', 'from': [0,0], 'to': [2.5,0], 'thickness': 0.2, 'material': 'G',
                       'openings': [{'offset': 0.8, 'width': 0.8, 'sill': 0, 'height': 2}]},
                      {'id': 'M2', 'from': [0,3], 'to': [0,5], 'thickness': 0.15, 'material': 'G', 'mesh': 4}],
            'columns': [{'id': 'A', 'at': [7,0], 'section': 'C'}, {'id': 'B', 'at': [7,5], 'section': 'C', 'angle': 60}],
            'beams': [{'id': 'V1', 'from': [7,0], 'to': [7,5], 'section': 'V'},
                      {'id': 'V2', 'from': [0,5], 'to': [7,5], 'section': 'V'}],
            'slabs': [{'id': 'L', 'outline': [[0,0],[7,0],[7,5],[0,5]], 'thickness': 0.15, 'material': 'G', 'dead': 25 %s}]
            """;

    @Test
    void slopesAreThoseOfFullAnalysesUnderEveryEditionAndMethod() {
        Building building = uneven("", "");
        Differences differences = new Differences(building);
        Set<Demand.Bound> bounds = EnumSet.noneOf(Demand.Bound.class);
        for (String each : List.of(
                "ds61 A modal moments",
                "ds61 D modal shift",
                "ds61 E modal moments",
                "ds61 C static moments",
                "of96 II modal shift",
                "nch433-2026 D modal moments",
                "nch2369-2003 III modal moments")) {
            String[] words = each.split(" ");
            Cases.on(building, words[0], 3, words[1]);
            building.setSystem(
                    words[0].startsWith("nch2369")
                            ? Cases.edition(words[0]).edition().systems().get(0).id()
                            : "rc-walls");
            building.getSettings().setEdition(words[0]);
            building.getSettings().setMethod(Method.get(words[2]));
            building.getSettings().setTorsion(Torsion.get(words[3]));
            differences.assertSlopes(1e-3).assessment().directions().forEach(demand -> bounds.add(demand.governing()));
        }
        assertEquals(EnumSet.allOf(Demand.Bound.class), bounds);
    }

    /** Of a finely meshed floor only the slower modes are known, and the slopes are as near as those allow. */
    @Test
    void slopesHoldOnFlexibleFloors() {
        Modes modes = new Differences(uneven("'diaphragm': 'semiRigid',", ", 'mesh': 0.9"))
                .assertSlopes(1e-2)
                .solution()
                .modes();
        assertTrue(modes.exact() < modes.all().size());
        new Differences(uneven("'diaphragms': [{'id': 'D', 'joints': [[7,0],[7,5]]}],", ", 'mesh': 4"))
                .assertSlopes(1e-3);
    }

    @Test
    void slopesHoldForEveryShapeAndForAColumnOfTwoStories() {
        new Differences(Samples.parse(SITE + """
                'materials': [{'id': 'S', 'kind': 'steel', 'E': 200000, 'poisson': 0.3, 'unitWeight': 77}],
                'sections': [{'id': 'I', 'material': 'S', 'shape': 'i', 'b': 0.3, 'h': 0.35, 'tf': 0.016, 'tw': 0.008},
                             {'id': 'T', 'material': 'S', 'shape': 'tube', 'b': 0.25, 'h': 0.3, 't': 0.008},
                             {'id': 'O', 'material': 'S', 'shape': 'circle', 'd': 0.2},
                             {'id': 'G', 'material': 'S', 'shape': 'general', 'A': 0.01, 'I33': 2e-4, 'I22': 1e-4, 'J': 1e-5}],
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 200, 'center': [2,2], 'gyration': 2},
                             'columns': [{'id': 'A', 'at': [0,0], 'section': 'I'}, {'id': 'B', 'at': [5,0], 'section': 'T'},
                                         {'id': 'C', 'at': [0,4], 'section': 'O'}]},
                            {'id': '2', 'height': 3,
                             'columns': [{'id': 'A', 'at': [0,0], 'section': 'I'}, {'id': 'B', 'at': [5,0], 'section': 'T'},
                                         {'id': 'D', 'at': [5,4], 'section': 'G', 'stories': 2}],
                             'slabs': [{'outline': [[0,0],[5,0],[5,4],[0,4]], 'thickness': 0.01, 'material': 'S', 'dead': 2}]}]
                """, "D")).assertSlopes(1e-3);
    }

    /** Under the capped coefficient of the static method, a weightless cantilever drifts as 1/(b·h³). */
    @Test
    void aCantileverGainsAsBeamTheorySays() {
        Ranking ranking = Ranking.of(analyze(Samples.parse(SITE + """
                'settings': {'method': 'static', 'torsion': 'none'},
                'materials': [{'id': 'G', 'E': 25000, 'poisson': 0.2, 'unitWeight': 0}],
                'sections': [{'id': 'C', 'material': 'G', 'shape': 'rectangle', 'b': 0.5, 'h': 0.4,
                              'modifiers': {'shear2': 1e9, 'shear3': 1e9}}],
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 300, 'center': [0,0], 'gyration': 0},
                             'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}]}]""", "D")), Progress.NONE);
        Check alongX = ranking.targets().get(0);
        double volume = 0.5 * 0.4 * 3;
        assertEquals("drift.x", DriftChecks.key(alongX));
        assertEquals(DriftChecks.use(alongX) / volume, ranking.gain(0, alongX), 1e-3);
        assertEquals(3 * DriftChecks.use(alongX) / volume, ranking.gain(1, alongX), 3e-3);
    }

    @Test
    void aProposalPassesAFreshAnalysisAndCanBeBuilt() {
        Building building = frame(12);
        Building before = EcoreUtil.copy(building);
        Stiffening stiffening = stiffen(building, 2);
        assertTrue(EcoreUtil.equals(before, building));
        Proposal proposal = stiffening.offer().orElseThrow();
        stiffening.edit().orElseThrow().accept(building);
        List<Check> drifts = new DriftChecks(analyze(building).assessment()).all();
        double worst = drifts.stream().mapToDouble(DriftChecks::use).max().orElseThrow();
        assertTrue(worst <= 1 && worst > 0.85, "passes without waste: " + worst);

        // The beams keep the section that they shared with the columns.
        assertTrue(EcoreUtil.equals(
                before.getSections().get(0), building.getSections().get(0)));
        assertEquals(
                "C",
                building.getStories()
                        .get(0)
                        .getPlan()
                        .getBeams()
                        .get(0)
                        .getSection()
                        .getId());
        double added = 0;
        RectangleSection below = null;
        for (int story = 0; story < 3; story++) {
            List<Column> columns =
                    Buildings.plan(building.getStories().get(story)).getColumns();
            RectangleSection section = (RectangleSection) columns.get(0).getSection();
            assertTrue(columns.stream().allMatch(column -> column.getSection() == section), "symmetry is kept");
            assertEquals(0, Math.IEEEremainder(section.getB(), 0.05), 1e-9);
            assertEquals(0, Math.IEEEremainder(section.getH(), 0.05), 1e-9);
            assertTrue(below == null || below.getB() >= section.getB() && below.getH() >= section.getH());
            below = section;
            added += 4 * 3 * (section.getB() * section.getH() - 0.4 * 0.6);
        }
        assertEquals(added, proposal.volume(), 1e-9);
    }

    @Test
    void thePiecesOfAWallThickenTogetherAndATorsionCheckIsMended() {
        Building building = Samples.building(SITE + """
                'settings': {'method': 'static'},
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 30000, 'center': [10,3], 'gyration': 7},
                  'walls': [{'id': 'W1', 'from': [0,0], 'to': [0,0.7], 'thickness': 0.199999, 'material': 'G', 'mesh': 3},
                            {'id': 'W2', 'from': [0,0.7], 'to': [0,2], 'thickness': 0.199999, 'material': 'G', 'mesh': 3},
                            {'id': 'E', 'from': [20,0], 'to': [20,5], 'thickness': 0.2, 'material': 'G', 'mesh': 3},
                            {'id': 'N', 'from': [8,6], 'to': [12,6], 'thickness': 0.2, 'material': 'G', 'mesh': 3}],
                  'slabs': [{'outline': [[0,0],[20,0],[20,6],[0,6]], 'thickness': 0.15, 'material': 'G'}]}]""", "D");
        Stiffening stiffening = stiffen(building, 3);
        assertEquals(
                "excessDrift.y", DriftChecks.key(stiffening.ranking().targets().get(0)));
        assertTrue(stiffening.ranking().gain(2, stiffening.ranking().targets().get(0)) < 0, "the stiff side harms");
        stiffening.edit().orElseThrow().accept(building);
        List<Double> walls = building.getStories().get(0).getPlan().getWalls().stream()
                .map(Wall::getThickness)
                .toList();
        assertTrue(walls.get(0) >= 0.25, walls.toString());
        assertEquals(List.of(walls.get(0), walls.get(0), 0.2, 0.2), walls);
    }

    @Test
    void itSaysWhenThickeningIsNotEnoughAndWhenNoneIsNeeded() {
        Stiffening hopeless = stiffen(frame(40), 1.2);
        assertEquals(Check.Status.FAIL, hopeless.status());
        assertFalse(hopeless.edit().isPresent());
        assertTrue(hopeless.verdict().contains("Thickening alone was not enough"), hopeless.verdict());

        Stiffening fine = stiffen(frame(0), 2);
        assertEquals(Check.Status.PASS, fine.status());
        assertFalse(fine.edit().isPresent());
    }

    @Test
    void itStopsWhenCancelledAndRefusesAnEditionWithoutALimit() {
        Building building = frame(12);
        Evaluation evaluation = analyze(building);
        for (double when : new double[] {0.2, 0.5}) {
            assertThrows(
                    CancellationException.class,
                    () -> Stiffening.of(
                            evaluation,
                            2,
                            (task, share) -> {
                                if (share > when) {
                                    throw new CancellationException();
                                }
                            },
                            ranked -> {}));
        }
        Buildings.ownSettings(building).setEdition("of72");
        building.getSite()
                .getSoil()
                .put(
                        Cases.edition("of72").edition().soilKey(),
                        Cases.edition("of72").edition().soils().get(0).id());
        Evaluation old = analyze(building);
        assertTrue(assertThrows(InputException.class, () -> Ranking.of(old, Progress.NONE))
                .getMessage()
                .contains("no limit on drift"));
    }

    /** Full analyses of a building with each size a little larger and smaller. Its site and settings may change. */
    private static final class Differences {
        private static final double STEP = 1e-3;

        private final Building building;
        private final Solution solution;
        private final List<Solution> larger = new ArrayList<>();
        private final List<Solution> smaller = new ArrayList<>();

        Differences(Building building) {
            this.building = building;
            solution = Solution.of(building, Progress.NONE);
            for (int i = 0; i < Size.of(building).size(); i++) {
                larger.add(resized(i, 1 + STEP));
                smaller.add(resized(i, 1 - STEP));
            }
        }

        /** Every gain agrees, within a share of the largest for its check. */
        Evaluation assertSlopes(double tolerance) {
            Evaluation evaluation = Registry.installed().chosenBy(building).evaluate(building, solution);
            Ranking ranking = Ranking.of(evaluation, Progress.NONE);
            Function<Solution, DriftChecks> checks =
                    one -> new DriftChecks(evaluation.edition().assess(building, one));
            List<DriftChecks> ahead = larger.stream().map(checks).toList();
            List<DriftChecks> behind = smaller.stream().map(checks).toList();
            for (Check check : checks.apply(solution).all()) {
                double[] expected = IntStream.range(0, ahead.size())
                        .mapToDouble(
                                i -> (DriftChecks.use(behind.get(i).like(check).orElseThrow())
                                                - DriftChecks.use(
                                                        ahead.get(i).like(check).orElseThrow()))
                                        / (2
                                                * STEP
                                                * ranking.sizes().get(i).value()
                                                * ranking.sizes().get(i).volumeRate()))
                        .toArray();
                double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertTrue(largest > 0);
                assertArrayEquals(
                        expected,
                        IntStream.range(0, expected.length)
                                .mapToDouble(i -> ranking.gain(i, check))
                                .toArray(),
                        tolerance * largest,
                        evaluation.edition().id() + " " + DriftChecks.name(check));
            }
            return evaluation;
        }

        private Solution resized(int size, double factor) {
            Building copy = EcoreUtil.copy(building);
            List<Double> values =
                    new ArrayList<>(Size.of(copy).stream().map(Size::value).toList());
            values.set(size, factor * values.get(size));
            new Resizing(values).apply(copy);
            return Solution.of(copy, Progress.NONE);
        }
    }

    private static Building uneven(String floor, String slab) {
        return Samples.building(SITE + """
                'settings': {'mesh': 3},
                'stories': [{'id': '1', 'height': 3.5, %2$s %3$s}, {'id': '2', 'height': 3, %2$s 'like': '1'}]""", "D", floor, String.format(Locale.ROOT, UNEVEN, slab));
    }

    /** Three stories on four equal columns, symmetric both ways, whose beams have the columns' section. */
    private static Building frame(double dead) {
        String plan = """
                'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [6,0], 'section': 'C'},
                            {'id': 'C', 'at': [6,5], 'section': 'C'}, {'id': 'D', 'at': [0,5], 'section': 'C'}],
                'beams': [{'id': '1', 'from': [0,0], 'to': [6,0], 'section': 'C'}, {'id': '2', 'from': [6,0], 'to': [6,5], 'section': 'C'},
                          {'id': '3', 'from': [6,5], 'to': [0,5], 'section': 'C'}, {'id': '4', 'from': [0,5], 'to': [0,0], 'section': 'C'}],
                'slabs': [{'outline': [[0,0],[6,0],[6,5],[0,5]], 'thickness': 0.12, 'material': 'G', 'dead': %2$s}]""";
        return Samples.building(
                SITE + "'stories': [{'id': '1', 'height': 3, " + plan + "}, {'id': '2', 'height': 3, " + plan
                        + "}, {'id': '3', 'height': 3, 'like': '2'}]",
                dead > 0 ? "D" : "A",
                dead);
    }

    private static Stiffening stiffen(Building building, double growth) {
        return Stiffening.of(analyze(building), growth, Progress.NONE, ranked -> {});
    }

    private static Evaluation analyze(Building building) {
        return Registry.installed().chosenBy(building).evaluate(building, Solution.of(building, Progress.NONE));
    }
}
