package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Joins members whose bodies touch although their center lines miss, such as a wall drawn up to another's face, and
 * says so. It changes how they are connected, and none of their weights.
 */
public final class Fitting {
    private static final double TOLERANCE = Segment.TOLERANCE;

    /** A free end that comes this close to another member was probably meant to reach it. */
    private static final double NEAR = 0.1;

    /** The sine of the smallest angle at which a wall is run on to meet another. */
    private static final double OBLIQUE = 0.3;

    private final List<Problem> warnings;

    private Fitting(List<Problem> warnings) {
        this.warnings = warnings;
    }

    /** The structure with its members joined. Each change adds a warning. */
    public static Structure of(Structure structure, List<Problem> warnings) {
        Fitting fitting = new Fitting(warnings);
        List<StorySpec> stories = new ArrayList<>();
        StorySpec below = StorySpec.NONE;
        for (StorySpec story : structure.stories()) {
            below = fitting.fitWalls(story, below.atTop());
            stories.add(below);
        }
        below = StorySpec.NONE;
        for (int i = 0; i < stories.size(); i++) {
            below = fitting.fitFrames(
                    stories.get(i), below, i + 1 < stories.size() ? stories.get(i + 1) : StorySpec.NONE);
            stories.set(i, below);
            fitting.reportGaps(below.atTop());
        }
        return structure.with(stories);
    }

    private StorySpec fitWalls(StorySpec story, StorySpec below) {
        List<WallSpec> aligned =
                story.walls().stream().map(wall -> align(wall, story, below)).toList();
        List<WallSpec> extended = new ArrayList<>();
        for (WallSpec wall : aligned) {
            Segment line = wall.line();
            Segment longer = new Segment(
                    extend(wall, new Segment(line.to(), line.from()), aligned, story),
                    extend(wall, line, aligned, story));
            extended.add(longer.equals(line) ? wall : wall.movedTo(longer));
        }
        return story.with(story.columns(), story.beams(), List.copyOf(extended));
    }

    /** Moves a wall onto the center line of the one below, where it stands on it off center. */
    private WallSpec align(WallSpec wall, StorySpec story, StorySpec below) {
        Segment line = wall.line();
        if (wall.foot() > story.foot()
                || below.walls().stream().anyMatch(lower -> lower.line().overlap(line) > TOLERANCE)) {
            return wall;
        }
        for (WallSpec lower : below.walls()) {
            Segment base = lower.line();
            double offset = Math.max(Math.abs(base.across(line.from())), Math.abs(base.across(line.to())));
            if (offset > TOLERANCE && offset <= Math.max(wall.thickness(), lower.thickness()) / 2 + 1e-6) {
                Segment moved = new Segment(foot(base, line.from()), foot(base, line.to()));
                if (base.overlap(moved) > lower.thickness() && moved.length() > 0.9 * line.length()) {
                    warn(
                            story,
                            "wall",
                            wall.id(),
                            "it stands %s m off the center line of wall %s below, and is analyzed on that line.",
                            offset,
                            lower.id());
                    return wall.movedTo(moved);
                }
            }
        }
        return wall;
    }

    /** Runs the end of a line on to the center of the wall or column whose body it has reached. */
    private Point extend(WallSpec wall, Segment line, List<WallSpec> walls, StorySpec story) {
        Point end = line.to();
        if (walls.stream().anyMatch(other -> other != wall && other.line().touches(end))
                || story.columns().stream().anyMatch(column -> column.at().distance(end) <= TOLERANCE)) {
            return end;
        }
        for (WallSpec other : walls) {
            double sine = line.direction().cross(other.line().direction());
            double gap = other.line().across(end) / sine;
            if (other != wall && Math.abs(sine) >= OBLIQUE && gap > TOLERANCE && reaches(wall, other, end)) {
                warn(
                        story,
                        "wall",
                        wall.id(),
                        "it ends inside wall %s, and is run on %s m to its center line.",
                        other.id(),
                        gap);
                return line.at(line.length() + gap);
            }
        }
        for (ColumnSpec column : story.columns()) {
            if (column.covers(end)
                    && line.along(column.at()) > line.length()
                    && Math.abs(line.across(column.at())) <= TOLERANCE) {
                warn(
                        story,
                        "wall",
                        wall.id(),
                        "it ends inside column %s, and is run on %s m to its center.",
                        column.id(),
                        column.at().distance(end));
                return column.at();
            }
        }
        return end;
    }

