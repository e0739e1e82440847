package cl.nazca.ui.document;

import cl.nazca.analysis.Solution;
import cl.nazca.model.Building;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Keeps the results of an open building up to date, in the background. It lives on the UI thread. */
public final class LiveAnalysis {
    /** How long after an edit the analysis starts, in milliseconds, so that a burst of edits is analyzed once. */
    private static final int PAUSE = 250;

    private final Building building;
    private final List<Problem> notes;
    private final Consumer<BuildingDocument.Change> listener;
    private final Display display = Display.getCurrent();
    private final ISchedulingRule turn = new Turn();
    private Optional<AnalysisJob> job = Optional.empty();
    private Optional<Solution> lastSolution = Optional.empty();
    private Outcome outcome = Outcome.none();
    private boolean stale = true;
    private String task = "";
    private double share;

    /** Makes an analysis wait until the cancelled one before it has let go of its memory. */
    private static final class Turn implements ISchedulingRule {
        @Override
        public boolean contains(@Nullable ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(@Nullable ISchedulingRule other) {
            return other == this;
        }
    }

    LiveAnalysis(Building building, List<Problem> notes, Consumer<BuildingDocument.Change> listener) {
        this.building = building;
        this.notes = notes;
        this.listener = listener;
    }

    /** The results of the building as it is now, if they are ready. */
    public Optional<Outcome> current() {
        return stale ? Optional.empty() : Optional.of(outcome);
    }

    /** The last results, which may be of an earlier state. Whoever shows them must say if they are {@link #isStale stale}. */
    public Outcome latest() {
        return outcome;
    }

    /** Whether the building has changed since its latest results, or has none yet. */
    public boolean isStale() {
        return stale;
    }

    public boolean isRunning() {
        return job.isPresent();
    }

    /** What the running analysis is doing, in words. */
    public String task() {
        return task;
    }

    /** How far the running analysis has come, from 0 to 1. */
    public double share() {
        return share;
    }

    /** Starts the analysis now, in place of any that is running. */
    public void run() {
        start(0);
        listener.accept(BuildingDocument.Change.OUTCOME);
    }

    /** Stops the analysis. Results that were stale stay so. */
    public void cancel() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
        listener.accept(BuildingDocument.Change.OUTCOME);
    }

    void edited() {
        stale = true;
        start(PAUSE);
    }

    private void start(int delay) {
        job.ifPresent(Job::cancel);
        AnalysisJob started = new AnalysisJob(building, lastSolution, notes, new AnalysisJob.Observer() {
            @Override
            public void advanced(AnalysisJob source, String doing, double done) {
                onDisplay(source, () -> {
                    task = doing;
                    share = done;
                    listener.accept(BuildingDocument.Change.PROGRESS);
                });
            }

            @Override
            public void finished(AnalysisJob source, Outcome result) {
                onDisplay(source, () -> finish(result));
            }
        });
        job = Optional.of(started);
        task = "";
        share = 0;
        started.setRule(turn);
        started.schedule(delay);
    }

    private void finish(Outcome result) {
        job = Optional.empty();
        outcome = result;
        stale = false;
        lastSolution = result.solution().or(() -> lastSolution);
        listener.accept(BuildingDocument.Change.OUTCOME);
    }

    private void onDisplay(AnalysisJob source, Runnable work) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (job.equals(Optional.of(source))) {
                    work.run();
                }
            });
        }
    }
}
