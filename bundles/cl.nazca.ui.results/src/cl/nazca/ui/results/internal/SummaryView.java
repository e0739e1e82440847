package cl.nazca.ui.results.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.LiveAnalysis;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.document.Parts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;

/** The verdict on the building on top, the check that governs and the main numbers, or why there are none. */
public final class SummaryView extends DocumentView {
    /** The page of the editor where the site is given. */
    static final String SITE_PAGE = "cl.nazca.ui.start.site";

    private static final int MOST_ERRORS = 3;

    @Override
    protected Runnable create(Composite parent) {
        return new Content(parent)::refresh;
    }

    /** The widgets, which stay in their places from one analysis to the next. */
    private final class Content {
        private final Composite area;
        private final Banner banner;
        private final Link words;
        private final Button site;
        private final Button accept;
        private final TablePane pane;
        private final Map<String, Check> targets = new HashMap<>();
        private Optional<Outcome> shown = Optional.empty();
        private UnitSystem units = DisplayUnits.get();

        Content(Composite parent) {
            area = parent;
            GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(parent);
            banner = new Banner(parent);
            Composite margin = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(8, 0).applyTo(margin);
            GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(margin);
            words = new Link(margin, SWT.WRAP);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(words);
            IWorkbenchWindow window = getSite().getWorkbenchWindow();
            words.addListener(
                    SWT.Selection,
                    event -> Optional.ofNullable(targets.get(event.text))
                            .ifPresent(check -> ChecksView.reveal(window, check)));
            site = new Button(margin, SWT.PUSH);
            site.setText(Texts.format("Give the site and the system…"));
            GridDataFactory.swtDefaults().applyTo(site);
            site.addListener(SWT.Selection, event -> Parts.showPage(window, SITE_PAGE));
            accept = new Button(margin, SWT.PUSH);
            accept.setText(Texts.format("Review what the import left out…"));
            GridDataFactory.swtDefaults().applyTo(accept);
            accept.addListener(
                    SWT.Selection,
                    event -> document().ifPresent(open -> ImportAcceptance.ask(window.getShell(), open)));
            pane = new TablePane(parent);
            pane.squeeze("name");
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(pane.control());
        }

        void refresh() {

            Optional<Outcome> latest = document().map(open -> open.analysis().latest());
            if (latest.isEmpty()) {
                shown = latest;
                banner.say("stale", Signs.NEUTRAL_GROUND, "");
                words.setText("");
                pane.control().setVisible(false);
                return;
            }
            BuildingDocument document = document().orElseThrow();
            if (shown.filter(known -> known == latest.get()).isEmpty() || units != DisplayUnits.get()) {
                shown = latest;
                units = DisplayUnits.get();
                describe(document, latest.get());
            }
            pane.mark();
            words.setEnabled(!document.analysis().isStale());
            announce(document.analysis());
            area.layout(true, true);
        }

        /** Stale results have no verdict. */
        private void announce(LiveAnalysis analysis) {
            Outcome outcome = analysis.latest();
            if (analysis.isStale()) {
                boolean first =
                        outcome.solution().isEmpty() && outcome.problems().isEmpty();
                banner.say(
                        "stale",
                        first ? Signs.NEUTRAL_GROUND : Signs.DOUBTFUL_GROUND,
                        first
                                ? Provenance.absence(document())
                                : analysis.isRunning()
                                        ? Texts.format("Out of date. Analyzing…")
                                        : Texts.format("Out of date. Press F9 to analyze."));
            } else if (outcome.evaluation().isPresent()) {
                Evaluation evaluation = outcome.evaluation().get();
                boolean provisional = outcome.isProvisional();
                String verdict = provisional
                        ? Texts.format("Provisional: %s", Wording.verdict(evaluation))
                        : Wording.verdict(evaluation);
                if (!evaluation.passes()) {
                    banner.say("fail", Signs.FAILING_GROUND, verdict);
                } else if (provisional) {
                    banner.say("unknown", Signs.DOUBTFUL_GROUND, verdict);
                } else if (evaluation.isComplete()) {
                    banner.say("pass", Signs.PASSING_GROUND, verdict);
                } else {
                    banner.say("unknown", Signs.NEUTRAL_GROUND, verdict);
                }
            } else if (outcome.solution().isPresent()) {
                String ready = Texts.format("The modes are ready, but not the checks.");
                banner.say(
                        "unknown",
                        outcome.isProvisional() ? Signs.DOUBTFUL_GROUND : Signs.NEUTRAL_GROUND,
                        outcome.isProvisional() ? Texts.format("Provisional: %s", ready) : ready);
            } else {
                banner.say("fail", Signs.FAILING_GROUND, Texts.format("The building cannot be analyzed."));
            }
        }

        private static void offer(Button button, boolean offered) {
            button.setVisible(offered);
            ((GridData) button.getLayoutData()).exclude = !offered;
        }

