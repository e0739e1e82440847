package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** A GEF viewer of a plan. The wheel zooms at the cursor, and the middle or right button pans. */
final class PlanCanvas {
    private final GraphicalViewer viewer = new GraphicalViewerImpl();
    private final Camera camera = new Camera();
    private PlanPart plan = new PlanPart(List.of(), camera);
    private List<Point> extent = List.of();

    /** Whether the plan follows the size of the window, as it does until the engineer zooms or pans. */
    private boolean fitted = true;

    private int lastX;
    private int lastY;

    PlanCanvas(Composite parent, IEditorPart editor) {
        Control control = viewer.createControl(parent);
        new DefaultEditDomain(editor).addViewer(viewer);
        viewer.setContents(plan);
        control.addListener(SWT.Resize, event -> place());
        control.addListener(SWT.MouseVerticalWheel, event -> {
            camera.zoom(event.count > 0 ? 1.2 : 1 / 1.2, event.x, event.y);
            moved();
        });
        control.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
                camera.pan(event.x - lastX, event.y - lastY);
                moved();
            }
            lastX = event.x;
            lastY = event.y;
        });
    }

    GraphicalViewer viewer() {
        return viewer;
    }

    /** Shows some shapes. A fit takes in the given points, so that every story is shown at one scale. */
    void show(List<PlanShape> shapes, List<Point> whole) {
        extent = whole;
        plan = new PlanPart(shapes, camera);
        viewer.deselectAll();
        viewer.setContents(plan);
        place();
    }

    void fit() {
        fitted = true;
        place();
    }

    /** Selects the upright member with an id, or else any other with it. */
    void select(String id) {
        viewer.deselectAll();
        plan.parts().stream()
                .filter(part -> !id.isEmpty() && part.shape().id().equals(id))
                .reduce((first, last) -> last)
                .ifPresent(viewer::select);
    }

    /** What is selected, in words. */
    String selection() {
        return plan.parts().stream()
                .filter(part -> part.getSelected() != EditPart.SELECTED_NONE)
                .map(part -> part.shape().description())
                .collect(Collectors.joining("; "));
    }

    private void moved() {
        fitted = false;
        place();
    }

    private void place() {
        if (fitted) {
            camera.fit(
                    extent, viewer.getControl().getSize().x, viewer.getControl().getSize().y);
        }
        plan.place();
    }
}
