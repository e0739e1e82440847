package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Objects;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;

/** The edit part of a whole plan: a white sheet with a scale bar, and a child for each shape. */
final class PlanPart extends AbstractGraphicalEditPart {
    private final List<PlanShape> shapes;
    private final Camera camera;

    PlanPart(List<PlanShape> shapes, Camera camera) {
        this.shapes = shapes;
        this.camera = camera;
        setModel(shapes);
    }

    List<ShapePart> parts() {
        List<?> all = getChildren();
        return all.stream().map(ShapePart.class::cast).toList();
    }

    /** Draws everything again after the camera has moved. */
    void place() {
        parts().forEach(ShapePart::refresh);
        getFigure().repaint();
    }

    @Override
    protected List<PlanShape> getModelChildren() {
        return shapes;
    }

    @Override
    protected EditPart createChild(@Nullable Object model) {
        return new ShapePart((PlanShape) Objects.requireNonNull(model), camera);
    }

    @Override
    public DragTracker getDragTracker(@Nullable Request request) {
        return new org.eclipse.gef.tools.DeselectAllTracker(this);
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure() {
            @Override
            protected void paintBorder(@Nullable Graphics given) {
                Graphics graphics = Objects.requireNonNull(given);
                double metres = Math.pow(10, Math.floor(Math.log10(120 / camera.scale())));
                int end = 10 + (int) Math.round(metres * camera.scale());
                int y = getBounds().bottom() - 8;
                graphics.setForegroundColor(ColorConstants.darkGray);
                graphics.drawPolyline(new int[] {10, y - 4, 10, y, end, y, end, y - 4});
                graphics.drawString(Texts.format("%s m", metres), end + 5, y - 12);
            }
        };
        sheet.setOpaque(true);
        sheet.setBackgroundColor(ColorConstants.white);
        return sheet;
    }

    @Override
    protected void createEditPolicies() {
        // The plan is shown, not edited.
    }
}
