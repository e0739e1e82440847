package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Containers;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.Reshaping;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.PlanPainter;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.report.plan.Viewport;
import cl.nazca.report.table.Wording;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;

/** Selects by click and by marquee, and drags the selection or its handles. */
final class SelectTool extends PlanTool {
    private static final double HANDLE = 4;

    /** Above this many selected shapes, handles would hide the plan. */
    private static final int MOST_WITH_HANDLES = 40;

    private Drag drag = Drag.MARQUEE;
    private Point base = Point.ORIGIN;
    private Optional<Point> reached = Optional.empty();
    private Optional<Snap> snap = Optional.empty();
    private Optional<PlanShape> hovered = Optional.empty();

    private enum Drag {
        MARQUEE,
        MOVE,
        STRETCH
    }

    SelectTool(PlanEditor editor) {
        super(editor);
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_ARROW));
    }

    @Override
    String prompt() {
        List<EObject> selected = editor.selected();
        return selected.isEmpty()
                ? Texts.format("Click or drag to select. Shift adds. The wheel zooms, and the right button pans.")
                : selected.size() == 1
                        ? Wording.sentence(Problem.warning(
                                Place.BUILDING,
                                "%s",
                                Buildings.place(selected.get(0)).description()))
                        : Texts.format("Selected: %s.", selected.size());
    }

    @Override
    void press(Point pixel, int keys) {
        Viewport view = editor.canvas().viewport();
        Optional<Point> handle = handles()
                .filter(point -> view.toPen(point).distance(pixel) <= HANDLE + 2)
                .min(Comparator.comparingDouble(point -> view.toPen(point).distance(pixel)));
        Optional<PlanShape> hit = editor.canvas().shapeAt(pixel);
        boolean selected =
                hit.filter(shape -> editor.selected().contains(shape.element())).isPresent();
        boolean backdrop = hit.filter(shape -> shape.kind().compareTo(PlanShape.Kind.GRID) > 0)
                .isEmpty();
        if (adds(keys) || handle.isEmpty() && backdrop && !selected) {
            drag = Drag.MARQUEE;
            base = view.toPlan(pixel.x(), pixel.y());
        } else if (handle.isPresent()) {
            drag = Drag.STRETCH;
            base = handle.get();
        } else {
            drag = Drag.MOVE;
            base = editor.snap(pixel, Optional.empty(), keys).point();
            if (!selected) {
                editor.document().select(List.of(hit.orElseThrow().element()));
            }
        }
    }

    @Override
    void point(Point pixel, Optional<Point> dragStart, int keys) {
        hovered = dragStart.isPresent()
                ? Optional.empty()
                : editor.canvas().shapeAt(pixel).filter(shape -> shape.kind() != PlanShape.Kind.SLAB);
        snap = dragStart
                .filter(start -> drag != Drag.MARQUEE)
                .map(start -> editor.snap(pixel, Optional.of(anchor()), keys));
        reached = dragStart.map(
                start -> snap.map(Snap::point).orElse(editor.canvas().viewport().toPlan(pixel.x(), pixel.y())));
    }

    @Override
    void release(Point pixel, Optional<Point> dragStart, int keys) {
        point(pixel, dragStart, keys);
        Optional<Point> end = reached;
        reached = Optional.empty();
        snap = Optional.empty();
        hovered = Optional.empty();
        List<EObject> selected = editor.selected();
        if (end.isEmpty()) {
            choose(
                    editor.canvas().shapeAt(pixel).stream()
                            .map(PlanShape::element)
                            .toList(),
                    keys,
                    true);
        } else if (drag == Drag.MARQUEE) {
            choose(caught(end.get()).map(PlanShape::element).toList(), keys, false);
        } else if (drag == Drag.MOVE) {
            move(end.get().minus(base));
        } else {
            editor.edit(Texts.format("Move an end"), story -> {
                Reshaping.stretch(selected, base, end.get());
                return selected;
            });
        }
    }

    @Override
    void type(KeyEvent key) {
        double step = editor.step() * ((key.stateMask & SWT.SHIFT) == 0 ? 1 : 10);
        switch (key.keyCode) {
            case SWT.ARROW_LEFT -> move(new Point(-step, 0));
            case SWT.ARROW_RIGHT -> move(new Point(step, 0));
            case SWT.ARROW_UP -> move(new Point(0, step));
            case SWT.ARROW_DOWN -> move(new Point(0, -step));
            case SWT.ESC -> {
                if (reached.isEmpty()) {
                    editor.document().select(List.of());
                }
                forgetPress();
                reached = Optional.empty();
                snap = Optional.empty();
            }
            default -> {}
        }
    }

    @Override
    void paint(PlanPainter painter) {
        hovered.filter(editor.canvas().shapes()::contains)
                .ifPresent(shape -> painter.outline(shape, Stroke.solid(ACCENT, 1)));
        for (Point handle : handles().toList()) {
            Point at = painter.viewport().toPen(handle);
            List<Point> square = Pen.rectangle(at.x() - HANDLE, at.y() - HANDLE, 2 * HANDLE, 2 * HANDLE);
            painter.pen().fill(List.of(square), PlanPainter.WHITE);
            painter.pen().outline(square, Stroke.solid(PlanPainter.INK, 1));
        }
        reached.ifPresent(end -> paintDrag(painter, end));
        snap.ifPresent(mark -> mark.paint(painter));
    }

    private void paintDrag(PlanPainter painter, Point end) {
        Stroke stroke = Stroke.solid(ACCENT, 2);
        if (drag == Drag.MARQUEE) {
            Stroke edge = Stroke.solid(0x0072b2, 1);
            painter.pen()
                    .outline(
                            painter.viewport().toPen(box(end).corners()),
                            end.x() < base.x() ? edge.dashed(5, 3) : edge);
            caught(end).forEach(shape -> painter.outline(shape, stroke));
            return;
        }
        for (PlanShape shape : editor.selectedShapes()) {
            if (drag == Drag.MOVE) {
                painter.outline(shape.mapped(point -> point.plus(end.minus(base))), stroke);
            } else if (holdsBase(shape)) {
                painter.pen()
                        .outline(
                                painter.viewport()
                                        .toPen(shape.mapped(
                                                        point -> point.distance(base) < Segment.TOLERANCE ? end : point)
                                                .axis()),
                                stroke);
            }
        }
        dimension(painter, new Segment(anchor(), end));
    }

    /** Lengths count from the far end of a line that is stretched, and otherwise from where the drag began. */
    private Point anchor() {
        return editor.selectedShapes().stream()
                .filter(shape -> drag == Drag.STRETCH && shape.axis().size() == 2 && holdsBase(shape))
                .flatMap(shape -> shape.axis().stream())
                .filter(end -> end.distance(base) >= Segment.TOLERANCE)
                .findFirst()
                .orElse(base);
    }

    private boolean holdsBase(PlanShape shape) {
        return shape.axis().stream().anyMatch(point -> point.distance(base) < Segment.TOLERANCE);
    }

    /** Dragged to the right, the marquee takes what it encloses. To the left, also the members that it crosses. */
    private Stream<PlanShape> caught(Point end) {
        Polygon box = box(end);
        return editor.canvas().shapes().stream()
                .filter(shape -> shape.axis().stream().allMatch(box::contains)
                        || end.x() < base.x()
                                && shape.kind() != PlanShape.Kind.GRID
                                && (shape.axis().stream().anyMatch(box::contains)
                                        || shape.lines().stream()
                                                .anyMatch(line ->
                                                        box.edges().stream().anyMatch(line::cuts))));
    }

    private Polygon box(Point end) {
        return new Polygon(Pen.rectangle(base.x(), base.y(), end.x() - base.x(), end.y() - base.y()));
    }

    private void choose(List<EObject> picked, int keys, boolean toggles) {
        Set<EObject> chosen = new LinkedHashSet<>(adds(keys) ? editor.selected() : List.of());
        for (EObject element : Containers.outermost(picked)) {
            if (!chosen.add(element) && toggles) {
                chosen.remove(element);
            }
        }
        editor.document().select(chosen);
    }

    private void move(Point by) {
        List<EObject> selected = editor.selected();
        editor.edit(Texts.format("Move"), story -> {
            Reshaping.move(selected, Motion.shift(by));
            return selected;
        });
    }

    private Stream<Point> handles() {
        List<PlanShape> shapes = editor.selectedShapes();
        return shapes.stream()
                .filter(shape -> shape.axis().size() > 1 && shapes.size() <= MOST_WITH_HANDLES)
                .flatMap(shape -> shape.axis().stream());
    }

    private static boolean adds(int keys) {
        return (keys & (SWT.SHIFT | SWT.MOD1)) != 0;
    }
}
