package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.List;

/** One diaphragm of a floor: the slabs and the further joints that it holds. */
public record PartSpec(String id, boolean rigid, List<Region> slabs, List<Point> joints) {
    public boolean holds(Point point) {
        return joints.stream().anyMatch(joint -> joint.distance(point) <= Segment.TOLERANCE)
                || slabs.stream().anyMatch(slab -> slab.covers(point));
    }
}
