package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.mesh.PlaneMesh;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Meshes the slabs of one level that bend, through the nodes of every wall, beam and column that they touch. */
final class SlabMesher {
    /** A point of the inner grid keeps this share of an element's side away from lines and joints. */
    private static final double CLEARANCE = 0.4;

    private final Mesh mesh;
    private final PlanLayout layout;
    private final PlanPoints points;
    private final int index;
    private final Level level;

    SlabMesher(Mesh mesh, PlanLayout layout, int index, Level level) {
        this.mesh = mesh;
        this.layout = layout;
        this.points = layout.points();
        this.index = index;
        this.level = level;
    }

    void mesh() {
        if (!level.bendingSlabs().isEmpty()) {
            List<List<Integer>> lines = layout.lines(index);
            level.bendingSlabs().forEach(slab -> mesh(slab, lines));
        }
    }

    private void mesh(SlabSpec slab, List<List<Integer>> lines) {
        Place place = level.below().place().member("slab", slab.id());
        Set<Integer> used = new LinkedHashSet<>();
        Set<PlanLayout.Piece> edges = new LinkedHashSet<>();
        List<Polygon> rings = new ArrayList<>();
        for (Polygon ring : slab.region().rings()) {
            List<Integer> rim = new ArrayList<>();
            ring.edges().forEach(edge -> rim.addAll(layout.stations(index, edge, List.of())));
            rings.add(new Polygon(rim.stream().map(points::get).toList()));
            used.addAll(rim);
            addPieces(rim, piece -> true, edges);
        }
        Region region = new Region(rings.get(0), rings.subList(1, rings.size()));
        // Lines that meet within the tolerance may still cut each other by a hair, and no mesh can follow both.
        lines.forEach(line -> addPieces(
                line,
                piece -> region.contains(segment(piece).middle())
                        && edges.stream().noneMatch(edge -> segment(edge).cuts(segment(piece))),
                edges));
        edges.forEach(edge -> used.addAll(List.of(edge.low(), edge.high())));
        layout.joints(index).stream()
                .filter(joint -> region.contains(points.get(joint)))
                .forEach(used::add);
        List<Point> joints = used.stream()
                .filter(layout.joints(index)::contains)
                .map(points::get)
                .toList();
        List<Segment> obstacles =
                new ArrayList<>(edges.stream().map(this::segment).toList());
        joints.forEach(joint -> obstacles.add(new Segment(joint, joint)));
        grid(slab, region, joints, obstacles).forEach(point -> used.add(points.fresh(point)));

        List<Integer> numbers = List.copyOf(used);
        Map<Integer, Integer> local = new HashMap<>();
        numbers.forEach(number -> local.put(number, local.size()));
        List<Vector3> positions = numbers.stream()
                .map(number -> Mesh.raise(points.get(number), level.below().top()))
                .toList();
        List<int[]> cells = PlaneMesh.cells(
                positions,
                edges.stream()
                        .map(edge -> new int[] {local.get(edge.low()), local.get(edge.high())})
                        .toList(),
                center -> region.contains(new Point(center.x(), center.y())));
        double meshed = 0;
        for (int[] cell : cells) {
            ShellElement shell = new ShellElement(
                    slab.rigidity().orElseThrow(),
                    Arrays.stream(cell).mapToObj(positions::get).toList(),
                    Mesh.raise(slab.axis1(), 0),
                    Mesh.raise(slab.axis1().normal(), 0));
            int[] nodes = Arrays.stream(cell)
                    .map(corner -> mesh.node(numbers.get(corner), level.below().top(), place))
                    .toArray();
            mesh.assembly().add(new Element(nodes, shell::bendingStiffness, false));
            meshed += new Polygon(Arrays.stream(nodes).mapToObj(mesh::plan).toList()).area();
        }
        if (cells.isEmpty() || Math.abs(meshed - region.area()) > 1e-3 * region.area()) {
            throw new InputException(
                    place,
                    "it cannot be meshed, as its corners or the members on it lie too close together. Tidy them, or let it not bend.");
        }
    }

    private static void addPieces(
            List<Integer> chain, Predicate<PlanLayout.Piece> wanted, Set<PlanLayout.Piece> pieces) {
        for (int i = 1; i < chain.size(); i++) {
            PlanLayout.Piece piece = PlanLayout.Piece.of(chain.get(i - 1), chain.get(i));
            if (piece.low() != piece.high() && wanted.test(piece)) {
                pieces.add(piece);
            }
        }
    }

    private Segment segment(PlanLayout.Piece piece) {
        return new Segment(points.get(piece.low()), points.get(piece.high()));
    }

    /** Inner points in rows along the longest edge, lined up with the joints so that most cells are rectangles. */
    private static List<Point> grid(SlabSpec slab, Region region, List<Point> joints, List<Segment> obstacles) {
        Segment base = slab.longestEdge();
        double[] along = divisions(joints.stream().mapToDouble(base::along), slab.mesh());
        double[] across = divisions(joints.stream().mapToDouble(base::across), slab.mesh());
        if ((double) along.length * across.length > 1e6) {
            throw new InputException(
                    Place.BUILDING,
                    "a mesh of %s m is too fine for slab %s. Use a coarser mesh.",
                    slab.mesh(),
                    slab.id());
        }
        List<Point> grid = new ArrayList<>();
        for (int i = 1; i < along.length - 1; i++) {
            for (int j = 1; j < across.length - 1; j++) {
                Point point = base.at(along[i]).plus(base.direction().normal().times(across[j]));
                double clearance = CLEARANCE * Math.min(along[i + 1] - along[i - 1], across[j + 1] - across[j - 1]) / 2;
                if (region.contains(point)
                        && obstacles.stream().allMatch(obstacle -> obstacle.distance(point) >= clearance)) {
                    grid.add(point);
                }
            }
        }
        return grid;
    }

    private static double[] divisions(DoubleStream coordinates, double size) {
        double[] sorted = coordinates.sorted().toArray();
        double last = sorted[sorted.length - 1];
        DoubleStream.Builder divisions = DoubleStream.builder().add(sorted[0]);
        double from = sorted[0];
        for (double to : sorted) {
            if (to > from && (to == last || Math.min(to - from, last - to) >= 0.75 * size)) {
                for (double share : Grading.divide(to - from, size, false, false)) {
                    divisions.add(from + share * (to - from));
                }
                divisions.add(to);
                from = to;
            }
        }
        return divisions.build().toArray();
    }
}
