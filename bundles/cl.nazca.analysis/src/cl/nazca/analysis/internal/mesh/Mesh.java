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
import cl.nazca.fem.solver.Elements;
import cl.nazca.fem.work.Memo;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The finite elements of a structure and their loads, with the member that each node belongs to. */
public final class Mesh {
    /** About ten times a sixty-story tower at the default mesh. */
    private static final int MOST_NODES = 2_000_000;

    private final Assembly assembly = new Assembly();
    private final PlanPoints points;
    private final List<Level> levels;

    /** The nodes over each point of the plan. */
    private final List<Plumb> plumbs = new ArrayList<>();

    /** The height of each level, and its nodes. */
    private final double[] heights;

    private final List<List<Integer>> byLevel = new ArrayList<>();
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
        heights = levels.stream().mapToDouble(Level::z).toArray();
        levels.forEach(level -> byLevel.add(new ArrayList<>()));
        loads = new NodalLoads(
                structure.loading().patterns().size(), structure.stories().size());
    }

    /**
     * Meshes and loads a structure whose members are fitted.
     *
     * @param progress hears the share done, and may throw to stop the work
     */
    public static Mesh of(Structure structure, Memo memo, DoubleConsumer progress) {
        List<Level> levels = Level.of(structure);
        PlanLayout layout = new PlanLayout(levels, structure.mesh());
        Mesh mesh = new Mesh(structure, layout.points(), levels);
        WallMesher walls = new WallMesher(mesh, layout, structure.mesh());
        FrameMesher frames = new FrameMesher(mesh, layout);
        List<StorySpec> stories = structure.stories();
        for (int i = 0; i < stories.size(); i++) {
            progress.accept(0.5 * i / stories.size());
            walls.mesh(i, stories.get(i), memo);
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
        new LoadPaths(mesh, frames, memo).carry(structure);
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

    /** The nodes at the height of a level. */
    public List<Integer> nodesAt(double z) {
        int level = Arrays.binarySearch(heights, z);
        return level < 0 ? List.of() : byLevel.get(level);
    }

    /** The area in plan that each node of a slab stands for. They add up to the area as drawn. */
    public Map<Integer, Double> areas(SlabSpec slab) {
        return slabAreas.computeIfAbsent(slab, key -> new LinkedHashMap<>());
    }

    BitSet rampNodes() {
        return rampNodes;
    }

    boolean has(int point, double z) {
        return plumb(point).at(z) >= 0;
    }

    /** The nodes over a point that lie strictly between two heights, from the lowest. */
    List<Integer> between(int point, double from, double to) {
        return plumb(point).between(from, to);
    }

    /** The node over a point of the plan, made if it is the first use. */
    int node(int point, double z, Name owner) {
        int node = plumb(point).at(z);
        return node >= 0 ? node : addNode(point, raise(points.get(point), z), owner);
    }

    /** Adds a node of a wall. One that is at no level is an inner one. */
    int addWallNode(int point, Vector3 position, Name owner) {
        int node = addNode(point, position, owner);
        if (Arrays.binarySearch(heights, position.z()) < 0) {
            assembly.markInner(node);
        }
        return node;
    }

    static void checkRoom(int node) {
        if (node >= MOST_NODES) {
            throw new InputException(
                    Place.BUILDING, "the mesh has more than %s nodes. Use a coarser mesh.", MOST_NODES);
        }
    }

    private int addNode(int point, Vector3 position, Name owner) {
        int node = owners.size();
        checkRoom(node);
        plumb(point).put(position.z(), node);
        int level = Arrays.binarySearch(heights, position.z());
        if (level >= 0) {
            byLevel.get(level).add(node);
        }
        owners.add(owner);
        return assembly.addNode(position);
    }

    private Plumb plumb(int point) {
        while (plumbs.size() <= point) {
            plumbs.add(new Plumb());
        }
        return plumbs.get(point);
    }

    /** Adds some elements, each of a member. */
    void addAll(Elements elements, List<Name> itsMembers) {
        assembly.addAll(elements);
        pieces.addAll(itsMembers);
    }

    /** Adds an element of a member. */
    Element add(Name member, Form form, int... corners) {
        Element element = new Element(form, corners);
        assembly.add(element);
        pieces.add(member);
        return element;
    }

    /** A plain frame element between two points. */
    static Form plainFrame(Vector3 from, Vector3 to, Vector3 axis2, Profile profile) {
        FrameElement.End end = FrameElement.End.at(to.minus(from).rounded());
        return new Form.Frame(new FrameElement(profile.rigidity(), FrameElement.End.at(Vector3.ZERO), end, axis2));
    }

    Cut cut(Vector3 center) {
        return new Cut(center, loads.patterns());
    }

    static Vector3 raise(Point point, double z) {
        return new Vector3(point.x(), point.y(), z);
    }
}
