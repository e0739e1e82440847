package cl.nazca.ui.document;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Check;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.base.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/** An open building, its analysis, and the place in it that is being looked at. It lives on the UI thread. */
public final class BuildingDocument {
    private final Building building;
    private final List<Problem> notes;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Display display = Display.getCurrent();
    private String name;
    private Optional<Path> file;
    private boolean dirty;
    private Outcome outcome = Outcome.RUNNING;
    private Optional<Solution> lastSolution = Optional.empty();
    private Optional<AnalysisJob> job = Optional.empty();
    private Check.Scope focus = Check.Scope.BUILDING;

    /** What changed in a document. */
    public enum Change {
        FILE,
        OUTCOME,
        FOCUS
    }

    /** A building that was read from a file, or from an example that has none. */
    public BuildingDocument(String name, Optional<Path> file, Imported imported) {
        this.name = name;
        this.file = file;
        this.building = imported.building();
        this.notes = imported.warnings();
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return file;
    }

    public Building building() {
        return building;
    }

    public boolean isDirty() {
        return dirty;
    }

    /** The results of the building as it is now. Those of an earlier state are never kept here. */
    public Outcome outcome() {
        return outcome;
    }

    public Check.Scope focus() {
        return focus;
    }

    /** Asks the plan to show a story or a member. */
    public void focus(Check.Scope scope) {
        focus = scope;
        tell(Change.FOCUS);
    }

    /** Changes the building and analyzes it again. */
    public void edit(Consumer<Building> change) {
        Building before = EcoreUtil.copy(building);
        change.accept(building);
        if (!EcoreUtil.equals(before, building)) {
            dirty = true;
            tell(Change.FILE);
            analyze();
        }
    }

    /** Starts the analysis in the background, in place of any that is running. */
    public void analyze() {
        cancel();
        AnalysisJob started = new AnalysisJob(name, building, lastSolution, notes, (finished, result) -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(finished, result));
            }
        });
        job = Optional.of(started);
        outcome = Outcome.RUNNING;
        tell(Change.OUTCOME);
        started.schedule();
    }

    /** Stops the analysis, whose results nobody will see. */
    public void cancel() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }

    /** Writes the building, and makes that file its own. It throws an {@link InputException} if it cannot. */
    public void save(Path target) {
        BuildingFiles.write(building, target);
        file = Optional.of(target);
        name = String.valueOf(target.getFileName());
        dirty = false;
        tell(Change.FILE);
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    private void finish(AnalysisJob finished, Outcome result) {
        if (job.equals(Optional.of(finished))) {
            outcome = result;
            lastSolution = result.solution().or(() -> lastSolution);
            tell(Change.OUTCOME);
        }
    }

    private void tell(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
