package cl.nazca.analysis.internal.fitting;

import cl.nazca.analysis.internal.mesh.Level;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.Fixity;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what is still apart after the fitting, though it looks joined or was probably meant to be. */
public final class GapReview {
    private static final double TOLERANCE = Segment.TOLERANCE;

    /** A free end that comes this close to another member was probably meant to reach it. */
    static final double NEAR = 0.1;

    private final StorySpec story;
    private final Level floor;
    private final List<Problem> warnings;
    private final List<Footprint> lower;
    private final List<Footprint> upper;
    private final List<Footprint> beams;

    private GapReview(StorySpec story, Level floor, List<Problem> warnings) {
        this.story = story;
        this.floor = floor;
        this.warnings = warnings;
        lower = floor.below().walls().stream().map(Footprint::of).toList();
        upper = floor.above().walls().stream()
                .filter(wall -> wall.foot() == floor.z())
                .map(Footprint::of)
                .toList();
        beams = floor.beams().stream().map(Footprint::of).toList();
    }

    /** The warnings for a fitted structure, floor by floor. */
    public static List<Problem> of(Structure structure, List<Level> levels) {
        List<Problem> warnings = new ArrayList<>();
        for (StorySpec story : structure.stories()) {
            Level floor = levels.stream()
                    .filter(level -> level.z() == story.top())
                    .findFirst()
                    .orElseThrow();
            GapReview review = new GapReview(story, floor, warnings);
            review.checkEnds();
            review.checkBearing();
            review.checkFeet();
            review.checkSlabs();
        }
        if (structure.fixity() != Fixity.FREE) {
            levels.get(0).above().walls().forEach(wall -> checkSupports(wall, structure, warnings));
        }
        return warnings;
    }

    /** One fixed node is enough to stop a wall from rocking on its springs. */
    private static void checkSupports(WallSpec wall, Structure structure, List<Problem> warnings) {
        double sprung = structure.supports().stream()
                .filter(support -> support.z() == 0
                        && support.hasSprings()
                        && support.line().length() > TOLERANCE)
                .mapToDouble(support -> wall.line().overlap(support.line()))
                .sum();
        if (wall.foot() == 0 && sprung > NEAR && sprung < wall.line().length() - 2 * TOLERANCE) {
            warnings.add(Problem.warning(
                    wall.name().place(),
                    "springs lie under %s m of its %s m, and the rest of its foot is held as the base is. Run them along all of it unless that is meant.",
                    sprung,
                    wall.line().length()));
        }
    }

    private void checkEnds() {
        List<Footprint> members = new ArrayList<>(lower);
        members.addAll(beams);
        for (int i = 0; i < members.size(); i++) {
            Footprint own = members.get(i);
            for (Point end : i < lower.size()
                    ? List.of(own.line().from(), own.line().to())
                    : floor.beams().get(i - lower.size()).joints()) {
                checkEnd(own, end, members);
            }
        }
    }

    private void checkEnd(Footprint own, Point end, List<Footprint> members) {
        List<ColumnSpec> columns = floor.below().columns();
        if (members.stream().anyMatch(other -> other != own && other.line().touches(end))
                || upper.stream()
                        .anyMatch(
                                wall -> wall.crosses(own.line()) && wall.line().touches(end))
                || columns.stream()
                        .anyMatch(column -> column.topJoint().distance(end) <= TOLERANCE
                                || column.links().stream().anyMatch(own.line()::touches) && column.covers(end))) {
            return;
        }
        Stream.concat(
                        members.stream()
                                .filter(other -> other != own && isNear(own, end, other) && !other.meets(own.line()))
                                .map(other -> other.line().distance(end)),
                        columns.stream()
                                .map(ColumnSpec::topJoint)
                                .filter(top ->
                                        top.distance(end) <= NEAR && !own.line().touches(top))
                                .map(end::distance))
                .min(Comparator.naturalOrder())
                .ifPresent(gap -> warn(
                        own.name(),
                        "its end at %s stops %s m short of another member's center line, and is not joined to it. Move the end if they should meet.",
                        end,
                        gap));
    }

