package cl.nazca.advice;

import cl.nazca.codes.Check;
import java.util.List;

/**
 * Larger sizes for a building, with what a full analysis of them gave. It keeps no solution.
 *
 * @param volume what they add, in m³
 * @param checks all the checks, with those of the drifts
 */
public record Proposal(Resizing resizing, double volume, DriftChecks drifts, List<Check> checks) {
    /** Whether every drift check passes. */
    public boolean suffices() {
        return drifts.pass();
    }

    /** One that suffices is better than one that does not. Then the lighter is, or else the nearer to passing. */
    boolean isBetterThan(Proposal other) {
        return suffices()
                ? !other.suffices() || volume < other.volume
                : !other.suffices() && drifts.worst() < other.drifts.worst();
    }
}
