package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides where nodes lie in plan, so that members that touch share them.
 *
 * <p>A <em>joint</em> is a point where members end or cross. Each line is cut at its joints into pieces, and a piece
 * is divided once for all that run on it. A joint on a wall cuts every wall on that line, in every story, so the
 * meshes of stacked walls always match. A coarse wall is the exception: each level divides it as it does a beam.
 */
final class PlanLayout {
    private final PlanPoints points;
    private final List<Level> levels;
    private final double mesh;
    private final List<Set<Integer>> joints = new ArrayList<>();
    private final List<List<Anchorage.BeamRun>> runs = new ArrayList<>();
    private final List<Set<Integer>> steps = new ArrayList<>();
    private final Set<Integer> wallJoints = new LinkedHashSet<>();
    private final Map<Double, Integer> indices = new HashMap<>();
    private final Map<Piece, Double> wallSizes = new HashMap<>();
    private final Set<Piece> graded = new HashSet<>();
    private final Set<Integer> sharp = new HashSet<>();
    private final Map<Segment, List<Integer>> wallCuts = new HashMap<>();
    private final Map<Piece, List<Integer>> wallPieces = new HashMap<>();
    private final List<Map<Piece, List<Integer>>> levelPieces = new ArrayList<>();

    /** The stretch between two points, whichever way it is walked. */
    record Piece(int low, int high) {
        static Piece of(int a, int b) {
            return new Piece(Math.min(a, b), Math.max(a, b));
        }
    }

    PlanLayout(List<Level> levels, double mesh) {
        this.levels = levels;
        this.mesh = mesh;
        points = new PlanPoints(
                levels.stream().flatMap(level -> level.ends().stream()).toList());
        levels.forEach(this::findJoints);
        for (Level level : levels) {
            indices.put(level.z(), indices.size());
            level.walls().stream().filter(wall -> !wall.isCoarse()).forEach(wall -> size(wall, level));
        }
        for (int i = 0; i < levels.size(); i++) {
            Map<Piece, List<Integer>> pieces = new HashMap<>();
            for (WallSpec wall : levels.get(i).walls()) {
                List<Integer> cuts = wall.isCoarse() ? List.of() : cuts(wall);
                joints.get(i).addAll(cuts);
                for (int k = 1; k < cuts.size(); k++) {
                    Piece piece = Piece.of(cuts.get(k - 1), cuts.get(k));
                    pieces.put(piece, wallPiece(piece));
                }
            }
            levelPieces.add(pieces);
        }
    }

    PlanPoints points() {
        return points;
    }

    /** The number of the level at a height. */
    int index(double z) {
        return indices.get(z);
    }

    Set<Integer> joints(int level) {
        return joints.get(level);
    }

    List<Anchorage.BeamRun> runs(int level) {
        return runs.get(level);
    }

    /** The points of a level where a wall ends on a longer one above or below it, on a column or on a beam. */
    Set<Integer> steps(int level) {
        return steps.get(level);
    }

    /** The points of a wall's mesh, from its start to its end. */
    List<Integer> stations(WallSpec wall) {
        if (!wall.isCoarse()) {
            return chain(cuts(wall), this::wallPiece);
        }
        Segment line = points.snapped(wall.line());
        return IntStream.rangeClosed(index(wall.foot()), index(wall.top()))
                .boxed()
                .flatMap(level -> stations(level, wall.line(), List.of()).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(point -> line.along(points.get(point))))
                .toList();
    }

    /** The points along a line of a level, and along any joints off the line that it passes through. */
    List<Integer> stations(int level, Segment line, List<Point> offLine) {
        List<Integer> cuts = points.along(line, joints.get(level));
        offLine.stream()
                .map(points::number)
                .filter(joint -> !cuts.contains(joint))
                .forEach(joint -> cuts.add(1, joint));
        cuts.subList(1, cuts.size() - 1).sort(Comparator.comparingDouble(joint -> line.along(points.get(joint))));
        return chain(cuts, piece -> levelPieces.get(level).computeIfAbsent(piece, key -> floorPiece(level, key)));
    }

    /** The lines that a slab's mesh has to follow at a level. */
    List<List<Integer>> lines(int level) {
        List<List<Integer>> lines = new ArrayList<>();
        levels.get(level)
                .walls()
                .forEach(wall -> lines.add(wall.isCoarse() ? stations(level, wall.line(), List.of()) : stations(wall)));
        levels.get(level).beams().forEach(beam -> lines.add(stations(level, beam)));
        return lines;
    }

    /** A beam whose ends are joined off its line still meets what ends on the line as drawn. */
    List<Integer> stations(int level, BeamSpec beam) {
        List<Point> ends = new ArrayList<>(beam.joints());
        Segment joined = new Segment(ends.get(0), ends.get(ends.size() - 1));
        Segment drawn = beam.span();
        if (!drawn.touches(joined.from()) || !drawn.touches(joined.to())) {
            joints.get(level).stream()
                    .map(points::get)
                    .filter(joint -> drawn.touches(joint)
                            && Math.min(joint.distance(drawn.from()), joint.distance(drawn.to()))
                                    > 2 * Segment.TOLERANCE)
                    .forEach(ends::add);
        }
        return stations(level, joined, ends);
    }

