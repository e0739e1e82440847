package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What lies in the vertical plane through a line of the plan, at true size: the members along it, the cuts through
 * those that cross it, the levels and the crossing grid lines. X runs to the right, or Y if the line is nearer to that.
 */
public final class Elevation implements Picture {
    /** The room for the names of the levels, on the left, and for those of the grid lines, on top. */
    private static final Point GUTTER = new Point(104, 30);

    private static final double MARGIN = 16;

    /** How far from a thin member a click still picks it, in units of the picture. */
    private static final double REACH = 3;

    private final Scene scene;
    private final Segment line;
    private final Viewpoint viewpoint;
    private final List<Slice> slices;

    /** The stretch of the line over which there is anything to show. */
    private final Segment extent;

    private Elevation(Scene scene, Segment line) {
        this.scene = scene;
        this.line = line;
        viewpoint = new Viewpoint(
                Math.toDegrees(Math.atan2(line.direction().y(), line.direction().x())) - 90, 0);
        Xyz eye = viewpoint.eye();
        slices = scene.solids().stream()
                .flatMap(solid -> Slice.of(solid, line, eye).stream())
                .sorted(Comparator.comparingInt(Slice::layer))
                .toList();
        DoubleSummaryStatistics along = Stream.concat(
                        slices.stream().flatMap(Slice::points).map(Xyz::plan),
                        scene.grids().stream().flatMap(grid -> crossing(grid).stream()))
                .mapToDouble(line::along)
                .summaryStatistics();
        extent = along.getCount() > 0 ? new Segment(line.at(along.getMin()), line.at(along.getMax())) : line;
    }

    public static Elevation along(Scene scene, Scene.Grid grid) {
        return along(scene, grid.line());
    }

    /** The elevation along a line that has some length. It runs on past the line's ends. */
    public static Elevation along(Scene scene, Segment line) {
        Point run = line.to().minus(line.from());
        boolean forward = (Math.abs(run.x()) >= Math.abs(run.y()) ? run.x() : run.y()) > 0;
        return new Elevation(scene, forward ? line : new Segment(line.to(), line.from()));
    }

    /** The solids that it shows. */
    public List<Solid> solids() {
        return slices.stream().map(Slice::solid).toList();
    }

    /** The projection with which all of it shows at a size, at both ends of a swing. */
    public Projection fit(Sway sway, double width, double height) {
        Point swing = line.direction().times(sway.reach);
        Stream<Xyz> frame = scene.levels().stream()
                .flatMap(level -> Stream.of(
                        Xyz.of(extent.from().minus(swing), level.z()),
                        Xyz.of(extent.to().plus(swing), level.z())));
        return Projection.fitting(
                viewpoint,
                Stream.concat(frame, slices.stream().flatMap(Slice::points)),
                GUTTER.plus(new Point(MARGIN / 2, MARGIN / 2)),
                width - GUTTER.x() - 2 * MARGIN,
                height - GUTTER.y() - 1.5 * MARGIN);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        draw(pen, fit(Sway.NONE, width, height), Sway.NONE, Tints.PLAIN, new Point(width, height));
    }

    /** Draws what some projection shows of it. The names of levels and grid lines stay at the edges of the picture. */
    public void draw(Pen pen, Projection view, Sway sway, Tints tints, Point size) {
        List<Scene.Level> levels = scene.levels();
        double room = MARGIN + sway.reach * view.scale();
        double left = Math.max(GUTTER.x(), view.show(Xyz.of(extent.from(), 0)).x() - room);
        double right = Math.max(
                left, Math.min(size.x(), view.show(Xyz.of(extent.to(), 0)).x() + room));
        if (tints.story() >= 0 && tints.story() + 1 < levels.size()) {
            double top = row(view, levels.get(tints.story() + 1));
            pen.fill(
                    List.of(Pen.rectangle(left, top, right - left, row(view, levels.get(tints.story())) - top)),
                    0xeaf3fc);
        }
        Stroke faint = Stroke.solid(Tints.FAINT, 0.6).dashed(9, 3, 2, 3);
        for (Scene.Level level : levels) {
            double y = row(view, level);
            pen.line(
                    List.of(new Point(left, y), new Point(right, y)),
                    level.base() ? Stroke.solid(Tints.INK, 1.3) : faint);
        }
        Map<Double, String> columns = new TreeMap<>();
        scene.grids()
                .forEach(grid -> crossing(grid)
                        .ifPresent(
                                point -> columns.put(view.show(Xyz.of(point, 0)).x(), grid.name())));
        double foot = Math.min(size.y(), row(view, levels.get(0)) + 8);
        columns.keySet()
                .forEach(x -> pen.line(List.of(new Point(x, Math.min(foot, GUTTER.y())), new Point(x, foot)), faint));
        Projector projector = new Projector(view, sway);
        for (Slice slice : slices) {
            projector.load(slice.solid());
            if (projector.right > 0 && projector.left < size.x() && projector.bottom > 0 && projector.top < size.y()) {
                slice.draw(pen, projector, view, tints);
            }
        }
        pen.fill(List.of(Pen.rectangle(0, 0, size.x(), GUTTER.y())), 0xffffff);
        pen.fill(List.of(Pen.rectangle(0, 0, GUTTER.x(), size.y())), 0xffffff);
        nameLevels(pen, view, tints.story() + 1, left, size.y());
        nameGrids(pen, columns);
    }

