package cl.nazca.ui.document;

import cl.nazca.codes.Check;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.edit.Containers;
import cl.nazca.model.edit.History;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.plan.PlanOverlay;
import cl.nazca.ui.widgets.Refusals;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/**
 * An open building: its one undo history, its one selection, the story that is looked at, and its analysis. It lives
 * on the UI thread.
 */
public final class BuildingDocument {
    private final Building building;
    private final History history;
    private final LiveAnalysis analysis;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private String name;
    private Optional<Origin> origin;
    private boolean neverSaved;
    private List<EObject> selection = List.of();
    private Optional<Story> story;
    private int mode;
    private Optional<IntFunction<PlanOverlay>> advice = Optional.empty();

    /** What changed in a document. */
    public enum Change {
        /** The building was edited, or an edit was undone or redone. */
        MODEL,
        /** It was saved. */
        FILE,
        /** An analysis started or ended, so the results or their freshness changed. */
        OUTCOME,
        /** The running analysis has come further. */
        PROGRESS,
        SELECTION,
        STORY,
        MODE,
        ADVICE
    }

    /** A building that was read from a file, or from an example that has none. */
    BuildingDocument(String name, Optional<Origin> origin, Imported imported, boolean neverSaved) {
        this.name = name;
        this.origin = origin;
        this.neverSaved = neverSaved;
        building = imported.building();
        history = new History(building);
        story = building.getStories().stream().findFirst();
        analysis = new LiveAnalysis(building, imported.warnings(), this::tell);
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return origin.map(Origin::file);
    }

    Optional<Origin> origin() {
        return origin;
    }

    /** The building, which may be changed only inside {@link #edit}. */
    public Building building() {
        return building;
    }

    public boolean isDirty() {
        return neverSaved || history.isDirty();
    }

    public LiveAnalysis analysis() {
        return analysis;
    }

    /**
     * Changes the building as one step that can be undone, and analyzes it again. If the change throws, as with an
     * {@link InputException}, all of it is taken back and the exception goes on.
     *
     * @param label the edit in the engineer's words, for the Edit menu
     */
    public void edit(String label, Consumer<Building> change) {
        Runnable bounded = () -> {
            change.accept(building);
            // A building past a limit could be saved, and would not open again.
            InputException.throwErrors(Validation.ofSize(building));
        };
        if (history.perform(label, bounded)) {
            edited();
        }
    }

    /** The same, but an {@link InputException} is shown in a dialog. Tells whether the change was accepted. */
    public boolean tryEdit(String label, Consumer<Building> change) {
        return Refusals.attempt(Display.getCurrent().getActiveShell(), () -> edit(label, change));
    }

    public Optional<String> nextUndo() {
        return history.nextUndo();
    }

    public Optional<String> nextRedo() {
        return history.nextRedo();
    }

    public void undo() {
        if (history.undo()) {
            edited();
        }
    }

    public void redo() {
        if (history.redo()) {
            edited();
        }
    }

    /** The selected objects, all of which are in the building. */
    public List<EObject> selection() {
        return selection;
    }

    /** Selects objects of the building. The story changes if the present one shows none of them. */
    public void select(Collection<? extends EObject> objects) {
        List<EObject> chosen = objects.stream()
                .filter(this::holds)
                .distinct()
                .map(EObject.class::cast)
                .toList();
        if (chosen.equals(selection)) {
            return;
        }
        selection = chosen;
        List<Story> homes = chosen.stream()
                .flatMap(object -> Containers.enclosing(object, Story.class).stream())
                .distinct()
                .toList();
        Optional<Story> shown =
                chosen.stream().anyMatch(Story.class::isInstance) ? story : story.flatMap(Buildings::master);
        if (!homes.isEmpty() && shown.filter(homes::contains).isEmpty()) {
            showStory(homes.get(0));
        }
        tell(Change.SELECTION);
    }

    /** Shows and selects the story or member that a check or a message is about. */
    public void focus(Check.Scope scope) {
        Optional<Story> named = building.getStories().stream()
                .filter(candidate -> scope.story().equals(candidate.getId()))
                .findFirst();
        named.ifPresent(this::showStory);
        Stream<EObject> members = named.stream()
                .flatMap(home -> Buildings.members(Buildings.plan(home)).stream())
                .filter(member -> Buildings.label(member).equals(scope.member()))
                .map(EObject.class::cast);
        Stream<EObject> others = building.eContents().stream()
                .filter(object -> object instanceof Identified other
                        && !(object instanceof Story)
                        && scope.member().equals(other.getId()));
        select(Stream.of(members, others, named.stream())
                .<EObject>flatMap(objects -> objects)
                .limit(1)
                .toList());
    }

    /** The story that the plan shows. It is empty only where the building has none. */
    public Optional<Story> story() {
        return story;
    }

    public void showStory(Story shown) {
        if (holds(shown) && !story.equals(Optional.of(shown))) {
            story = Optional.of(shown);
            tell(Change.STORY);
        }
    }

    /** The number, from 0, of the mode whose shape the views show. The results may have fewer modes. */
    public int mode() {
        return mode;
    }

    public void showMode(int number) {
        if (mode != number) {
            mode = number;
            tell(Change.MODE);
        }
    }

    /** What some advice draws on the plan of each story, by its number. An edit takes it away. */
    public Optional<IntFunction<PlanOverlay>> advice() {
        return advice;
    }

    public void showAdvice(IntFunction<PlanOverlay> overlays) {
        if (!advice.equals(Optional.of(overlays))) {
            advice = Optional.of(overlays);
            tell(Change.ADVICE);
        }
    }

    /** What a bundle keeps for as long as this building is open, made when it is first asked for. It is not saved. */
    public <T> T attachment(Class<T> type, Supplier<T> maker) {
        if (!attachments.containsKey(type)) {
            attachments.put(type, maker.get());
        }
        return type.cast(attachments.get(type));
    }

    /** Notes that the building, as it is now, is in a file, which becomes its own. */
    void saved(Origin target) {
        origin = Optional.of(target);
        name = String.valueOf(target.file().getFileName());
        neverSaved = false;
        history.markSaved();
        tell(Change.FILE);
    }

    /** Calls back after each change, until a widget is gone or what is returned is run. */
    public Runnable follow(Widget owner, Consumer<Change> follower) {
        Consumer<Change> listener = change -> {
            if (!owner.isDisposed()) {
                follower.accept(change);
            }
        };
        Listener disposal = event -> listeners.remove(listener);
        listeners.add(listener);
        owner.addListener(SWT.Dispose, disposal);
        return () -> {
            listeners.remove(listener);
            if (!owner.isDisposed()) {
                owner.removeListener(SWT.Dispose, disposal);
            }
        };
    }

    private void edited() {
        List<EObject> before = selection;
        Optional<Story> shown = story;
        selection = selection.stream().filter(this::holds).toList();
        story = story.filter(this::holds)
                .or(() -> building.getStories().stream().findFirst());
        advice = Optional.empty();
        analysis.edited();
        tell(Change.MODEL);
        tell(Change.OUTCOME);
        if (!story.equals(shown)) {
            tell(Change.STORY);
        }
        if (before.size() != selection.size()) {
            tell(Change.SELECTION);
        }
    }

    private boolean holds(EObject object) {
        return EcoreUtil.isAncestor(building, object);
    }

    private void tell(Change change) {
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }
}
