package cl.nazca.analysis;

import cl.nazca.model.base.Point;
import java.util.List;

/**
 * A natural mode. Masses are effective ones, as shares of the mass that moves.
 *
 * @param period in seconds
 * @param participation the vector whose projection on a direction, squared, is the share of mass in that direction
 * @param massRz the share of the polar inertia about the building's center of mass
 */
public record Mode(double period, Point participation, double massRz) {
    /** Periods within this share of each other count as one when the dominant one is chosen. */
    private static final double SAME_PERIOD = 1e-3;

    /** Among modes by falling period, the number from 0 of that with the most mass along a direction. */
    public static int dominant(List<Mode> modes, Point direction) {
        int best = 0;
        double most = -1;
        for (int start = 0; start < modes.size(); ) {
            int leader = start;
            int end = start;
            double sum = 0;
            while (end < modes.size()
                    && modes.get(end).period() >= modes.get(start).period() * (1 - SAME_PERIOD)) {
                sum += modes.get(end).mass(direction);
                leader = modes.get(end).mass(direction) > modes.get(leader).mass(direction) ? end : leader;
                end++;
            }
            if (sum > most) {
                most = sum;
                best = leader;
            }
            start = end;
        }
        return best;
    }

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
