package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.Upright;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The finite elements of a structure, with the member that each node belongs to and the cuts where forces are read. */
public final class Mesh {
    /** About ten times a sixty-story tower at the default mesh. */
    private static final int MOST_NODES = 2_000_000;

    private final Assembly assembly = new Assembly();
    private final PlanPoints points;
    private final Map<Spot, Integer> nodes = new HashMap<>();
    private final List<Place> owners = new ArrayList<>();
    private final List<FootCut> cuts = new ArrayList<>();

    private record Spot(int point, double z) {}

    private Mesh(PlanPoints points) {
        this.points = points;
    }

    /**
     * Meshes a structure whose members are fitted.
     *
     * @param progress hears the share done, and may throw to stop the work
     */
    public static Mesh of(Structure structure, DoubleConsumer progress) {
        List<Level> levels = Level.of(structure.stories());
        PlanLayout layout = new PlanLayout(levels, structure.mesh());
        Mesh mesh = new Mesh(layout.points());
        WallMesher walls = new WallMesher(mesh, layout, structure.mesh());
        FrameMesher frames = new FrameMesher(mesh, layout);
        for (int i = 0; i < structure.stories().size(); i++) {
            progress.accept((double) i / structure.stories().size());
            List<Anchorage.ColumnRun> runs = Anchorage.ofColumns(levels.get(i), levels.get(i + 1));
            Map<Integer, double[]> rows = walls.mesh(i, levels.get(i), runs);
            frames.meshUpright(i, structure.stories().get(i), rows, runs);
        }
        for (int level = 1; level < levels.size(); level++) {
            frames.meshBeams(level, levels.get(level).below());
            new SlabMesher(mesh, layout, level, levels.get(level)).mesh();
        }
        mesh.cuts.sort(Comparator.comparingInt((FootCut cut) -> cut.member().story())
                .thenComparing(cut -> cut.member().kind()));
        return mesh;
    }

    public Assembly assembly() {
        return assembly;
    }

    /** The cut at the foot of each column, wall and brace, story by story. */
    public List<FootCut> cuts() {
        return cuts;
    }

    /** The member that first needed a node. */
    public Place owner(int node) {
        return owners.get(node);
    }

    public Point plan(int node) {
        Vector3 position = position(node);
        return new Point(position.x(), position.y());
    }

    /** The nodes at each height. */
    public Map<Double, List<Integer>> nodesByHeight() {
        return IntStream.range(0, owners.size())
                .boxed()
                .collect(Collectors.groupingBy(node -> position(node).z()));
    }

    Vector3 position(int node) {
        return assembly.nodes().get(node);
    }

    boolean has(int point, double z) {
        return nodes.containsKey(new Spot(point, z));
    }

    /** The node over a point of the plan, made if it is the first use. */
    int node(int point, double z, Place owner) {
        return nodes.computeIfAbsent(new Spot(point, z), spot -> {
            if (owners.size() >= MOST_NODES) {
                throw new InputException(
                        Place.BUILDING, "the mesh has more than %s nodes. Use a coarser mesh.", MOST_NODES);
            }
            owners.add(owner);
            return assembly.addNode(raise(points.get(point), z));
        });
    }

    FootCut cut(Upright member, Vector3 center, Vector3 axis1) {
        FootCut cut = new FootCut(member, center, axis1);
        cuts.add(cut);
        return cut;
    }

    static Vector3 raise(Point point, double z) {
        return new Vector3(point.x(), point.y(), z);
    }
}
