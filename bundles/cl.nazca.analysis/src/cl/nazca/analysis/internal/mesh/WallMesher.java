package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** Meshes each wall as a grid of rectangles. Walls that meet share their rows, so they act as one section. */
final class WallMesher {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final Mesh mesh;
    private final PlanLayout layout;
    private final double size;
    private final Map<ShellElement, double[][]> stiffnesses = new HashMap<>();

    WallMesher(Mesh mesh, PlanLayout layout, double size) {
        this.mesh = mesh;
        this.layout = layout;
        this.size = size;
    }

    /** Meshes the walls of the story that starts at a level, and gives the heights of the nodes over each point. */
    Map<Integer, double[]> mesh(int index, Level foot, List<Anchorage.ColumnRun> runs) {
        StorySpec story = foot.above();
        List<List<Integer>> stations =
                story.walls().stream().map(layout::stations).toList();
        Groups groups = new Groups();
        stations.forEach(chain -> chain.forEach(point -> groups.join(chain.get(0), point)));
        Map<Integer, Heights> heights = new HashMap<>();
        IntFunction<Heights> at =
                point -> heights.computeIfAbsent(groups.root(point), root -> new Heights(story.height()));
        for (int i = 0; i < stations.size(); i++) {
            Heights own = at.apply(stations.get(i).get(0));
            // The fixed base disturbs how walls that meet share their shear, within about a thickness of it.
            own.add(0, index == 0);
            for (WallSpec.Gap gap : story.walls().get(i).openings()) {
                own.add(gap.sill(), true);
                own.add(gap.head(), true);
                if (gap.sill() <= TOLERANCE) {
                    own.add(story.height(), true);
                }
            }
        }
        layout.steps(index).forEach(point -> at.apply(point).add(0, true));
        layout.steps(index + 1).forEach(point -> at.apply(point).add(story.height(), true));
        for (Anchorage.ColumnRun run : runs) {
            at.apply(layout.points().number(run.at())).add(run.from() == 0 ? run.to() : run.from(), false);
        }
        Map<Integer, double[]> rows = new HashMap<>();
        for (int i = 0; i < stations.size(); i++) {
            double[] own = at.apply(stations.get(i).get(0)).rows(story, size);
            stations.get(i).forEach(point -> rows.put(point, own));
            mesh(index, story, story.walls().get(i), stations.get(i), own);
        }
        return rows;
    }

    private void mesh(int index, StorySpec story, WallSpec wall, List<Integer> stations, double[] rows) {
        Place place = story.place().member("wall", wall.id());
        Segment line = layout.points().snapped(wall.line());
        FootCut cut = mesh.cut(
                new Upright(index, wall.id(), Upright.Kind.WALL, wall.line().direction(), wall.materialKind()),
                Mesh.raise(wall.line().middle(), story.foot()),
                Vector3.Z);
        List<double[]> holes = wall.openings().stream()
                .map(gap -> new double[] {
                    line.along(layout.points().get(layout.jamb(wall, gap.span().from()))),
                    line.along(layout.points().get(layout.jamb(wall, gap.span().to()))),
                    nearest(rows, story.foot() + gap.sill()),
                    nearest(rows, story.foot() + gap.head())
                })
                .toList();
        boolean empty = true;
        for (int i = 1; i < stations.size(); i++) {
            int left = stations.get(i - 1);
            int right = stations.get(i);
            Segment strip =
                    new Segment(layout.points().get(left), layout.points().get(right));
            double along = line.along(strip.middle());
            for (int j = 1; j < rows.length; j++) {
                double z = (rows[j - 1] + rows[j]) / 2;
                if (holes.stream().anyMatch(hole -> along > hole[0] && along < hole[1] && z > hole[2] && z < hole[3])) {
                    continue;
                }
                Element element = Element.of(
                        stiffness(wall, strip, rows[j] - rows[j - 1]),
                        mesh.node(left, rows[j - 1], place),
                        mesh.node(right, rows[j - 1], place),
                        mesh.node(right, rows[j], place),
                        mesh.node(left, rows[j], place));
                mesh.assembly().add(element);
                empty = false;
                if (j == 1) {
                    cut.add(element, 0, mesh.position(element.nodes()[0]));
                    cut.add(element, 1, mesh.position(element.nodes()[1]));
                }
            }
        }
        if (empty) {
            throw new InputException(
                    place, "nothing is left of it to analyze. Make it longer or its openings smaller, or delete it.");
        }
    }

    /** Most rectangles repeat from wall to wall and from story to story, so each is worked out once. */
    private double[][] stiffness(WallSpec wall, Segment strip, double height) {
        Point span = strip.to().minus(strip.from());
        Vector3 along = new Vector3(rounded(span.x()), rounded(span.y()), 0);
        Vector3 up = new Vector3(0, 0, rounded(height));
        ShellElement element = new ShellElement(
                wall.rigidity(), List.of(Vector3.ZERO, along, along.plus(up), up), along.unit(), Vector3.Z);
        return stiffnesses.computeIfAbsent(element, ShellElement::stiffness);
    }

    private static double rounded(double length) {
        return Math.round(length * 1e10) / 1e10;
    }

    private static double nearest(double[] rows, double z) {
        return Arrays.stream(rows)
                .boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(row - z)))
                .orElseThrow();
    }

    /** The heights above a story's foot where a group of walls needs a row of nodes, and which of them are sharp. */
    private static final class Heights {
        private final double top;
        private final TreeMap<Double, Boolean> needed = new TreeMap<>();

        Heights(double top) {
            this.top = top;
            needed.put(0.0, false);
            needed.put(top, false);
        }

        void add(double height, boolean sharp) {
            needed.merge(height <= TOLERANCE ? 0 : height >= top - TOLERANCE ? top : height, sharp, Boolean::logicalOr);
        }

        double[] rows(StorySpec story, double size) {
            TreeMap<Double, Boolean> apart = new TreeMap<>();
            needed.forEach((height, sharp) -> apart.merge(
                    apart.isEmpty() || height - apart.lastKey() > TOLERANCE ? height : apart.lastKey(),
                    sharp,
                    Boolean::logicalOr));
            DoubleStream.Builder rows = DoubleStream.builder();
            apart.headMap(top).forEach((height, sharp) -> {
                Map.Entry<Double, Boolean> next = apart.higherEntry(height);
                double length = next.getKey() - height;
                rows.add(story.foot() + height);
                for (double share : Grading.divide(length, size, sharp, next.getValue())) {
                    rows.add(story.foot() + height + share * length);
                }
            });
            return rows.add(story.top()).build().toArray();
        }
    }
}
