package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Part;
import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.mesh.Groups;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Meshes each wall as a grid of rectangles. Walls that meet share their rows, so they act as one section. */
final class WallMesher {
    private static final double TOLERANCE = Segment.TOLERANCE;

    private final Mesh mesh;
    private final PlanLayout layout;
    private final double size;
    private final EdgeTies ties;
    private final Map<Form.Shell, Form.Shell> shells = new HashMap<>();

    /** A wall with the cuts along its foot and its top. */
    private record Meshed(WallSpec wall, Cut foot, Cut top) {}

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
    void mesh(StorySpec story) {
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
        List<Meshed> meshed = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            WallSpec wall = story.walls().get(i);
            double[] rows = Arrays.stream(at.apply(stations.get(i).get(0)).rows())
                    .filter(z -> z >= wall.foot() && z <= wall.top())
                    .toArray();
            meshed.add(mesh(story, wall, stations.get(i), rows));
        }
        runs.forEach(run -> meshRun(story, run, meshed));
    }

    private Meshed mesh(StorySpec story, WallSpec wall, List<Integer> stations, double[] allRows) {
        Name name = wall.name();
        Segment line = layout.points().snapped(wall.line());
        int[] columns = kept(
                wall,
                stations.stream()
                        .mapToDouble(point -> line.along(layout.points().get(point)))
                        .toArray());
        double[] rows = Arrays.stream(kept(wall, allRows))
                .mapToDouble(row -> allRows[row])
                .toArray();
        Cut foot = mesh.cut(Mesh.raise(wall.line().middle(), wall.foot()));
        Cut top = mesh.cut(Mesh.raise(wall.line().middle(), wall.top()));
        Cut start = mesh.cut(Mesh.raise(line.from(), (wall.foot() + wall.top()) / 2));
        Cut end = mesh.cut(Mesh.raise(line.to(), (wall.foot() + wall.top()) / 2));
        List<double[]> holes = wall.openings().stream()
                .map(gap -> new double[] {
                    line.along(layout.points().get(layout.jamb(wall, gap.span().from()))),
                    line.along(layout.points().get(layout.jamb(wall, gap.span().to()))),
                    nearest(rows, gap.sill()),
                    nearest(rows, gap.head())
                })
                .toList();
        int before = mesh.assembly().elements().size();
        for (int i = 1; i < columns.length; i++) {
            int left = stations.get(columns[i - 1]);
            int right = stations.get(columns[i]);
            Segment strip =
                    new Segment(layout.points().get(left), layout.points().get(right));
            double along = line.along(strip.middle());
            for (int j = 1; j < rows.length; j++) {
                double z = (rows[j - 1] + rows[j]) / 2;
                if (holes.stream().anyMatch(hole -> along > hole[0] && along < hole[1] && z > hole[2] && z < hole[3])) {
                    continue;
                }
                Element element = mesh.add(
                        name,
                        stiffness(wall, strip, rows[j] - rows[j - 1]),
                        mesh.node(left, rows[j - 1], name),
                        mesh.node(right, rows[j - 1], name),
                        mesh.node(right, rows[j], name),
                        mesh.node(left, rows[j], name));
                if (wall.isCoarse()) {
                    ties.add(element, stations.subList(columns[i - 1], columns[i] + 1), wall);
                }
                double[] quarter = wall.weight()
                        .over(((Form.Shell) element.form())
                                        .shell()
                                        .corners()
                                        .get(1)
                                        .length()
                                * ((Form.Shell) element.form())
                                        .shell()
                                        .corners()
                                        .get(3)
                                        .z()
                                / 4);
                Arrays.stream(element.nodes()).forEach(node -> mesh.loads().addDownward(name.story(), node, quarter));
                addSide(j == 1, foot, element, 0, quarter);
                addSide(i == columns.length - 1, end, element, 1, quarter);
                addSide(j == rows.length - 1, top, element, 2, quarter);
                addSide(i == 1, start, element, 3, quarter);
            }
        }
        if (mesh.assembly().elements().size() == before) {
            throw new InputException(
                    name.place(),
                    "nothing is left of it to analyze. Make it longer or its openings smaller, or delete it.");
        }
        addSections(story, new Meshed(wall, foot, top), start, end);
        return new Meshed(wall, foot, top);
    }

    /** Which of some rising positions bound elements: all, or for a coarse wall as few as its own size allows. */
    private static int[] kept(WallSpec wall, double[] positions) {
        IntStream.Builder kept = IntStream.builder().add(0);
        double last = positions[0];
        for (int i = 1; i < positions.length; i++) {
            if (i + 1 == positions.length
                    || !wall.isCoarse()
                    || positions[i + 1] - last > wall.mesh().getAsDouble() + 2 * TOLERANCE) {
                kept.add(i);
                last = positions[i];
            }
        }
        return kept.build().toArray();
    }

    private void addSide(boolean wanted, Cut cut, Element element, int side, double[] cornerWeight) {
        for (int k = 0; k < 2 && wanted; k++) {
            Vector3 position = mesh.position(element.nodes()[(side + k) % 4]);
            cut.add(element, (side + k) % 4, position);
            cut.addLoad(position, Vector3.Z, Vector3.ZERO, cornerWeight);
        }
    }

    private void addSections(StorySpec story, Meshed meshed, Cut start, Cut end) {
        WallSpec wall = meshed.wall;
        int index = wall.name().story();
        Point along = wall.line().direction();
        CrossSection foot = CrossSection.of(meshed.foot, true, Vector3.Z, Mesh.raise(along, 0));
        Part.Panel panel = new Part.Panel(wall.line(), wall.thickness());
        Members members = mesh.members();
        members.add(
                new Part(index, wall.id(), Part.Kind.WALL, wall.line().middle(), along, List.of(panel)),
                List.of(foot, CrossSection.of(meshed.top, false, Vector3.Z, Mesh.raise(along, 0))));
        if (wall.foot() == story.foot()) {
            members.add(new Upright(index, wall.id(), Upright.Kind.WALL, along, wall.materialKind()), foot);
        }
        members.addTo(
                index,
                wall.pier(),
                Part.Kind.PIER,
                new Members.Piece(panel, wall.thickness() * wall.line().length(), along, meshed.foot, meshed.top));
        members.addTo(
                index,
                wall.spandrel(),
                Part.Kind.SPANDREL,
                new Members.Piece(panel, wall.thickness() * (wall.top() - wall.foot()), along, start, end));
    }

    private void meshRun(StorySpec story, Anchorage.ColumnRun run, List<Meshed> walls) {
        List<Integer> nodes = List.copyOf(
                mesh.between(layout.points().number(run.at()), Math.nextDown(story.foot()), Math.nextUp(story.top())));
        for (int j = 1; j < nodes.size(); j++) {
            Vector3 lower = mesh.position(nodes.get(j - 1));
            Vector3 upper = mesh.position(nodes.get(j));
            double middle = (lower.z() + upper.z()) / 2;
            if (middle > run.from() && middle < run.to() && isSolid(run.at(), middle, story)) {
                Element element = mesh.addFrame(
                        run.column().frame().name(),
                        nodes.get(j - 1),
                        nodes.get(j),
                        Mesh.raise(run.column().axis2(), 0),
                        run.column().profile());
                junction(walls, Meshed::foot, nodes.get(j - 1)).share(element, 0, lower);
                junction(walls, Meshed::top, nodes.get(j)).share(element, 1, upper);
            }
        }
    }

    /** Whether some wall stands over a point at a height, which an opening's side counts as. */
    private static boolean isSolid(Point point, double z, StorySpec story) {
        return story.walls().stream()
                .anyMatch(wall -> wall.line().touches(point)
                        && z > wall.foot()
                        && z < wall.top()
                        && wall.openings().stream()
                                .noneMatch(gap -> z > gap.sill()
                                        && z < gap.head()
                                        && gap.span().touches(point)
                                        && Math.min(
                                                        point.distance(
                                                                gap.span().from()),
                                                        point.distance(
                                                                gap.span().to()))
                                                > TOLERANCE));
    }

    private static WallJunction junction(List<Meshed> walls, Function<Meshed, Cut> side, int node) {
        return new WallJunction(walls.stream()
                .map(meshed -> new WallJunction.Leg(
                        side.apply(meshed),
                        meshed.wall.line().direction(),
                        side.apply(meshed).elementsAt(node)
                                * meshed.wall.rigidity().membrane().shear()))
                .filter(leg -> leg.stiffness() > 0)
                .toList());
    }

    /** Most rectangles repeat from wall to wall and from story to story, so each is kept once. */
    private Form.Shell stiffness(WallSpec wall, Segment strip, double height) {
        Vector3 along = Mesh.raise(strip.to().minus(strip.from()), 0).rounded();
        Vector3 up = new Vector3(0, 0, height).rounded();
        return shells.computeIfAbsent(
                new Form.Shell(
                        new ShellElement(
                                wall.rigidity(),
                                List.of(Vector3.ZERO, along, along.plus(up), up),
                                along.unit(),
                                Vector3.Z),
                        wall.mesh().isPresent() ? Form.Action.FIRM : Form.Action.WHOLE),
                Function.identity());
    }

    private static double nearest(double[] rows, double z) {
        return Arrays.stream(rows)
                .boxed()
                .min(Comparator.comparingDouble(row -> Math.abs(row - z)))
                .orElseThrow();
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
