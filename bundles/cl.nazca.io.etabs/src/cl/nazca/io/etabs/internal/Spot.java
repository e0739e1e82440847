package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;

/** A point in space. Its height is measured from the file's base. */
record Spot(Point at, double z) {
    /** Heights closer than this are one. */
    static final double TOLERANCE = Segment.TOLERANCE;

    /** A length without the round-off of units and sums. */
    static double rounded(double length) {
        return Math.round(length * 1e9) / 1e9;
    }

    double distance(Spot other) {
        return Math.hypot(at.distance(other.at), z - other.z);
    }

    boolean isAt(double height) {
        return Math.abs(z - height) <= TOLERANCE;
    }

    /** The spot a share of the way to another. */
    Spot toward(Spot other, double share) {
        return new Spot(at.times(1 - share).plus(other.at.times(share)), z + share * (other.z - z));
    }
}
