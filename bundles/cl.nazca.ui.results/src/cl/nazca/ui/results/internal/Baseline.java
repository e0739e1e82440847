package cl.nazca.ui.results.internal;

import cl.nazca.codes.Evaluation;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;

/** The results that the engineer has pinned for a building, to compare later ones with. It is not saved. */
final class Baseline {
    private final List<Runnable> followers = new CopyOnWriteArrayList<>();
    private Optional<Evaluation> pinned = Optional.empty();
    private LocalTime time = LocalTime.MIDNIGHT;

    static Baseline of(BuildingDocument document) {
        return document.attachment(Baseline.class, Baseline::new);
    }

    /** The results that could be pinned now: only current ones can. */
    static Optional<Evaluation> candidate(BuildingDocument document) {
        return document.analysis().current().flatMap(Outcome::evaluation);
    }

    Optional<Evaluation> evaluation() {
        return pinned;
    }

    /** When it was pinned, to the minute. */
    String time() {
        return time.withSecond(0).withNano(0).toString();
    }

    /** Pins some results, or none. */
    void pin(Optional<Evaluation> evaluation) {
        pinned = evaluation;
        time = LocalTime.now(ZoneId.systemDefault());
        followers.forEach(Runnable::run);
    }

    /** Calls back whenever the baseline of the building on top changes, until a widget is gone. */
    static void follow(IWorkbenchWindow window, Widget owner, Runnable follower) {
        AtomicReference<Runnable> leave = new AtomicReference<>(() -> {});
        Documents.follow(window, owner, active -> {
            leave.getAndSet(() ->
                            active.ifPresent(document -> of(document).followers.remove(follower)))
                    .run();
            active.ifPresent(document -> of(document).followers.add(follower));
        });
        owner.addDisposeListener(event -> leave.get().run());
    }
}
