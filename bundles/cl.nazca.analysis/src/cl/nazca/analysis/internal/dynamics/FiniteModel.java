package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.internal.mesh.Mesh;
import cl.nazca.analysis.internal.structure.Name;
import cl.nazca.fem.element.Freedom;
import cl.nazca.fem.element.Vector3;
import cl.nazca.fem.solver.Assembly;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The finite elements and the masses that a building's solution would rest on, for those who solve them elsewhere.
 *
 * @param members the member that an element, by its number, is a piece of. Springs have none.
 */
public record FiniteModel(
        Assembly assembly, IntFunction<Optional<Name>> members, List<RigidFloor> floors, List<Mass> masses) {
    /**
     * A rigid diaphragm. The assembly ties its nodes in plan.
     *
     * @param id its own, where the floor has several parts
     * @param mass in t, or 0 where it does not vibrate
     */
    public record RigidFloor(
            String story, String id, Vector3 center, double mass, double polarInertia, List<Integer> nodes) {}

    /** The mass of a freedom that no diaphragm ties, in t. */
    public record Mass(int node, Freedom freedom, double mass) {}

    /**
     * Validates and meshes a building.
     *
     * @throws InputException if it is invalid or unconnected
     */
    public static FiniteModel of(Building building, Progress progress) {
        Discretization whole = Discretization.of(building, progress);
        Mesh mesh = whole.mesh();
        List<RigidFloor> floors = new ArrayList<>();
        List<Mass> masses = new ArrayList<>();
        for (Discretization.Tied floor : whole.floors()) {
            for (Body body : floor.bodies()) {
                if (body.part().rigid()) {
                    Point center = body.part().centerOfMass();
                    floors.add(new RigidFloor(
                            floor.floor().id(),
                            body.part().id(),
                            new Vector3(
                                    center.x(),
                                    center.y(),
                                    mesh.position(body.nodes().get(0)).z()),
                            body.carriers().get(0).mass(),
                            body.carriers().get(2).mass(),
                            body.nodes()));
                } else {
                    body.carriers().forEach(one -> masses.add(new Mass(one.node(), one.freedom(), one.mass())));
                }
            }
        }
        return new FiniteModel(mesh.assembly(), mesh::member, floors, masses);
    }
}
