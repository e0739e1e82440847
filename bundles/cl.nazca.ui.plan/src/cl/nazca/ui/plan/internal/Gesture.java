package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.report.plan.PlanShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What a tool makes of the points that are clicked or typed. Any step may throw an {@link InputException}. */
abstract class Gesture {
    final PlanEditor editor;
    final List<Point> points = new ArrayList<>();

    Gesture(PlanEditor editor) {
        this.editor = editor;
    }

    /** What the engineer can do next. */
    abstract String prompt();

    abstract void pick(Point point);

    /** What would come of picking a point now. */
    abstract List<PlanShape> preview(Point cursor);

    /** The settings that it shows above the plan. */
    List<Setting> settings() {
        return List.of();
    }

    /** Takes a bare number in place of a point, and tells whether it did. */
    boolean takeNumber(double number, Point cursor) {
        return false;
    }

    /** Whether an offset can be typed before any point. */
    boolean shifts() {
        return false;
    }

    /** Ends what is being drawn, as Enter does. */
    void finish() {
        points.clear();
    }

    /** The point that lengths and right angles count from. */
    final Optional<Point> anchor() {
        return points.isEmpty() ? Optional.empty() : Optional.of(points.get(points.size() - 1));
    }

    /** Whether a point is the one before, as on a double click. */
    final boolean repeats(Point point) {
        return anchor().filter(last -> last.distance(point) <= 2 * Segment.TOLERANCE)
                .isPresent();
    }

    static List<PlanShape> shapes(EObject element) {
        return PlanShape.sorted(Stream.of(element));
    }
}
