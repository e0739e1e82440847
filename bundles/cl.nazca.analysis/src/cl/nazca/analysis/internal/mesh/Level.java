package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.BeamSpec;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Frame;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.SupportSpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The members that meet at one height: a floor, or any height between floors at which something ends. A wall that
 * passes through it is on both sides.
 *
 * @param points the ends of braces, sloping members and supports
 * @param passing where columns pass through it
 */
public record Level(
        double z,
        Side below,
        Side above,
        List<BeamSpec> beams,
        List<SlabSpec> slabs,
        List<Point> points,
        List<Point> passing) {
    /** The columns and walls that leave a level to one side. */
    public record Side(List<ColumnSpec> columns, List<WallSpec> walls) {}

    /** The levels of a structure, from the base to the roof. */
    public static List<Level> of(Structure structure) {
        TreeMap<Double, Level> levels = new TreeMap<>();
        DoubleFunction<Level> at = z -> levels.computeIfAbsent(
                z,
                key -> new Level(
                        z,
                        new Side(new ArrayList<>(), new ArrayList<>()),
                        new Side(new ArrayList<>(), new ArrayList<>()),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>()));
        at.apply(0);
        for (StorySpec story : structure.stories()) {
            at.apply(story.top());
            for (ColumnSpec column : story.columns()) {
                at.apply(column.foot()).above.columns.add(column);
                at.apply(column.top()).below.columns.add(column);
            }
            story.walls()
                    .forEach(wall -> DoubleStream.of(wall.foot(), wall.top()).forEach(at::apply));
            story.braces().forEach(brace -> addEnds(brace.frame(), brace.foot(), brace.top(), at));
            for (BeamSpec beam : story.beams()) {
                if (beam.frame().isLevel()) {
                    at.apply(beam.frame().start().z()).beams.add(beam);
                } else {
                    addEnds(beam.frame(), beam.line().from(), beam.line().to(), at);
                }
            }
            story.slabs().stream()
                    .filter(slab -> slab.slope() == 0)
                    .forEach(slab -> at.apply(slab.z()).slabs.add(slab));
        }
        structure.supports().forEach(support -> at.apply(support.z()));
        structure.all(StorySpec::slabs).filter(slab -> slab.slope() != 0).forEach(slab -> {
            for (Point corner : slab.region().corners()) {
                Double near = levels.ceilingKey(slab.height(corner) - Segment.TOLERANCE);
                if (near != null && near <= slab.height(corner) + Segment.TOLERANCE) {
                    at.apply(near).points.add(corner);
                }
            }
        });
        structure.all(StorySpec::walls).forEach(wall -> {
            levels.subMap(wall.foot(), false, wall.top(), true).values().forEach(level -> level.below.walls.add(wall));
            levels.subMap(wall.foot(), true, wall.top(), false).values().forEach(level -> level.above.walls.add(wall));
        });
        structure
                .all(StorySpec::columns)
                .forEach(column -> levels.subMap(column.foot(), false, column.top(), false)
                        .values()
                        .forEach(level -> level.passing.add(column.at())));
        structure.supports().forEach(support -> at.apply(support.z()).addSupport(support, structure.mesh()));
        return List.copyOf(levels.values());
    }

    private static void addEnds(Frame frame, Point start, Point end, DoubleFunction<Level> at) {
        at.apply(frame.start().z()).points.add(start);
        at.apply(frame.end().z()).points.add(end);
    }

    /** A beam on springs needs joints along it. A wall has its own. */
    private void addSupport(SupportSpec support, double mesh) {
        Segment line = support.line();
        points.addAll(List.of(line.from(), line.to()));
        List<WallSpec> walls = walls();
        for (double share : Grading.divide(line.length(), mesh, false, false)) {
            Point point = line.at(share * line.length());
            if (walls.stream().noneMatch(wall -> wall.line().touches(point))) {
                points.add(point);
            }
        }
    }

    List<WallSpec> walls() {
        return Stream.concat(below.walls.stream(), above.walls.stream().filter(wall -> wall.foot() == z))
                .toList();
    }

    List<SlabSpec> meshedSlabs() {
        return slabs.stream().filter(SlabSpec::isMeshed).toList();
    }

    /** Whether anything but walls ends at it. */
    boolean hasJoints() {
        return Stream.of(below.columns, above.columns, beams, slabs, points).anyMatch(list -> !list.isEmpty());
    }

    /** Every point where a member ends at this level, once for each end. */
    List<Point> ends() {
        List<Point> ends = new ArrayList<>();
        below.columns.forEach(column -> ends.add(column.topJoint()));
        below.columns.forEach(column -> ends.addAll(column.links()));
        above.columns.forEach(column -> ends.add(column.footJoint()));
        ends.addAll(points);
        ends.addAll(passing);
        beams.forEach(beam -> ends.addAll(beam.joints()));
        walls().forEach(wall ->
                ends.addAll(List.of(wall.line().from(), wall.line().to())));
        meshedSlabs().forEach(slab -> ends.addAll(slab.region().corners()));
        return ends;
    }
}
