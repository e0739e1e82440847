package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.model.CircleSection;
import cl.nazca.model.ISection;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.RectangleSection;
import cl.nazca.model.Section;
import cl.nazca.model.TubeSection;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import cl.nazca.model.edit.Motion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A column as a plan draws it. Its section is in no building, and has no material. */
record Footprint(Point at, double angle, Section section, Polygon outline) {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    /** How far a corner may lie from that of its section, in metres. */
    private static final double FIT = 0.002;

    /** The most corners that a section has, an I's. */
    private static final int CORNERS = 12;

    /**
     * The column that has an outline, if a section has its shape. Axis 2 runs along the first side where it can.
     *
     * @param size what is made of a measured size
     */
    static Optional<Footprint> of(Figure figure, DoubleUnaryOperator size) {
        Polygon outline = new Polygon(figure.points());
        if (figure.edges().stream().noneMatch(Edge::isStraight)) {
            return circle(figure, outline, size);
        }
        List<Point> corners = corners(outline);
        if (corners.size() < 4
                || corners.size() > CORNERS
                || !figure.edges().stream().allMatch(Edge::isStraight)) {
            return Optional.empty();
        }
        Segment first = new Polygon(corners)
                .edges().stream()
                        .reduce((best, edge) -> corners.size() > 4 && edge.length() > best.length() ? edge : best)
                        .orElseThrow();
        Point way = first.from().minus(first.to());
        double degrees = Math.toDegrees(Math.atan2(way.y(), way.x()));
        return IntStream.range(0, 4)
                .mapToObj(turns -> fitted(corners, degrees + 90 * turns, outline, size))
                .flatMap(Optional::stream)
                .findFirst();
    }

    Box box() {
        return Box.of(outline.corners());
    }

    /** Whether a point lies in its outline, or at its center, which a channel's outline does not hold. */
    boolean holds(Point point) {
        return outline.contains(point) || at.distance(point) < Segment.TOLERANCE;
    }

    Footprint movedTo(Point point) {
        return new Footprint(point, angle, section, outline);
    }

    /** The same column, with the longer side of a rectangle along axis 2, and its angle to a hundredth of a degree. */
    Footprint tidied() {
        double degrees = Math.rint(100 * angle) / 100;
        if (section instanceof RectangleSection rectangle) {
            double b = rectangle.getB();
            double h = rectangle.getH();
            return new Footprint(
                    at,
                    (degrees + (b > h ? 450 : 360)) % (b == h ? 90 : 180),
                    rectangle(Math.min(b, h), Math.max(b, h)),
                    outline);
        }
        return new Footprint(at, (degrees + 360) % (section instanceof ISection ? 180 : 360), section, outline);
    }

    /** The tube that has this outline and an inner one, if they are alike and evenly apart. */
    Optional<Footprint> around(Footprint inner) {
        if (at.distance(inner.at) > FIT) {
            return Optional.empty();
        } else if (section instanceof CircleSection outer && inner.section instanceof CircleSection bore) {
            CircleSection pipe = EcoreUtil.copy(outer);
            pipe.setT(Motion.tidy((outer.getD() - bore.getD()) / 2));
            return Optional.of(new Footprint(at, angle, pipe, outline)).filter(column -> pipe.getT() > 0);
        } else if (section instanceof RectangleSection outer && inner.section instanceof RectangleSection bore) {
            TubeSection tube = MODEL.createTubeSection();
            tube.setB(outer.getB());
            tube.setH(outer.getH());
            tube.setT(Motion.tidy((outer.getB() - bore.getB()) / 2));
            return Optional.of(new Footprint(at, angle, tube, outline))
                    .filter(column -> tube.getT() > 0 && Math.abs(outer.getH() - bore.getH() - 2 * tube.getT()) < FIT);
        }
        return Optional.empty();
    }

    private static Optional<Footprint> circle(Figure figure, Polygon outline, DoubleUnaryOperator size) {
        Point center = figure.edges().get(0).center();
        double radius = center.distance(figure.start());
        CircleSection circle = MODEL.createCircleSection();
        circle.setD(size.applyAsDouble(2 * radius));
        return outline.corners().stream().allMatch(point -> Math.abs(point.distance(center) - radius) < FIT)
                ? Optional.of(new Footprint(center, 0, circle, outline))
                : Optional.empty();
    }

    /** The points of an outline at which it turns. */
    private static List<Point> corners(Polygon outline) {
        List<Point> points = new ArrayList<>();
        for (Point point : outline.corners()) {
            if (points.isEmpty()
                    || point.distance(points.get(points.size() - 1)) > FIT / 2
                            && point.distance(points.get(0)) > FIT / 2) {
                points.add(point);
            }
        }
        int count = points.size();
        return IntStream.range(0, count)
                .filter(i -> new Segment(points.get((i + count - 1) % count), points.get((i + 1) % count))
                                .distance(points.get(i))
                        > FIT / 4)
                .mapToObj(points::get)
                .toList();
    }

    private static Optional<Footprint> fitted(
            List<Point> corners, double degrees, Polygon outline, DoubleUnaryOperator size) {
        Transform back = Transform.of(Point.ORIGIN, -degrees, 1, 1);
        Box box = Box.of(corners.stream().map(back::apply).toList());
        List<Point> local = corners.stream()
                .map(corner -> back.apply(corner).minus(box.middle()))
                .toList();
        double b = size.applyAsDouble(box.height());
        double h = size.applyAsDouble(box.width());
        Section section = rectangle(b, h);
        if (corners.size() > 4) {
            boolean symmetric = corners.size() == CORNERS;
            double clear = local.stream()
                    .mapToDouble(corner -> Math.abs(corner.x()))
                    .min()
                    .orElseThrow();
            double face = local.stream()
                    .map(Point::y)
                    .min(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            section = symmetric ? MODEL.createISection() : MODEL.createChannelSection();
            set(
                    section,
                    Map.of(
                            "b",
                            b,
                            "h",
                            h,
                            "tf",
                            size.applyAsDouble(box.width() / 2 - clear),
                            "tw",
                            size.applyAsDouble(symmetric ? 2 * Math.abs(face) : face + box.height() / 2)));
        }
        List<Point> contour = SectionProperties.contours(section).get(0);
        return contour.size() == local.size()
                        && contour.stream()
                                .allMatch(corner -> local.stream().anyMatch(point -> point.distance(corner) < FIT))
                        && (corners.size() > 4 || outline.area() > b * h / 2)
                ? Optional.of(new Footprint(
                        Transform.of(Point.ORIGIN, degrees, 1, 1).apply(box.middle()), degrees, section, outline))
                : Optional.empty();
    }

    private static Section rectangle(double b, double h) {
        RectangleSection section = MODEL.createRectangleSection();
        section.setB(b);
        section.setH(h);
        return section;
    }

    private static void set(Section section, Map<String, Double> sizes) {
        sizes.forEach((name, value) -> section.eSet(section.eClass().getEStructuralFeature(name), value));
    }
}
