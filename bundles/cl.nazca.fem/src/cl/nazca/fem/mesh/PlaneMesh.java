package cl.nazca.fem.mesh;

import cl.nazca.fem.element.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * Meshes a horizontal region between given points, and adds none. It starts from a constrained Delaunay
 * triangulation, and joins two triangles wherever they make a good quadrilateral.
 */
public final class PlaneMesh {
    /** The largest cosine of a corner of a quadrilateral: angles of 60 to 120 degrees. */
    private static final double SQUARENESS = 0.5;

    private final List<Vector3> points;

    private record Pair(int first, int second, int[] corners, double skew) {}

    private PlaneMesh(List<Vector3> points) {
        this.points = points;
    }

    /**
     * The cells, each as three or four indices of points, counterclockwise.
     *
     * @param edges pairs of points that no cell may cross; the region's outline is among them
     * @param inside whether a point lies in the region
     */
    public static List<int[]> cells(List<Vector3> points, List<int[]> edges, Predicate<Vector3> inside) {
        PlaneMesh mesh = new PlaneMesh(points);
        return mesh.joined(mesh.triangles(edges, inside), edges);
    }

    private List<int[]> triangles(List<int[]> edges, Predicate<Vector3> inside) {
        List<Vertex> vertices = new ArrayList<>();
        for (Vector3 point : points) {
            Vector3 local = point.minus(points.get(0));
            vertices.add(new Vertex(local.x(), local.y(), 0, vertices.size()));
        }
        // A frame far around the region keeps nearly straight runs of its outline off the convex hull.
        double reach = 3
                        * vertices.stream()
                                .mapToDouble(vertex -> Math.hypot(vertex.x, vertex.y))
                                .max()
                                .orElse(0)
                + 1;
        IncrementalTin tin = new IncrementalTin(1);
        for (int corner = 0; corner < 4; corner++) {
            tin.add(new Vertex(corner % 2 == 0 ? reach : -reach, corner < 2 ? reach : -reach, 0, -1));
        }
        vertices.forEach(tin::add);
        List<IConstraint> constraints = new ArrayList<>();
        edges.forEach(edge -> constraints.add(new LinearConstraint(vertices.get(edge[0]), vertices.get(edge[1]))));
        tin.addConstraints(constraints, false);
        List<int[]> triangles = new ArrayList<>();
        for (SimpleTriangle triangle : tin.triangles()) {
            int[] corners = {
                triangle.getVertexA().getIndex(),
                triangle.getVertexB().getIndex(),
                triangle.getVertexC().getIndex()
            };
            if (Arrays.stream(corners).allMatch(corner -> corner >= 0)
                    && triangle.getArea() > 1e-9
                    && inside.test(points.get(corners[0])
                            .plus(points.get(corners[1]))
                            .plus(points.get(corners[2]))
                            .times(1.0 / 3))) {
                triangles.add(corners);
            }
        }
        return triangles;
    }

    private List<int[]> joined(List<int[]> triangles, List<int[]> edges) {
        Set<Long> kept = new HashSet<>();
        edges.forEach(edge -> kept.add(key(edge[0], edge[1])));
        Map<Long, Integer> firstUser = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < triangles.size(); i++) {
            int[] triangle = triangles.get(i);
            for (int side = 0; side < 3; side++) {
                int from = triangle[side];
                int to = triangle[(side + 1) % 3];
                Integer other = firstUser.putIfAbsent(key(from, to), i);
                if (other != null && !kept.contains(key(from, to))) {
                    int opposite = Arrays.stream(triangles.get(other)).sum() - from - to;
                    int[] corners = {from, opposite, to, triangle[(side + 2) % 3]};
                    pairs.add(new Pair(other, i, corners, skew(corners)));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::skew));
        BitSet used = new BitSet();
        List<int[]> cells = new ArrayList<>();
        for (Pair pair : pairs) {
            if (pair.skew <= SQUARENESS && !used.get(pair.first) && !used.get(pair.second)) {
                used.set(pair.first);
                used.set(pair.second);
                cells.add(pair.corners);
            }
        }
        IntStream.range(0, triangles.size()).filter(i -> !used.get(i)).forEach(i -> cells.add(triangles.get(i)));
        return cells;
    }

    private double skew(int[] corners) {
        double worst = 0;
        for (int i = 0; i < 4; i++) {
            Vector3 corner = points.get(corners[i]);
            Vector3 ahead = points.get(corners[(i + 1) % 4]).minus(corner).unit();
            Vector3 behind = points.get(corners[(i + 3) % 4]).minus(corner).unit();
            worst = Math.max(worst, ahead.cross(behind).z() > 0 ? Math.abs(ahead.dot(behind)) : 1);
        }
        return worst;
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }
}
