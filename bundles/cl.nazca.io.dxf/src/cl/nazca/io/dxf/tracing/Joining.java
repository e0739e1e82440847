package cl.nazca.io.dxf.tracing;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes walls meet on their axes, where their bodies meet in the drawing. */
final class Joining {
    /** The sine of the least angle of a corner. */
    private static final double LEAST_TURN = 0.02;

    private Joining() {}

    static List<Strip> of(List<Strip> drawn, List<Footprint> columns, Tally tally) {
        List<Strip> walls = aligned(Strip.merged(drawn), tally);
        Nearby nearWalls = new Nearby(walls, Strip::box);
        Nearby nearColumns = new Nearby(columns, Footprint::box);
        List<Strip> joined = new ArrayList<>();
        for (Strip wall : walls) {
            List<Point> ends = new ArrayList<>();
            for (Segment way : List.of(new Segment(wall.axis().to(), wall.axis().from()), wall.axis())) {
                Box around = Box.of(way.to()).grown(2 * wall.thickness() + Segment.TOLERANCE);
                Strip toward = new Strip(way, wall.thickness());
                double run = toWalls(toward, nearWalls.meeting(around).stream().map(walls::get))
                        .or(() -> toColumns(
                                way, nearColumns.meeting(around).stream().map(columns::get)))
                        .orElse(0.0);
                ends.add(way.at(way.length() + run));
            }
            joined.add(new Strip(new Segment(ends.get(0), ends.get(1)), wall.thickness()));
        }
        return Strip.merged(joined.stream().filter(wall -> wall.length() > 0).toList());
    }

    /** Where a wall goes on with another thickness and one face flush, the shorter part takes the axis of the longer. */
    private static List<Strip> aligned(List<Strip> drawn, Tally tally) {
        List<Strip> walls = new ArrayList<>(drawn);
        Nearby nearby = new Nearby(drawn, Strip::box);
        BitSet settled = new BitSet();
        for (int first : Strip.longestFirst(drawn)) {
            Deque<Integer> reached = new ArrayDeque<>(settled.get(first) ? List.of() : List.of(first));
            settled.set(first);
            Segment line = drawn.get(first).axis();
            while (!reached.isEmpty()) {
                Strip wall = drawn.get(reached.pop());
                for (int i : nearby.meeting(wall.box().grown(wall.thickness()))) {
                    Strip next = drawn.get(i);
                    double offset = line.across(next.axis().middle());
                    if (!settled.get(i)
                            && continues(wall, next)
                            && Math.abs(offset) <= Math.max(wall.thickness(), next.thickness()) / 2) {
                        settled.set(i);
                        reached.push(i);
                        walls.set(i, next.shifted(line.direction().normal().times(-offset)));
                        if (Math.abs(offset) > Strip.SLACK) {
                            tally.note(Remark.ALIGNED);
                        }
                    }
                }
            }
        }
        return walls;
    }

    private static boolean continues(Strip wall, Strip next) {
        double gap =
                -wall.shadow(next.axis()).within(new Span(0, wall.length())).length();
        return wall.isParallel(next)
                && gap >= -Segment.TOLERANCE
                && gap <= Math.max(wall.thickness(), next.thickness()) + Segment.TOLERANCE;
    }

    /**
     * How far the end of a wall must run on to the axes of the walls that it meets: not at all if it lies on one, else
     * to the farthest ahead, or else back to the nearest that it overshoots.
     */
    private static Optional<Double> toWalls(Strip wall, Stream<Strip> others) {
        List<Double> runs =
                others.flatMap(other -> toWall(wall, other).stream()).toList();
        return runs.stream()
                .filter(run -> Math.abs(run) <= Strip.SLACK)
                .findFirst()
                .or(() -> runs.stream().max(Double::compare));
    }

    private static Optional<Double> toWall(Strip wall, Strip other) {
        Segment axis = other.axis();
        Point way = wall.axis().direction();
        double sine = axis.direction().cross(way);
        if (Math.abs(sine) < LEAST_TURN) {
            return Optional.empty();
        }
        double run = -axis.across(wall.axis().to()) / sine;
        double along = axis.along(wall.axis().to().plus(way.times(run)));
        double beyond = Math.max(-along, along - axis.length());
        return Optional.of(run)
                .filter(found -> Math.abs(run) <= reach(wall, other, sine)
                        && beyond <= reach(other, wall, sine)
                        && run > -wall.length() / 2);
    }

    /** How far short of the axis of another wall a wall is drawn, when its nearer face stops at the other's. */
    private static double reach(Strip wall, Strip other, double sine) {
        double cosine = Math.sqrt(Math.max(0, 1 - sine * sine));
        return Math.min(
                        (other.thickness() + wall.thickness() * cosine) / 2 / Math.abs(sine),
                        2 * Math.max(wall.thickness(), other.thickness()))
                + Segment.TOLERANCE;
    }

    /** A wall that stops at the face of a column runs on to its center. */
    private static Optional<Double> toColumns(Segment way, Stream<Footprint> columns) {
        return columns.filter(column -> column.outline().covers(way.to()))
                .map(column -> way.along(column.at()) - way.length())
                .filter(run -> run > 0)
                .findFirst();
    }
}
