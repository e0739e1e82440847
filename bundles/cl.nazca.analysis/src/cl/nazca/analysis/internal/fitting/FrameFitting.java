package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.BraceSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins the columns, beams and braces of a story to what their bodies touch. Only what ends at a floor is fitted. */
final class FrameFitting {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final StorySpec story;
    private final StorySpec floor;
    private final List<Problem> warnings;

    FrameFitting(StorySpec story, List<Problem> warnings) {
        this.story = story;
        this.warnings = warnings;
        floor = story.atTop();
    }

    /** The story, between the members that reach its foot and those that start at its top. */
    StorySpec fitted(StorySpec below, StorySpec above) {
        List<WallSpec> walls =
                Stream.concat(floor.walls().stream(), above.walls().stream()).toList();
        List<ColumnSpec> columns = story.columns().stream()
                .map(column -> {
                    Point foot = column.foot() == story.foot() ? footJoint(column, below) : column.at();
                    if (column.top() != story.top()) {
                        return column.joinedAt(foot, column.at(), List.of());
                    }
                    Point top = topJoint(column, above, walls);
                    return column.joinedAt(foot, top, links(column, top, walls));
                })
                .toList();
        List<ColumnSpec> reaching =
                columns.stream().filter(column -> column.top() == story.top()).toList();
        List<WallSpec> wallsAtFoot = Stream.concat(below.walls().stream(), story.atFoot().walls().stream())
                .toList();
        List<BraceSpec> braces = story.braces().stream()
                .map(brace -> new BraceSpec(
                        brace.frame(),
                        brace.frame().start().z() == story.foot() && story.foot() > 0
                                ? braceEnd(brace, brace.foot(), below.columns(), wallsAtFoot, below.beams())
                                : brace.foot(),
                        brace.frame().end().z() == story.top()
                                ? braceEnd(brace, brace.top(), reaching, walls, floor.beams())
                                : brace.top(),
                        brace.pinned()))
                .toList();
        return story.with(
                        columns,
                        story.beams().stream()
                                .map(beam -> beam.liesAt(story.top()) ? join(beam, reaching, walls) : beam)
                                .toList(),
                        story.walls())
                .with(braces);
    }

    /** A brace has no arms, so its end itself moves. */
    private Point braceEnd(
            BraceSpec brace, Point end, List<ColumnSpec> columns, List<WallSpec> walls, List<BeamSpec> beams) {
        if (onColumnOrWall(end, columns, walls)) {
            return end;
        }
        Name member = brace.frame().name();
        boolean onBeam = beams.stream().anyMatch(beam -> beam.line().touches(end));
        if (onBeam && columns.stream().noneMatch(column -> column.at().distance(end) <= TOLERANCE)) {
            return end;
        }
        return center(end, columns, walls, member)
                .or(() -> onGirder(end, beams, beam -> beam.holds(end, 0), member))
                .orElse(end);
    }

    private Point footJoint(ColumnSpec column, StorySpec below) {
        Point at = column.at();
        boolean onColumn = below.columns().stream().anyMatch(lower -> lower.covers(at));
        if (onColumnOrWall(at, below.columns(), onColumn ? List.of() : below.walls())) {
            return at;
        }
        return center(at, below.columns(), below.walls(), column.frame().name())
                .or(() -> onGirder(
                        at,
                        below.beams(),
                        beam -> touches(column, beam),
                        column.frame().name()))
                .orElse(at);
    }

    private Optional<Point> onGirder(Point at, List<BeamSpec> beams, Predicate<Footprint> touched, Name member) {
        if (beams.stream().anyMatch(beam -> beam.line().touches(at))) {
            return Optional.empty();
        }
        return beams.stream()
                .map(Footprint::of)
                .filter(touched)
                .min(Comparator.comparingDouble(beam -> beam.line().distance(at)))
                .map(beam -> {
                    warnOfGirder(member, beam.line().distance(at), beam);
                    return beam.line().nearest(at);
                });
    }

    private Point topJoint(ColumnSpec column, StorySpec above, List<WallSpec> walls) {
        Point at = column.at();
        if (onColumnOrWall(at, above.columns(), walls)) {
            return at;
        }
        return center(at, List.of(), above.walls(), column.frame().name()).orElse(at);
    }

    /** The nearest points of the walls that a column touches, where no wall leads from its top to them. */
    private List<Point> links(ColumnSpec column, Point top, List<WallSpec> walls) {
        List<Point> links = new ArrayList<>();
        for (WallSpec wall : walls) {
            Footprint body = Footprint.of(wall);
            if (!touches(column, Footprint.asDrawn(wall))) {
                continue;
            }
            Point nearest = wall.line().nearest(top);
            double reach = column.profile().depth2() + column.profile().depth3() + wall.thickness();
            boolean joined = Stream.concat(Stream.of(top), links.stream()).anyMatch(wall.line()::touches)
                    || walls.stream()
                            .map(WallSpec::line)
                            .anyMatch(line -> line.touches(top) && body.meets(within(line, top, reach)));
            if (!joined) {
                warn(
                        column.frame().name(),
                        "it lies %s m off the center line of wall %s, and is joined to it at the floor only.",
                        nearest.distance(top),
                        wall.id());
                links.add(nearest);
            }
        }
        // A piece of beam that lies all inside it may lose the beams at its ends to the column's center.
        floor.beams().stream()
                .map(BeamSpec::line)
                .filter(line -> column.covers(line.from()) && column.covers(line.to()) && !line.touches(top))
                .forEach(line -> links.add(line.from()));
        return List.copyOf(links);
    }

