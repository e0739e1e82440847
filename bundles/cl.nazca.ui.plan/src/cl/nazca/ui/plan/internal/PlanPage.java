package cl.nazca.ui.plan.internal;

import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentPage;
import org.eclipse.swt.widgets.Composite;

/** The page of the editor that holds the plan. */
public final class PlanPage implements DocumentPage {
    static final String ID = "cl.nazca.ui.plan.page";

    @Override
    public void create(Composite parent, BuildingDocument document) {
        PlanEditor editor = new PlanEditor(parent, document);
        parent.setData(FOCUS, editor.canvas().control());
    }
}
