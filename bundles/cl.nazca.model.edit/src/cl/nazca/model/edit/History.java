package cl.nazca.model.edit;

import cl.nazca.model.Building;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** The edits of one building, which can be undone and redone. Every change of the building must go through it. */
public final class History {
    private final Building building;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private long edits;
    private long saved;
    private boolean editing;

    /** One edit, with its serial number. Its changes lead back while it is done, and forward while it is undone. */
    private record Step(long number, String label, ChangeDescription changes) {}

    public History(Building building) {
        this.building = building;
        if (building.eResource() == null) {
            // The recorder would take a root without a resource for a deleted object, and make itself its container.
            new ResourceImpl().getContents().add(building);
        }
    }

    /**
     * Makes a change as one step, and tells whether it changed anything. If the change throws, all of it is taken back.
     *
     * @param label what the Edit menu calls it
     */
    public boolean perform(String label, Runnable change) {
        ChangeDescription changes = recorded(() -> Renaming.following(building, change));
        if (changes.getObjectChanges().isEmpty()) {
            return false;
        }
        edits++;
        done.push(new Step(edits, label, changes));
        undone.clear();
        return true;
    }

    /** The label of the step that would be undone. */
    public Optional<String> nextUndo() {
        return Optional.ofNullable(done.peek()).map(Step::label);
    }

    /** The label of the step that would be redone. */
    public Optional<String> nextRedo() {
        return Optional.ofNullable(undone.peek()).map(Step::label);
    }

    /** Takes back the last step, and tells whether there was one. */
    public boolean undo() {
        return reverse(done, undone);
    }

    /** Makes the last undone step again, and tells whether there was one. */
    public boolean redo() {
        return reverse(undone, done);
    }

    /** Notes that the building, as it is now, is in its file. */
    public void markSaved() {
        saved = state();
    }

    public boolean isDirty() {
        return saved != state();
    }

    private long state() {
        return done.isEmpty() ? 0 : done.peek().number;
    }

    /** The way back is recorded anew. EMF's own reversal loses an object that was moved into a new container. */
    private boolean reverse(Deque<Step> from, Deque<Step> to) {
        if (from.isEmpty()) {
            return false;
        }
        Step step = from.peek();
        to.push(new Step(step.number, step.label, recorded(step.changes::apply)));
        from.pop();
        return true;
    }

    /** Makes a change, and returns what takes it back. */
    private ChangeDescription recorded(Runnable change) {
        if (editing) {
            throw new IllegalStateException("an edit was started inside another");
        }
        ChangeRecorder recorder = new ChangeRecorder(building);
        ChangeDescription changes;
        boolean finished = false;
        editing = true;
        try {
            change.run();
            finished = true;
        } finally {
            editing = false;
            changes = recorder.endRecording();
            recorder.dispose();
            if (!finished) {
                changes.apply();
            }
        }
        return changes;
    }
}
