package cl.nazca.ui.start.form;

import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A control that shows a picture on white. */
public final class Sketch {
    private final Canvas canvas;
    private Picture picture = (pen, width, height) -> {};

    public Sketch(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.addListener(SWT.Paint, event -> {
            SwtPen pen = new SwtPen(event.gc);
            int width = canvas.getSize().x;
            int height = canvas.getSize().y;
            pen.fill(List.of(Pen.rectangle(0, 0, width, height)), Colors.PAPER);
            picture.draw(pen, width, height);
            pen.outline(Pen.rectangle(0.5, 0.5, width - 1, height - 1), Stroke.solid(Colors.FAINT, 1));
        });
    }

    public Control control() {
        return canvas;
    }

    public void show(Picture shown) {
        picture = shown;
        canvas.redraw();
    }

    public void clear() {
        show((pen, width, height) -> {});
    }
}
