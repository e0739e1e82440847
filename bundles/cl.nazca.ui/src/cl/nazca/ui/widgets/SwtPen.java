package cl.nazca.ui.widgets;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.List;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;

/** Draws a picture on the screen or on an image. */
public final class SwtPen implements Pen {
    /** Cairo loses lines whose ends lie much farther off than this. */
    private static final double FARTHEST = 2e6;

    private final GC gc;

    public SwtPen(GC gc) {
        this.gc = gc;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
    }

    /** The color 0xRRGGBB. */
    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        float[] dashes = new float[stroke.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = stroke.dashes().get(i);
        }
        boolean solid = dashes.length == 0;
        gc.setForeground(color(stroke.color()));
        gc.setLineAttributes(new LineAttributes(
                (float) stroke.width(),
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                solid ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                solid ? null : dashes,
                0,
                10));
        Path path = path(List.of(points));
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        gc.setBackground(color(color));
        Path path = path(contours);
        gc.fillPath(path);
        path.dispose();
    }

    @Override
    public void text(Point at, String text, Lettering lettering) {
        gc.setFont(font(lettering));
        gc.setForeground(color(lettering.color()));
        org.eclipse.swt.graphics.Point size = gc.stringExtent(text);
        double before = size.x * lettering.anchor().share();
        if (!lettering.upward()) {
            gc.drawString(text, (int) Math.round(at.x() - before), (int) Math.round(at.y() - size.y / 2.0), true);
            return;
        }
        Transform outer = new Transform(gc.getDevice());
        Transform turned = new Transform(gc.getDevice());
        gc.getTransform(outer);
        gc.getTransform(turned);
        turned.translate(Math.round(at.x()), Math.round(at.y()));
        turned.rotate(-90);
        gc.setTransform(turned);
        gc.drawString(text, (int) -before, -size.y / 2, true);
        gc.setTransform(outer);
        turned.dispose();
        outer.dispose();
    }

    @Override
    public double width(String text, Lettering lettering) {
        gc.setFont(font(lettering));
        return gc.stringExtent(text).x;
    }

    /** A path through some contours, which the caller disposes of. */
    public static Path path(List<List<Point>> contours) {
        Path path = new Path(Display.getCurrent());
        for (List<Point> contour : contours) {
            for (int i = 0; i < contour.size(); i++) {
                float x = (float)
                        Math.max(-FARTHEST, Math.min(FARTHEST, contour.get(i).x()));
                float y = (float)
                        Math.max(-FARTHEST, Math.min(FARTHEST, contour.get(i).y()));
                if (i == 0) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
        }
        return path;
    }

    /** Fonts are sized in points, of which a pixel has three quarters except on macOS. */
    public static Font font(Lettering lettering) {
        int points = (int) Math.round(lettering.size() * (org.eclipse.jface.util.Util.isMac() ? 1 : 0.75));
        String key = "cl.nazca.pen." + points + lettering.bold();
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(key, new FontData[] {
                new FontData(
                        JFaceResources.getDefaultFont().getFontData()[0].getName(),
                        points,
                        lettering.bold() ? SWT.BOLD : SWT.NORMAL)
            });
        }
        return fonts.get(key);
    }
}
