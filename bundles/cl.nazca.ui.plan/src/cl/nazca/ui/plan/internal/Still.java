package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.plan.Viewport;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** A picture of what stands still on a plan, so that a frame of a drag draws only what moves. */
final class Still {
    /** The nanoseconds that drawing it may take at each step of a pan or a zoom. */
    private static final long BUDGET = 16_000_000;

    private final Canvas canvas;
    private Optional<Image> image = Optional.empty();
    private boolean current;
    private long spent;

    Still(Canvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    /** Whether it takes too long to draw again at each step. */
    boolean isSlow() {
        return spent > BUDGET;
    }

    void forget() {
        current = false;
    }

    /**
     * Paints it, after drawing it again if it was forgotten.
     *
     * @param drawn the viewport that it is drawn for
     * @param shown the viewport of the screen, to which it is shifted and stretched
     */
    void paint(Graphics graphics, Viewport drawn, Viewport shown, Consumer<Graphics> drawing) {
        Rectangle area = canvas.getClientArea();
        if (area.isEmpty()) {
            return;
        }
        // Only Windows gives a new image the density of the screen by itself.
        int density = org.eclipse.jface.util.Util.isWindows()
                ? 1
                : Math.max(1, (canvas.getMonitor().getZoom() + 99) / 100);
        Rectangle pixels = new Rectangle(0, 0, density * area.width, density * area.height);
        if (image.filter(known -> known.getBounds().equals(pixels)).isEmpty()) {
            image.ifPresent(Image::dispose);
            image = Optional.of(new Image(canvas.getDisplay(), pixels.width, pixels.height));
            current = false;
        }
        if (!current) {
            draw(density, drawing);
        }
        Point corner = shown.toPen(drawn.corner());
        double stretch = shown.scale() / drawn.scale();
        if (stretch < 20) {
            graphics.drawImage(
                    image.orElseThrow(),
                    0,
                    0,
                    pixels.width,
                    pixels.height,
                    (int) Math.round(corner.x()),
                    (int) Math.round(corner.y()),
                    (int) Math.round(area.width * stretch),
                    (int) Math.round(area.height * stretch));
        }
    }

    private void draw(int density, Consumer<Graphics> drawing) {
        long start = System.nanoTime();
        GC gc = new GC(image.orElseThrow());
        gc.setBackground(canvas.getBackground());
        gc.fillRectangle(image.orElseThrow().getBounds());
        SWTGraphics graphics = new SWTGraphics(gc);
        try {
            graphics.scale(density);
            drawing.accept(graphics);
        } finally {
            graphics.dispose();
            gc.dispose();
        }
        current = true;
        spent = System.nanoTime() - start;
    }
}
