package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.analysis.internal.structure.WallSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Ties to a coarse wall element the nodes that other members have on it between its corners, as the edge constraints of
 * ETABS do. Each such node follows the corners by interpolation, through springs far stiffer than the wall.
 */
final class EdgeTies {
    /** The springs, as a multiple of the wall's modulus times its thickness. */
    private static final double STIFFER = 1e3;

    private final Mesh mesh;
    private final List<Cell> cells = new ArrayList<>();

    /** An element, counterclockwise from its lower left, and the points of the plan that it runs through. */
    record Cell(Name wall, int[] corners, List<Integer> points, double rate) {
        static Cell of(Element element, List<Integer> points, WallSpec wall) {
            return new Cell(
                    wall.name(),
                    element.nodes(),
                    points,
                    STIFFER * wall.rigidity().membrane().along2());
        }
    }

    EdgeTies(Mesh mesh) {
        this.mesh = mesh;
    }

    void add(Cell cell) {
        cells.add(cell);
    }

    /** Adds the ties, once the mesh has all its nodes. */
    void tie() {
        Set<List<Integer>> known = new HashSet<>();
        for (Cell cell : cells) {
            Segment line = new Segment(mesh.plan(cell.corners[0]), mesh.plan(cell.corners[1]));
            double foot = mesh.position(cell.corners[0]).z();
            double top = mesh.position(cell.corners[3]).z();
            for (int i = 0; i < cell.points.size(); i++) {
                for (int node : mesh.between(cell.points.get(i), Math.nextDown(foot), Math.nextUp(top))) {
                    double along =
                            i == 0 ? 0 : i == cell.points.size() - 1 ? 1 : line.along(mesh.plan(node)) / line.length();
                    double up = (mesh.position(node).z() - foot) / (top - foot);
                    double[] shares = {(1 - along) * (1 - up), along * (1 - up), along * up, (1 - along) * up};
                    int[] used = IntStream.range(0, 4)
                            .filter(corner -> shares[corner] != 0)
                            .toArray();
                    int[] nodes = IntStream.concat(
                                    IntStream.of(node), Arrays.stream(used).map(corner -> cell.corners[corner]))
                            .toArray();
                    if (used.length > 1
                            && known.add(Arrays.stream(nodes).sorted().boxed().toList())) {
                        List<Vector3> positions =
                                Arrays.stream(nodes).mapToObj(mesh::position).toList();
                        mesh.add(
                                cell.wall,
                                Form.Tie.among(
                                        positions,
                                        Arrays.stream(used)
                                                .mapToObj(corner -> shares[corner])
                                                .toList(),
                                        cell.rate),
                                nodes);
                    }
                }
            }
        }
    }
}
