package cl.nazca.ui.document;

import cl.nazca.ui.widgets.Deferred;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;

/**
 * A view of the building that is on top. It is filled again when another comes on top, when the units change, and on
 * the changes that it follows, but only while it shows.
 */
public abstract class DocumentView extends ViewPart {
    private Optional<BuildingDocument> document = Optional.empty();
    private Runnable leave = () -> {};
    private @Nullable Composite area;

    /** Makes the widgets, and returns what fills them. */
    protected abstract Runnable create(Composite parent);

    /** Whether a change calls for filling the view again. By default only that of the results does. */
    protected boolean follows(BuildingDocument.Change change) {
        return change == BuildingDocument.Change.OUTCOME;
    }

    protected final Optional<BuildingDocument> document() {
        return document;
    }

    @Override
    public final void createPartControl(@Nullable Composite given) {
        Composite parent = Objects.requireNonNull(given);
        area = parent;
        Deferred fill = new Deferred(parent, create(parent));
        DisplayUnits.follow(parent, fill::request);
        Documents.follow(getSite().getWorkbenchWindow(), parent, active -> {
            leave.run();
            document = active;
            active.ifPresent(current -> leave = current.follow(parent, change -> {
                if (follows(change)) {
                    fill.request();
                }
            }));
            fill.request();
        });
    }

    /** It passes over drop-down lists: under GTK, one that gets the focus as it first shows loses every key. */
    @Override
    public void setFocus() {
        Composite all = Objects.requireNonNull(area);
        if (!focusWithin(all)) {
            all.forceFocus();
        }
    }

    private static boolean focusWithin(Control control) {
        if (control instanceof Composite parent
                && parent.getChildren().length > 0
                && !(control instanceof Table || control instanceof Tree)) {
            return Stream.of(parent.getChildren()).anyMatch(DocumentView::focusWithin);
        }
        return !(control instanceof Combo || control instanceof ToolBar || control instanceof CLabel)
                && control.setFocus();
    }
}
