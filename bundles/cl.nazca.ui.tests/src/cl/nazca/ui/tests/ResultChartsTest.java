package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Registry;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.Look;
import cl.nazca.report.chart.Series;
import cl.nazca.report.chart.SpectrumCharts;
import cl.nazca.report.chart.StoryCharts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.testing.Samples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The charts of frame-4, against its reference results in {@code expected/frame-4.json}. */
class ResultChartsTest {
    private static final Evaluation FRAME = evaluate("ds61");

    /** A pen that keeps the box of each text, and checks that every line is on the sheet. */
    private record Recorder(double width, double height, Map<String, List<double[]>> boxes) implements Pen {
        @Override
        public void line(List<Point> points, Stroke stroke) {
            points.forEach(point -> assertTrue(
                    point.x() >= 0 && point.x() <= width && point.y() >= 0 && point.y() <= height, point::toString));
        }

        @Override
        public void fill(List<List<Point>> contours, int color) {
            contours.forEach(contour -> line(contour, Stroke.solid(color, 1)));
        }

        @Override
        public void text(Point at, String text, Lettering lettering) {
            double length = width(text, lettering);
            double before = length * lettering.anchor().share();
            double half = lettering.size() / 2;
            double[] box = lettering.upward()
                    ? new double[] {at.x() - half, at.y() + before - length, at.x() + half, at.y() + before}
                    : new double[] {at.x() - before, at.y() - half, at.x() - before + length, at.y() + half};
            assertTrue(box[0] >= 0 && box[1] >= 0 && box[2] <= width && box[3] <= height, text + " is cut off");
            boxes.forEach((other, places) -> places.forEach(place -> assertFalse(
                    box[0] < place[2] && place[0] < box[2] && box[1] < place[3] && place[1] < box[3],
                    text + " runs into " + other)));
            boxes.computeIfAbsent(text, key -> new ArrayList<>()).add(box);
        }

        @Override
        public double width(String text, Lettering lettering) {
            return 0.6 * lettering.size() * text.length();
        }
    }

    @Test
    void storyResultsLieAtTheirLevels() {
        assertCurve(
                chart(Terms.SHEAR),
                0,
                1715.58,
                0,
                1715.58,
                3.8,
                1500.96,
                3.8,
                1500.96,
                7,
                1085.5,
                7,
                1085.5,
                10.2,
                508.7,
                10.2,
                508.7,
                13.4);
        assertCurve(chart(Terms.OVERTURNING), 0, 16342.8, 0, 9866.2, 3.8, 5091.2, 7, 1627.84, 10.2, 0, 13.4);
        assertCurve(chart(Terms.DISPLACEMENT), 1, 0, 0, 9.177, 3.8, 19.642, 7, 28.03, 10.2, 33.166, 13.4);
    }

    /** The limits are 0.002 in 5.9.2, and 0.001 in 5.9.3. */
    @Test
    void driftsHaveTheLimitsOfTheirChecks() {
        assertEquals(List.of(2.0), limits(chart(Terms.DRIFT)));
        assertEquals(List.of(1.0), limits(chart(Terms.EXCESS_DRIFT)));
        assertEquals(List.of(), limits(StoryCharts.of(evaluate("of72"), Terms.SHEAR, UnitSystem.SI)));
    }

    /** At T = 0, α is 1: Sae = S·A0 = 1.2·0.4 g, and Sa = I·Sae/R* with I = 1.2 and R* = 5.6084 in X. */
    @Test
    void theSpectrumIsTheOneThatWasUsedAndHasTheModes() {
        Chart chart = SpectrumCharts.of(FRAME);
        assertEquals(1.2 * 0.48 / 5.6084, chart.curves().get(0).points().get(0).y(), 1e-5);
        assertEquals(1.2 * 0.48 / 5.5187, chart.curves().get(1).points().get(0).y(), 1e-5);
        assertEquals(0.48, chart.curves().get(2).points().get(0).y(), 1e-12);
        assertArrayEquals(
                new double[] {0.594833, 0.575183, 0.436881, 0.183633},
                chart.marks().stream().limit(4).mapToDouble(Chart.Mark::x).toArray(),
                1e-4);
    }

    @Test
    void noTextIsCutOffOrOverwrittenAtAnySize() {
        List<Series> series =
                Series.ofEditions(List.of(FRAME, evaluate("of96"), evaluate("of72"), evaluate("nch433-2026")));
        List<Chart> charts =
                new ArrayList<>(List.of(SpectrumCharts.of(FRAME), SpectrumCharts.overlaid(series, Terms.DESIGN, 1)));
        for (Term term : StoryCharts.terms(List.of(FRAME))) {
            charts.add(StoryCharts.of(FRAME, Optional.of(FRAME), term, UnitSystem.TECHNICAL));
            charts.add(StoryCharts.overlaid(series, term, 0, UnitSystem.SI));
        }
        Random random = new Random(4);
        for (Chart chart : charts) {
            for (int i = 0; i < 20; i++) {
                Recorder pen = new Recorder(
                        360 + random.nextInt(1 + 40 * i), 200 + random.nextInt(1 + 40 * i), new HashMap<>());
                chart.draw(pen, pen.width, pen.height);
                assertTrue(pen.boxes.containsKey(chart.xLabel()) && pen.boxes.containsKey(chart.title()));
            }
        }
    }

    @Test
    void curvesDifferByMoreThanColor() {
        assertEquals(
                20,
                IntStream.range(0, 20)
                        .mapToObj(Look::nth)
                        .map(look -> List.of(look.stroke().dashes(), look.marker()))
                        .distinct()
                        .count());
    }

    private static Evaluation evaluate(String edition) {
        Building building = Samples.reference("frame-4");
        return Registry.installed().get(edition).evaluate(building, Solution.of(building, Progress.NONE));
    }

    private static Chart chart(Term term) {
        return StoryCharts.of(FRAME, term, UnitSystem.SI);
    }

    private static List<Double> limits(Chart chart) {
        return chart.curves().stream()
                .filter(curve -> curve.name().startsWith("Limit"))
                .flatMap(curve -> curve.points().stream())
                .map(Point::x)
                .distinct()
                .toList();
    }

    private static void assertCurve(Chart chart, int curve, double... coordinates) {
        double[] found = chart.curves().get(curve).points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
        assertEquals(coordinates.length, found.length);
        for (int i = 0; i < found.length; i++) {
            assertEquals(coordinates[i], found[i], 1e-9 + 0.002 * coordinates[i]);
        }
    }
}