    /** The solid that shows at a place, or else one that shows very near it. */
    public Optional<Solid> at(Point place, Projection view, Sway sway) {
        Projector projector = new Projector(view, sway);
        Optional<Solid> near = Optional.empty();
        for (int i = slices.size() - 1; i >= 0 && place.x() > GUTTER.x() && place.y() > GUTTER.y(); i--) {
            Slice slice = slices.get(i);
            projector.load(slice.solid());
            if (place.y() < projector.top - REACH || place.y() > projector.bottom + REACH) {
                continue;
            }
            for (List<Point> corners : slice.polygons(projector)) {
                Polygon polygon = new Polygon(corners);
                if (polygon.contains(place)) {
                    return Optional.of(slice.solid());
                } else if (near.isEmpty() && polygon.edges().stream().anyMatch(edge -> edge.distance(place) <= REACH)) {
                    near = Optional.of(slice.solid());
                }
            }
        }
        return near;
    }

    /** Where the plane meets a grid line, or passes less than a metre from its end. */
    private Optional<Point> crossing(Scene.Grid grid) {
        double from = line.across(grid.line().from());
        double to = line.across(grid.line().to());
        double along = from / (from - to) * grid.line().length();
        return Math.abs(from - to) > 0.02 * grid.line().length()
                        && along > -1
                        && along < grid.line().length() + 1
                ? Optional.of(grid.line().at(along))
                : Optional.empty();
    }

    private double row(Projection view, Scene.Level level) {
        return view.show(Xyz.of(line.from(), level.z())).y();
    }

    /** Heights count from the base level. Where the names would overlap, the marked level, the base and the top come first. */
    private void nameLevels(Pen pen, Projection view, int marked, double edge, double height) {
        List<Scene.Level> levels = scene.levels();
        double datum = levels.stream()
                .filter(Scene.Level::base)
                .mapToDouble(Scene.Level::z)
                .findFirst()
                .orElse(0);
        List<Double> taken = new ArrayList<>();
        IntStream first = IntStream.concat(
                IntStream.of(marked).filter(i -> i > 0 && i < levels.size()),
                IntStream.range(0, levels.size()).filter(i -> levels.get(i).base()));
        for (int i : IntStream.concat(first, IntStream.range(0, levels.size()).map(k -> levels.size() - 1 - k))
                .toArray()) {
            Scene.Level level = levels.get(i);
            double y = row(view, level);
            if (y > GUTTER.y() && y < height && taken.stream().allMatch(other -> Math.abs(other - y) >= 12)) {
                taken.add(y);
                Lettering plain = Lettering.of(i == marked && i > 0 ? Tints.STORY : Tints.INK, 10.5);
                Lettering lettering = i == marked && i > 0 ? plain.inBold() : plain;
                String figure = (level.z() < datum ? "" : "+") + Texts.fixed(level.z() - datum, 2);
                pen.text(new Point(edge - 4, y), figure, plain.at(Lettering.Anchor.END));
                String name = level.name().isEmpty() && level.base() ? Texts.format("Base") : level.name();
                if (!name.isEmpty()) {
                    pen.text(
                            new Point(edge - GUTTER.x() + 5, y),
                            shortened(pen, name, lettering, GUTTER.x() - 12 - pen.width(figure, plain)),
                            lettering);
                }
            }
        }
    }

    private static void nameGrids(Pen pen, Map<Double, String> columns) {
        double free = GUTTER.x() - 10;
        for (Map.Entry<Double, String> column : columns.entrySet()) {
            double half = Math.max(9, pen.width(column.getValue(), Lettering.of(Tints.INK, 9)) / 2 + 2);
            if (column.getKey() - half >= free) {
                Surroundings.bubble(pen, new Point(column.getKey(), GUTTER.y() - 10), column.getValue());
                free = column.getKey() + half;
            }
        }
    }

    /** Keeps the end of a long name, where stories differ. */
    private static String shortened(Pen pen, String name, Lettering lettering, double room) {
        String shown = name;
        for (int cut = Math.max(1, name.length() - 20);
                cut < name.length() && pen.width(shown, lettering) > room;
                cut++) {
            shown = "…" + name.substring(cut);
        }
        return shown;
    }
}
