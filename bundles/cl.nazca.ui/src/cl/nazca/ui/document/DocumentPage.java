package cl.nazca.ui.document;

import org.eclipse.swt.widgets.Composite;

/** A page of the editor of a building, added through the extension point {@code cl.nazca.ui.pages}. */
public interface DocumentPage {
    /** The key under which a page may set, on its composite, the control that takes the focus. */
    String FOCUS = "cl.nazca.ui.focus";
    /** Fills a composite that has no layout yet. It is called when the page is first shown, once for each building. */
    void create(Composite parent, BuildingDocument document);
}
