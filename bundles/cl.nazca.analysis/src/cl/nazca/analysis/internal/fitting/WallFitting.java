package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the walls of a story on the lines of what they stand on or continue, and runs their ends on to what they meet. */
final class WallFitting {
    private static final double TOLERANCE = Segment.TOLERANCE;

    /** A distance or a sine below this is round-off. */
    static final double EXACT = 1e-5;

    /** The sine of the least angle between two pieces of a curved wall, which is not to be straightened. */
    private static final double KINK = 0.005;

    private final StorySpec story;
    private final StorySpec below;
    private final List<Problem> warnings;
    private final List<WallSpec> walls;

    /** The walls whose line is settled, and those of them that have yet to pass it on. */
    private final boolean[] settled;

    private final Deque<Integer> leading = new ArrayDeque<>();

    /** @param below the fitted members that reach the floor on which the story stands */
    WallFitting(StorySpec story, StorySpec below, List<Problem> warnings) {
        this.story = story;
        this.below = below;
        this.warnings = warnings;
        walls = new ArrayList<>(story.walls());
        settled = new boolean[walls.size()];
    }

    StorySpec fitted() {
        List<Integer> stoutest = IntStream.range(0, walls.size())
                .boxed()
                .sorted(Comparator.comparing(
                        walls::get,
                        Comparator.comparingDouble((WallSpec wall) -> -wall.thickness())
                                .thenComparingLong(
                                        wall -> -Math.round(wall.line().length() / TOLERANCE))
                                .thenComparing(WallSpec::id)))
                .toList();
        for (int i : stoutest) {
            WallSpec wall = walls.get(i);
            if (wall.foot() == story.foot()) {
                onWall(wall).or(() -> onBeam(wall)).ifPresent(standing -> settle(i, standing));
            }
        }
        passLinesOn();
        for (int i : stoutest) {
            if (!settled[i]) {
                settle(i, walls.get(i));
                passLinesOn();
            }
        }
        return story.with(
                story.columns(),
                story.beams(),
                walls.stream().map(this::extended).toList());
    }

    private void settle(int index, WallSpec wall) {
        walls.set(index, wall);
        settled[index] = true;
        leading.add(index);
    }

    /** A wall on the line of the one under it. It stands on that one as drawn, so a moved wall takes its stack along. */
    private Optional<WallSpec> onWall(WallSpec wall) {
        Footprint own = Footprint.of(wall);
        Optional<WallSpec> inLine = inLine(wall, below.walls().stream().map(Footprint::of));
        if (inLine.isPresent()) {
            return inLine;
        }
        return below.walls().stream()
                .filter(lower -> Footprint.asDrawn(lower).bears(own))
                .max(Comparator.comparingDouble(
                        lower -> Footprint.asDrawn(lower).beside(wall.line())))
                .map(lower -> {
                    double offset = Footprint.asDrawn(lower).offset(wall.line());
                    if (offset > TOLERANCE) {
                        warn(
                                wall,
                                "it stands %s m off the center line of wall %s below, and is analyzed on that line, with the walls that continue it.",
                                offset,
                                lower.id());
                    }
                    return moved(wall, Footprint.of(lower));
                });
    }

    /** A wall on the line of the beam under it, unless that would take it off its own columns. */
    private Optional<WallSpec> onBeam(WallSpec wall) {
        Optional<WallSpec> inLine = inLine(wall, below.beams().stream().map(Footprint::of));
        if (inLine.isPresent()) {
            return inLine;
        }
        if (story.columns().stream().anyMatch(column -> wall.line().touches(column.at()))) {
            return Optional.empty();
        }
        return below.beams().stream()
                .map(Footprint::of)
                .filter(beam -> beam.bears(Footprint.of(wall)))
                .max(Comparator.comparingDouble(beam -> beam.beside(wall.line())))
                .map(beam -> {
                    warn(
                            wall,
                            "it stands %s m off the center line of beam %s, and is analyzed on that line, with the walls that continue it.",
                            beam.offset(wall.line()),
                            beam.name().id());
                    return moved(wall, beam);
                });
    }