    /** Whether a wall's end is within another's thickness, also at a corner that both stop short of. */
    private static boolean reaches(WallSpec wall, WallSpec other, Point end) {
        double along = other.line().along(end);
        double margin = wall.thickness() / 2 + TOLERANCE / 2;
        return Math.abs(other.line().across(end)) <= other.thickness() / 2 + TOLERANCE / 2
                && along >= -margin
                && along <= other.line().length() + margin;
    }

    /** Only what ends at a floor is fitted. */
    private StorySpec fitFrames(StorySpec story, StorySpec lower, StorySpec upper) {
        StorySpec below = lower.atTop();
        StorySpec above = upper.atFoot();
        StorySpec floor = story.atTop();
        List<WallSpec> walls =
                Stream.concat(floor.walls().stream(), above.walls().stream()).toList();
        List<ColumnSpec> columns = story.columns().stream()
                .map(column -> column.joinedAt(
                        column.foot() == story.foot() ? footJoint(column, story, below) : column.at(),
                        column.top() == story.top() ? topJoint(column, floor, above, walls) : column.at()))
                .toList();
        StorySpec fitted = story.with(columns, story.beams(), story.walls()).atTop();
        return story.with(
                columns,
                story.beams().stream()
                        .map(beam -> beam.liesAt(story.top()) ? join(beam, fitted, walls) : beam)
                        .toList(),
                story.walls());
    }

    private Point footJoint(ColumnSpec column, StorySpec story, StorySpec below) {
        Point at = column.at();
        if (onColumnOrWall(at, below.columns(), below.walls())) {
            return at;
        }
        return center(at, below.columns(), below.walls(), story, "column", column.id());
    }

    private Point topJoint(ColumnSpec column, StorySpec story, StorySpec above, List<WallSpec> walls) {
        Point at = column.at();
        if (onColumnOrWall(at, above.columns(), walls)
                || story.beams().stream().anyMatch(beam -> beam.line().touches(at))) {
            return at;
        }
        return center(at, List.of(), above.walls(), story, "column", column.id());
    }

    private BeamSpec join(BeamSpec beam, StorySpec story, List<WallSpec> walls) {
        Segment line = beam.line();
        List<Point> joints = new ArrayList<>();
        for (Point end : beam.joints()) {
            joints.add(
                    isHeld(end, beam, story, walls, new HashSet<>())
                            ? end
                            : center(end, story.columns(), walls, story, "beam", beam.id()));
        }
        if (line.along(joints.get(1)) - line.along(joints.get(0)) <= 2 * TOLERANCE) {
            return beam;
        }
        for (ColumnSpec column : story.columns()) {
            double along = line.along(column.at());
            if (along > 0
                    && along < line.length()
                    && column.covers(line.at(along))
                    && !line.touches(column.topJoint())
                    && !joints.contains(column.topJoint())) {
                warn(
                        story,
                        "beam",
                        beam.id(),
                        "it passes %s m off the center of column %s, and is joined to it by a rigid arm.",
                        line.distance(column.at()),
                        column.id());
                joints.add(1, column.topJoint());
            }
        }
        return beam.joinedAt(List.copyOf(joints));
    }

