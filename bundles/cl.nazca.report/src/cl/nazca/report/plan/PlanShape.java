package cl.nazca.report.plan;

import cl.nazca.model.AreaLoad;
import cl.nazca.model.Beam;
import cl.nazca.model.Brace;
import cl.nazca.model.Building;
import cl.nazca.model.Column;
import cl.nazca.model.Footing;
import cl.nazca.model.FrameMember;
import cl.nazca.model.GridLine;
import cl.nazca.model.Hole;
import cl.nazca.model.LineLoad;
import cl.nazca.model.Opening;
import cl.nazca.model.PointLoad;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.Wall;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Pen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An element as a plan shows it, at true size.
 *
 * @param contours its outline and then those of its voids; for a grid line, its two ends
 * @param axis the points that define it: the ends of a line, the center of a column, the corners of a slab
 */
public record PlanShape(EObject element, Kind kind, List<List<Point>> contours, List<Point> axis) {
    /** The width, in metres, of a member whose section or thickness is missing. */
    private static final double UNKNOWN = 0.2;

    /** In the order in which they are drawn. */
    public enum Kind {
        SLAB,
        HOLE,
        FOOTING,
        LOAD,
        GRID,
        BEAM,
        WALL,
        WINDOW,
        DOOR,
        BRACE,
        COLUMN,
        SUPPORT
    }

    /** The shapes of a story and of the grid, in the order in which they are drawn. */
    public static List<PlanShape> of(Building building, Optional<Story> story) {
        List<EObject> elements = new ArrayList<>(building.getGrids());
        story.ifPresent(shown -> {
            elements.addAll(Buildings.members(Buildings.plan(shown)));
            elements.addAll(shown.getSupports());
            elements.addAll(shown.getLoads());
            building.getFootings().stream()
                    .filter(footing -> shown
                            == Objects.requireNonNullElse(
                                    footing.getStory(), building.getStories().get(0)))
                    .forEach(elements::add);
        });
        return sorted(elements.stream());
    }

    /** The shapes of some elements and their openings. One that lacks its place is left to the messages. */
    public static List<PlanShape> sorted(Stream<? extends EObject> elements) {
        return elements.<EObject>flatMap(element -> Stream.concat(Stream.of(element), element.eContents().stream()))
                .flatMap(element -> of(element).stream())
                .sorted(Comparator.comparing(PlanShape::kind))
                .toList();
    }

    /** Every point that some story of a building reaches, so that all its stories can be shown at one scale. */
    public static List<Point> extent(Building building) {
        return sorted(Stream.concat(
                        building.getGrids().stream(),
                        building.getStories().stream()
                                .filter(story -> story.getLike() == null)
                                .flatMap(story -> Buildings.members(Buildings.plan(story)).stream())))
                .stream()
                .flatMap(shape -> shape.outline().stream())
                .toList();
    }

    public static Optional<PlanShape> of(EObject element) {
        if (element instanceof GridLine grid) {
            return line(grid.getFrom(), grid.getTo())
                    .map(line -> new PlanShape(grid, Kind.GRID, List.of(ends(line)), ends(line)));
        } else if (element instanceof Slab slab && slab.getOutline().size() > 2) {
            return Optional.of(new PlanShape(
                    slab,
                    Kind.SLAB,
                    Stream.concat(
                                    Stream.of(slab.getOutline()),
                                    slab.getHoles().stream()
                                            .map(Hole::getOutline)
                                            .filter(hole -> hole.size() > 2))
                            .<List<Point>>map(List::copyOf)
                            .toList(),
                    List.copyOf(slab.getOutline())));
        } else if (element instanceof Hole hole && hole.getOutline().size() > 2) {
            return Optional.of(new PlanShape(
                    hole, Kind.HOLE, List.of(List.copyOf(hole.getOutline())), List.copyOf(hole.getOutline())));
        } else if (element instanceof Wall wall) {
            return line(wall.getFrom(), wall.getTo()).map(line -> strip(wall, Kind.WALL, line, wall.getThickness()));
        } else if (element instanceof Opening opening && opening.eContainer() instanceof Wall wall) {
            return line(wall.getFrom(), wall.getTo())
                    .flatMap(line ->
                            line(line.at(opening.getOffset()), line.at(opening.getOffset() + opening.getWidth())))
                    .map(span ->
                            strip(opening, opening.getSill() > 0 ? Kind.WINDOW : Kind.DOOR, span, wall.getThickness()));
        }
        return element instanceof FrameMember member ? ofFrame(member) : ofSymbol(element);
    }

