package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.drawing.Stroke;
import cl.nazca.report.plan.PlanPainter;
import java.util.List;
import java.util.stream.IntStream;

/** A point that the cursor is drawn to, and why. */
public record Snap(Point point, Kind kind) {
    /** From the strongest to the weakest. */
    public enum Kind {
        END,
        INTERSECTION,
        MIDPOINT,
        PERPENDICULAR,
        LINE,
        RIGHT_ANGLE,
        FREE
    }

    /** Draws its mark, whose shape is the one that CAD programs use for its kind. */
    void paint(PlanPainter painter) {
        Point at = painter.viewport().toPen(point);
        Stroke stroke = Stroke.solid(0x00934a, 2);
        List<List<Integer>> strokes =
                switch (kind) {
                    case END -> List.of(List.of(-1, -1, 1, -1, 1, 1, -1, 1, -1, -1));
                    case INTERSECTION -> List.of(List.of(-1, -1, 1, 1), List.of(-1, 1, 1, -1));
                    case MIDPOINT -> List.of(List.of(0, -1, 1, 1, -1, 1, 0, -1));
                    case PERPENDICULAR -> List.of(List.of(-1, -1, -1, 1, 1, 1), List.of(-1, 0, 0, 0, 0, 1));
                    case LINE -> List.of(List.of(-1, -1, 1, -1, -1, 1, 1, 1, -1, -1));
                    case RIGHT_ANGLE, FREE -> List.of(List.of(-1, 0, 1, 0), List.of(0, -1, 0, 1));
                };
        strokes.forEach(steps -> painter.pen()
                .line(
                        IntStream.range(0, steps.size() / 2)
                                .mapToObj(i -> at.plus(new Point(steps.get(2 * i), steps.get(2 * i + 1)).times(6)))
                                .toList(),
                        stroke));
    }
}
