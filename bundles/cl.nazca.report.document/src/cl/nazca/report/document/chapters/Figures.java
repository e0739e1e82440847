package cl.nazca.report.document.chapters;

import cl.nazca.analysis.Floor;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Member;
import cl.nazca.model.Method;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.ChartSheet;
import cl.nazca.report.chart.Series;
import cl.nazca.report.chart.SpectrumCharts;
import cl.nazca.report.chart.StoryCharts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.FloorMarks;
import cl.nazca.report.plan.PlanOverlay;
import cl.nazca.report.plan.PlanPicture;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.space.SpacePicture;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pictures of a report, all drawn by the code that draws them in the workbench. */
final class Figures {
    private Figures() {}

    static void building(Run run, Draft draft) {
        draft.figure(
                Texts.format("The model"),
                SpacePicture.of(run.building()),
                run.solution().floors().size() > 15 ? 1.0 : 0.55);
        Map<List<Object>, List<Story>> alike = new LinkedHashMap<>();
        for (Story story : run.building().getStories()) {
            List<Object> drawn = PlanShape.of(run.building(), Optional.of(story)).stream()
                    .<Object>map(shape -> List.of(
                            shape.kind(),
                            shape.contours(),
                            shape.element() instanceof Member member ? Buildings.label(member) : ""))
                    .toList();
            alike.computeIfAbsent(drawn, key -> new ArrayList<>()).add(story);
        }
        List<Point> extent = PlanShape.extent(run.building());
        DoubleSummaryStatistics x = extent.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = extent.stream().mapToDouble(Point::y).summaryStatistics();
        double shape = 0.18 + 0.9 * (y.getMax() - y.getMin()) / Math.max(1, x.getMax() - x.getMin());
        List<String> floors = run.solution().floors().stream().map(Floor::id).toList();
        for (List<Story> stories : alike.values()) {
            Story first = stories.get(0);
            int floor = floors.indexOf(first.getId());
            draft.figure(
                    stories.size() == 1
                            ? Texts.format("Plan of story %s", first.getId())
                            : Texts.format(
                                    "Plan of stories %s, with the centers of story %s",
                                    run.span(stories), first.getId()),
                    new PlanPicture(
                            run.building(),
                            first,
                            floor < 0 ? PlanOverlay.NONE : new FloorMarks(run.solution(), Optional.empty(), floor)),
                    Math.max(0.35, Math.min(shape, alike.size() > 4 ? 0.6 : 0.9)));
        }
    }

    static void spectrum(Run run, Draft draft) {
        Chart chart = SpectrumCharts.of(run.evaluation());
        draft.figure(chart.title(), chart.titled(""), 0.5);
        if (run.assessment().method() == Method.MODAL) {
            Chart design = SpectrumCharts.of(run.evaluation(), Optional.empty(), List.of(Terms.DESIGN));
            draft.figure(design.title(), design.titled(""), 0.42);
        }
    }

    static void stories(Run run, Draft draft, Predicate<Term> chosen) {
        List<Chart> charts = StoryCharts.terms(List.of(run.evaluation())).stream()
                .filter(chosen)
                .map(term -> StoryCharts.of(run.evaluation(), term, draft.units()))
                .toList();
        across(draft, charts, run.solution().floors().size() > 15 ? 0.6 : 0.45);
    }

    static void editions(Run run, Draft draft) {
        List<Series> all = Series.ofEditions(run.comparison().evaluations());
        if (all.size() < 2) {
            return;
        }
        Chart spectra = SpectrumCharts.overlaid(all, Terms.ELASTIC, 0);
        draft.figure(spectra.title(), spectra.titled(""), 0.5);
        for (Term term : List.of(Terms.SHEAR, Terms.DRIFT)) {
            draft.figure(
                    term.title(),
                    new ChartSheet(
                            "",
                            IntStream.range(0, 2)
                                    .mapToObj(direction -> StoryCharts.overlaid(all, term, direction, draft.units()))
                                    .toList(),
                            List.of()),
                    0.52);
        }
    }

    /** Some charts side by side, in one figure. */
    private static void across(Draft draft, List<Chart> charts, double shape) {
        if (!charts.isEmpty()) {
            draft.figure(
                    charts.stream().map(Chart::title).collect(Collectors.joining(". ")),
                    (pen, width, height) -> IntStream.range(0, charts.size())
                            .forEach(i -> charts.get(i)
                                    .titled("")
                                    .draw(
                                            new Moved(pen, new Point(i * width / charts.size(), 0)),
                                            width / charts.size(),
                                            height)),
                    shape);
        }
    }

    /** A pen whose origin lies at a point of another. */
    private record Moved(Pen pen, Point origin) implements Pen {
        @Override
        public void line(List<Point> points, Stroke stroke) {
            pen.line(points.stream().map(origin::plus).toList(), stroke);
        }

        @Override
        public void fill(List<List<Point>> contours, int color) {
            pen.fill(
                    contours.stream()
                            .map(points -> points.stream().map(origin::plus).toList())
                            .toList(),
                    color);
        }

        @Override
        public void text(Point at, String text, Lettering lettering) {
            pen.text(origin.plus(at), text, lettering);
        }

        @Override
        public double width(String text, Lettering lettering) {
            return pen.width(text, lettering);
        }
    }
}
