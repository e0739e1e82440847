package cl.nazca.report.plan;

import cl.nazca.model.Beam;
import cl.nazca.model.GridLine;
import cl.nazca.model.Member;
import cl.nazca.model.Slab;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws the shapes of a plan, for the screen, exports and reports alike. */
public record PlanPainter(Pen pen, Viewport viewport) {
    public static final int INK = 0x2b3c4d;
    public static final int FAINT = 0x96a2ae;
    public static final int WHITE = 0xffffff;

    /** How far past the start of a grid line its bubble reaches, in pen units. */
    public static final double BUBBLE_REACH = 32;

    private static final double BUBBLE = 9;
    private static final int BRACE = 0x00825f;
    private static final Lettering SMALL = Lettering.of(INK, 11).at(Lettering.Anchor.MIDDLE);

    /** The center of the bubble of a grid line, in pen units. */
    public static Point bubble(PlanShape grid, Viewport viewport) {
        return new Segment(
                        viewport.toPen(grid.axis().get(0)),
                        viewport.toPen(grid.axis().get(1)))
                .at(BUBBLE - BUBBLE_REACH);
    }

    public void shape(PlanShape shape) {
        switch (shape.kind()) {
            case GRID -> grid(shape);
            case BRACE -> brace(shape, BRACE);
            case HOLE -> hole(shape);
            case FOOTING -> outline(shape, Stroke.solid(0x8a6d3b, 1).dashed(6, 3));
            case LOAD -> outline(shape, Stroke.solid(0xb0569a, 1.5).dashed(2, 3));
            case SUPPORT -> support(shape);
            case SLAB -> solid(shape, 0xeef2f6, FAINT);
            case BEAM -> solid(shape, 0xc4d0dc, 0x8494a4);
            case WALL -> solid(shape, 0x4a6076, INK);
            case WINDOW -> {
                solid(shape, 0xb2dcf5, INK);
                pen.line(viewport.toPen(shape.axis()), Stroke.solid(INK, 0.6));
            }
            case DOOR -> solid(shape, WHITE, FAINT);
            case COLUMN -> solid(shape, INK, INK);
        }
    }

    /** A wall, column or brace in a color that stands for a result. */
    public void colored(PlanShape shape, int color) {
        if (shape.kind() == PlanShape.Kind.BRACE) {
            brace(shape, color);
        } else {
            solid(shape, color, color);
            outline(shape, Stroke.solid(color, 3));
        }
    }

    public void outline(PlanShape shape, Stroke stroke) {
        pen.outline(viewport.toPen(shape.outline()), stroke);
    }

    /** The ids of the walls, columns and braces, as many as have room. */
    public void ids(List<PlanShape> shapes, double width, double height) {
        List<PlanShape> inView = shapes.stream()
                .filter(shape -> shape.axis().stream()
                        .map(viewport::toPen)
                        .anyMatch(at -> at.x() > 0 && at.x() < width && at.y() > 0 && at.y() < height))
                .toList();
        Labels labels = new Labels(this, inView);
        for (PlanShape shape : inView) {
            if (shape.element() instanceof Member member
                    && !(member instanceof Slab || member instanceof Beam)
                    && shape.lines().stream().allMatch(line -> line.length() * viewport.scale() > 24)
                    && viewport.scale() > 10) {
                labels.write(shape, Buildings.label(member), 0x5d6d7d);
            }
        }
    }

    /** The axes and a bar of a round length, with their corner at a point of the pen. */
    public void scaleBar(Point corner) {
        Stroke stroke = Stroke.solid(FAINT, 1);
        Lettering lettering = Lettering.of(0x5d6d7d, 11);
        double metres = viewport.roundLength(11);
        Point end = corner.plus(new Point(metres * viewport.scale(), 0));
        pen.line(List.of(corner.plus(new Point(0, -18)), corner, end, end.plus(new Point(0, -4))), stroke);
        pen.text(corner.plus(new Point(0, -26)), "Y", lettering.at(Lettering.Anchor.MIDDLE));
        pen.text(end.plus(new Point(3, -1)), "X", lettering);
        pen.text(corner.plus(new Point(4, -12)), Texts.number(metres) + " m", lettering);
    }

    /** Words with a white edge, which hide little of what they lie on. */
    public void haloed(Point at, String text, Lettering lettering) {
        Lettering white =
                new Lettering(WHITE, lettering.size(), lettering.bold(), lettering.anchor(), lettering.upward());
        IntStream.range(0, 4).forEach(i -> pen.text(at.plus(Point.direction(90 * i)), text, white));
        pen.text(at, text, lettering);
    }

    /** Words on a white ground. */
    public void note(Point at, String text, Lettering lettering) {
        double width = pen.width(text, lettering);
        pen.fill(
                List.of(Pen.rectangle(at.x() - width * lettering.anchor().share() - 3, at.y() - 8, width + 6, 16)),
                WHITE);
        pen.text(at, text, lettering);
    }

    private void solid(PlanShape shape, int fill, int edge) {
        pen.fill(shape.contours().stream().map(viewport::toPen).toList(), fill);
        outline(shape, Stroke.solid(edge, 1));
    }

    private void hole(PlanShape shape) {
        List<Point> corners = viewport.toPen(shape.outline());
        Stroke stroke = Stroke.solid(FAINT, 1);
        pen.outline(corners, stroke);
        if (corners.size() == 4) {
            pen.line(List.of(corners.get(0), corners.get(2)), stroke);
            pen.line(List.of(corners.get(1), corners.get(3)), stroke);
        }
    }

    /** A triangle at each point. */
    private void support(PlanShape shape) {
        Stroke stroke = Stroke.solid(0x8a6d3b, 1.5);
        List<Point> points = viewport.toPen(shape.axis());
        pen.line(points, stroke);
        points.forEach(at -> pen.outline(List.of(at, at.plus(new Point(-5, 9)), at.plus(new Point(5, 9))), stroke));
    }

    /** A dashed line, with a dot at its foot. */
    private void brace(PlanShape shape, int color) {
        List<Point> ends = viewport.toPen(shape.axis());
        pen.line(ends, Stroke.solid(color, 3).dashed(6, 3));
        pen.fill(List.of(Pen.circle(ends.get(0), 4)), color);
    }

    private void grid(PlanShape shape) {
        Point center = bubble(shape, viewport);
        Segment line = new Segment(center, viewport.toPen(shape.axis().get(1)));
        pen.line(
                List.of(center, line.at(line.length() + 8)),
                Stroke.solid(0xaab4be, 1).dashed(10, 3, 2, 3));
        pen.fill(List.of(Pen.circle(center, BUBBLE)), WHITE);
        pen.outline(Pen.circle(center, BUBBLE), Stroke.solid(FAINT, 1));
        pen.text(center, Objects.requireNonNullElse(((GridLine) shape.element()).getId(), ""), SMALL);
    }
}
