package cl.nazca.ui.plan.internal;

import cl.nazca.model.Column;
import cl.nazca.model.Member;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Places a column with each click. */
final class ColumnGesture extends Gesture {
    ColumnGesture(PlanEditor editor) {
        super(editor);
    }

    @Override
    String prompt() {
        return Texts.format("Click the center of the column, or type x;y.");
    }

    @Override
    void pick(Point point) {
        editor.edit(Texts.format("Draw a column"), story -> {
            if (Buildings.plan(story).getColumns().stream()
                    .anyMatch(other -> other.getAt() != null && other.getAt().distance(point) <= Segment.TOLERANCE)) {
                throw new InputException(Place.BUILDING, "there is a column at %s already.", point);
            }
            editor.patterns().add(story, column(point));
            return List.of();
        });
        points.clear();
        points.add(point);
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return shapes(column(cursor));
    }

    @Override
    List<Setting> settings() {
        return List.of(
                new Setting(Texts.format("Section"), pattern(), "section", Measure.NONE),
                new Setting(Texts.format("Angle"), pattern(), "angle", Measure.ANGLE));
    }

    private Column column(Point at) {
        Column column = (Column) EcoreUtil.copy(pattern());
        column.setAt(at);
        return column;
    }

    private Member pattern() {
        return editor.patterns().of(ModelPackage.eINSTANCE.getColumn());
    }
}
