package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.analysis.internal.structure.Lump;
import cl.nazca.analysis.internal.structure.SlabSpec;
import cl.nazca.analysis.internal.structure.StorySpec;
import cl.nazca.analysis.internal.structure.Structure;
import cl.nazca.fem.solver.DenseSystem;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lumps the seismic weight at the floors. What lies between two floors goes to both, more of it to the nearer. */
final class Weights {
    private final Structure structure;

    Weights(Structure structure) {
        this.structure = structure;
    }

    /** The weight that the stories above the base level lump at it, which counts in P but does not move. */
    double atBase() {
        int base = structure.base();
        if (structure.stories().get(base).givenMass().isPresent()) {
            return 0;
        }
        return lumps(base - 1).stream()
                        .filter(lump -> lump.story() >= base)
                        .mapToDouble(Lump::weight)
                        .sum()
                + structure
                        .all(StorySpec::slabs)
                        .filter(slab -> slab.name().story() >= base)
                        .mapToDouble(slab -> share(base - 1, slab)
                                * slab.weight().seismic()
                                * slab.region().area())
                        .sum();
    }

    /** The weight of a floor that is one rigid body. */
    Inertia of(int story, Point fallback) {
        return structure
                .stories()
                .get(story)
                .givenMass()
                .orElseGet(() -> Inertia.sum(
                        Stream.concat(
                                        lumps(story).stream().map(lump -> Inertia.along(lump.line(), lump.weight())),
                                        slabs(story).map(slab -> of(slab, share(story, slab))))
                                .toList(),
                        fallback));
    }

    /** Moving the weight of a cell of sides a and b to its corners adds (a² + b²)/6 to its squared radius. */
    Inertia of(SlabSpec slab, double share) {
        Region region = slab.region();
        double added = 0;
        if (structure.loading().lumped()) {
            Segment base = slab.longestEdge();
            for (ToDoubleFunction<Point> axis : List.<ToDoubleFunction<Point>>of(base::along, base::across)) {
                DoubleSummaryStatistics extent =
                        region.corners().stream().mapToDouble(axis).summaryStatistics();
                double side = extent.getMax() - extent.getMin();
                added += Math.pow(side / Math.max(1, Math.ceil(side / slab.mesh() - 0.02)), 2) / 6;
            }
        }
        return new Inertia(
                share * slab.weight().seismic() * region.area(), region.centroid(), region.gyrationSquared() + added);
    }

    /** The weight at each node of a floor, but for that of the slabs which its rigid diaphragms hold. */
    double[] atNodes(int story, Mesh mesh, List<Integer> nodes) {
        List<Point> joints = nodes.stream().map(mesh::plan).toList();
        Map<Integer, Integer> places = new HashMap<>();
        nodes.forEach(node -> places.put(node, places.size()));
        double[] weights = new double[joints.size()];
        lumps(story).forEach(lump -> spread(lump, joints, weights));
        slabs(story).filter(slab -> !slab.tied()).forEach(slab -> {
            double weight = share(story, slab) * slab.weight().seismic();
            mesh.areas(slab)
                    .forEach((node, area) ->
                            weights[places.containsKey(node) ? places.get(node) : nearest(joints, mesh.plan(node))] +=
                                    weight * area);
        });
        StorySpec own = structure.stories().get(story);
        if (!structure.loading().lumped()
                && own.parts().isEmpty()
                && !own.slabs().isEmpty()) {
            match(weights, joints, of(story, joints.get(0)));
        }
        return weights;
    }

    /**
     * Weight at the nodes lies further out than the same weight spread evenly. This scales it by 1 + a + b·x + c·y + d·r²
     * to the true center and polar inertia, where that changes no node's by as much as a half.
     */
    private static void match(double[] weights, List<Point> joints, Inertia exact) {
        double radius = Math.sqrt(exact.gyrationSquared());
        if (radius == 0) {
            return;
        }
        double[][] terms = joints.stream()
                .map(joint -> joint.minus(exact.center()).times(1 / radius))
                .map(arm -> new double[] {1, arm.x(), arm.y(), arm.dot(arm)})
                .toArray(double[][]::new);
        double[][] matrix = new double[4][4];
        double[] missing = {exact.weight(), 0, 0, exact.weight()};
        for (int i = 0; i < weights.length; i++) {
            Rows.add(missing, -weights[i], terms[i]);
            for (int k = 0; k < 4; k++) {
                Rows.add(matrix[k], weights[i] * terms[i][k], terms[i]);
            }
        }
        IntStream.range(0, 4).forEach(k -> matrix[k][k] += 1e-12 * exact.weight());
        double[] factors = new DenseSystem(matrix).motion(missing);
        if (Arrays.stream(factors).allMatch(factor -> Math.abs(factor) < 1)
                && Arrays.stream(terms).allMatch(term -> Math.abs(Rows.dot(term, factors)) < 0.5)) {
            Arrays.setAll(weights, i -> weights[i] * (1 + Rows.dot(terms[i], factors)));
        }
    }

    static int nearest(List<Point> joints, Point point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < joints.size(); i++) {
            double distance = joints.get(i).distance(point);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** A line shares its weight among the joints on it. */
    static void spread(Lump lump, List<Point> joints, double[] weights) {
        Segment line = lump.line();
        if (line.length() == 0) {
            weights[nearest(joints, line.from())] += lump.weight();
            return;
        }
        TreeMap<Double, Integer> on = new TreeMap<>();
        IntStream.range(0, joints.size())
                .filter(i -> line.touches(joints.get(i)))
                .forEach(i -> on.put(Math.max(0, Math.min(line.length(), line.along(joints.get(i)))), i));
        on.putIfAbsent(0.0, nearest(joints, line.from()));
        on.putIfAbsent(line.length(), nearest(joints, line.to()));
        on.headMap(line.length()).forEach((from, joint) -> {
            double half = lump.weight() * (on.higherKey(from) - from) / line.length() / 2;
            weights[joint] += half;
            weights[on.higherEntry(from).getValue()] += half;
        });
    }

    /** What the floor of a story takes of each lump. */
    List<Lump> lumps(int story) {
        Stream<Lump> ofWalls = structure
                .all(StorySpec::walls)
                .filter(wall -> share(story, wall.foot()) > 0 || share(story, wall.top()) > 0)
                .flatMap(wall -> wall.lumps().stream());
        return Stream.concat(structure.loading().lumps().stream(), ofWalls)
                .filter(lump -> lump.weight() != 0 && share(story, lump.z()) > 0)
                .map(lump -> lump.times(share(story, lump.z())))
                .toList();
    }

    private Stream<SlabSpec> slabs(int story) {
        return structure.all(StorySpec::slabs).filter(slab -> share(story, slab) > 0);
    }

    private double share(int story, SlabSpec slab) {
        return share(
                story, slab.slope() == 0 ? slab.z() : slab.height(slab.region().centroid()));
    }

    /** The share that the floor of a story takes of a weight at a height. Story −1 stands for the ground. */
    private double share(int story, double z) {
        List<StorySpec> stories = structure.stories();
        double level = story < 0 ? 0 : stories.get(story).top();
        if (z < level) {
            return story < 0
                    ? 1
                    : Math.max(
                            0,
                            (z - stories.get(story).foot()) / stories.get(story).height());
        }
        return z == level || story + 1 == stories.size()
                ? 1
                : Math.max(
                        0,
                        (stories.get(story + 1).top() - z)
                                / stories.get(story + 1).height());
    }
}
