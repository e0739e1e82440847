package cl.nazca.model.edit;

import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Offset;
import cl.nazca.model.Opening;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Moves the elements of a plan, or some of their points. It goes by the metamodel, so that no point is left behind. */
public final class Reshaping {
    private Reshaping() {}

    /** Moves some elements, with what they hold. An opening that moves without its wall slides along it. */
    public static void move(Collection<? extends EObject> elements, Motion motion) {
        for (EObject element : Containers.outermost(elements)) {
            if (element instanceof Opening opening && opening.eContainer() instanceof Wall wall) {
                Segment line = line(wall);
                double middle = line.along(motion.apply(line.at(opening.getOffset() + opening.getWidth() / 2)));
                opening.setOffset(Motion.tidy(
                        Math.max(0, Math.min(line.length() - opening.getWidth(), middle - opening.getWidth() / 2))));
                continue;
            }
            EcoreUtil.<EObject>getAllContents(List.of(element))
                    .forEachRemaining(part -> mapPoints(part, motion::apply));
            turn(element, motion);
        }
    }

    /** The angle of a beam or a brace is about its own axis, and any other is in plan. So are the offsets of ends. */
    private static void turn(EObject element, Motion motion) {
        if (element.eClass().getEStructuralFeature("angle") instanceof EAttribute angle
                && element.eGet(angle) instanceof Double degrees) {
            double turned = !(element instanceof Beam || element instanceof Brace)
                    ? motion.angle(degrees)
                    : motion.x().cross(motion.y()) < 0 ? -degrees : degrees;
            if (Math.abs(Math.IEEEremainder(turned - degrees, 360)) > 1e-5) {
                element.eSet(angle, turned);
            }
        }
        for (EObject part : element.eContents()) {
            if (part instanceof Offset offset) {
                Point before = new Point(offset.getX(), offset.getY());
                Point after = Motion.tidy(motion.vector(before));
                if (after.distance(before) > 1e-6) {
                    offset.setX(after.x());
                    offset.setY(after.y());
                }
            }
        }
    }

    /**
     * Moves the end or corner that some elements have at a point. The openings of a wall stay where they are.
     *
     * @throws InputException if that leaves a line without length or an opening outside its wall
     */
    public static void stretch(Collection<? extends EObject> elements, Point from, Point to) {
        UnaryOperator<Point> map = point -> point.distance(from) < Segment.TOLERANCE ? Motion.tidy(to) : point;
        for (EObject element : elements) {
            if (element instanceof Opening opening && opening.eContainer() instanceof Wall wall) {
                if (!elements.contains(wall)) {
                    resize(opening, line(wall), map);
                }
            } else if (element instanceof Wall wall) {
                Segment before = line(wall);
                mapPoints(wall, map);
                requireLength(wall, line(wall).length());
                keepOpenings(wall, before);
            } else {
                mapPoints(element, map);
                if (element.eClass().getEStructuralFeature("from") instanceof EAttribute start
                        && element.eGet(start) instanceof Point first
                        && element.eGet(element.eClass().getEStructuralFeature("to")) instanceof Point last) {
                    requireLength(element, first.distance(last));
                }
            }
        }
    }

    static Segment line(Wall wall) {
        return new Segment(wall.getFrom(), wall.getTo());
    }

    private static void resize(Opening opening, Segment wall, UnaryOperator<Point> map) {
        DoubleSummaryStatistics sides = DoubleStream.of(opening.getOffset(), opening.getOffset() + opening.getWidth())
                .map(side -> Math.max(0, Math.min(wall.length(), wall.along(map.apply(wall.at(side))))))
                .summaryStatistics();
        requireLength(opening, sides.getMax() - sides.getMin());
        opening.setOffset(Motion.tidy(sides.getMin()));
        opening.setWidth(Motion.tidy(sides.getMax() - sides.getMin()));
    }

    private static void keepOpenings(Wall wall, Segment before) {
        double length = line(wall).length();
        double growth = wall.getFrom().equals(before.from()) ? 0 : length - before.length();
        for (Opening opening : wall.getOpenings()) {
            double offset = Motion.tidy(opening.getOffset() + growth);
            if (offset < 0 || offset + opening.getWidth() > length + Segment.TOLERANCE) {
                throw new InputException(
                        Buildings.place(opening), "it would fall outside its wall. Move or delete it first.");
            }
            opening.setOffset(offset);
        }
    }

    private static void requireLength(EObject element, double length) {
        if (!(length > 2 * Segment.TOLERANCE)) {
            throw new InputException(
                    Buildings.place(element), "it would have no length. Choose another point, or delete it.");
        }
    }

    private static void mapPoints(EObject object, UnaryOperator<Point> map) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute.getEType() == ModelPackage.eINSTANCE.getPoint() && object.eIsSet(attribute)) {
                Object old = object.eGet(attribute);
                Object moved = old instanceof List<?> points
                        ? points.stream().map(Point.class::cast).map(map).toList()
                        : map.apply((Point) old);
                if (!moved.equals(old)) {
                    object.eSet(attribute, moved);
                }
            }
        }
    }
}
