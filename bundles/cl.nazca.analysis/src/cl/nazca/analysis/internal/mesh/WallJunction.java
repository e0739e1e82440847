package cl.nazca.analysis.internal.mesh;

import cl.nazca.fem.element.Element;
import cl.nazca.fem.element.Vector3;
import cl.nazca.model.base.Point;
import java.util.List;
import java.util.function.Function;

/**
 * The walls that meet at one node of their foot or top, where a column runs on into them. The column's forces there belong to
 * those walls, and each takes the part that it is stiff for, whatever their order.
 */
final class WallJunction {
    /** A wall's stiffness across its plane over that in it: (t/L)², for a length of twenty thicknesses. */
    private static final double ACROSS = 1.0 / 400;

    private final List<Leg> legs;

    /** A wall that leaves the node along a unit vector. One that passes through has twice the stiffness. */
    record Leg(Cut cut, Point direction, double stiffness) {}

    WallJunction(List<Leg> legs) {
        this.legs = legs;
    }

    /** Shares out the forces at one node of an element. The shares add up to the whole. */
    void share(Element element, int corner, Vector3 position) {
        for (Leg leg : legs) {
            leg.cut
                    .gauge()
                    .add(
                            element,
                            corner,
                            position,
                            along -> share(leg, along, Leg::direction),
                            about -> share(leg, about, other -> other.direction.normal()));
        }
    }

    /** (ΣK)⁻¹·K·v, where K is a leg's stiffness: full along its strong axis and vertically, and slight across. */
    private Vector3 share(Leg leg, Vector3 vector, Function<Leg, Point> strong) {
        Point rowX = Point.ORIGIN;
        Point rowY = Point.ORIGIN;
        double total = 0;
        for (Leg other : legs) {
            rowX = rowX.plus(resist(other, new Point(1, 0), strong));
            rowY = rowY.plus(resist(other, new Point(0, 1), strong));
            total += other.stiffness;
        }
        Point own = resist(leg, new Point(vector.x(), vector.y()), strong);
        double determinant = rowX.cross(rowY);
        return new Vector3(
                own.cross(rowY) / determinant, rowX.cross(own) / determinant, vector.z() * leg.stiffness / total);
    }

    private static Point resist(Leg leg, Point vector, Function<Leg, Point> strong) {
        Point axis = strong.apply(leg);
        return axis.times(axis.dot(vector)).plus(vector.times(ACROSS)).times(leg.stiffness);
    }
}
