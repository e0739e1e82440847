package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.WallTop;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.ColumnSpec;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.PartSpec;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.element.Freedom;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts the nodes of each floor into its parts, weighs them, and ties the rigid ones. */
final class Floors {
    private final Structure structure;
    private final Mesh mesh;
    private final Ground ground;
    private final Weights weights;

    /** How many elements each node has. It is counted only where some column passes a floor. */
    private final int[] uses;

    /** The structure is as drawn, which is how it is weighed. */
    Floors(Structure structure, Mesh mesh, Ground ground) {
        this.structure = structure;
        this.mesh = mesh;
        this.ground = ground;
        weights = new Weights(structure);
        uses = new int[mesh.assembly().nodes().size()];
        if (structure.all(StorySpec::columns).anyMatch(ColumnSpec::passes)) {
            mesh.assembly()
                    .elements()
                    .forEach(element -> Arrays.stream(element.nodes()).forEach(node -> uses[node]++));
        }
    }

    Discretization.Tied tie(int index) {
        StorySpec story = structure.stories().get(index);
        List<SlabSpec> slabs = structure
                .all(StorySpec::slabs)
                .filter(slab -> slab.liesAt(story.top()))
                .toList();
        List<Region> regions = slabs.stream().map(SlabSpec::region).toList();
        List<Integer> nodes = mesh.nodesAt(story.top()).stream()
                .filter(node -> !isPassed(node, story, regions))
                .toList();
        if (nodes.isEmpty()) {
            throw new InputException(
                    story.place(),
                    "no member reaches its floor, which is loose in every direction. Run a column or wall up to it.");
        }
        List<Body> bodies = story.rigid()
                ? List.of(rigid(index, "", regions, nodes, weights.of(index, middle(nodes))))
                : inParts(index, slabs, nodes);
        List<FloorPart> parts = bodies.stream().map(Body::part).toList();
        Inertia whole = Inertia.sum(
                parts.stream().map(part -> Inertia.of(part, Point.ORIGIN)).toList(),
                parts.get(0).centerOfMass());
        Floor floor = new Floor(
                story.id(),
                story.top() - structure.stories().get(structure.base()).foot(),
                story.height(),
                parts.stream().allMatch(part -> part.rigid() || part.loose()),
                whole.weight(),
                whole.center(),
                whole.polarInertia(),
                parts.stream()
                        .filter(part -> !part.loose())
                        .flatMap(part -> part.corners().stream())
                        .distinct()
                        .toList(),
                parts,
                wallTops(story, bodies));
        return new Discretization.Tied(floor, bodies, lowest(index));
    }

