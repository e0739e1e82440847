package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.internal.mesh.Ground;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The freedoms that carry the mass of one part of a floor. A rigid one has three, at its center of mass. A flexible one
 * has two at each node, and its motion as a whole is the rigid one that fits them best, weighted by mass.
 *
 * @param slabs what it covers
 * @param nodes the nodes that it holds
 * @param moves whether its mass counts in the vibration: not in a basement, nor where the ground holds it
 */
public record Body(FloorPart part, List<Region> slabs, List<Integer> nodes, List<Carrier> carriers, boolean moves) {
    /**
     * One freedom.
     *
     * @param key its name in the assembly
     * @param node its node, or −1 on a rigid body
     * @param spread its motion under a unit ux, uy and rz of the body as a whole
     * @param fit its share in each of those three
     */
    public record Carrier(int key, int node, Freedom freedom, double mass, double[] spread, double[] fit) {}

    /** Ties some nodes to three new masters. */
    static Body rigid(FloorPart part, List<Region> slabs, List<Integer> nodes, Assembly assembly, boolean moves) {
        int first = assembly.masters();
        List<Carrier> carriers = new ArrayList<>();
        for (Freedom freedom : Freedom.IN_PLAN) {
            double[] unit = new double[3];
            unit[carriers.size()] = 1;
            double mass = freedom == Freedom.RZ ? part.polarInertia() : part.weight() / Units.GRAVITY;
            carriers.add(
                    new Carrier(Assembly.masterKey(assembly.addMaster()), -1, freedom, moves ? mass : 0, unit, unit));
        }
        Vector3 center =
                new Vector3(part.centerOfMass().x(), part.centerOfMass().y(), 0);
        nodes.forEach(node -> assembly.tieToFloor(node, first, center));
        return new Body(part, slabs, nodes, carriers, moves);
    }

    /** Gives freedoms to the nodes with some weights, but for those that the ground fixes. */
    static Body flexible(
            FloorPart part,
            List<Region> slabs,
            List<Integer> nodes,
            double[] weights,
            Mesh mesh,
            Ground ground,
            boolean moves) {
        double[] shares = Arrays.stream(weights)
                .map(weight -> part.weight() > 0 ? weight / part.weight() : 1.0 / weights.length)
                .toArray();
        List<Point> arms = nodes.stream()
                .map(node -> mesh.plan(node).minus(part.centerOfMass()))
                .toList();
        double polar = IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * arms.get(i).dot(arms.get(i)))
                .sum();
        List<Carrier> carriers = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            for (Freedom freedom : List.of(Freedom.UX, Freedom.UY)) {
                Point way = Point.direction(freedom == Freedom.UX ? 0 : 90);
                double turn = arms.get(i).cross(way);
                if (!ground.fixes(nodes.get(i), freedom)) {
                    carriers.add(new Carrier(
                            Assembly.key(nodes.get(i), freedom),
                            nodes.get(i),
                            freedom,
                            moves ? weights[i] / Units.GRAVITY : 0,
                            new double[] {way.x(), way.y(), turn},
                            new double[] {
                                shares[i] * way.x(), shares[i] * way.y(), polar > 1e-12 ? shares[i] * turn / polar : 0
                            }));
                }
            }
        }
        return new Body(part, slabs, nodes, carriers, moves);
    }
}
