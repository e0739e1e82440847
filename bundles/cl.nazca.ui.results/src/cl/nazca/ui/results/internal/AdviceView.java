package cl.nazca.ui.results.internal;

import cl.nazca.analysis.Progress;
import cl.nazca.codes.Check;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.NamedTable;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.results.internal.Consultation.Answer;
import cl.nazca.ui.results.internal.Consultation.Coloring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** A view of advice that takes a while and is asked for: its verdict, its tables, and the edit that it offers. */
abstract class AdviceView extends DocumentView {
    private static final int SIDE = 400;

    private Optional<Content> content = Optional.empty();

    /**
     * What a view says.
     *
     * @param invitation what it does, before it is asked
     * @param ask the title of the button that starts it
     * @param accept that of the button that makes its edit, and the name of that edit
     */
    record Words(String invitation, String ask, String accept) {}

    /** The consultations of one building, by the ids of their views. */
    private static final class Consultations {
        final Map<String, Consultation> byView = new HashMap<>();
    }

    abstract Words words();

    /** The values of its one option, the usual one first. */
    abstract List<Double> options();

    abstract String title(double option);

    /** Whether some results are enough to start from. */
    abstract boolean accepts(Outcome outcome);

    /** Does the work, off the UI thread. */
    abstract Answer work(Outcome outcome, double option, Progress progress, Consumer<Answer> early);

    /** Shows a view, and starts its work unless that is under way. */
    static void ask(IWorkbenchWindow window, String id) {
        Parts.showView(window, id);
        if (window.getActivePage().findView(id) instanceof AdviceView view) {
            view.content.ifPresent(Content::start);
        }
    }

    /** The edit that a view offers for the building on top, unless it is out of date. */
    static Optional<Runnable> offer(IWorkbenchWindow window, String id) {
        return Optional.ofNullable(window.getActivePage())
                .map(page -> page.findView(id))
                .flatMap(view -> view instanceof AdviceView own ? own.content : Optional.empty())
                .flatMap(Content::offer);
    }

    @Override
    protected final Runnable create(Composite parent) {
        Content made = new Content(parent);
        content = Optional.of(made);
        return made::refresh;
    }

    /** The widgets of the view. */
    private final class Content {
        private final Composite area;
        private final Label sign;
        private final Text verdict;
        private final ProgressBar bar;
        private final Chooser option;
        private final Button run;
        private final Button accept;
        private final Chooser tables;
        private final Chooser colorings;
        private final ExplainedTable table;
        private List<Object> shown = List.of();

