package cl.nazca.analysis.internal.mesh;

import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.fem.element.Form;
import cl.nazca.fem.element.ShellElement;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.mesh.PlaneMesh;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Meshes slabs through the nodes of every wall, beam and column that they touch. */
final class SlabMesher {
    /** A point of the inner grid keeps this share of an element's side away from lines and joints. */
    private static final double CLEARANCE = 0.4;

    private final Mesh mesh;
    private final PlanLayout layout;
    private final PlanPoints points;

    SlabMesher(Mesh mesh, PlanLayout layout) {
        this.mesh = mesh;
        this.layout = layout;
        this.points = layout.points();
    }

    void meshLevel(int index, Level level) {
        List<SlabSpec> slabs = level.meshedSlabs();
        List<List<Integer>> lines = slabs.isEmpty() ? List.of() : layout.lines(index);
        for (SlabSpec slab : slabs) {
            mesh(slab, edge -> layout.stations(index, edge, List.of()), lines, layout.joints(index));
        }
    }

    /** A sloping slab shares its corners, and the nodes of its edges with the beams and sloping slabs along them. */
    void meshRamp(SlabSpec slab) {
        mesh(
                slab,
                edge -> {
                    List<Integer> chain = new ArrayList<>(List.of(points.number(edge.from())));
                    for (double share :
                            Grading.divide(edge.length(), Math.max(slab.mesh(), 3 * Segment.TOLERANCE), false, false)) {
                        chain.add(points.number(edge.at(share * edge.length())));
                    }
                    chain.add(points.number(edge.to()));
                    return chain;
                },
                List.of(),
                slab.region().corners().stream().map(points::number).collect(Collectors.toSet()));
        mesh.areas(slab).keySet().forEach(mesh.rampNodes()::set);
    }

    private void mesh(
            SlabSpec slab,
            Function<Segment, List<Integer>> divided,
            List<List<Integer>> lines,
            Set<Integer> allJoints) {
        Set<Integer> used = new LinkedHashSet<>();
        Set<PlanLayout.Piece> edges = new LinkedHashSet<>();
        List<Polygon> rings = new ArrayList<>();
        for (Polygon ring : slab.region().rings()) {
            List<Integer> rim = new ArrayList<>();
            ring.edges().forEach(edge -> rim.addAll(divided.apply(edge)));
            rings.add(new Polygon(rim.stream().map(points::get).toList()));
            used.addAll(rim);
            addPieces(rim, piece -> true, edges);
        }
        Region region = new Region(rings.get(0), rings.subList(1, rings.size()));
        if (region.area() < 1e-6) {
            mesh.warnings()
                    .add(Problem.warning(
                            slab.name().place(),
                            "it is too narrow to mesh, so it adds only its weight. Merge it with the slab beside it."));
            mesh.areas(slab)
                    .put(node(slab, used.iterator().next()), slab.region().area());
            return;
        }
        // Lines that meet within the tolerance may still cut each other by a hair, and no mesh can follow both.
        lines.forEach(line -> addPieces(
                line,
                piece -> region.contains(segment(piece).middle())
                        && edges.stream().noneMatch(edge -> segment(edge).cuts(segment(piece))),
                edges));
        edges.forEach(edge -> used.addAll(List.of(edge.low(), edge.high())));
        allJoints.stream().filter(joint -> region.contains(points.get(joint))).forEach(used::add);
        List<Point> joints =
                used.stream().filter(allJoints::contains).map(points::get).toList();
        List<Segment> obstacles =
                new ArrayList<>(edges.stream().map(this::segment).toList());
        joints.forEach(joint -> obstacles.add(new Segment(joint, joint)));
        grid(slab, region, joints, obstacles).forEach(point -> used.add(points.fresh(point)));
        List<Integer> numbers = List.copyOf(used);
        Map<Integer, Integer> local = new HashMap<>();
        numbers.forEach(number -> local.put(number, local.size()));
        List<int[]> cells = PlaneMesh.cells(
                numbers.stream()
                        .map(number -> Mesh.raise(points.get(number), 0))
                        .toList(),
                edges.stream()
                        .map(edge -> new int[] {local.get(edge.low()), local.get(edge.high())})
                        .toList(),
                center -> region.contains(new Point(center.x(), center.y())));
        cells.forEach(cell -> add(
                slab,
                Arrays.stream(cell)
                        .map(corner -> node(slab, numbers.get(corner)))
                        .toArray()));
        Map<Integer, Double> areas = mesh.areas(slab);
        double meshed = areas.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(meshed / Math.hypot(1, slab.slope()) - region.area()) > 1e-3 * region.area()) {
            throw new InputException(
                    slab.name().place(),
                    "it cannot be meshed, as its corners or the members on it lie too close together. Tidy them, or let it not bend.");
        }
        double drawn = slab.region().area();
        areas.replaceAll((node, area) -> area * drawn / meshed);
    }

    private int node(SlabSpec slab, int point) {
        double z = slab.height(points.get(point));
        return slab.slope() == 0
                ? mesh.node(point, slab.z(), slab.name())
                : mesh.between(point, z - Segment.TOLERANCE, z + Segment.TOLERANCE).stream()
                        .findFirst()
                        .orElseGet(() -> mesh.node(point, z, slab.name()));
    }

    private void add(SlabSpec slab, int[] nodes) {
        Vector3 origin = mesh.position(nodes[0]);
        List<Vector3> corners = Arrays.stream(nodes)
                .mapToObj(node -> Mesh.raise(mesh.plan(node), slab.height(mesh.plan(node)))
                        .minus(origin)
                        .rounded())
                .toList();
        ShellElement shell = new ShellElement(
                slab.rigidity(),
                corners,
                Mesh.raise(slab.axis1(), slab.slope()).unit(),
                Mesh.raise(slab.axis1().normal(), 0));
        Form.Shell stiffness = slab.tied()
                ? new Form.Shell(shell, Form.Action.BENDING)
                : slab.slope() != 0
                        ? new Form.Shell(
                                shell,
                                Form.Action.WHOLE,
                                Arrays.stream(nodes)
                                        .mapToObj(node -> mesh.position(node)
                                                .minus(origin)
                                                .rounded())
                                        .toList())
                        : new Form.Shell(shell, slab.bends() ? Form.Action.WHOLE : Form.Action.MEMBRANE);
        mesh.add(slab.name(), stiffness, nodes);
        double[] areas = shell.cornerAreas();
        for (int i = 0; i < nodes.length; i++) {
            mesh.areas(slab).merge(nodes[i], areas[i], Double::sum);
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
