package cl.nazca.analysis.internal.structure;

import cl.nazca.model.Story;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.List;

/** The heights at which members end. Those that nearly coincide are one, and the floors prevail. */
final class Elevations {
    private final double[] levels;

    /** In rising order. */
    private double[] known;

    Elevations(List<Story> stories) {
        levels = new double[stories.size() + 1];
        for (int i = 0; i < stories.size(); i++) {
            levels[i + 1] = levels[i] + stories.get(i).getHeight();
        }
        known = levels.clone();
    }

    /** The foot of a story, or the roof after the last. */
    double level(int story) {
        return levels[story];
    }

    int stories() {
        return levels.length - 1;
    }

    /** The height as one of the known ones, which it becomes if none is near. */
    double snap(double z) {
        double near = near(z);
        int place = Arrays.binarySearch(known, near);
        if (place < 0) {
            known = Arrays.copyOf(known, known.length + 1);
            System.arraycopy(known, ~place, known, ~place + 1, known.length - 1 - ~place);
            known[~place] = near;
        }
        return near;
    }

    /** A known height near this one, or else itself. */
    double near(double z) {
        int place = Arrays.binarySearch(known, z);
        if (place >= 0) {
            return z;
        }
        double below = known[Math.max(0, ~place - 1)];
        double above = known[Math.min(known.length - 1, ~place)];
        double nearest = Math.abs(below - z) <= Math.abs(above - z) ? below : above;
        return Math.abs(nearest - z) <= Segment.TOLERANCE + 1e-9 ? nearest : z;
    }
}
