package cl.nazca.codes;

import cl.nazca.analysis.Mode;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import java.util.Comparator;
import java.util.List;

/**
 * The modes of a building that was analyzed elsewhere. Their participations have no signs, which a base shear along X
 * or Y does not need.
 *
 * @param modes longest period first
 * @param weight the seismic weight P
 * @param movingWeight the weight of which the modes' masses are shares: P, less what is lumped at the supports
 */
public record ModalTable(List<Mode> modes, double weight, double movingWeight) {
    /** Its directions, X and then Y. */
    public static final List<Point> AXES = List.of(new Point(1, 0), new Point(0, 1));

    /** @throws InputException if a weight is out of range */
    public ModalTable {
        modes = modes.stream()
                .sorted(Comparator.comparingDouble(Mode::period).reversed())
                .toList();
        if (!(weight > 1e-6 && weight < 1e12)) {
            throw new InputException(Place.BUILDING, "the seismic weight is out of range. Give one above 0.");
        }
        if (!(movingWeight > 1e-6 && movingWeight <= weight * (1 + 1e-9))) {
            throw new InputException(
                    Place.BUILDING,
                    "the weight that moves is out of range. Give one above 0, up to the seismic weight.");
        }
    }

    /** The share of the mass that its modes hold along an axis. */
    public double mass(Point axis) {
        return modes.stream().mapToDouble(mode -> mode.mass(axis)).sum();
    }
}
