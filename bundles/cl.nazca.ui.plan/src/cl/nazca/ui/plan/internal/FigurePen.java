package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Objects;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Path;

/** Draws on the graphics of a Draw2D figure. */
final class FigurePen implements Pen {
    private final Graphics graphics;

    FigurePen(@Nullable Graphics graphics) {
        this.graphics = Objects.requireNonNull(graphics);
        this.graphics.setAntialias(SWT.ON);
        this.graphics.setFillRule(SWT.FILL_EVEN_ODD);
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        graphics.setForegroundColor(SwtPen.color(stroke.color()));
        graphics.setLineWidth(Math.max(1, (int) Math.round(stroke.width())));
        if (stroke.dashes().isEmpty()) {
            graphics.setLineStyle(SWT.LINE_SOLID);
        } else {
            graphics.setLineDash(
                    stroke.dashes().stream().mapToInt(Integer::intValue).toArray());
        }
        Path path = SwtPen.path(List.of(points));
        graphics.drawPath(path);
        path.dispose();
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        graphics.setBackgroundColor(SwtPen.color(color));
        Path path = SwtPen.path(contours);
        graphics.fillPath(path);
        path.dispose();
    }

    /** Lays a picture over the whole plan. */
    void image(Image image) {
        graphics.drawImage(image, 0, 0);
    }

    /** Plans have no turned text. */
    @Override
    public void text(Point at, String text, Lettering lettering) {
        Dimension size = FigureUtilities.getStringExtents(text, SwtPen.font(lettering));
        graphics.setFont(SwtPen.font(lettering));
        graphics.setForegroundColor(SwtPen.color(lettering.color()));
        graphics.drawString(
                text, (int) Math.round(at.x() - size.width * lettering.anchor().share()), (int)
                        Math.round(at.y() - size.height / 2.0));
    }

    @Override
    public double width(String text, Lettering lettering) {
        return FigureUtilities.getStringExtents(text, SwtPen.font(lettering)).width;
    }
}