    private List<Body> inParts(int index, List<SlabSpec> slabs, List<Integer> nodes) {
        StorySpec story = structure.stories().get(index);
        double[] nodal = weights.atNodes(index, mesh, nodes);
        List<PartSpec> parts = new ArrayList<>(story.parts());
        parts.sort(Comparator.comparing(part -> !part.rigid()));
        Set<Integer> left = IntStream.range(0, nodes.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<Body> bodies = new ArrayList<>();
        for (PartSpec part : parts) {
            List<Integer> own = left.stream()
                    .filter(i -> part.holds(mesh.plan(nodes.get(i))))
                    .toList();
            if (own.isEmpty()) {
                throw new InputException(
                        story.place(),
                        "its diaphragm %s holds no joint of its own. Give it slabs or joints of this floor, or delete it.",
                        part.id());
            }
            own.forEach(left::remove);
            List<Inertia> held = slabs.stream()
                    .filter(slab -> slab.tied() && part.slabs().contains(slab.region()))
                    .map(slab -> weights.of(slab, 1))
                    .toList();
            bodies.add(body(
                    index,
                    part,
                    false,
                    own.stream().map(nodes::get).toList(),
                    own.stream().mapToDouble(i -> nodal[i]).toArray(),
                    held));
        }
        if (!left.isEmpty()) {
            List<Region> rest = slabs.stream()
                    .map(SlabSpec::region)
                    .filter(region ->
                            parts.stream().noneMatch(part -> part.slabs().contains(region)))
                    .toList();
            bodies.add(body(
                    index,
                    new PartSpec("", false, rest, List.of()),
                    rest.isEmpty() && !parts.isEmpty(),
                    left.stream().map(nodes::get).toList(),
                    left.stream().mapToDouble(i -> nodal[i]).toArray(),
                    List.of()));
        }
        return bodies;
    }

    private Body body(
            int index, PartSpec part, boolean loose, List<Integer> nodes, double[] nodal, List<Inertia> slabs) {
        List<Inertia> pieces = new ArrayList<>(slabs);
        IntStream.range(0, nodal.length).forEach(i -> pieces.add(Inertia.at(mesh.plan(nodes.get(i)), nodal[i])));
        Inertia inertia = Inertia.sum(pieces, middle(nodes));
        return part.rigid()
                ? rigid(index, part.id(), part.slabs(), nodes, inertia)
                : Body.flexible(
                        part(part.id(), false, loose, part.slabs(), nodes, inertia),
                        part.slabs(),
                        nodes,
                        nodal,
                        mesh,
                        ground,
                        index >= structure.base());
    }

    private Body rigid(int index, String id, List<Region> slabs, List<Integer> nodes, Inertia inertia) {
        long pinned = nodes.stream()
                .filter(node -> ground.fixes(node, Freedom.UX) && ground.fixes(node, Freedom.UY))
                .count();
        return Body.rigid(
                part(id, true, false, slabs, nodes, inertia),
                slabs,
                nodes,
                mesh.assembly(),
                index >= structure.base() && pinned < 2);
    }

    private FloorPart part(
            String id, boolean rigid, boolean loose, List<Region> slabs, List<Integer> nodes, Inertia inertia) {
        List<Point> corners = slabs.isEmpty()
                ? nodes.stream().map(mesh::plan).toList()
                : slabs.stream()
                        .flatMap(slab -> slab.outline().corners().stream())
                        .distinct()
                        .toList();
        return new FloorPart(
                id,
                rigid,
                loose,
                inertia.weight(),
                inertia.center(),
                inertia.polarInertia(),
                corners,
                rigid
                        ? List.of()
                        : nodes.stream().filter(mesh::isFramed).map(mesh::plan).toList());
    }

    /** Whether a node is only a point of a column that runs through the floor and meets nothing there. */
    private boolean isPassed(int node, StorySpec story, List<Region> slabs) {
        Point at = mesh.plan(node);
        return uses[node] == 2
                && story.columns().stream()
                        .anyMatch(column -> column.passes() && column.at().distance(at) <= Segment.TOLERANCE)
                && slabs.stream().noneMatch(slab -> slab.covers(at))
                && story.parts().stream().noneMatch(part -> part.holds(at));
    }

    private int lowest(int index) {
        List<Point> through = structure.stories().get(index).columns().stream()
                .map(ColumnSpec::at)
                .toList();
        int floor = index - 1;
        for (; floor >= 0; floor--) {
            through = structure.stories().get(floor).columns().stream()
                    .filter(ColumnSpec::passes)
                    .map(ColumnSpec::at)
                    .filter(through::contains)
                    .toList();
            if (through.isEmpty()) {
                break;
            }
        }
        return floor;
    }

    private List<WallTop> wallTops(StorySpec story, List<Body> bodies) {
        List<Point> free = bodies.stream()
                .filter(body -> !body.part().rigid())
                .flatMap(body -> body.nodes().stream())
                .filter(mesh::isFramed)
                .map(mesh::plan)
                .toList();
        return story.atTop().walls().stream()
                .map(wall -> new WallTop(
                        wall.id(),
                        wall.line().direction().normal(),
                        free.stream().filter(wall::covers).toList()))
                .filter(top -> !top.points().isEmpty())
                .toList();
    }

    private Point middle(List<Integer> nodes) {
        return Inertia.sum(
                        nodes.stream()
                                .map(node -> Inertia.at(mesh.plan(node), 1))
                                .toList(),
                        mesh.plan(nodes.get(0)))
                .center();
    }
}
