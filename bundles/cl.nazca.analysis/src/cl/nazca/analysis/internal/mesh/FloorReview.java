package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds floors whose model may mislead, though it can be solved. */
public final class FloorReview {
    private FloorReview() {}

    public static List<Problem> of(Structure structure, Mesh mesh) {
        List<Problem> problems = new ArrayList<>();
        structure.stories().stream().filter(StorySpec::rigid).forEach(story -> checkOnePiece(story, problems));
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
