package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.fem.work.Key;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the rows and columns of each wall. Walls that meet share their rows, so they act as one section. */
final class WallMesher {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final Mesh mesh;
    private final PlanLayout layout;
    private final double size;
    private final EdgeTies ties;

    WallMesher(Mesh mesh, PlanLayout layout, double size) {
        this.mesh = mesh;
        this.layout = layout;
        this.size = size;
        ties = new EdgeTies(mesh);
    }

    /** Ties to the coarse walls what lies on them, once the mesh has all its nodes. */
    void finish() {
        ties.tie();
    }

    /** Meshes the walls of a story, and runs into them the columns that end on them. */
    void mesh(int index, StorySpec story, Memo memo) {
        List<List<Integer>> stations =
                story.walls().stream().map(layout::stations).toList();
        Groups groups = new Groups();
        stations.forEach(chain -> chain.forEach(point -> groups.join(chain.get(0), point)));
        Map<Integer, Heights> heights = new HashMap<>();
        IntFunction<Heights> at = point -> heights.computeIfAbsent(groups.root(point), root -> new Heights());
        int first = layout.index(story.foot());
        List<Level> levels = mesh.levels().subList(first, layout.index(story.top()) + 1);
        for (int i = 0; i < stations.size(); i++) {
            at.apply(stations.get(i).get(0)).add(story.walls().get(i), levels, size);
        }
        for (int i = 0; i < levels.size(); i++) {
            double z = levels.get(i).z();
            layout.steps(first + i).forEach(point -> at.apply(point).add(z, true));
        }
        List<Anchorage.ColumnRun> runs = Anchorage.ofColumns(levels.get(0), levels.get(levels.size() - 1));
        for (Anchorage.ColumnRun run : runs) {
            at.apply(layout.points().number(run.at())).add(run.from() == story.foot() ? run.to() : run.from(), false);
        }
        List<WallGrids.Run> numbered = runs.stream()
                .map(run -> new WallGrids.Run(run, layout.points().number(run.at())))
                .toList();
        Set<Integer> points = new LinkedHashSet<>();
        stations.forEach(points::addAll);
        numbered.forEach(run -> points.add(run.point()));
        Map<Heights, double[]> rows = new HashMap<>();
        WallGrids.Outline outline = new WallGrids.Outline(
                story.foot(),
                story.top(),
                IntStream.range(0, stations.size())
                        .mapToObj(i -> grid(
                                story.walls().get(i),
                                stations.get(i),
                                rows.computeIfAbsent(at.apply(stations.get(i).get(0)), Heights::rows)))
                        .toList(),
                numbered,
                mesh.assembly().nodes().size(),
                met(story, points),
                mesh.loads().patterns());
        memo.get(new Key<>(WallPatch.class, outline), inner -> WallGrids.mesh(outline))
                .addTo(mesh, index, ties);
    }

    private WallGrids.Grid grid(WallSpec wall, List<Integer> stations, double[] rows) {
        PlanPoints points = layout.points();
        return new WallGrids.Grid(
                wall,
                points.snapped(wall.line()),
                stations,
                stations.stream().map(points::get).toList(),
                Arrays.stream(rows)
                        .filter(z -> z >= wall.foot() && z <= wall.top())
                        .boxed()
                        .toList(),
                wall.openings().stream()
                        .map(gap -> new Segment(
                                points.get(layout.jamb(wall, gap.span().from())),
                                points.get(layout.jamb(wall, gap.span().to()))))
                        .toList());
    }

    /** The nodes that a story has already over some points. */
    private List<WallPatch.Met> met(StorySpec story, Set<Integer> points) {
        List<WallPatch.Met> met = new ArrayList<>();
        for (int point : points) {
            for (int node : mesh.between(point, Math.nextDown(story.foot()), Math.nextUp(story.top()))) {
                met.add(new WallPatch.Met(node, point, mesh.position(node)));
            }
        }
        return met;
    }

    /** The heights at which a group of walls needs a row of nodes, and which of them are sharp. */
    private static final class Heights {
        private final TreeMap<Double, Boolean> needed = new TreeMap<>();

        /** The heights of levels, which no other may displace. */
        private final Set<Double> exact = new HashSet<>();

        private double size = Double.POSITIVE_INFINITY;
        private boolean graded;

        void add(WallSpec wall, List<Level> levels, double usualSize) {
            size = Math.min(size, wall.mesh().orElse(usualSize));
            graded |= wall.mesh().isEmpty();
            for (Level level : levels) {
                exact.add(level.z());
                if (level.z() == wall.foot()
                        || level.z() == wall.top()
                        || level.z() > wall.foot() && level.z() < wall.top() && level.hasJoints()) {
                    // The fixed base disturbs how walls that meet share their shear, within about a thickness of it.
                    add(level.z(), level.z() == 0);
                }
            }
            for (WallSpec.Gap gap : wall.openings()) {
                add(gap.sill(), true);
                add(gap.head(), true);
                add(wall.top(), gap.sill() == wall.foot());
            }
        }

        void add(double z, boolean sharp) {
            needed.merge(z, sharp, Boolean::logicalOr);
        }

        double[] rows() {
            TreeMap<Double, Boolean> apart = new TreeMap<>();
            needed.forEach((z, sharp) -> {
                boolean close = !apart.isEmpty() && z - apart.lastKey() <= TOLERANCE;
                if (close && exact.contains(z) && !exact.contains(apart.lastKey())) {
                    apart.put(z, apart.pollLastEntry().getValue() || sharp);
                } else {
                    apart.merge(close && !exact.contains(z) ? apart.lastKey() : z, sharp, Boolean::logicalOr);
                }
            });
            DoubleStream.Builder rows = DoubleStream.builder();
            apart.headMap(apart.lastKey()).forEach((z, sharp) -> {
                Map.Entry<Double, Boolean> next = apart.higherEntry(z);
                rows.add(z);
                for (double share :
                        Grading.divide(next.getKey() - z, size, graded && sharp, graded && next.getValue())) {
                    rows.add(z + share * (next.getKey() - z));
                }
            });
            return rows.add(apart.lastKey()).build().toArray();
        }
    }
}
