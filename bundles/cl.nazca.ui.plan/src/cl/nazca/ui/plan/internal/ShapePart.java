package cl.nazca.ui.plan.internal;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;

/** The edit part of one shape. It can be selected if the shape is a member. */
final class ShapePart extends AbstractGraphicalEditPart {
    private final PlanShape shape;
    private final Camera camera;

    ShapePart(PlanShape shape, Camera camera) {
        this.shape = shape;
        this.camera = camera;
        setModel(shape);
    }

    PlanShape shape() {
        return shape;
    }

    @Override
    public boolean isSelectable() {
        return !shape.id().isEmpty();
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        ((ShapeFigure) getFigure()).select(value != SELECTED_NONE);
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return isSelectable()
                ? new org.eclipse.gef.tools.SelectEditPartTracker(this)
                : new org.eclipse.gef.tools.DeselectAllTracker(this);
    }

    @Override
    protected IFigure createFigure() {
        return new ShapeFigure(shape);
    }

    @Override
    protected void refreshVisuals() {
        ((ShapeFigure) getFigure()).place(camera);
    }

    @Override
    protected void createEditPolicies() {
        // The plan is shown, not edited.
    }
}