        Content(Composite parent) {
            area = parent;
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
            Composite side = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(4)
                    .margins(5, 4)
                    .spacing(4, 4)
                    .applyTo(side);
            GridDataFactory.fillDefaults().hint(SIDE, 1).applyTo(side);
            sign = new Label(side, SWT.NONE);
            GridDataFactory.swtDefaults()
                    .align(SWT.CENTER, SWT.BEGINNING)
                    .hint(16, 18)
                    .applyTo(sign);
            verdict = new Text(side, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, true)
                    .hint(100, 20)
                    .applyTo(verdict);
            bar = new ProgressBar(side, SWT.NONE);
            GridDataFactory.fillDefaults().span(4, 1).applyTo(bar);
            option = new Chooser(side, () -> {});
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, false)
                    .hint(80, SWT.DEFAULT)
                    .applyTo(option.control());
            run = new Button(side, SWT.PUSH);
            run.addListener(
                    SWT.Selection,
                    event -> consultation()
                            .filter(Consultation::isRunning)
                            .ifPresentOrElse(Consultation::cancel, this::start));
            accept = new Button(side, SWT.PUSH);
            accept.setText(words().accept);
            accept.addListener(SWT.Selection, event -> offer().ifPresent(Runnable::run));
            Composite main = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .equalWidth(true)
                    .extendedMargins(0, 0, 2, 0)
                    .spacing(4, 2)
                    .applyTo(main);
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 1).applyTo(main);
            tables = new Chooser(main, this::refresh);
            colorings = new Chooser(main, this::refresh);
            table = new ExplainedTable(main, SWT.HORIZONTAL);
            GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table.control());
            table.onChoice(row ->
                    active().filter(open -> !row.scope().story().isEmpty()).ifPresent(open -> open.focus(row.scope())));
        }

        private void start() {
            double chosen = chosenOption();
            consultation()
                    .filter(known -> !known.isRunning())
                    .ifPresent(known -> basis().ifPresent(outcome -> known.start(
                            getSite().getWorkbenchWindow(),
                            active().orElseThrow(),
                            outcome,
                            (progress, early) -> work(outcome, chosen, progress, early))));
        }

        private Optional<Runnable> offer() {
            return consultation()
                    .filter(known -> !known.provenance().isStale())
                    .flatMap(Consultation::answer)
                    .flatMap(Answer::edit)
                    .map(edit -> () -> active().ifPresent(open -> open.tryEdit(words().accept, edit)));
        }

        private void refresh() {
            if (area.isDisposed()) {
                return;
            }
            Optional<Consultation> consultation = consultation();
            Optional<Answer> answer = consultation.flatMap(Consultation::answer);
            boolean running = consultation.filter(Consultation::isRunning).isPresent();
            boolean stale = answer.isPresent()
                    && consultation.orElseThrow().provenance().isStale();
            chosenOption();
            option.control().setEnabled(!running);
            run.setText(running ? Texts.format("Stop") : words().ask);
            run.setEnabled(running || basis().isPresent());
            accept.setEnabled(offer().isPresent());
            bar.setVisible(running);
            GridDataFactory.fillDefaults().span(4, 1).exclude(!running).applyTo(bar);
            bar.setSelection((int) (100 * consultation.map(Consultation::share).orElse(0.0)));
            say(answer, consultation.map(Consultation::note).orElse(""), running, stale);
            show(answer, stale);
            bar.getParent().layout();
        }

        private void say(Optional<Answer> answer, String note, boolean running, boolean stale) {
            String words = Stream.of(
                            stale ? Texts.format("The building has changed since these results.") : "",
                            answer.map(Answer::verdict).orElse(""),
                            note)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n"));
            String text =
                    !words.isEmpty() ? words : basis().isPresent() ? words().invitation : Provenance.absence(active());
            if (!verdict.getText().replace("\r", "").equals(text)) {
                verdict.setText(text);
            }
            sign.setImage(
                    stale
                            ? Signs.icon("stale")
                            : Signs.icon(answer.map(Answer::status)
                                    .orElse(
                                            note.isEmpty() || running
                                                    ? Check.Status.NOT_APPLICABLE
                                                    : Check.Status.WARNING)));
        }

        private void show(Optional<Answer> answer, boolean stale) {
            Optional<NamedTable> named = tables.offer(
                    answer.map(Answer::tables).orElse(List.of()).stream()
                            .filter(one -> !one.table().get().rows().isEmpty())
                            .toList(),
                    NamedTable::key,
                    NamedTable::title);
            Optional<Coloring> coloring =
                    colorings.offer(answer.map(Answer::colorings).orElse(List.of()), Coloring::key, Coloring::title);
            tables.control().setVisible(named.isPresent());
            colorings.control().setVisible(coloring.isPresent());
            if (!stale) {
                coloring.ifPresent(chosen -> active().orElseThrow().showAdvice(chosen.overlay()));
            }
            List<Object> now = List.of(named, DisplayUnits.get());
            if (named.isEmpty()) {
                table.say("");
            } else if (!now.equals(shown)) {
                table.show(
                        List.of(
                                Provenance.identity(active().orElseThrow()),
                                named.get().key()),
                        named.get().table().get(),
                        consultation().orElseThrow().provenance());
            }
            shown = now;
            table.mark();
        }

        private double chosenOption() {
            return option.offer(options(), Object::toString, AdviceView.this::title)
                    .orElseThrow();
        }

        private Optional<BuildingDocument> active() {
            return Documents.active(getSite().getWorkbenchWindow());
        }

        private Optional<Outcome> basis() {
            return active().flatMap(open -> open.analysis().current()).filter(AdviceView.this::accepts);
        }

        private Optional<Consultation> consultation() {
            return active().map(open -> open.attachment(Consultations.class, Consultations::new)
                    .byView
                    .computeIfAbsent(getSite().getId(), id -> new Consultation(area, this::refresh)));
        }
    }
}
