package cl.nazca.ui.start.wizard;

import cl.nazca.model.GridLine;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Point;
import cl.nazca.model.edit.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangular grid, by the coordinates of its lines. */
public record Grid(List<Double> xs, List<Double> ys) {
    /**
     * The stretch of a line between two crossings.
     *
     * @param line how many lines lie between its own and the nearer edge of the grid
     * @param position how many bays lie between it and the nearer end of its line
     * @param bays how many bays its line has
     */
    record Bay(Point from, Point to, boolean alongX, int line, int position, int bays) {
        boolean isOnEdge() {
            return line == 0;
        }

        double length() {
            return from.distance(to);
        }

        /** The point at a share of its length, to the millimetre. */
        Point at(double share) {
            return from.plus(to.minus(from).times(Math.rint(share * length() * 1000) / 1000 / length()));
        }
    }

    double width() {
        return xs.get(xs.size() - 1);
    }

    double depth() {
        return ys.get(ys.size() - 1);
    }

    List<Point> corners() {
        return List.of(Point.ORIGIN, new Point(width(), 0), new Point(width(), depth()), new Point(0, depth()));
    }

    List<Point> crossings() {
        return ys.stream().flatMap(y -> xs.stream().map(x -> new Point(x, y))).toList();
    }

    List<Bay> bays() {
        return Stream.concat(bays(xs, ys, true), bays(ys, xs, false)).toList();
    }

    double longestSpan() {
        return bays().stream().mapToDouble(Bay::length).max().orElseThrow();
    }

    /** Numbered along X and lettered along Y. */
    List<GridLine> lines() {
        Ids ids = new Ids(Stream.empty());
        List<GridLine> lines = new ArrayList<>();
        xs.forEach(x -> lines.add(line(ids.next(""), new Point(x, 0), new Point(x, depth()))));
        ys.forEach(y -> lines.add(line(ids.nextLetter(), new Point(0, y), new Point(width(), y))));
        return lines;
    }

    private static GridLine line(String id, Point from, Point to) {
        GridLine line = ModelFactory.eINSTANCE.createGridLine();
        line.setId(id);
        line.setFrom(from);
        line.setTo(to);
        return line;
    }

    private static Stream<Bay> bays(List<Double> along, List<Double> across, boolean alongX) {
        int count = along.size() - 1;
        BiFunction<Integer, Integer, Point> crossing =
                (i, j) -> alongX ? new Point(along.get(i), across.get(j)) : new Point(across.get(j), along.get(i));
        return IntStream.range(0, across.size())
                .boxed()
                .flatMap(j -> IntStream.range(0, count)
                        .mapToObj(i -> new Bay(
                                crossing.apply(i, j),
                                crossing.apply(i + 1, j),
                                alongX,
                                Math.min(j, across.size() - 1 - j),
                                Math.min(i, count - 1 - i),
                                count)));
    }
}