        private void describe(BuildingDocument document, Outcome outcome) {
            targets.clear();
            List<String> lines = new ArrayList<>();
            outcome.evaluation().ifPresent(evaluation -> lines.addAll(lines(evaluation)));
            List<Problem> errors = outcome.errors();
            errors.stream()
                    .limit(MOST_ERRORS)
                    .forEach(error -> lines.add(plain(Wording.sentence(error)) + " "
                            + link(Texts.format("Show"), ChecksView.asCheck(error))));
            if (errors.size() > MOST_ERRORS) {
                lines.add(link(
                        Texts.format("More errors: %s.", errors.size() - MOST_ERRORS),
                        ChecksView.asCheck(errors.get(MOST_ERRORS))));
            }
            List<Problem> warnings = outcome.problems().stream()
                    .filter(problem -> !problem.isError())
                    .toList();
            if (!warnings.isEmpty()) {
                boolean unconfirmed = outcome.evaluation()
                        .filter(evaluation -> !evaluation.caveats().isEmpty())
                        .isPresent();
                lines.add(link(
                        unconfirmed
                                ? Texts.format("Warnings: %s, with clauses to confirm.", warnings.size())
                                : Texts.format("Warnings: %s.", warnings.size()),
                        ChecksView.asCheck(warnings.get(0))));
            }
            words.setText(String.join("\n", lines));
            boolean needsSite =
                    outcome.solution().isPresent() && outcome.evaluation().isEmpty();
            offer(site, needsSite);
            offer(accept, outcome.isProvisional());
            Optional<Table> table = outcome.evaluation()
                    .map(SummaryView::headlines)
                    .or(() -> outcome.solution().map(SummaryView::firstModes));
            pane.control().setVisible(table.isPresent());
            table.ifPresent(known -> pane.show(
                    List.of(Provenance.identity(document), needsSite), known, Provenance.of(document, outcome)));
        }

        private List<String> lines(Evaluation evaluation) {
            List<String> lines = new ArrayList<>();
            evaluation.checks().stream()
                    .filter(check -> check.status().isFailure())
                    .min(Wording.GRAVEST_FIRST)
                    .or(() -> evaluation.assessment().findings().checks().stream()
                            .filter(check -> check.utilization().isPresent()
                                    && !check.scope().story().isEmpty())
                            .min(Wording.GRAVEST_FIRST))
                    .ifPresent(check -> lines.add(link(brief(check), check)));
            lines.add(plain(Texts.format(
                    "%s: %s. %s. Seismic weight: %s.",
                    evaluation.edition().title(),
                    Wording.basis(evaluation.assessment().basis()),
                    Wording.method(evaluation.assessment()),
                    units.show(evaluation.solution().weight(), Measure.FORCE))));
            return lines;
        }

        private String brief(Check check) {
            Check.Scope scope = check.scope();
            String name = Stream.of(
                            check.title(),
                            scope.direction().toUpperCase(Locale.ROOT),
                            scope.story().isEmpty() ? "" : Texts.format("story %s", scope.story()),
                            scope.member())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            return check.utilization().isEmpty()
                    ? name
                    : Texts.format(
                            "%s: %s of the limit",
                            name, units.show(check.utilization().getAsDouble(), Measure.SHARE));
        }

        private String link(String text, Check target) {
            String name = Integer.toString(targets.size());
            targets.put(name, target);
            return "<a href=\"" + name + "\">" + plain(text) + "</a>";
        }
    }

    /** A user's text as a link widget may take it: a zero-width space keeps a bracket from opening a tag. */
    private static String plain(String text) {
        return TableText.printable(text).replace("&", "&&").replaceAll("<(?=[/aA])", "<\u200b");
    }

    /** The main numbers, under names short enough to leave their units in view. */
    private static Table headlines(Evaluation evaluation) {
        Map<String, String> names = Map.ofEntries(
                Map.entry(Terms.PERIOD_STAR.key(), Texts.format("Period T*")),
                Map.entry(Terms.REDUCTION.key(), Texts.format("Reduction R*")),
                Map.entry(Terms.SEISMIC_COEFFICIENT.key(), Texts.format("Coefficient C")),
                Map.entry(Terms.SPECTRAL_BASE_SHEAR.key(), Texts.format("Spectral shear Q0")),
                Map.entry(Terms.MIN_BASE_SHEAR.key(), Texts.format("Minimum shear Qmin")),
                Map.entry(Terms.MAX_BASE_SHEAR.key(), Texts.format("Maximum shear Qmax")),
                Map.entry(Terms.BASE_SHEAR.key(), Texts.format("Design base shear")),
                Map.entry(Terms.OVERTURNING.key(), Texts.format("Overturning")),
                Map.entry(Terms.DISPLACEMENT.key(), Texts.format("Displacement")),
                Map.entry(Terms.DRIFT.key(), Texts.format("Drift at the CM")),
                Map.entry(Terms.EXCESS_DRIFT.key(), Texts.format("Excess drift")),
                Map.entry(Terms.LARGEST_DRIFT.key(), Texts.format("Largest drift")));
        Table whole = ResultTables.summary(evaluation.assessment(), term -> names.containsKey(term.key()));
        int columns = 1 + evaluation.assessment().directions().size();
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : whole.rows()) {
            List<Cell> cells = new ArrayList<>(row.cells().subList(0, columns));
            if (cells.get(0) instanceof Cell.Label label) {
                cells.set(
                        0, new Cell.Label(label.key(), names.getOrDefault(label.key(), label.name()), label.measure()));
            }
            rows.add(Table.Row.of(cells));
        }
        return new Table(whole.title(), whole.columns().subList(0, columns), rows);
    }

    private static Table firstModes(Solution solution) {
        return Rows.withColumns(ResultTables.modes(solution, mode -> mode < 6), List.of(0, 1, 2, 3));
    }
}
