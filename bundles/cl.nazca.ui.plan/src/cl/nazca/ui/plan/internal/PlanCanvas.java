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

    private final Canvas control;
    private final GraphicalViewer viewer;
    private final EditDomain domain = new EditDomain();
    private final StoryPart story;
    private Viewport viewport = Viewport.fitting(List.of(), 600, 400, 0);
    private List<PlanShape> shapes = List.of();

    /** What the view fits when the window changes size, until the engineer zooms or pans. */
    private Optional<List<Point>> fitted = Optional.empty();

    private Point grabbed = Point.ORIGIN;
    private boolean panned;

    /** A right click that does not pan is passed on. */
    PlanCanvas(Composite parent, Consumer<PlanPainter> under, Consumer<PlanPainter> over, Runnable rightClick) {
        control = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        control.setBackground(SwtPen.color(PlanPainter.WHITE));
        viewer = new GraphicalViewerImpl();
        viewer.setControl(control);
        domain.addViewer(viewer);
        story = new StoryPart(this::viewport, under, over);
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
        repaint();
    }

    void use(Tool tool) {
        domain.setActiveTool(tool);
    }

    /** The topmost shape at a pixel. */
    Optional<PlanShape> shapeAt(Point pixel) {
        return viewer.findObjectAt(new org.eclipse.draw2d.geometry.Point((int) pixel.x(), (int) pixel.y()))
                        instanceof ShapePart part
                ? Optional.of(part.shape())
                : Optional.empty();
    }

    void fit(List<Point> points) {
        look(Viewport.fitting(points, control.getSize().x, control.getSize().y, PlanPainter.BUBBLE_REACH + 6));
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

    void repaint() {
        story.getFigure().repaint();
    }

    private void look(Viewport next) {
        viewport = next;
        fitted = Optional.empty();
        story.place();
    }
}