    private void findJoints(Level level) {
        Set<Integer> found = new LinkedHashSet<>();
        level.ends().forEach(end -> found.add(points.number(end)));
        List<Segment> walls = level.walls().stream()
                .map(wall -> points.snapped(wall.line()))
                .distinct()
                .toList();
        for (WallSpec wall : level.walls()) {
            if (wall.isCoarse()) {
                Segment line = points.snapped(wall.line());
                for (double share : Grading.divide(line.length(), wall.mesh().getAsDouble(), false, false)) {
                    found.add(points.number(line.at(share * line.length())));
                }
            }
            for (WallSpec.Gap gap : wall.openings()) {
                List<Integer> jambs = List.of(
                        jamb(wall, gap.span().from()), jamb(wall, gap.span().to()));
                found.addAll(jambs);
                sharp.addAll(jambs);
            }
        }
        List<Segment> lines = new ArrayList<>(walls);
        level.beams()
                .forEach(beam -> lines.add(points.snapped(new Segment(
                        beam.joints().get(0), beam.joints().get(beam.joints().size() - 1)))));
        level.meshedSlabs().forEach(slab -> slab.region().edges().forEach(edge -> lines.add(points.snapped(edge))));
        for (int i = 0; i < lines.size(); i++) {
            for (int j = 0; j < i; j++) {
                lines.get(i).crossing(lines.get(j)).ifPresent(crossing -> found.add(points.number(crossing)));
            }
        }
        List<Anchorage.BeamRun> beamRuns = Anchorage.ofBeams(level);
        beamRuns.forEach(run -> found.add(points.number(run.line().to())));
        found.stream()
                .filter(joint -> walls.stream().anyMatch(wall -> wall.touches(points.get(joint))))
                .forEach(wallJoints::add);
        Set<Integer> levelSteps = new HashSet<>(steps(level.below(), level.above(), ColumnSpec::topJoint));
        levelSteps.addAll(steps(level.above(), level.below(), ColumnSpec::footJoint));
        beamRuns.forEach(run -> levelSteps.add(points.number(run.line().from())));
        sharp.addAll(levelSteps);
        joints.add(found);
        runs.add(beamRuns);
        steps.add(levelSteps);
    }

    /** The point of a wall's mesh at the side of an opening. */
    int jamb(WallSpec wall, Point drawn) {
        return points.number(points.snapped(wall.line()).nearest(drawn));
    }

    private List<Integer> steps(Level.Side story, Level.Side next, Function<ColumnSpec, Point> end) {
        List<Segment> own = story.walls().stream().map(WallSpec::line).toList();
        List<Segment> others = next.walls().stream().map(WallSpec::line).toList();
        List<Integer> found = new ArrayList<>();
        for (Segment wall : own) {
            for (Segment line : List.of(wall, new Segment(wall.to(), wall.from()))) {
                if (Anchorage.reach(line.to(), line.direction(), others) > 0
                        && Anchorage.reach(line.to(), line.direction(), own) == 0) {
                    found.add(points.number(line.to()));
                }
            }
        }
        for (ColumnSpec column : story.columns()) {
            Point joint = end.apply(column);
            if (others.stream().anyMatch(wall -> wall.touches(joint))
                    && own.stream().noneMatch(wall -> wall.touches(joint))) {
                found.add(points.number(joint));
            }
        }
        return found;
    }

    private List<Integer> cuts(WallSpec wall) {
        return wallCuts.computeIfAbsent(wall.line(), line -> points.along(line, wallJoints));
    }

    /** A wall with a mesh of its own is divided as finely as the slabs along it, and no more. */
    private void size(WallSpec wall, Level level) {
        List<Integer> cuts = cuts(wall);
        for (int k = 1; k < cuts.size(); k++) {
            Piece piece = Piece.of(cuts.get(k - 1), cuts.get(k));
            double size = wall.mesh().orElse(mesh);
            if (wall.mesh().isEmpty()) {
                graded.add(piece);
            } else {
                size = Math.min(size, slabSize(level, piece).orElse(size));
            }
            wallSizes.merge(piece, size, Math::min);
        }
    }

    private List<Integer> wallPiece(Piece piece) {
        return wallPieces.computeIfAbsent(
                piece,
                key -> fill(
                        key,
                        wallSizes.get(key),
                        graded.contains(key) && sharp.contains(key.low),
                        graded.contains(key) && sharp.contains(key.high)));
    }

    /** A piece on no wall is divided only for the meshed slabs around it. */
    private List<Integer> floorPiece(int level, Piece piece) {
        OptionalDouble size = slabSize(levels.get(level), piece);
        return size.isPresent() ? fill(piece, size.getAsDouble(), false, false) : List.of();
    }

    private OptionalDouble slabSize(Level level, Piece piece) {
        Point middle = new Segment(points.get(piece.low), points.get(piece.high)).middle();
        return level.slabs().stream()
                .filter(slab -> slab.isMeshed() && slab.covers(middle))
                .mapToDouble(SlabSpec::mesh)
                .min();
    }

    private List<Integer> fill(Piece piece, double size, boolean sharpStart, boolean sharpEnd) {
        Segment line = new Segment(points.get(piece.low), points.get(piece.high));
        return Arrays.stream(Grading.divide(line.length(), size, sharpStart, sharpEnd))
                .mapToObj(share -> points.fresh(line.at(share * line.length())))
                .toList();
    }

    private static List<Integer> chain(List<Integer> cuts, Function<Piece, List<Integer>> inner) {
        List<Integer> chain = new ArrayList<>(List.of(cuts.get(0)));
        for (int i = 1; i < cuts.size(); i++) {
            int from = cuts.get(i - 1);
            int to = cuts.get(i);
            if (from != to) {
                List<Integer> fill = new ArrayList<>(inner.apply(Piece.of(from, to)));
                if (from > to) {
                    Collections.reverse(fill);
                }
                chain.addAll(fill);
                chain.add(to);
            }
        }
        return chain;
    }
}
