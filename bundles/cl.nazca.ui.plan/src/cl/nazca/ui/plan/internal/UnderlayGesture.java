package cl.nazca.ui.plan.internal;

import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Motion;
import cl.nazca.report.plan.PlanShape;
import java.util.List;

/** Moves the drawing under a story, from a point of it to one of the plan. */
final class UnderlayGesture extends Gesture {
    private final List<PlanShape> sketch;

    UnderlayGesture(PlanEditor editor, Underlay underlay) {
        super(editor);
        sketch = editor.layers().underlay().tracery().sketch(underlay);
    }

    @Override
    String prompt() {
        return points.isEmpty()
                ? Texts.format("Click a point of the drawing, or type the offset as @x;y.")
                : Texts.format("Click where it goes, or type a length.");
    }

    @Override
    boolean shifts() {
        return true;
    }

    @Override
    void pick(Point point) {
        if (points.isEmpty()) {
            points.add(point);
        } else if (!point.equals(points.get(0))) {
            Motion shift = Motion.shift(point.minus(points.get(0)));
            editor.edit(Texts.format("Move the drawing"), story -> {
                Underlays.of(story).ifPresent(underlay -> underlay.setOrigin(shift.apply(Underlays.origin(underlay))));
                return List.of();
            });
            editor.useSelection();
        }
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return anchor().stream()
                .flatMap(base -> sketch.stream().map(line -> line.mapped(point -> point.plus(cursor.minus(base)))))
                .toList();
    }
}