    private static boolean isNear(Footprint own, Point end, Footprint other) {
        double across = Math.abs(other.line().across(end)) - other.width() / 2;
        if (across > NEAR + own.width() / 2) {
            return false;
        }
        double along = other.line().along(end);
        double beyond = Math.max(0, Math.max(-along, along - other.line().length()));
        return Math.hypot(beyond, Math.max(0, across - (other.crosses(own.line()) ? 0 : own.width() / 2))) <= NEAR;
    }

    /** A wall takes one line, so of two members that it lies on it may miss one. */
    private void checkBearing() {
        for (Footprint wall : upper) {
            lower.forEach(other -> checkBearing(wall, other, other.line()));
        }
        for (int i = 0; i < beams.size(); i++) {
            List<Point> joints = floor.beams().get(i).joints();
            Segment joined = new Segment(joints.get(0), joints.get(joints.size() - 1));
            for (List<Footprint> walls : List.of(lower, upper)) {
                for (Footprint wall : walls) {
                    checkBearing(wall, beams.get(i), joined);
                }
            }
        }
    }

    private void checkBearing(Footprint wall, Footprint other, Segment joined) {
        if (other.bears(wall)
                && other.beside(wall.line()) > 2 * Math.max(wall.width(), other.width())
                && other.line().overlap(wall.line()) <= TOLERANCE
                && joined.overlap(wall.line()) <= TOLERANCE) {
            warn(
                    wall.name(),
                    "it touches %s at floor %s, but lies %s m off its center line and is not joined along it. Draw them on one line.",
                    other.name().id(),
                    story.id(),
                    other.offset(wall.line()));
        }
    }

    /** A wall is carried by what it stands on, or by a carried wall that it continues. */
    private void checkFeet() {
        List<Footprint> hanging = new ArrayList<>(upper);
        Deque<Footprint> carried =
                new ArrayDeque<>(upper.stream().filter(this::stands).toList());
        hanging.removeAll(Set.copyOf(carried));
        while (!carried.isEmpty() && !hanging.isEmpty()) {
            Footprint leader = carried.remove();
            List<Footprint> next = hanging.stream()
                    .filter(wall -> !leader.crosses(wall.line()) && leader.meets(wall.line()))
                    .toList();
            hanging.removeAll(next);
            carried.addAll(next);
        }
        hanging.forEach(
                wall -> warn(
                        wall.name(),
                        "no wall, beam or column lies under it, so it hangs from the members that it meets. Put one under it unless that is meant."));
    }

    private boolean stands(Footprint wall) {
        Segment line = wall.line();
        return Stream.concat(lower.stream(), beams.stream())
                        .anyMatch(other -> other.line().overlap(line) > TOLERANCE)
                || floor.below().columns().stream()
                        .flatMap(column -> Stream.concat(Stream.of(column.topJoint()), column.links().stream()))
                        .anyMatch(line::touches)
                || floor.points().stream().anyMatch(line::touches)
                || floor.slabs().stream().anyMatch(slab -> slab.bends() && slab.covers(line.middle()));
    }

    /** A slab whose stiffness or diaphragm counts holds only the center lines that it reaches. */
    private void checkSlabs() {
        List<SlabSpec> slabs = floor.slabs().stream()
                .filter(slab -> slab.isMeshed() || !story.rigid())
                .toList();
        for (WallSpec wall :
                slabs.isEmpty() ? List.<WallSpec>of() : floor.below().walls()) {
            if (slabs.stream().noneMatch(slab -> slab.covers(wall.line().middle()))) {
                Point middle = wall.drawn().middle();
                Point half = wall.drawn().direction().normal().times(wall.thickness() / 2);
                slabs.stream()
                        .filter(slab -> slab.covers(middle.plus(half)) || slab.covers(middle.minus(half)))
                        .findFirst()
                        .ifPresent(slab -> warn(
                                wall.name(),
                                "slab %s stops short of its center line at %s, and is not joined to it. Draw the slab up to that line.",
                                slab.id(),
                                wall.line().middle()));
            }
        }
    }

    private void warn(Name member, String pattern, Object... arguments) {
        warnings.add(Problem.warning(member.place(), pattern, arguments));
    }
}
