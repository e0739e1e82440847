package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns that closed outlines and circles draw. */
final class Columns {
    /** The least and the greatest size of a column, in metres. */
    private static final double SMALLEST = 0.04;

    private static final double LARGEST = 3.5;

    private Columns() {}

    static List<Footprint> of(List<Figure> figures, Rules rules, Tally tally) {
        Map<Boolean, List<Figure>> closed = figures.stream()
                .collect(Collectors.partitioningBy(figure -> figure.start().distance(figure.end()) <= Strip.SLACK));
        List<Figure> outlines = new ArrayList<>(closed.get(true));
        List<Segment> loose = new ArrayList<>();
        outlines.addAll(Loops.of(
                tally.straight(closed.get(false)).stream().map(Strip::axis).toList(), loose::add));
        List<Footprint> found = new ArrayList<>();
        Map<Figure, Remark> unfit = new LinkedHashMap<>();
        DoubleUnaryOperator rounding =
                size -> Math.rint(size * (rules.joins() ? 1e3 : 1e5)) / (rules.joins() ? 1e3 : 1e5);
        for (Figure outline : outlines) {
            double size = outline.box().size();
            if (size < SMALLEST || size > LARGEST) {
                unfit.put(outline, Remark.OUT_OF_SIZE);
            } else {
                Footprint.of(outline, rounding).ifPresentOrElse(found::add, () -> unfit.put(outline, Remark.SHAPELESS));
            }
        }
        List<Footprint> columns = outermost(found, rules, tally);
        Nearby nearby = new Nearby(columns, Footprint::box);
        loose.forEach(line -> unfit.put(new Figure(List.of(new Edge(line, 0)), 0), Remark.OPEN));
        unfit.forEach((figure, remark) -> {
            if (nearby.meeting(figure.box().grown(Strip.SLACK)).stream()
                    .anyMatch(i ->
                            figure.points().stream().allMatch(columns.get(i).outline()::covers))) {
                tally.note(Remark.INSIDE);
            } else {
                tally.leave(remark, figure);
            }
        });
        return rules.joins() ? columns.stream().map(Footprint::tidied).toList() : columns;
    }

    /** Moves each column to the nearest crossing of grid lines that lies inside its outline, if one does. */
    static List<Footprint> centered(List<Footprint> columns, List<Segment> grids, Tally tally) {
        Nearby nearby = new Nearby(grids, Box::of);
        List<Footprint> moved = new ArrayList<>();
        for (Footprint column : columns) {
            List<Segment> near = nearby.meeting(column.box()).stream()
                    .map(grids::get)
                    .filter(grid -> grid.distance(column.at()) < column.box().size())
                    .limit(32)
                    .toList();
            Point at = near.stream()
                    .flatMap(
                            grid -> near.stream().flatMap(other -> grid.meeting(other).filter(other::touches).stream()))
                    .filter(column.outline()::covers)
                    .min(Comparator.comparingDouble(column.at()::distance))
                    .orElse(column.at());
            if (at.distance(column.at()) > Strip.SLACK) {
                tally.note(Remark.CENTERED);
            }
            moved.add(column.movedTo(at));
        }
        return moved;
    }

    /** Drops the outlines whose centers lie in a larger one: bars, hoops, and the core inside a finish. */
    private static List<Footprint> outermost(List<Footprint> found, Rules rules, Tally tally) {
        Nearby nearby = new Nearby(found, Footprint::box);
        Map<Integer, Footprint> kept = new TreeMap<>();
        double[] areas =
                found.stream().mapToDouble(column -> column.outline().area()).toArray();
        for (int i : IntStream.range(0, found.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -areas[k]))
                .toList()) {
            Footprint column = found.get(i);
            Optional<Integer> outer = nearby.meeting(Box.of(column.at())).stream()
                    .filter(other -> kept.containsKey(other) && found.get(other).holds(column.at()))
                    .findFirst();
            if (outer.isEmpty()) {
                kept.put(i, column);
            } else {
                kept.get(outer.get())
                        .around(column)
                        .filter(tube -> !rules.joins())
                        .ifPresentOrElse(tube -> kept.put(outer.get(), tube), () -> tally.note(Remark.INSIDE));
            }
        }
        return List.copyOf(kept.values());
    }
}
