package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds floors whose model may mislead, though it can be solved. */
public final class FloorReview {
    /** Members may stand this far out of the slabs, in metres and as a share of their width, and draw no warning. */
    private static final double OUTSIDE = 0.5;

    private static final double OUTSIDE_SHARE = 0.05;

    private FloorReview() {}

    public static List<Problem> of(Structure structure, Mesh mesh) {
        List<Problem> problems = new ArrayList<>();
        structure.stories().stream().filter(StorySpec::rigid).forEach(story -> checkOnePiece(story, problems));
        structure.stories().forEach(story -> checkOutline(story, problems));
        mesh.levels().forEach(level -> checkFlatSlab(level, problems));
        return problems;
    }

    /** A rigid floor ties all its slabs together, even those of two towers. */
    private static void checkOnePiece(StorySpec story, List<Problem> problems) {
        List<SlabSpec> slabs = story.slabs().stream().filter(SlabSpec::tied).toList();
        Groups groups = new Groups();
        for (int i = 0; i < slabs.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (groups.root(i) != groups.root(j)
                        && meet(slabs.get(i).outline(), slabs.get(j).outline())) {
                    groups.join(i, j);
                }
            }
        }
        IntStream.range(0, slabs.size())
                .filter(i -> groups.root(i) != 0)
                .findFirst()
                .ifPresent(i -> problems.add(Problem.warning(
                        story.place(),
                        "slabs %s and %s are not joined by any slab, but its rigid floor moves them as one. Give each body a diaphragm of its own, or confirm that what joins them is rigid (5.5.2).",
                        slabs.get(0).id(),
                        slabs.get(i).id())));
    }

    /** The slabs' corners give the width b and the drifts of 5.9.3, so what stands far beyond them is not checked. */
    private static void checkOutline(StorySpec story, List<Problem> problems) {
        List<Point> corners = story.slabs().stream()
                .filter(slab -> slab.liesAt(story.top()))
                .flatMap(slab -> slab.outline().corners().stream())
                .toList();
        if (corners.isEmpty()) {
            return;
        }
        record End(Name member, Point at) {}
        StorySpec floor = story.atTop();
        List<End> tied = Stream.concat(
                        floor.columns().stream()
                                .map(column -> new End(column.frame().name(), column.at())),
                        floor.walls().stream()
                                .flatMap(wall -> Stream.of(
                                                wall.line().from(), wall.line().to())
                                        .map(end -> new End(wall.name(), end))))
                .filter(end -> story.rigid() || story.parts().stream().anyMatch(part -> part.holds(end.at())))
                .toList();
        Optional<End> farthest = Optional.empty();
        double most = 0;
        for (int degrees = 0; degrees < 360; degrees += 15) {
            Point direction = Point.direction(degrees);
            DoubleSummaryStatistics slabs =
                    corners.stream().mapToDouble(direction::dot).summaryStatistics();
            double allowed = Math.max(OUTSIDE, OUTSIDE_SHARE * (slabs.getMax() - slabs.getMin()));
            for (End end : tied) {
                double beyond = direction.dot(end.at()) - slabs.getMax();
                if (beyond > Math.max(allowed, most)) {
                    most = beyond;
                    farthest = Optional.of(end);
                }
            }
        }
        farthest.ifPresent(end -> problems.add(Problem.warning(
                end.member().place(),
                "the floor moves it, but at %s it is far outside the slabs. Their outline gives the width for accidental torsion and the points of 5.9.3, so both may be too small. Draw slabs over the whole floor, or give it diaphragms.",
                end.at())));
    }

    private static boolean meet(Polygon first, Polygon second) {
        return first.corners().stream().anyMatch(second::covers)
                || second.corners().stream().anyMatch(first::covers)
                || first.overlaps(second);
    }

    /** A plate has no finite stiffness against a moment at a point. */
    private static void checkFlatSlab(Level level, List<Problem> problems) {
        List<SlabSpec> slabs = level.slabs().stream().filter(SlabSpec::bends).toList();
        List<WallSpec> walls = level.walls();
        List<ColumnSpec> bare = level.below().columns().stream()
                .filter(column -> slabs.stream().anyMatch(slab -> slab.covers(column.topJoint()))
                        && walls.stream().noneMatch(wall -> wall.line().touches(column.topJoint()))
                        && level.beams().stream()
                                .noneMatch(beam -> beam.line().touches(column.topJoint())
                                        || beam.joints().contains(column.topJoint())))
                .toList();
        if (!bare.isEmpty()) {
            problems.add(Problem.warning(
                    bare.get(0).frame().name().place(),
                    "it meets a slab that bends with no beam or wall (%s in this story do), and such a joint softens as the mesh is refined. If they resist the earthquake, set the slab's mesh near the columns' width, or add beams.",
                    bare.size()));
        }
    }
}
