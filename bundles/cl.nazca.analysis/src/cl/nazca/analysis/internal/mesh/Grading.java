package cl.nazca.analysis.internal.mesh;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;

/**
 * Divides a length into elements that shrink toward the corners of openings and steps. Stress is singular there, and
 * a uniform mesh would be too stiff.
 */
final class Grading {
    /** The size at a corner, as a share of the largest size. */
    private static final double SMALLEST = 0.06;

    /** How much the size grows for each metre from a corner. */
    private static final double GROWTH = 1.0;

    private static final double RAMP = (1 - SMALLEST) / GROWTH;
    private static final double RAMP_ELEMENTS = -Math.log(SMALLEST) / GROWTH;

    /** More elements than this along one line would not fit in memory. */
    private static final int MOST = 20_000;

    private Grading() {}

    /** The inner division points, as shares of the length. */
    static double[] divide(double length, double size, boolean sharpStart, boolean sharpEnd) {
        double units = length / size;
        double total =
                sharpStart && sharpEnd ? 2 * elements(units / 2) : sharpStart || sharpEnd ? elements(units) : units;
        if (total > MOST) {
            throw new InputException(
                    Place.BUILDING,
                    "a length of %s m is too long for a mesh of %s m. Check that lengths are in metres, or use a coarser mesh.",
                    length,
                    size);
        }
        int count = Math.max(1, (int) Math.ceil(total - 0.02));
        double[] shares = new double[count - 1];
        for (int i = 1; i < count; i++) {
            double passed = total * i / count;
            if (sharpStart && (!sharpEnd || 2 * i <= count)) {
                shares[i - 1] = distance(passed) / units;
            } else if (sharpEnd) {
                shares[i - 1] = 1 - distance(total - passed) / units;
            } else {
                shares[i - 1] = (double) i / count;
            }
        }
        return shares;
    }

    /** How many elements fit between a corner and a distance, given in largest sizes. */
    private static double elements(double distance) {
        return distance < RAMP ? Math.log1p(GROWTH * distance / SMALLEST) / GROWTH : RAMP_ELEMENTS + distance - RAMP;
    }

    private static double distance(double elements) {
        return elements < RAMP_ELEMENTS
                ? Math.expm1(GROWTH * elements) * SMALLEST / GROWTH
                : RAMP + elements - RAMP_ELEMENTS;
    }
}