    /** Whether a point is on a column or a wall, or other beams already lead to one from it without leaving its body. */
    private static boolean isHeld(Point point, BeamSpec own, StorySpec story, List<WallSpec> walls, Set<Point> seen) {
        if (onColumnOrWall(point, story.columns(), walls)) {
            return true;
        }
        List<ColumnSpec> around =
                story.columns().stream().filter(column -> column.covers(point)).toList();
        if (!seen.add(point) || around.isEmpty() && walls.stream().noneMatch(wall -> wall.covers(point))) {
            return false;
        }
        return story.beams().stream()
                .filter(beam -> beam != own && beam.line().touches(point))
                .anyMatch(beam -> around.stream().anyMatch(column -> beam.line().touches(column.topJoint()))
                        || Stream.of(beam.line().from(), beam.line().to())
                                .filter(end -> around.stream().anyMatch(column -> column.covers(end))
                                        || walls.stream()
                                                .anyMatch(wall ->
                                                        wall.covers(point) && end.distance(point) <= wall.thickness()))
                                .anyMatch(end -> isHeld(end, own, story, walls, seen)));
    }

    private static boolean onColumnOrWall(Point point, List<ColumnSpec> columns, List<WallSpec> walls) {
        return columns.stream().anyMatch(column -> column.topJoint().distance(point) <= TOLERANCE)
                || walls.stream().anyMatch(wall -> wall.line().touches(point));
    }

    /** The center of the nearest column, or else wall, whose body holds the end of a member; failing that, the end. */
    private Point center(
            Point end, List<ColumnSpec> columns, List<WallSpec> walls, StorySpec story, String kind, String id) {
        Optional<ColumnSpec> column = columns.stream()
                .filter(other -> other.covers(end))
                .min(Comparator.comparingDouble(other -> other.at().distance(end)));
        if (column.isPresent()) {
            warn(
                    story,
                    kind,
                    id,
                    "it ends %s m off the center of column %s, and is joined to it there.",
                    column.get().topJoint().distance(end),
                    column.get().id());
            return column.get().topJoint();
        }
        Optional<WallSpec> wall = walls.stream()
                .filter(other -> other.covers(end))
                .min(Comparator.comparingDouble(other -> other.line().distance(end)));
        if (wall.isPresent()) {
            Segment line = wall.get().line();
            warn(
                    story,
                    kind,
                    id,
                    "it ends %s m off the center line of wall %s, and is joined to it there.",
                    line.distance(end),
                    wall.get().id());
            return line.at(Math.max(0, Math.min(line.length(), line.along(end))));
        }
        return end;
    }

    private void reportGaps(StorySpec story) {
        List<Segment> walls = story.walls().stream().map(WallSpec::line).toList();
        List<Segment> lines = new ArrayList<>(walls);
        story.beams().forEach(beam -> lines.add(beam.span()));
        story.columns().forEach(column -> lines.add(new Segment(column.topJoint(), column.topJoint())));
        for (int i = 0; i < walls.size() + story.beams().size(); i++) {
            boolean isWall = i < walls.size();
            List<Point> ends = isWall
                    ? List.of(walls.get(i).from(), walls.get(i).to())
                    : story.beams().get(i - walls.size()).joints();
            Segment own = lines.get(i);
            for (Point end : ends) {
                if (lines.stream().anyMatch(line -> line != own && line.touches(end))) {
                    continue;
                }
                lines.stream()
                        .filter(line -> line != own && line.distance(end) <= NEAR && !meet(own, line))
                        .findFirst()
                        .map(line -> line.distance(end))
                        .ifPresent(gapReport(
                                story,
                                isWall ? "wall" : "beam",
                                isWall
                                        ? story.walls().get(i).id()
                                        : story.beams().get(i - walls.size()).id(),
                                end));
            }
        }
    }

    private Consumer<Double> gapReport(StorySpec story, String kind, String id, Point end) {
        return gap -> warn(
                story,
                kind,
                id,
                "its end at %s stops %s m short of another member, and is not joined to it. Move the end if they should meet.",
                end,
                gap);
    }

    private static boolean meet(Segment a, Segment b) {
        return a.touches(b.from())
                || a.touches(b.to())
                || b.touches(a.from())
                || b.touches(a.to())
                || a.crossing(b).isPresent();
    }

    private static Point foot(Segment line, Point point) {
        return line.at(line.along(point));
    }

    private void warn(StorySpec story, String kind, String id, String pattern, Object... arguments) {
        warnings.add(Problem.warning(story.place().member(kind, id), pattern, arguments));
    }
}