    public List<Point> outline() {
        return contours.get(0);
    }

    /** The lines between its defining points. */
    public List<Segment> lines() {
        return axis.size() > 2
                ? new Polygon(axis).edges()
                : axis.size() == 2 ? List.of(new Segment(axis.get(0), axis.get(1))) : List.of();
    }

    public Point middle() {
        return axis.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / axis.size());
    }

    /** The same shape with every point moved. */
    public PlanShape mapped(UnaryOperator<Point> map) {
        return new PlanShape(
                element,
                kind,
                contours.stream()
                        .map(contour -> contour.stream().map(map).toList())
                        .toList(),
                axis.stream().map(map).toList());
    }

    /** Footings, and the supports and loads of a story. */
    private static Optional<PlanShape> ofSymbol(EObject element) {
        if (element instanceof Footing footing && footing.getAt() != null) {
            Point half = Point.direction(footing.getAngle()).times(footing.getLength() / 2);
            return line(footing.getAt().minus(half), footing.getAt().plus(half))
                    .map(line -> new PlanShape(
                            footing,
                            Kind.FOOTING,
                            strip(footing, Kind.FOOTING, line, footing.getWidth()).contours,
                            List.of(footing.getAt())));
        } else if (element instanceof Support support && support.getAt() != null) {
            return Optional.of(symbol(
                    support,
                    Kind.SUPPORT,
                    line(support.getAt(), support.getTo()).map(PlanShape::ends).orElse(List.of(support.getAt()))));
        } else if (element instanceof PointLoad load && load.getAt() != null) {
            return Optional.of(symbol(load, Kind.LOAD, List.of(load.getAt())));
        } else if (element instanceof LineLoad load) {
            return line(load.getFrom(), load.getTo()).map(line -> symbol(load, Kind.LOAD, ends(line)));
        }
        return element instanceof AreaLoad load && load.getOutline().size() > 2
                ? Optional.of(symbol(load, Kind.LOAD, List.copyOf(load.getOutline())))
                : Optional.empty();
    }

    private static PlanShape symbol(EObject element, Kind kind, List<Point> points) {
        return new PlanShape(
                element, kind, List.of(points.size() == 1 ? Pen.circle(points.get(0), UNKNOWN / 2) : points), points);
    }

    private static Optional<PlanShape> ofFrame(FrameMember member) {
        List<List<Point>> section = section(member);
        double width = 2 * section.get(0).stream().mapToDouble(Point::y).max().orElse(0);
        if (member instanceof Beam beam) {
            return line(beam.getFrom(), beam.getTo()).map(line -> strip(beam, Kind.BEAM, line, width));
        } else if (member instanceof Brace brace) {
            return line(brace.getFrom(), brace.getTo()).map(line -> strip(brace, Kind.BRACE, line, width));
        } else if (member instanceof Column column && column.getAt() != null) {
            Point along = Point.direction(column.getAngle());
            return Optional.of(new PlanShape(column, Kind.COLUMN, section, List.of(Point.ORIGIN))
                    .mapped(point -> column.getAt()
                            .plus(along.times(point.x()))
                            .plus(along.normal().times(point.y()))));
        }
        return Optional.empty();
    }

    private static List<List<Point>> section(FrameMember member) {
        return Optional.ofNullable(member.getSection())
                .map(SectionProperties::contours)
                .filter(contours -> new Polygon(contours.get(0)).area() > 0)
                .orElse(List.of(Pen.rectangle(-UNKNOWN / 2, -UNKNOWN / 2, UNKNOWN, UNKNOWN)));
    }

    private static PlanShape strip(EObject element, Kind kind, Segment line, double width) {
        Point side = line.direction().normal().times((width > 0 ? width : UNKNOWN) / 2);
        return new PlanShape(
                element,
                kind,
                List.of(List.of(
                        line.from().plus(side),
                        line.to().plus(side),
                        line.to().minus(side),
                        line.from().minus(side))),
                ends(line));
    }

    private static List<Point> ends(Segment line) {
        return List.of(line.from(), line.to());
    }

    private static Optional<Segment> line(@Nullable Point from, @Nullable Point to) {
        return from != null && to != null && from.distance(to) > 0
                ? Optional.of(new Segment(from, to))
                : Optional.empty();
    }
}
