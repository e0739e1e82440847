package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What is drawn around a building in three dimensions: its grid lines on the base, and the axes. */
final class Surroundings {
    private static final double BUBBLE = 8;
    private static final double AXIS = 20;

    private Surroundings() {}

    /** Draws the grid lines and their names, where a buffer holds nothing. */
    static void grids(Pen pen, Scene scene, Projection view, DepthBuffer buffer, Point size) {
        List<Point> taken = new ArrayList<>();
        if (Math.abs(view.viewpoint().tilt()) < 3) {
            return;
        }
        for (Scene.Grid grid : scene.grids()) {
            Xyz from = Xyz.of(grid.line().from(), 0);
            Xyz to = Xyz.of(grid.line().to(), 0);
            boolean nearStart = from.minus(to).dot(view.eye) > -1e-6;
            Segment line = new Segment(view.show(nearStart ? from : to), view.show(nearStart ? to : from));
            if (line.length() < 1) {
                continue;
            }
            Optional<Point> center = DoubleStream.of(2.5, 3.5, 5)
                    .mapToObj(radii -> line.at(-radii * BUBBLE))
                    .filter(place -> Pen.circle(place, BUBBLE).stream()
                            .allMatch(point -> buffer.at(point).isEmpty()))
                    .filter(place -> taken.stream().allMatch(other -> other.distance(place) > 2 * BUBBLE))
                    .findFirst();
            drawFree(
                    pen,
                    new Segment(
                            center.map(place -> place.plus(line.direction().times(BUBBLE)))
                                    .orElse(line.from()),
                            line.to()),
                    buffer,
                    size);
            center.ifPresent(place -> {
                taken.add(place);
                bubble(pen, place, grid.name());
            });
        }
    }

    /** Draws X, Y and Z from a point. One that points at the eye is left out. */
    static void axes(Pen pen, Projection view, Point origin) {
        List<Xyz> axes = List.of(new Xyz(1, 0, 0), new Xyz(0, 1, 0), Xyz.UP);
        int[] colors = {0xb5402f, 0x2f7d45, 0x2b62a8};
        for (int i = 0; i < 3; i++) {
            Point arm = new Point(axes.get(i).dot(view.right), -axes.get(i).dot(view.up)).times(AXIS);
            if (arm.length() > 3) {
                pen.line(List.of(origin, origin.plus(arm)), Stroke.solid(colors[i], 1.4));
                pen.text(
                        origin.plus(arm.times(1 + 7 / arm.length())),
                        "XYZ".substring(i, i + 1),
                        Lettering.of(colors[i], 10).at(Lettering.Anchor.MIDDLE));
            }
        }
    }

    /** The name of a grid line, in a circle if it fits in one. */
    static void bubble(Pen pen, Point center, String name) {
        Lettering lettering = Lettering.of(Tints.INK, 9).at(Lettering.Anchor.MIDDLE);
        if (pen.width(name, lettering) < 2 * BUBBLE) {
            pen.fill(List.of(Pen.circle(center, BUBBLE)), 0xffffff);
            pen.outline(Pen.circle(center, BUBBLE), Stroke.solid(Tints.FAINT, 0.8));
        }
        pen.text(center, name, lettering);
    }

    private static void drawFree(Pen pen, Segment line, DepthBuffer buffer, Point size) {
        double middle = line.along(size.times(0.5));
        double end = Math.min(line.length(), middle + size.length() / 2);
        double start = Math.max(0, middle - size.length() / 2);
        for (double along = start; along < end + 1; along++) {
            Point point = line.at(along);
            boolean outside = point.x() < 0 || point.y() < 0 || point.x() > size.x() || point.y() > size.y();
            if (along >= end || outside || buffer.at(point).isPresent()) {
                if (along - start > 1) {
                    pen.line(List.of(line.at(start), point), Stroke.solid(Tints.FAINT, 0.7));
                }
                start = along + 1;
            }
        }
    }
}
