package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.Profile;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.FrameElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/** The finite elements of a structure and their loads, with the member that each node belongs to. */
public final class Mesh {
    /** About ten times a sixty-story tower at the default mesh. */
    private static final int MOST_NODES = 2_000_000;

    private final Assembly assembly = new Assembly();
    private final PlanPoints points;
    private final List<Level> levels;

    /** The nodes over each point of the plan, by their heights. */
    private final Map<Integer, TreeMap<Double, Integer>> nodes = new HashMap<>();

    private final Map<Double, List<Integer>> byHeight = new HashMap<>();
    private final List<Name> owners = new ArrayList<>();

    /** The member of each element. The springs, which have none, come last. */
    private final List<Name> pieces = new ArrayList<>();

    private final BitSet rampNodes = new BitSet();
    private final Members members = new Members();
    private final NodalLoads loads;
    private final Map<SlabSpec, Map<Integer, Double>> slabAreas = new IdentityHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();
    private int framed;

    private Mesh(Structure structure, PlanPoints points, List<Level> levels) {
        this.points = points;
        this.levels = levels;
        loads = new NodalLoads(
                structure.loading().patterns().size(), structure.stories().size());
    }

    /**
     * Meshes and loads a structure whose members are fitted.
     *
     * @param progress hears the share done, and may throw to stop the work
     */
    public static Mesh of(Structure structure, DoubleConsumer progress) {
        List<Level> levels = Level.of(structure);
        PlanLayout layout = new PlanLayout(levels, structure.mesh());
        Mesh mesh = new Mesh(structure, layout.points(), levels);
        WallMesher walls = new WallMesher(mesh, layout, structure.mesh());
        FrameMesher frames = new FrameMesher(mesh, layout);
        List<StorySpec> stories = structure.stories();
        for (int i = 0; i < stories.size(); i++) {
            progress.accept(0.5 * i / stories.size());
            int first = mesh.owners.size();
            walls.mesh(stories.get(i));
            for (int node = first; node < mesh.owners.size(); node++) {
                if (!layout.isLevel(mesh.position(node).z())) {
                    mesh.assembly.markInner(node);
                }
            }
            frames.addJoints(stories.get(i));
        }
        mesh.framed = mesh.owners.size();
        for (int i = 0; i < levels.size(); i++) {
            progress.accept(0.5 + 0.4 * i / levels.size());
            new SlabMesher(mesh, layout).meshLevel(i, levels.get(i));
        }
        structure
                .all(StorySpec::slabs)
                .filter(slab -> slab.slope() != 0)
                .forEach(new SlabMesher(mesh, layout)::meshRamp);
        for (StorySpec story : stories) {
            story.columns().forEach(column -> frames.meshColumn(story, column));
            story.beams().forEach(frames::meshBeam);
            story.braces().forEach(brace -> frames.meshBrace(stories, brace));
        }
        for (int i = 0; i < levels.size(); i++) {
            frames.meshRuns(i, levels.get(i));
        }
        walls.finish();
        mesh.members.finish();
        new LoadPaths(mesh, frames).carry(structure);
        return mesh;
    }

    public Assembly assembly() {
        return assembly;
    }

    public Members members() {
        return members;
    }

    public NodalLoads loads() {
        return loads;
    }

    public List<Level> levels() {
        return levels;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** The member that first needed a node. */
    public Name owner(int node) {
        return owners.get(node);
    }

    /** The member that an element, by its number, is a piece of. A tie is a piece of its wall. */
    public Optional<Name> member(int element) {
        return element < pieces.size() ? Optional.of(pieces.get(element)) : Optional.empty();
    }

    /** Whether a node was made for a wall or a frame, and not for a slab alone. */
    public boolean isFramed(int node) {
        return node < framed;
    }

    public Vector3 position(int node) {
        return assembly.nodes().get(node);
    }

    public Point plan(int node) {
        Vector3 position = position(node);
        return new Point(position.x(), position.y());
    }

    public List<Integer> nodesAt(double z) {
        return byHeight.getOrDefault(z, List.of());
    }

    /** The area in plan that each node of a slab stands for. They add up to the area as drawn. */
    public Map<Integer, Double> areas(SlabSpec slab) {
        return slabAreas.computeIfAbsent(slab, key -> new LinkedHashMap<>());
    }

    BitSet rampNodes() {
        return rampNodes;
    }

    boolean has(int point, double z) {
        return nodes.containsKey(point) && nodes.get(point).containsKey(z);
    }

    /** The nodes over a point that lie strictly between two heights, from the lowest. */
    Collection<Integer> between(int point, double from, double to) {
        return nodes.containsKey(point)
                ? nodes.get(point).subMap(from, false, to, false).values()
                : List.of();
    }

    /** The node over a point of the plan, made if it is the first use. */
    int node(int point, double z, Name owner) {
        return nodes.computeIfAbsent(point, key -> new TreeMap<>()).computeIfAbsent(z, key -> {
            if (owners.size() >= MOST_NODES) {
                throw new InputException(
                        Place.BUILDING, "the mesh has more than %s nodes. Use a coarser mesh.", MOST_NODES);
            }
            byHeight.computeIfAbsent(z, height -> new ArrayList<>()).add(owners.size());
            owners.add(owner);
            return assembly.addNode(raise(points.get(point), z));
        });
    }

    /** Adds an element of a member. */
    Element add(Name member, Form form, int... corners) {
        Element element = new Element(form, corners);
        assembly.add(element);
        pieces.add(member);
        return element;
    }

    /** Adds a plain frame element between two nodes. */
    Element addFrame(Name member, int first, int second, Vector3 axis2, Profile profile) {
        FrameElement.End end =
                FrameElement.End.at(position(second).minus(position(first)).rounded());
        return add(
                member,
                new Form.Frame(new FrameElement(profile.rigidity(), FrameElement.End.at(Vector3.ZERO), end, axis2)),
                first,
                second);
    }

    Cut cut(Vector3 center) {
        return new Cut(center, loads.patterns());
    }

    static Vector3 raise(Point point, double z) {
        return new Vector3(point.x(), point.y(), z);
    }
}
