package cl.nazca.ui.tests;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.model.Story;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.testing.Samples;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.plan.internal.PlanCanvas;
import cl.nazca.ui.plan.internal.PlanEditor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the processor time that the window's thread takes from a move of the mouse to the painted plan, on the largest
 * story of some buildings. The property {@code nazca.plans} names their files, with commas. CI does not run it.
 */
@ExtendWith(RunningWorkbench.class)
class PlanBenchmark {
    private static final int FRAMES = 80;
    private static final int FIGURES = 100_000;

    @Test
    void dragging(WindowPage window, @TempDir Path folder) throws IOException {
        for (String name : System.getProperty(
                        "nazca.plans", Samples.file(folder, "tower-25").toString())
                .split(",")) {
            window.closeAll();
            Display.getDefault().syncExec(() -> Documents.open(WindowPage.window(), Path.of(name)));
            window.clickTab("Plan");
            window.driver().press("Ctrl+M");
            BuildingDocument document = window.read(open -> open);
            Story story = Collections.max(
                    document.building().getStories(),
                    Comparator.comparingInt(
                            one -> Buildings.plan(one).eContents().size()));
            Display.getDefault().syncExec(() -> {
                document.showStory(story);
                measure(document, "without a drawing");
                document.edit("", building -> story.setUnderlay(drawing(Box.of(PlanShape.extent(building)))));
                measure(document, "over " + FIGURES + " figures");
            });
            window.driver().press("Ctrl+M");
        }
    }

    private static void measure(BuildingDocument document, String condition) {
        document.analysis().cancel();
        PlanCanvas canvas = PlanEditor.of(document).orElseThrow().canvas();
        frame(canvas, SWT.MouseMove, Point.ORIGIN, 0);
        PlanShape wall = canvas.shapes().stream()
                .filter(shape -> shape.kind() == PlanShape.Kind.WALL)
                .max(Comparator.comparingDouble(shape -> shape.lines().get(0).length()))
                .orElseThrow();
        Point grip = canvas.viewport()
                .toPen(wall.lines().get(0).at(0.3 * wall.lines().get(0).length()));
        document.select(List.of(wall.element()));
        String one = drag(canvas, grip, SWT.BUTTON1);
        document.select(canvas.shapes().stream().map(PlanShape::element).toList());
        String all = drag(canvas, grip, SWT.BUTTON1);
        document.select(List.of());
        System.out.printf(
                Locale.ROOT,
                "%s, %d shapes in %s, %s: one wall %s, everything %s, panning %s (median / 95%%, ms), a zoom until at rest %.0f%n",
                document.name(),
                canvas.shapes().size(),
                canvas.control().getSize(),
                condition,
                one,
                all,
                drag(canvas, grip, SWT.BUTTON2),
                IntStream.range(0, 6)
                        .mapToDouble(i -> zoom(canvas, grip, i % 2 == 0 ? -1 : 1))
                        .sorted()
                        .toArray()[3]);
    }

    /** Drags twice around a circle and back to its start, and times the second turn. */
    private static String drag(PlanCanvas canvas, Point grip, int button) {
        frame(canvas, SWT.MouseDown, grip, button);
        double[] times = IntStream.rangeClosed(1, FRAMES)
                .mapToDouble(i -> frame(
                        canvas,
                        SWT.MouseMove,
                        grip.plus(Point.direction(720.0 * i / FRAMES)
                                .minus(Point.direction(0))
                                .times(40)),
                        button))
                .toArray();
        Event escape = new Event();
        escape.keyCode = SWT.ESC;
        canvas.control().notifyListeners(SWT.KeyDown, escape);
        frame(canvas, SWT.MouseUp, grip, button);
        Arrays.sort(times, FRAMES / 2, FRAMES);
        return String.format(Locale.ROOT, "%.1f / %.1f", times[FRAMES * 3 / 4], times[FRAMES * 39 / 40]);
    }

    private static double zoom(PlanCanvas canvas, Point pixel, int notches) {
        Event event = at(pixel);
        event.count = notches;
        return time(canvas, SWT.MouseVerticalWheel, event, 400);
    }

    private static double frame(PlanCanvas canvas, int type, Point pixel, int button) {
        Event event = at(pixel);
        event.button = type == SWT.MouseMove ? 0 : button == SWT.BUTTON1 ? 1 : 2;
        event.stateMask = type == SWT.MouseDown ? 0 : button;
        return time(canvas, type, event, 25);
    }

    private static Event at(Point pixel) {
        Event event = new Event();
        event.x = (int) Math.round(pixel.x());
        event.y = (int) Math.round(pixel.y());
        return event;
    }

    /** The milliseconds of processor time that an event costs, with all that it brings about within a wait. */
    private static double time(PlanCanvas canvas, int type, Event event, int wait) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        Display display = Display.getCurrent();
        AtomicBoolean over = new AtomicBoolean();
        long start = clock.getCurrentThreadCpuTime();
        canvas.control().notifyListeners(type, event);
        display.timerExec(wait, () -> over.set(true));
        boolean busy = true;
        while (busy || !over.get()) {
            if (!busy) {
                display.sleep();
            }
            busy = display.readAndDispatch();
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e6;
    }

    /** Lines of up to 2 m and door swings, all over a plan. */
    private static Underlay drawing(Box box) {
        Random random = new Random(1);
        List<Figure> figures = IntStream.range(0, FIGURES)
                .mapToObj(i -> {
                    Point at = new Point(
                            box.left() + box.width() * random.nextDouble(),
                            box.bottom() + box.height() * random.nextDouble());
                    return i % 10 == 0
                            ? Figure.arc(at, 0.8, 0, 90)
                            : Figure.through(
                                    List.of(at, at.plus(Point.direction(90 * i).times(2 * random.nextDouble()))),
                                    false);
                })
                .toList();
        Underlay underlay = Underlays.keep("large.dxf", List.of(new Layer("0", false, figures, List.of())));
        underlay.setUnit(1);
        return underlay;
    }
}
