package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.PlanPainter;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;

/**
 * A GEF tool of the plan. It takes the left button's events as they come: GEF's own state machine loses a drag when a
 * hover arrives between the press and the first move.
 */
abstract class PlanTool extends AbstractTool {
    static final int ACCENT = 0xe87a10;

    /** How far the pointer must go with the button down to drag, in pixels. */
    private static final double SLACK = 5;

    final PlanEditor editor;
    private Optional<Point> pressed = Optional.empty();
    private boolean dragging;

    PlanTool(PlanEditor editor) {
        this.editor = editor;
    }

    abstract String prompt();

    /** Draws what it is doing, over all else. */
    abstract void paint(PlanPainter painter);

    abstract void press(Point pixel, int keys);

    /** The pointer moved, with the button down since some pixel or not. */
    abstract void point(Point pixel, Optional<Point> dragStart, int keys);

    abstract void release(Point pixel, Optional<Point> dragStart, int keys);

    abstract void type(KeyEvent key);

    @Override
    public final void mouseDown(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        editor.canvas().control().setFocus();
        if (event != null && event.button == 1) {
            pressed = Optional.of(pixel(event));
            dragging = false;
            editor.respond(() -> press(pixel(event), event.stateMask));
        }
    }

    @Override
    public final void mouseMove(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        if (event != null) {
            dragging |= pressed.filter(start -> start.distance(pixel(event)) > SLACK)
                    .isPresent();
            point(pixel(event), pressed.filter(start -> dragging), event.stateMask);
            editor.canvas().repaint();
        }
    }

    @Override
    public final void mouseDrag(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        mouseMove(event, viewer);
    }

    @Override
    public final void mouseUp(@Nullable MouseEvent event, @Nullable EditPartViewer viewer) {
        if (event != null && event.button == 1 && pressed.isPresent()) {
            Optional<Point> start = pressed.filter(at -> dragging);
            forgetPress();
            editor.attempt(() -> release(pixel(event), start, event.stateMask));
        }
    }

    @Override
    public final void keyDown(@Nullable KeyEvent event, @Nullable EditPartViewer viewer) {
        if (event != null && (event.keyCode & SWT.MODIFIER_MASK) == 0) {
            editor.respond(() -> type(event));
        }
    }

    @Override
    protected final String getCommandName() {
        return getClass().getSimpleName();
    }

    final void forgetPress() {
        pressed = Optional.empty();
        dragging = false;
    }

    /** Draws the length and the angle of a line that is being drawn, beside its middle. */
    static void dimension(PlanPainter painter, Segment line) {
        if (line.length() > 0) {
            painter.pen()
                    .line(
                            painter.viewport().toPen(List.of(line.from(), line.to())),
                            Stroke.solid(ACCENT, 1).dashed(4, 3));
            double degrees = Math.toDegrees(
                    Math.atan2(line.direction().y(), line.direction().x()));
            painter.note(
                    painter.viewport().toPen(line.middle()).plus(new Point(10, -16)),
                    metres(line.length()) + "  ∠" + Texts.number(Math.rint(10 * ((degrees + 360) % 360)) / 10) + "°",
                    Lettering.of(PlanPainter.INK, 12).inBold());
        }
    }

    static String metres(double length) {
        return UnitSystem.SI.show(length, Measure.LENGTH);
    }

    private static Point pixel(MouseEvent event) {
        return new Point(event.x, event.y);
    }
}
