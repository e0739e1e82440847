package cl.nazca.ui.plan.internal;

import cl.nazca.model.Opening;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Voids;
import cl.nazca.report.plan.PlanShape;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Places a door or a window in the wall under the cursor. */
final class OpeningGesture extends Gesture {
    private final boolean door;
    private final Opening pattern;

    OpeningGesture(PlanEditor editor, boolean door) {
        super(editor);
        this.door = door;
        pattern = editor.patterns().opening(door);
    }

    @Override
    String prompt() {
        return Texts.format("Click a wall, or point near its end and type the distance from there.");
    }

    @Override
    void pick(Point point) {
        Wall wall = wall(point);
        editor.edit(door ? Texts.format("Draw a door") : Texts.format("Draw a window"), story -> {
            if (pattern.getSill() + pattern.getHeight() > story.getHeight()) {
                throw new InputException(
                        Buildings.place(story), "it is only %s m high. Make the opening lower.", story.getHeight());
            }
            Voids.open(wall, EcoreUtil.copy(pattern), point);
            return List.of();
        });
    }

    @Override
    boolean takeNumber(double distance, Point cursor) {
        Wall wall = wall(cursor);
        Segment line = new Segment(wall.getFrom(), wall.getTo());
        double middle = distance + pattern.getWidth() / 2;
        if (distance < 0 || distance + pattern.getWidth() > line.length() + Segment.TOLERANCE) {
            throw new InputException(
                    Buildings.place(wall),
                    "it is only %s m long. Type a distance that leaves room for the opening.",
                    line.length());
        }
        Opening opening = EcoreUtil.copy(pattern);
        Point at = line.at(line.along(cursor) <= line.length() / 2 ? middle : line.length() - middle);
        editor.edit(door ? Texts.format("Draw a door") : Texts.format("Draw a window"), story -> {
            Voids.open(wall, opening, at);
            return List.of();
        });
        return true;
    }

    @Override
    List<PlanShape> preview(Point cursor) {
        return editor.nearest(cursor, Wall.class::isInstance)
                .map(shape -> {
                    Wall wall = (Wall) EcoreUtil.copy(shape.element());
                    Opening opening = EcoreUtil.copy(pattern);
                    opening.setOffset(Voids.offset(shape.lines().get(0), opening.getWidth(), cursor));
                    wall.getOpenings().add(opening);
                    return shapes(opening);
                })
                .orElse(List.of());
    }

    @Override
    List<Setting> settings() {
        return Stream.of(
                        new Setting(Texts.format("Width"), pattern, "width", Measure.LENGTH),
                        new Setting(Texts.format("Height"), pattern, "height", Measure.LENGTH),
                        new Setting(Texts.format("Sill"), pattern, "sill", Measure.LENGTH))
                .limit(door ? 2 : 3)
                .toList();
    }

    private Wall wall(Point point) {
        return (Wall) editor.nearest(point, Wall.class::isInstance)
                .map(PlanShape::element)
                .orElseThrow(() -> new InputException(Place.BUILDING, "there is no wall there. Point at one."));
    }
}
