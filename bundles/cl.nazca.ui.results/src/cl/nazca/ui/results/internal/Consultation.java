package cl.nazca.ui.results.internal;

import cl.nazca.advice.Advice;
import cl.nazca.analysis.Progress;
import cl.nazca.codes.Check;
import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.report.plan.PlanOverlay;
import cl.nazca.report.table.NamedTable;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * One kind of advice on an open building: the work that is under way, and its last answer. It lives on the UI thread.
 * The work stops by itself once the building is edited or closed.
 */
final class Consultation {
    private static final int TICKS = 100;

    private final Background background;
    private final Display display;
    private final Runnable changed;
    private Optional<AtomicBoolean> stop = Optional.empty();
    private Optional<Answer> answer = Optional.empty();
    private Provenance provenance = Provenance.NONE;
    private String note = "";
    private double share;

    /** Some advice without the solutions that it came from, which are large. */
    record Answer(
            Check.Status status,
            String verdict,
            List<NamedTable> tables,
            Optional<Consumer<Building>> edit,
            List<Coloring> colorings) {
        static Answer of(Advice advice, List<Coloring> colorings) {
            return new Answer(advice.status(), advice.verdict(), advice.tables(), advice.edit(), colorings);
        }
    }

    /** A way to color the plan of each story, by its number. */
    record Coloring(String key, String title, IntFunction<PlanOverlay> overlay) {}

    /** @param changed is told whenever there is something new to show */
    Consultation(Control owner, Runnable changed) {
        this.changed = changed;
        display = owner.getDisplay();
        background = new Background(owner, this::end);
        owner.addDisposeListener(event -> stop.ifPresent(flag -> flag.set(true)));
    }

    /** @param work is given its progress, and where to hand an early answer */
    void start(
            IWorkbenchWindow window,
            BuildingDocument document,
            Outcome outcome,
            BiFunction<Progress, Consumer<Answer>, Answer> work) {
        cancel();
        AtomicBoolean stopped = new AtomicBoolean();
        AtomicInteger shown = new AtomicInteger(-1);
        stop = Optional.of(stopped);
        answer = Optional.empty();
        provenance = Provenance.of(document, outcome);
        note = Texts.format("Working…");
        share = 0;
        Progress progress = (task, done) -> {
            if (stopped.get()) {
                throw new CancellationException();
            }
            int tick = (int) (TICKS * done);
            if (tick > shown.getAndAccumulate(tick, Math::max)) {
                onDisplay(stopped, () -> {
                    note = task + "…";
                    share = done;
                    if (provenance.isStale() || !Documents.isOpen(window, document)) {
                        end(Texts.format("It was stopped, as the building has changed."));
                    }
                });
            }
        };
        background.start(
                () -> work.apply(progress, early -> onDisplay(stopped, () -> answer = Optional.of(early))), last -> {
                    answer = Optional.of(last);
                    end("");
                });
        changed.run();
    }

    void cancel() {
        if (isRunning()) {
            end(Texts.format("It was stopped before its end."));
        }
    }

    boolean isRunning() {
        return stop.isPresent();
    }

    /** How far the work has come, from 0 to 1. */
    double share() {
        return share;
    }

    /** What the work is doing, or why it did not end. Empty if it ended well, or never started. */
    String note() {
        return note;
    }

    Optional<Answer> answer() {
        return answer;
    }

    Provenance provenance() {
        return provenance;
    }

    private void end(String why) {
        stop.ifPresent(flag -> flag.set(true));
        stop = Optional.empty();
        background.cancel();
        note = why;
        changed.run();
    }

    private void onDisplay(AtomicBoolean stopped, Runnable step) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped.get()) {
                    step.run();
                    changed.run();
                }
            });
        }
    }
}
