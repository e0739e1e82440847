package cl.nazca.ui.results.internal;

import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Documents;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of the building that is on top. It is filled again when that building, its results or the units change. */
abstract class DocumentView extends ViewPart {
    private Optional<BuildingDocument> document = Optional.empty();
    private Runnable fill = () -> {};
    private @Nullable Composite area;

    /** Makes the widgets, and returns what fills them. */
    abstract Runnable create(Composite parent);

    final Optional<BuildingDocument> document() {
        return document;
    }

    @Override
    public final void createPartControl(@Nullable Composite given) {
        Composite parent = Objects.requireNonNull(given);
        area = parent;
        fill = create(parent);
        Consumer<BuildingDocument.Change> listener = change -> {
            if (change == BuildingDocument.Change.OUTCOME) {
                fill.run();
            }
        };
        parent.addDisposeListener(event -> document.ifPresent(old -> old.removeListener(listener)));
        DisplayUnits.follow(parent, fill);
        Documents.follow(getSite().getWorkbenchWindow(), parent, active -> {
            document.ifPresent(old -> old.removeListener(listener));
            document = active;
            active.ifPresent(current -> current.addListener(listener));
            fill.run();
        });
    }

    @Override
    public final void setFocus() {
        Objects.requireNonNull(area).setFocus();
    }
}
