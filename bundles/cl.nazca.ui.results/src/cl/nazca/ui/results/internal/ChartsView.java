package cl.nazca.ui.results.internal;

import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.SpectrumCharts;
import cl.nazca.report.chart.StoryCharts;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** The story results over the height and the spectrum, with the baseline's curves where one is pinned. */
public final class ChartsView extends DocumentView {
    static final String ID = "cl.nazca.ui.results.charts";

    private Optional<Evaluation> shown = Optional.empty();
    private UnitSystem units = DisplayUnits.get();

    @Override
    protected Runnable create(Composite parent) {
        parent.setLayout(new FillLayout());
        ChartPane pane = new ChartPane(
                parent, () -> ResultCommands.etabsSpectra(getSite().getWorkbenchWindow()));
        Baseline.follow(getSite().getWorkbenchWindow(), parent, () -> {
            shown = Optional.empty();
            refresh(pane);
        });
        return () -> refresh(pane);
    }

    private void refresh(ChartPane pane) {
        Optional<Evaluation> latest =
                document().flatMap(open -> open.analysis().latest().evaluation());
        if (latest.isEmpty()) {
            pane.say(Provenance.absence(document()));
        } else if (shown.filter(known -> known == latest.get()).isPresent() && units == DisplayUnits.get()) {
            pane.mark();
        } else {
            BuildingDocument document = document().orElseThrow();
            Evaluation evaluation = latest.get();
            Baseline baseline = Baseline.of(document);
            units = DisplayUnits.get();
            pane.show(
                    offers(evaluation, baseline.evaluation()),
                    Provenance.of(document, document.analysis().latest())
                            .and(evaluation.edition().title()),
                    () -> Stream.concat(
                                    baseline.evaluation().stream()
                                            .map(before -> Texts.format(
                                                    "The baseline is under %s.",
                                                    before.edition().title())),
                                    Wording.caveats(evaluation.caveats()).stream())
                            .toList());
        }
        shown = latest;
    }

    /** The drifts come first, as they are what most often fails. */
    private List<ChartPane.Offer> offers(Evaluation evaluation, Optional<Evaluation> baseline) {
        List<Term> terms = StoryCharts.terms(List.of(evaluation));
        Function<Term, Chart> chart = term -> StoryCharts.of(evaluation, baseline, term, units);
        List<ChartPane.Offer> offers = new ArrayList<>();
        terms.stream()
                .sorted(Comparator.comparing(term -> term.measure() != Measure.DRIFT))
                .forEach(term ->
                        offers.add(new ChartPane.Offer(term.key(), term.title(), () -> List.of(chart.apply(term)))));
        offers.add(new ChartPane.Offer(
                "stories",
                Texts.format("All the story results"),
                () -> terms.stream().map(chart).toList()));
        offers.add(new ChartPane.Offer(
                "design",
                Texts.format("Design spectrum and modes"),
                () -> List.of(SpectrumCharts.of(evaluation, baseline, List.of(Terms.DESIGN)))));
        offers.add(new ChartPane.Offer(
                "spectra",
                Texts.format("Elastic and design spectra"),
                () -> List.of(SpectrumCharts.of(evaluation, baseline, List.of(Terms.DESIGN, Terms.ELASTIC)))));
        return offers;
    }
}
