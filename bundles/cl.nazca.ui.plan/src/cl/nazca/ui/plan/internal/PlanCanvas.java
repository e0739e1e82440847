package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Tool;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The GEF viewer of a plan. The wheel zooms at the cursor, and the middle or right button pans. */
public final class PlanCanvas {
    private static final double WHEEL_ZOOM = 1.2;

    /** How long a pan or a zoom of a heavy plan must rest before the plan is drawn again, in milliseconds. */
    private static final int REST = 100;

    private final Canvas control;
    private final Still still;
    private final Runnable settle = this::settle;
    private final GraphicalViewer viewer;
    private final EditDomain domain = new EditDomain();
    private final StoryPart story;
    private Viewport viewport = Viewport.fitting(List.of(), 600, 400, 0);

    /** The viewport that the figures are placed for. That of the screen runs ahead of it while a heavy plan moves. */
    private Viewport placed = viewport;

    private List<PlanShape> shapes = List.of();

    /** What the view fits when the window changes size, until the engineer zooms or pans. */
    private Optional<List<Point>> fitted = Optional.empty();

    private Point grabbed = Point.ORIGIN;
    private boolean panned;

    /** What lies under and over the shapes is painted once for each {@link #redraw}. A right click that does not pan is passed on. */
    PlanCanvas(
            Composite parent,
            Consumer<PlanPainter> under,
            Consumer<PlanPainter> over,
            Consumer<PlanPainter> moving,
            Runnable rightClick) {
        control = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        control.setBackground(SwtPen.color(PlanPainter.WHITE));
        viewer = new GraphicalViewerImpl();
        viewer.setControl(control);
        domain.addViewer(viewer);
        still = new Still(control);
        story = new StoryPart(() -> placed, under, over, (graphics, drawing) -> {
            still.paint(graphics, placed, viewport, drawing);
            moving.accept(new PlanPainter(new FigurePen(graphics), viewport));
        });
        viewer.setContents(story);
        control.addListener(SWT.Resize, event -> fitted.ifPresent(this::fit));
        control.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.count != 0) {
                look(viewport.zoomed(event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM, event.x, event.y));
            }
        });
        control.addListener(SWT.MouseDown, event -> {
            grabbed = new Point(event.x, event.y);
            panned = false;
        });
        control.addListener(SWT.MouseMove, event -> {
            Point at = new Point(event.x, event.y);
            if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0 && (panned || at.distance(grabbed) > 3)) {
                look(viewport.panned(at.x() - grabbed.x(), at.y() - grabbed.y()));
                grabbed = at;
                panned = true;
            }
        });
        control.addListener(SWT.MouseUp, event -> {
            if (event.button == 3 && !panned) {
                rightClick.run();
            }
        });
        control.addListener(SWT.MenuDetect, event -> event.doit = event.detail == SWT.MENU_KEYBOARD);
    }

    public Canvas control() {
        return control;
    }

    public Viewport viewport() {
        return viewport;
    }

    public List<PlanShape> shapes() {
        return shapes;
    }

    void show(List<PlanShape> next) {
        shapes = next;
        story.show(next);
        redraw();
    }

    void use(Tool tool) {
        domain.setActiveTool(tool);
    }

    /** The topmost shape at a pixel. */
    Optional<PlanShape> shapeAt(Point pixel) {
        Point at = placed.toPen(viewport.toPlan(pixel.x(), pixel.y()));
        return viewer.findObjectAt(new org.eclipse.draw2d.geometry.Point(
                                (int) Math.round(at.x()), (int) Math.round(at.y())))
                        instanceof ShapePart part
                ? Optional.of(part.shape())
                : Optional.empty();
    }

    void fit(List<Point> points) {
        look(Viewport.fitting(points, control.getSize().x, control.getSize().y, PlanPainter.BUBBLE_REACH + 6));
        settle();
        fitted = Optional.of(points);
    }

    void zoom(double factor) {
        look(viewport.zoomed(factor, control.getSize().x / 2.0, control.getSize().y / 2.0));
    }

    boolean isInView(Point point) {
        Point pixel = viewport.toPen(point);
        return control.getClientArea().contains((int) pixel.x(), (int) pixel.y());
    }

    /** Pans to put a point in the middle. */
    void center(Point point) {
        Point pixel = viewport.toPen(point);
        look(viewport.panned(control.getSize().x / 2.0 - pixel.x(), control.getSize().y / 2.0 - pixel.y()));
    }

    /** Paints all of it again, after a change of the building, the results or the selection. */
    void redraw() {
        still.forget();
        repaint();
    }

    /** Paints what moves again. */
    void repaint() {
        story.getFigure().repaint();
    }

    private void look(Viewport next) {
        viewport = next;
        fitted = Optional.empty();
        if (still.isSlow()) {
            control.getDisplay().timerExec(REST, settle);
            repaint();
        } else {
            settle();
        }
    }

    private void settle() {
        if (!control.isDisposed() && !placed.equals(viewport)) {
            placed = viewport;
            story.place();
            redraw();
        }
    }
}
