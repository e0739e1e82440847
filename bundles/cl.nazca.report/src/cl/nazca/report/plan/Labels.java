package cl.nazca.report.plan;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes beside the members of a plan, where that covers no wall, column or earlier text. */
final class Labels {
    private static final double HALF_HEIGHT = 6;

    private final Pen pen;
    private final Viewport viewport;
    private final List<Box> taken = new ArrayList<>();

    private record Box(Point middle, Point half) {
        boolean meets(Box other) {
            return Math.abs(middle.x() - other.middle.x()) < half.x() + other.half.x()
                    && Math.abs(middle.y() - other.middle.y()) < half.y() + other.half.y();
        }
    }

    Labels(PlanPainter painter, List<PlanShape> shapes) {
        pen = painter.pen();
        viewport = painter.viewport();
        // The bounds of a slanted wall would take the room around it too.
        shapes.stream()
                .filter(shape -> shape.kind() == PlanShape.Kind.COLUMN
                        || shape.kind() == PlanShape.Kind.WALL
                                && shape.lines().stream()
                                        .map(Segment::direction)
                                        .allMatch(way -> Math.abs(way.x() * way.y()) < 0.02))
                .map(this::bounds)
                .forEach(taken::add);
    }

    /** Writes at the first free place beside a line or a column, if there is one. */
    void write(PlanShape shape, String text, int color) {
        Lettering lettering = Lettering.of(color, 11).at(Lettering.Anchor.MIDDLE);
        Point half = new Point(pen.width(text, lettering) / 2, HALF_HEIGHT);
        places(shape, half)
                .map(at -> new Box(at, half))
                .filter(box -> taken.stream().noneMatch(box::meets))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    pen.text(box.middle, text, lettering);
                });
    }

    private Stream<Point> places(PlanShape shape, Point half) {
        if (shape.lines().size() != 1) {
            Box box = bounds(shape);
            Point reach = box.half.plus(half).plus(new Point(2, 2));
            return Stream.of(new Point(1, -1), new Point(-1, -1), new Point(1, 1), new Point(-1, 1))
                    .map(way -> box.middle.plus(new Point(way.x() * reach.x(), way.y() * reach.y())));
        }
        Segment line = shape.lines().get(0);
        Point across = new Point(line.direction().y(), line.direction().x());
        double clear = Math.abs(line.across(shape.outline().get(0))) * viewport.scale() + 3;
        Point side = across.times((across.x() > across.y() ? 1 : -1)
                * (clear + Math.abs(across.x()) * half.x() + Math.abs(across.y()) * half.y()));
        return Stream.of(0.5, 0.3, 0.7)
                .map(share -> viewport.toPen(line.at(share * line.length())))
                .flatMap(at -> Stream.of(at.plus(side), at.minus(side)));
    }

    private Box bounds(PlanShape shape) {
        Point middle = viewport.toPen(shape.middle());
        return new Box(
                middle,
                viewport.toPen(shape.outline()).stream()
                        .map(corner -> corner.minus(middle))
                        .reduce(
                                Point.ORIGIN,
                                (a, b) -> new Point(
                                        Math.max(Math.abs(a.x()), Math.abs(b.x())),
                                        Math.max(Math.abs(a.y()), Math.abs(b.y())))));
    }
}
