package cl.nazca.analysis;

import cl.nazca.model.base.Point;

/**
 * A natural mode. Masses are effective ones, as shares of the mass that moves.
 *
 * @param period in seconds
 * @param participation the vector whose projection on a direction, squared, is the share of mass in that direction
 * @param massRz the share of the polar inertia about the building's center of mass
 */
public record Mode(double period, Point participation, double massRz) {
    /** The share of mass along a unit vector. */
    public double mass(Point direction) {
        return Math.pow(participation.dot(direction), 2);
    }

    public double massX() {
        return participation.x() * participation.x();
    }

    public double massY() {
        return participation.y() * participation.y();
    }
}
