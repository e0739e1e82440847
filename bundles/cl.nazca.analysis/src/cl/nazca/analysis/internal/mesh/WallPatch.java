package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Elements;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the walls of one story add to a mesh. Once it is made it never changes, so the next mesh may take it as it is. */
final class WallPatch {
    private final int first;
    private final int patterns;
    private final Map<Integer, Plumb> plumbs = new HashMap<>();
    private final Map<Integer, Vector3> earlier = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Elements elements = new Elements();
    private final List<Name> pieces = new ArrayList<>();
    private final Map<Integer, double[]> earlierLoads = new HashMap<>();
    private final Members members = new Members();
    private final List<EdgeTies.Cell> cells = new ArrayList<>();

    /** A node of the mesh that the walls may meet. */
    record Met(int number, int point, Vector3 position) {}

    /** A new node, with the upward load on it in each pattern. */
    private record Node(int point, Vector3 position, Name owner, double[] load) {}

    /** Takes the number of its first node. */
    WallPatch(int first, List<Met> met, int patterns) {
        this.first = first;
        this.patterns = patterns;
        for (Met node : met) {
            plumb(node.point).put(node.position.z(), node.number);
            earlier.put(node.number, node.position);
        }
    }

    /** The node over a numbered point of the plan, made if it is the first use. */
    int node(int point, Point at, double z, Name owner) {
        Plumb plumb = plumb(point);
        int node = plumb.at(z);
        if (node < 0) {
            node = first + nodes.size();
            Mesh.checkRoom(node);
            plumb.put(z, node);
            nodes.add(new Node(point, Mesh.raise(at, z), owner, new double[patterns]));
        }
        return node;
    }

    Plumb plumb(int point) {
        return plumbs.computeIfAbsent(point, key -> new Plumb());
    }

    Vector3 position(int node) {
        return node < first ? earlier.get(node) : nodes.get(node - first).position;
    }

    Element add(Name member, Form form, int... corners) {
        Element element = new Element(form, corners);
        elements.add(element);
        pieces.add(member);
        return element;
    }

    void add(EdgeTies.Cell cell) {
        cells.add(cell);
    }

    void addDownward(int node, double[] values) {
        double[] sum = node < first
                ? earlierLoads.computeIfAbsent(node, key -> new double[patterns])
                : nodes.get(node - first).load;
        for (int i = 0; i < sum.length; i++) {
            sum[i] -= values[i];
        }
    }

    Cut cut(Vector3 center) {
        return new Cut(center, patterns);
    }

    Members members() {
        return members;
    }

    /** Puts it in a mesh that has the nodes which it was made for. */
    void addTo(Mesh mesh, int story, EdgeTies ties) {
        for (Node node : nodes) {
            mesh.loads().addUpward(story, mesh.addWallNode(node.point, node.position, node.owner), node.load);
        }
        earlierLoads.forEach((node, load) -> mesh.loads().addUpward(story, node, load));
        mesh.addAll(elements, pieces);
        mesh.members().addAll(members);
        cells.forEach(ties::add);
    }
}
