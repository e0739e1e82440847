package cl.nazca.ui.tables.internal;

import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentView;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** The properties of what is selected, or else of the story that shows. */
public final class PropertiesView extends DocumentView {
    private Optional<PropertiesPane> pane = Optional.empty();

    @Override
    protected Runnable create(Composite parent) {
        PropertiesPane made = new PropertiesPane(parent, getSite().getWorkbenchWindow());
        pane = Optional.of(made);
        return () -> made.fill(document());
    }

    @Override
    protected boolean follows(BuildingDocument.Change change) {
        pane.ifPresent(shown -> shown.changed(change));
        return change != BuildingDocument.Change.PROGRESS && change != BuildingDocument.Change.MODE;
    }

    @Override
    public void setFocus() {
        pane.ifPresent(PropertiesPane::setFocus);
    }
}
