package cl.nazca.analysis.internal.structure;

import cl.nazca.model.Story;
import cl.nazca.model.base.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The heights at which members end. Those that nearly coincide are one, and the floors prevail. */
final class Elevations {
    private final double[] levels;
    private final TreeSet<Double> known = new TreeSet<>();

    Elevations(List<Story> stories) {
        levels = new double[stories.size() + 1];
        for (int i = 0; i < stories.size(); i++) {
            levels[i + 1] = levels[i] + stories.get(i).getHeight();
        }
        Arrays.stream(levels).forEach(known::add);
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
        known.add(near);
        return near;
    }

    /** A known height near this one, or else itself. */
    double near(double z) {
        return Stream.of(known.floor(z), known.ceiling(z))
                .filter(other -> other != null && Math.abs(other - z) <= Segment.TOLERANCE + 1e-9)
                .min(Comparator.comparingDouble(other -> Math.abs(other - z)))
                .orElse(z);
    }
}
