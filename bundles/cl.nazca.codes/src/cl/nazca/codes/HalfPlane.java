package cl.nazca.codes;

import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cuts convex outlines along a straight line. */
public final class HalfPlane {
    private HalfPlane() {}

    /** The corners of the part of a convex outline where a linear function is not negative. */
    public static List<Point> clip(List<Point> corners, ToDoubleFunction<Point> side) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double start = side.applyAsDouble(from);
            double end = side.applyAsDouble(to);
            if (start >= 0) {
                kept.add(from);
            }
            if (start * end < 0) {
                kept.add(from.plus(to.minus(from).times(start / (start - end))));
            }
        }
        return kept;
    }
}
