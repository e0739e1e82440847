package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.Release;
import cl.nazca.fem.element.Vector3;
import java.util.List;
import java.util.Set;

/**
 * What columns, beams and braces have in common.
 *
 * @param roll degrees by which its section is turned about its axis
 * @param group its pier or spandrel, or empty
 */
public record Frame(Name name, Profile profile, End start, End end, double roll, List<Stretch> loads, String group) {
    /**
     * One end.
     *
     * @param z the height of its joint
     * @param rigid the length that neither bends nor shears
     * @param offset from the joint to the centroid
     */
    public record End(double z, double rigid, Vector3 offset, Set<Release> releases) {
        public boolean isHinged() {
            return releases.contains(Release.MOMENT3);
        }
    }

    /** A load for each metre, which varies linearly between two shares of the length. */
    public record Stretch(double from, double to, Intensity start, Intensity end) {}

    public boolean isLevel() {
        return start.z == end.z;
    }
}
