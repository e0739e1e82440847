package cl.nazca.ui.plan.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Clipping;
import cl.nazca.model.edit.Containers;
import cl.nazca.model.edit.Motion;
import cl.nazca.model.edit.Reshaping;
import cl.nazca.report.plan.PlanShape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Moves, copies, turns, mirrors or repeats the selection. The first point is the base, and the last fixes the motion. */
final class MotionGesture extends Gesture {
    private final Kind kind;
    private final List<EObject> elements;
    private final List<PlanShape> shapes;

    /** What becomes of the elements. */
    enum Kind {
        MOVE,
        COPY,
        ROTATE,
        MIRROR,
        ARRAY,
        PASTE;

        String label() {
            return switch (this) {
                case MOVE -> Texts.format("Move");
                case COPY -> Texts.format("Duplicate");
                case ROTATE -> Texts.format("Rotate");
                case MIRROR -> Texts.format("Mirror");
                case ARRAY -> Texts.format("Array");
                case PASTE -> Texts.format("Paste");
            };
        }
    }

    /** It starts at the first point of what is pasted, and otherwise asks for its base. */
    MotionGesture(PlanEditor editor, Kind kind, List<EObject> elements) {
        super(editor);
        this.kind = kind;
        this.elements = elements;
        shapes = PlanShape.sorted(Containers.outermost(elements).stream());
        if (kind == Kind.PASTE) {
            shapes.stream()
                    .flatMap(shape -> shape.axis().stream())
                    .min(Comparator.comparingDouble(point -> point.x() + point.y()))
                    .ifPresent(points::add);
        }
    }

    Kind kind() {
        return kind;
    }

    @Override
    String prompt() {
        if (kind == Kind.ROTATE) {
            return points.isEmpty()
                    ? Texts.format("Click the center of the rotation.")
                    : Texts.format("Type the angle, counterclockwise, or click its direction.");
        } else if (kind == Kind.MIRROR) {
            return points.isEmpty()
                    ? Texts.format("Click a point of the mirror line.")
                    : Texts.format("Click another point of the mirror line.");
        }
        return points.isEmpty()
                ? Texts.format("Click a base point, or type the offset as @x;y.")
                : kind == Kind.ARRAY
                        ? Texts.format("Click where the first copy goes, or type the spacing.")
                        : Texts.format("Click where it goes, or type a length.");
    }

    @Override
    boolean shifts() {
        return kind != Kind.ROTATE && kind != Kind.MIRROR;
    }

    @Override
    void pick(Point point) {
        if (points.isEmpty()) {
            points.add(point);
        } else if (!repeats(point)) {
            apply(motions(point));
        }
    }

    @Override
    boolean takeNumber(double degrees, Point cursor) {
        if (kind != Kind.ROTATE || points.isEmpty()) {
            return false;
        }
        apply(List.of(Motion.turn(points.get(0), degrees)));
        return true;
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return points.isEmpty() || repeats(cursor)
                ? List.of()
                : motions(cursor).stream()
                        .flatMap(motion -> shapes.stream().map(shape -> shape.mapped(motion::apply)))
                        .toList();
    }

    private List<Motion> motions(Point target) {
        Point base = points.get(0);
        Point way = target.minus(base);
        return switch (kind) {
            case ROTATE -> List.of(Motion.turn(base, Math.toDegrees(Math.atan2(way.y(), way.x()))));
            case MIRROR -> List.of(Motion.mirror(new Segment(base, target)));
            case ARRAY ->
                IntStream.rangeClosed(1, editor.options().copies())
                        .mapToObj(i -> Motion.shift(way.times(i)))
                        .toList();
            default -> List.of(Motion.shift(way));
        };
    }

    private void apply(List<Motion> motions) {
        boolean moving = kind == Kind.MOVE || !shifts() && !editor.options().keepsOriginal(kind);
        if (moving) {
            editor.edit(kind.label(), story -> {
                Reshaping.move(elements, motions.get(0));
                return elements;
            });
            editor.useSelection();
        } else {
            PlanClipboard.addCopies(editor, kind.label(), new Clipping(elements), motions);
        }
    }
}