    /**
     * A wall that lies on a line within the tolerance is put exactly on it. Misses that are each small would otherwise
     * add up from story to story, until two walls no longer shared their nodes.
     */
    private static Optional<WallSpec> inLine(WallSpec wall, Stream<Footprint> carriers) {
        return carriers.filter(carrier -> carrier.line().overlap(wall.line()) > TOLERANCE)
                .max(Comparator.comparingDouble(carrier -> carrier.beside(wall.line())))
                .map(carrier -> carrier.offset(wall.line()) <= 2 * TOLERANCE ? moved(wall, carrier) : wall);
    }

    private void passLinesOn() {
        while (!leading.isEmpty()) {
            WallSpec leader = walls.get(leading.remove());
            for (int i = 0; i < walls.size(); i++) {
                WallSpec wall = walls.get(i);
                if (!settled[i] && continues(wall, leader)) {
                    double offset = Footprint.asDrawn(leader).offset(wall.line());
                    if (offset > TOLERANCE) {
                        warn(
                                wall,
                                "it goes on from wall %s, %s m off its center line, and is analyzed on that line.",
                                leader.id(),
                                offset);
                    }
                    Footprint line = Footprint.of(leader);
                    boolean exact =
                            Math.abs(line.line().direction().cross(wall.line().direction())) < EXACT;
                    settle(i, exact || line.offset(wall.line()) > TOLERANCE ? moved(wall, line) : wall);
                }
            }
        }
    }

    /** Whether a wall goes on from the end or the top of another. One that a third wall joins to it may stay aside. */
    private boolean continues(WallSpec wall, WallSpec leader) {
        Footprint first = Footprint.asDrawn(leader);
        Segment line = wall.line();
        if (wall.foot() > leader.top() || leader.foot() > wall.top() || !first.linesUp(Footprint.of(wall))) {
            return false;
        }
        double beside = first.beside(line);
        double turn = Math.abs(first.line().direction().cross(line.direction()));
        boolean parallel = turn <= KINK && turn * line.length() <= TOLERANCE;
        if (beside < -TOLERANCE || !parallel) {
            return false;
        }
        if (first.offset(line) <= TOLERANCE || wall.foot() == leader.top() || leader.foot() == wall.top()) {
            return true;
        }
        return beside <= Math.max(wall.thickness(), leader.thickness())
                && story.walls().stream()
                        .map(Footprint::asDrawn)
                        .noneMatch(third -> third.crosses(line) && third.meets(line) && third.meets(first.line()));
    }

    private static WallSpec moved(WallSpec wall, Footprint onto) {
        return onto.offset(wall.line()) <= EXACT ? wall : wall.movedTo(onto.project(wall.line()));
    }

    private WallSpec extended(WallSpec wall) {
        Segment line = wall.line();
        Segment longer = new Segment(
                extend(wall, new Segment(line.to(), line.from()), wall.drawn().from()),
                extend(wall, line, wall.drawn().to()));
        return longer.equals(line) ? wall : wall.movedTo(longer);
    }

    /** Runs the end of a line on to the center of the wall or column whose body it has reached, as drawn or as moved. */
    private Point extend(WallSpec wall, Segment line, Point drawnEnd) {
        Point end = line.to();
        if (walls.stream().anyMatch(other -> other != wall && other.line().touches(end))
                || story.columns().stream().anyMatch(column -> column.at().distance(end) <= TOLERANCE)) {
            return end;
        }
        for (WallSpec other : walls) {
            Footprint body = Footprint.of(other);
            if (body.crosses(line)
                    && body.shortfall(line) > TOLERANCE
                    && (body.holds(end, wall.thickness())
                            || Footprint.asDrawn(other).holds(drawnEnd, wall.thickness()))) {
                warn(
                        wall,
                        "it ends inside wall %s, and is run on %s m to its center line.",
                        other.id(),
                        body.shortfall(line));
                return line.at(line.length() + body.shortfall(line));
            }
        }
        for (ColumnSpec column : story.columns()) {
            if (column.covers(end)
                    && line.along(column.at()) > line.length()
                    && Math.abs(line.across(column.at())) <= TOLERANCE) {
                warn(
                        wall,
                        "it ends inside column %s, and is run on %s m to its center.",
                        column.id(),
                        column.at().distance(end));
                return column.at();
            }
        }
        return end;
    }

    private void warn(WallSpec wall, String pattern, Object... arguments) {
        warnings.add(Problem.warning(story.place().member("wall", wall.id()), pattern, arguments));
    }
}
