package cl.nazca.ui.start.form;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A control that shows a picture on white. The picture is worked out in the background, so typing never waits. */
public final class Sketch {
    private final Canvas canvas;
    private final Job job = Job.createSystem("sketch", (ICoreRunnable) monitor -> record());
    private final AtomicReference<Optional<Request>> wanted = new AtomicReference<>(Optional.empty());
    private final Display display;
    private Supplier<Picture> picture = () -> (pen, width, height) -> {};
    private List<Consumer<Pen>> strokes = List.of();

    private record Request(Supplier<Picture> picture, int width, int height) {}

    /** Keeps what is drawn, to draw it again. */
    private record Recorder(List<Consumer<Pen>> strokes) implements Pen {
        @Override
        public void line(List<Point> points, Stroke stroke) {
            strokes.add(pen -> pen.line(points, stroke));
        }

        @Override
        public void fill(List<List<Point>> contours, int color) {
            strokes.add(pen -> pen.fill(contours, color));
        }

        @Override
        public void text(Point at, String text, Lettering lettering) {
            strokes.add(pen -> pen.text(at, text, lettering));
        }

        /** An estimate on the wide side, as fonts can be measured only on the UI thread. */
        @Override
        public double width(String text, Lettering lettering) {
            return 0.65 * lettering.size() * text.length();
        }
    }

    public Sketch(Composite parent) {
        display = parent.getDisplay();
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.addListener(SWT.Resize, event -> show(picture));
        canvas.addListener(SWT.Dispose, event -> wanted.set(Optional.empty()));
        canvas.addListener(SWT.Paint, event -> {
            SwtPen pen = new SwtPen(event.gc);
            int width = canvas.getSize().x;
            int height = canvas.getSize().y;
            pen.fill(List.of(Pen.rectangle(0, 0, width, height)), Colors.PAPER);
            strokes.forEach(stroke -> stroke.accept(pen));
            pen.outline(Pen.rectangle(0.5, 0.5, width - 1, height - 1), Stroke.solid(Colors.FAINT, 1));
        });
    }

    public Control control() {
        return canvas;
    }

    /** Shows a picture, which is made and drawn on another thread, so nothing may change what it reads. */
    public void show(Supplier<Picture> shown) {
        picture = shown;
        if (canvas.getSize().x > 0 && canvas.getSize().y > 0) {
            wanted.set(Optional.of(new Request(shown, canvas.getSize().x, canvas.getSize().y)));
            job.schedule();
        }
    }

    public void clear() {
        show(() -> (pen, width, height) -> {});
    }

    private void record() {
        wanted.getAndSet(Optional.empty()).ifPresent(request -> {
            Recorder recorder = new Recorder(new ArrayList<>());
            request.picture().get().draw(recorder, request.width(), request.height());
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!canvas.isDisposed()) {
                        strokes = recorder.strokes();
                        canvas.redraw();
                    }
                });
            }
        });
    }
}
