package cl.nazca.ui.plan.internal;

import cl.nazca.model.Beam;
import cl.nazca.model.Member;
import cl.nazca.model.Wall;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Splitting;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;

/** Cuts the wall or beam under the cursor in two. Where several meet there, the selected ones are cut. */
final class SplitGesture extends Gesture {
    SplitGesture(PlanEditor editor) {
        super(editor);
    }

    @Override
    String prompt() {
        return Texts.format("Click a wall or a beam where it is to be split, or type x;y.");
    }

    @Override
    void pick(Point point) {
        Member member = (Member) target(point)
                .map(PlanShape::element)
                .orElseThrow(() -> new InputException(Place.BUILDING, "there is no wall or beam there. Point at one."));
        editor.edit(Texts.format("Split"), story -> List.of(member, Splitting.split(member, point)));
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return target(cursor).stream().toList();
    }

    private Optional<PlanShape> target(Point point) {
        Predicate<EObject> cuttable = element -> (element instanceof Wall || element instanceof Beam)
                && PlanShape.of(element).stream()
                        .flatMap(shape -> shape.axis().stream())
                        .allMatch(end -> end.distance(point) > 2 * Segment.TOLERANCE);
        return editor.nearest(point, cuttable.and(editor.document().selection()::contains))
                .or(() -> editor.nearest(point, cuttable));
    }
}
