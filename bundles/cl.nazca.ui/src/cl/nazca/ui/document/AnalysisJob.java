package cl.nazca.ui.document;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Analyzes a copy of a building off the UI thread. Whatever goes wrong ends in an outcome that says so. */
final class AnalysisJob extends Job {
    private static final int TICKS = 100;

    private final Building copy;
    private final Optional<Solution> previous;
    private final List<Problem> notes;
    private final Observer observer;

    /** Hears of an analysis, on its thread. A cancelled one does not finish. */
    interface Observer {
        void advanced(AnalysisJob job, String task, double share);

        void finished(AnalysisJob job, Outcome outcome);
    }

    /** Copies the building at once, on the caller's thread. */
    AnalysisJob(Building building, Optional<Solution> previous, List<Problem> notes, Observer observer) {
        super(Texts.format("Analyzing…"));
        setSystem(true);
        this.copy = EcoreUtil.copy(building);
        this.previous = previous;
        this.notes = notes;
        this.observer = observer;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        Optional<Solution> solution = Optional.empty();
        Optional<Evaluation> evaluation = Optional.empty();
        Optional<Table> members = Optional.empty();
        List<Problem> problems = new ArrayList<>();
        try {
            Progress progress = progress(Objects.requireNonNull(monitor));
            Solution solved =
                    previous.map(known -> known.update(copy, progress)).orElseGet(() -> Solution.of(copy, progress));
            solution = Optional.of(solved);
            evaluation = Optional.of(Registry.installed().chosenBy(copy).evaluate(copy, solved));
            members = evaluation.map(ResultTables::members);
        } catch (InputException e) {
            problems.addAll(e.problems());
        } catch (CancellationException e) {
            return org.eclipse.core.runtime.Status.CANCEL_STATUS;
        } catch (OutOfMemoryError e) {
            problems.add(
                    Problem.error(
                            Place.BUILDING,
                            "there is not enough memory. Choose a coarser mesh, or allow more with NAZCA_JAVA_OPTIONS=-Xmx8g."));
        } catch (RuntimeException e) {
            ILog.of(AnalysisJob.class).error(getName(), e);
            problems.add(Problem.error(
                    Place.BUILDING,
                    "Nazca broke down, and gives no result. Please report this, with the file: %s",
                    e.toString()));
        }
        problems.addAll(notes);
        problems.addAll(Registry.installed().problems());
        problems.addAll(
                evaluation.isPresent()
                        ? evaluation.get().warnings()
                        : solution.map(Solution::warnings).orElse(List.of()));
        evaluation.ifPresent(known -> Wording.caveats(known.caveats())
                .forEach(caveat -> problems.add(Problem.warning(Place.BUILDING, caveat))));
        observer.finished(this, new Outcome(copy, solution, evaluation, members, List.copyOf(problems)));
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    private Progress progress(IProgressMonitor monitor) {
        AtomicInteger shown = new AtomicInteger();
        return (task, share) -> {
            if (monitor.isCanceled()) {
                throw new CancellationException();
            }
            int tick = (int) (TICKS * share);
            if (tick > shown.getAndAccumulate(tick, Math::max)) {
                observer.advanced(this, Texts.format(task), share);
            }
        };
    }
}
