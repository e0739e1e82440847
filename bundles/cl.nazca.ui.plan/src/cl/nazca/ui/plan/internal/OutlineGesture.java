package cl.nazca.ui.plan.internal;

import cl.nazca.model.Hole;
import cl.nazca.model.Member;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Voids;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Draws a slab or a hole, corner by corner. Two corners make a rectangle. */
final class OutlineGesture extends Gesture {
    private final boolean hole;

    OutlineGesture(PlanEditor editor, boolean hole) {
        super(editor);
        this.hole = hole;
    }

    @Override
    String prompt() {
        return switch (points.size()) {
            case 0 -> Texts.format("Click a corner, or type x;y.");
            case 1 -> Texts.format("Click the next corner, or the opposite one of a rectangle.");
            case 2 -> Texts.format("Click the next corner. Enter makes a rectangle of these two.");
            default -> Texts.format("Click the next corner. Enter closes the outline.");
        };
    }

    @Override
    void pick(Point point) {
        if (repeats(point) || points.size() > 2 && points.get(0).distance(point) <= Segment.TOLERANCE) {
            finish();
        } else {
            points.add(point);
        }
    }

    @Override
    void finish() {
        if (points.size() > 1) {
            Polygon outline = new Polygon(corners(points));
            if (outline.corners().size() < 3
                    || outline.area() < Segment.TOLERANCE
                    || outline.selfCrossing().isPresent()) {
                throw new InputException(
                        Place.BUILDING,
                        "the outline has no area, or crosses itself. Add a corner, or take one back with Backspace.");
            }
            EObject drawn = element(outline.corners());
            editor.edit(hole ? Texts.format("Draw a hole") : Texts.format("Draw a slab"), story -> {
                if (drawn instanceof Hole pierced) {
                    Voids.pierce(story, pierced);
                } else {
                    editor.patterns().add(story, (Member) drawn);
                }
                return List.of();
            });
        }
        points.clear();
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        List<Point> picked = Stream.concat(points.stream(), repeats(cursor) ? Stream.empty() : Stream.of(cursor))
                .toList();
        return shapes(element(corners(picked)));
    }

    @Override
    List<Setting> settings() {
        return hole
                ? List.of()
                : List.of(
                        new Setting(Texts.format("Thickness"), pattern(), "thickness", Measure.LENGTH),
                        new Setting(Texts.format("Material"), pattern(), "material", Measure.NONE),
                        new Setting(Texts.format("Dead##load"), pattern(), "dead", Measure.PRESSURE),
                        new Setting(Texts.format("Live##load"), pattern(), "live", Measure.PRESSURE));
    }

    private static List<Point> corners(List<Point> picked) {
        if (picked.size() != 2) {
            return picked;
        }
        Point first = picked.get(0);
        Point opposite = picked.get(1);
        return List.of(first, new Point(opposite.x(), first.y()), opposite, new Point(first.x(), opposite.y()));
    }

    private EObject element(List<Point> corners) {
        EObject element = hole ? ModelFactory.eINSTANCE.createHole() : EcoreUtil.copy(pattern());
        element.eSet(element.eClass().getEStructuralFeature("outline"), corners);
        return element;
    }

    private Member pattern() {
        return editor.patterns().of(ModelPackage.eINSTANCE.getSlab());
    }
}