    /** The part of a line that is near one of its points. */
    private static Segment within(Segment line, Point point, double reach) {
        double along = line.along(point);
        return new Segment(line.at(Math.max(0, along - reach)), line.at(Math.min(line.length(), along + reach)));
    }

    private static boolean touches(ColumnSpec column, Footprint member) {
        Point at = column.at();
        if (Math.abs(member.line().across(at))
                > column.profile().depth2() + column.profile().depth3() + member.width()) {
            return false;
        }
        Point normal = member.line().direction().normal();
        double half = member.width() / 2;
        return column.covers(member.line()
                .nearest(at)
                .plus(normal.times(Math.max(-half, Math.min(half, member.line().across(at))))));
    }

    private BeamSpec join(BeamSpec beam, List<ColumnSpec> columns, List<WallSpec> walls) {
        Segment line = beam.line();
        List<Point> joints = new ArrayList<>();
        for (Segment toEnd : List.of(new Segment(line.to(), line.from()), line)) {
            joints.add(endJoint(beam, toEnd, columns, walls));
        }
        if (line.along(joints.get(1)) - line.along(joints.get(0)) <= 2 * TOLERANCE) {
            return beam;
        }
        for (ColumnSpec column : columns) {
            double along = line.along(column.at());
            if (along > 0
                    && along < line.length()
                    && touches(column, Footprint.of(beam))
                    && !line.touches(column.topJoint())
                    && !joints.contains(column.topJoint())) {
                warn(
                        beam.frame().name(),
                        "it passes %s m off the center of column %s, and is joined to it by a rigid arm.",
                        line.distance(column.at()),
                        column.id());
                joints.add(1, column.topJoint());
            }
        }
        return beam.joinedAt(List.copyOf(joints));
    }

    /** A member across a beam's end would hold it only by twisting, so the column or the wall in its plane comes first. */
    private Point endJoint(BeamSpec beam, Segment toEnd, List<ColumnSpec> columns, List<WallSpec> walls) {
        Point end = toEnd.to();
        List<WallSpec> inPlane = walls.stream()
                .filter(wall -> wall.covers(end) && !Footprint.of(wall).crosses(toEnd))
                .toList();
        if (onColumnOrWall(end, columns, inPlane)
                || columns.stream().anyMatch(column -> column.covers(end) && column.covers(toEnd.from()))) {
            return end;
        }
        return center(end, columns, inPlane, beam.frame().name())
                .or(() -> onColumnOrWall(end, List.of(), walls)
                        ? Optional.of(end)
                        : center(end, List.of(), walls, beam.frame().name()))
                .or(() -> onGirder(beam, toEnd))
                .orElse(end);
    }

    /** Where a beam that stops inside another would reach its center line. */
    private Optional<Point> onGirder(BeamSpec beam, Segment toEnd) {
        Point end = toEnd.to();
        if (floor.beams().stream()
                .anyMatch(other -> other != beam && other.line().touches(end))) {
            return Optional.empty();
        }
        return floor.beams().stream()
                .map(Footprint::of)
                .filter(girder -> girder.crosses(toEnd)
                        && girder.shortfall(toEnd) > TOLERANCE
                        && girder.holds(end, beam.profile().depth3()))
                .min(Comparator.comparingDouble(girder -> girder.shortfall(toEnd)))
                .map(girder -> {
                    warnOfGirder(beam.frame().name(), girder.shortfall(toEnd), girder);
                    return toEnd.at(toEnd.length() + girder.shortfall(toEnd));
                });
    }

    private static boolean onColumnOrWall(Point point, List<ColumnSpec> columns, List<WallSpec> walls) {
        return columns.stream().anyMatch(column -> column.topJoint().distance(point) <= TOLERANCE)
                || walls.stream().anyMatch(wall -> wall.line().touches(point));
    }

    /** The center of the nearest column, or else wall, whose body holds the end of a member. */
    private Optional<Point> center(Point end, List<ColumnSpec> columns, List<WallSpec> walls, Name member) {
        Optional<ColumnSpec> column = columns.stream()
                .filter(other -> other.covers(end))
                .min(Comparator.comparingDouble(other -> other.at().distance(end)));
        if (column.isPresent()) {
            warn(
                    member,
                    "it ends %s m off the center of column %s, and is joined to it there.",
                    column.get().topJoint().distance(end),
                    column.get().id());
            return Optional.of(column.get().topJoint());
        }
        return walls.stream()
                .filter(other -> other.covers(end))
                .min(Comparator.comparingDouble(other -> other.line().distance(end)))
                .map(wall -> {
                    warn(
                            member,
                            "it ends %s m off the center line of wall %s, and is joined to it there.",
                            wall.line().distance(end),
                            wall.id());
                    return wall.line().nearest(end);
                });
    }

    private void warnOfGirder(Name member, double distance, Footprint girder) {
        warn(
                member,
                "it ends %s m off the center line of beam %s, and is joined to it there.",
                distance,
                girder.name().id());
    }

    private void warn(Name member, String pattern, Object... arguments) {
        warnings.add(Problem.warning(story.place().member(member.kind(), member.id()), pattern, arguments));
    }
}
