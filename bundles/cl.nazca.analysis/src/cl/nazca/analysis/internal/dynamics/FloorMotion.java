package cl.nazca.analysis.internal.dynamics;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.FloorLoad;
import cl.nazca.analysis.FloorPart;
import cl.nazca.analysis.internal.structure.Inertia;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How a floor moves, part by part.
 *
 * @param lowest the lowest floor on which a column that reaches this one stands, or −1 for the ground
 */
public record FloorMotion(Floor floor, List<PartMotion> parts, int lowest) {
    /** The part that a point lies on, or else the nearest one that is not loose. */
    public PartMotion at(Point point) {
        return parts.size() == 1
                ? parts.get(0)
                : parts.stream()
                        .filter(part -> !part.part().loose() || part.isJoint(point))
                        .min(Comparator.comparingDouble(part -> part.part().loose() ? -1 : part.distance(point)))
                        .orElseThrow();
    }

    /** How far a point lies from its slabs and joints. */
    public double distance(Point point) {
        return parts.stream().mapToDouble(part -> part.distance(point)).min().orElseThrow();
    }

    /** The share of each part in a force on the floor. */
    public double[] shares() {
        return parts.stream()
                .mapToDouble(part -> floor.weight() > 0 ? part.part().weight() / floor.weight() : 1.0 / parts.size())
                .toArray();
    }

    /** Shares a load among the parts as their inertia would. Loose joints take none of the torque. */
    public List<FloorLoad> share(FloorLoad load) {
        List<FloorPart> bodies =
                floor.parts().stream().filter(part -> !part.loose()).toList();
        Inertia turning = Inertia.sum(
                bodies.stream().map(part -> Inertia.of(part, Point.ORIGIN)).toList(), floor.centerOfMass());
        boolean byInertia = bodies.size() > 1 && turning.polarInertia() > 0;
        double[] shares = shares();
        List<FloorLoad> loads = new ArrayList<>();
        for (FloorPart part : floor.parts()) {
            Point force = load.force().times(shares[loads.size()]);
            double turn = part.loose() ? 0 : load.torque() / (byInertia ? turning.polarInertia() : bodies.size());
            loads.add(
                    byInertia
                            ? new FloorLoad(
                                    force.plus(part.centerOfMass()
                                            .minus(turning.center())
                                            .normal()
                                            .times(turn * part.weight() / Units.GRAVITY)),
                                    turn * part.polarInertia())
                            : new FloorLoad(force, turn));
        }
        return loads;
    }

    /** The work of a load on the floor, which is also its motion as a whole under a unit one. */
    public double[] work(List<FloorLoad> loads) {
        double[] sum = new double[parts.get(0).motion()[0].length];
        for (int i = 0; i < parts.size(); i++) {
            FloorLoad load = loads.get(i);
            Rows.add(
                    sum,
                    1,
                    Rows.mix(
                            parts.get(i).motion(),
                            load.force().x(),
                            load.force().y(),
                            load.torque()));
        }
        return sum;
    }
}
