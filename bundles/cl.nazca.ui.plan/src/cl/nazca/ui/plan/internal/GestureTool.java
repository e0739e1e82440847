package cl.nazca.ui.plan.internal;

import cl.nazca.model.Opening;
import cl.nazca.model.Wall;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Control;

/** Feeds a gesture with the points that are clicked, dragged to or typed. */
final class GestureTool extends PlanTool {
    private final Gesture gesture;
    private final StringBuilder typed = new StringBuilder();
    private Optional<Point> pointer;
    private int held;

    GestureTool(PlanEditor editor, Gesture gesture) {
        super(editor);
        this.gesture = gesture;
        Control canvas = editor.canvas().control();
        org.eclipse.swt.graphics.Point at = canvas.toControl(canvas.getDisplay().getCursorLocation());
        pointer = Optional.of(new Point(at.x, at.y));
        setDefaultCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
    }

    Gesture gesture() {
        return gesture;
    }

    boolean isTyping() {
        return typed.length() > 0;
    }

    /** Ends what is being drawn or, where nothing is, leaves the tool. */
    void end(boolean keep) {
        if (isTyping()) {
            typed.setLength(0);
        } else if (gesture.points.isEmpty() || gesture instanceof MotionGesture) {
            editor.useSelection();
        } else if (keep) {
            gesture.finish();
        } else {
            gesture.points.clear();
        }
    }

    @Override
    String prompt() {
        return gesture.prompt();
    }

    @Override
    void press(Point pixel, int keys) {
        point(pixel, Optional.empty(), keys);
        typed.setLength(0);
        gesture.pick(cursor().point());
    }

    @Override
    void point(Point pixel, Optional<Point> dragStart, int keys) {
        pointer = Optional.of(pixel);
        held = keys;
    }

    /** A drag draws a line, or a whole rectangle. A slip of the hand during a click does not. */
    @Override
    void release(Point pixel, Optional<Point> dragStart, int keys) {
        if (dragStart
                        .filter(start -> start.distance(pixel) > 3 * PlanEditor.SNAP_REACH / 2)
                        .isPresent()
                && gesture.points.size() == 1
                && !(gesture instanceof ColumnGesture)) {
            press(pixel, keys);
            gesture.finish();
        }
    }

    @Override
    void type(KeyEvent key) {
        if (key.keyCode == SWT.ESC) {
            end(false);
        } else if (key.character == SWT.CR && isTyping()) {
            String text = typed.toString();
            typed.setLength(0);
            enter(text);
        } else if (key.character == SWT.CR) {
            gesture.finish();
        } else if (key.character == SWT.BS && isTyping()) {
            typed.setLength(typed.length() - 1);
        } else if (key.character == SWT.BS && gesture instanceof OutlineGesture && !gesture.points.isEmpty()) {
            gesture.points.remove(gesture.points.size() - 1);
        } else if (TypedPoint.takes(key.character) && (isTyping() || key.character != ' ')) {
            typed.append(key.character);
        }
    }

    @Override
    void paint(PlanPainter painter) {
        Snap cursor = cursor();
        Point aim = typedPoint().orElse(cursor.point());
        for (PlanShape shape : gesture.preview(aim)) {
            painter.outline(shape, Stroke.solid(ACCENT, 2));
            if (shape.element() instanceof Opening opening
                    && opening.eContainer() instanceof Wall wall
                    && gesture instanceof OpeningGesture) {
                painter.note(
                        painter.viewport().toPen(shape.middle()).plus(new Point(12, -20)),
                        metres(opening.getOffset()) + " ◂ ▸ "
                                + metres(wall.getTo().distance(shape.axis().get(1))),
                        Lettering.of(PlanPainter.INK, 12).inBold());
            }
        }
        gesture.anchor().ifPresent(anchor -> dimension(painter, new Segment(anchor, aim)));
        cursor.paint(painter);
        Point at = painter.viewport().toPen(cursor.point());
        org.eclipse.swt.graphics.Point size = editor.canvas().control().getSize();
        Point beside = new Point(
                Math.max(8, Math.min(size.x - 130, at.x() + 16)), Math.max(12, Math.min(size.y - 34, at.y() + 20)));
        if (isTyping()) {
            Lettering lettering = Lettering.of(PlanPainter.INK, 14).inBold();
            List<Point> box = Pen.rectangle(
                    beside.x() - 5,
                    beside.y() - 11,
                    Math.max(60, painter.pen().width(typed.toString(), lettering) + 14),
                    22);
            painter.pen().fill(List.of(box), PlanPainter.WHITE);
            painter.pen().outline(box, Stroke.solid(ACCENT, 2));
            painter.pen().text(beside, typed.toString(), lettering);
        } else {
            painter.note(beside, Texts.fixed(aim.x(), 2) + "; " + Texts.fixed(aim.y(), 2), Lettering.of(0x5d6d7d, 11));
        }
    }

    private void enter(String text) {
        OptionalDouble number = TypedPoint.number(text);
        if (number.isPresent() && gesture.takeNumber(number.getAsDouble(), cursor().point())) {
            return;
        }
        if (gesture.shifts() && gesture.points.isEmpty() && text.matches(".*[@<].*")) {
            Point offset = TypedPoint.point(text, Optional.of(Point.ORIGIN), Point.ORIGIN);
            gesture.pick(Point.ORIGIN);
            gesture.pick(offset);
        } else {
            gesture.pick(TypedPoint.point(text, gesture.anchor(), cursor().point()));
        }
    }

    /** The point that is being typed, as soon as it can be read. */
    private Optional<Point> typedPoint() {
        try {
            boolean turning = gesture instanceof MotionGesture motion && motion.kind() == MotionGesture.Kind.ROTATE;
            return !isTyping()
                    ? Optional.empty()
                    : Optional.of(TypedPoint.point(
                            turning && TypedPoint.number(typed.toString()).isPresent()
                                    ? "3<" + typed
                                    : typed.toString(),
                            gesture.anchor(),
                            cursor().point()));
        } catch (InputException unfinished) {
            return Optional.empty();
        }
    }

    private Snap cursor() {
        return editor.snap(pointer.orElse(Point.ORIGIN), gesture.anchor(), held);
    }
}
