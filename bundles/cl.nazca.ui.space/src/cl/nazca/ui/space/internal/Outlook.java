package cl.nazca.ui.space.internal;

import cl.nazca.ui.document.BuildingDocument;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/** How one building is looked at, in three dimensions and in elevation. It lasts while the building is open. */
final class Outlook {
    final Framing space = new Framing();
    final Framing elevation = new Framing();

    /** Whether the stories above the current one are hidden in three dimensions. */
    boolean cutAway;

    boolean modeShown;
    boolean animated = true;

    /** The grid line or the member along which the elevation is wanted. */
    Optional<EObject> line = Optional.empty();

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    static Outlook of(BuildingDocument document) {
        return document.attachment(Outlook.class, Outlook::new);
    }

    /** Makes a change, and tells those who show it. */
    void change(Consumer<Outlook> change) {
        change.accept(this);
        listeners.forEach(Runnable::run);
    }

    /** Calls back after each change, until what is returned is run. */
    Runnable follow(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
