package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;

/** The edit part of one shape. A changed element is another shape, and so gets another part. */
final class ShapePart extends AbstractGraphicalEditPart {
    /** How near a shape a click counts as on it, in pixels. */
    private static final double REACH = 4;

    private static final double FARTHEST = 30_000;

    private final PlanShape shape;
    private final Supplier<Viewport> viewport;

    ShapePart(PlanShape shape, Supplier<Viewport> viewport) {
        this.shape = shape;
        this.viewport = viewport;
        setModel(shape);
    }

    PlanShape shape() {
        return shape;
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y) && isAt(x, y);
            }

            @Override
            protected void paintFigure(@Nullable Graphics graphics) {
                new PlanPainter(new FigurePen(graphics), viewport.get()).shape(shape);
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // The tools change the building through its document, whose history the tables share.
    }

    @Override
    protected void refreshVisuals() {
        List<Point> corners = viewport.get().toPen(shape.outline());
        IntSummaryStatistics xs =
                corners.stream().mapToInt(corner -> pixel(corner.x())).summaryStatistics();
        IntSummaryStatistics ys =
                corners.stream().mapToInt(corner -> pixel(corner.y())).summaryStatistics();
        int room = shape.kind() == PlanShape.Kind.GRID ? (int) PlanPainter.BUBBLE_REACH + 2 : 12;
        getFigure()
                .setBounds(new Rectangle(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin())
                        .expand(room, room));
    }

    private boolean isAt(int x, int y) {
        Viewport view = viewport.get();
        Point at = view.toPlan(x, y);
        if (shape.kind() == PlanShape.Kind.GRID) {
            return PlanPainter.bubble(shape, view).distance(new Point(x, y)) < 10
                    || shape.lines().get(0).distance(at) * view.scale() < 2;
        }
        Polygon outline = new Polygon(shape.outline());
        return shape.kind() != PlanShape.Kind.LOAD && outline.contains(at)
                || outline.edges().stream()
                        .anyMatch(edge -> edge.distance(at) * view.scale()
                                <= (shape.axis().size() == 1 ? 2 : 1) * REACH);
    }

    private static int pixel(double value) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, value));
    }
}
