package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.Comparator;
import java.util.Optional;

/**
 * A slab.
 *
 * @param rigidity its section, if it bends
 * @param mesh the largest side of its elements
 * @param weight its seismic weight for each square metre, loads included
 */
public record SlabSpec(
        String id, Region region, Optional<ShellRigidity> rigidity, Point axis1, double mesh, double weight) {
    public Polygon outline() {
        return region.outline();
    }

    /** The edge that its rows of elements follow. */
    public Segment longestEdge() {
        return outline().edges().stream()
                .max(Comparator.comparingDouble(Segment::length))
                .orElseThrow();
    }
}
