package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.ShellRigidity;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Polygon;
import cl.nazca.model.base.Region;
import cl.nazca.model.base.Segment;
import java.util.Comparator;

/**
 * A slab.
 *
 * @param z the height of its first corner
 * @param slope its rise for each metre of plan along its axis 1
 * @param tied whether a rigid diaphragm holds all of it in its plane
 * @param mesh the largest side of its elements
 * @param weight for each square metre of its plan, loads included
 * @param subgrade the modulus of the ground under it, or 0
 */
public record SlabSpec(
        Name name,
        Region region,
        double z,
        double slope,
        ShellRigidity rigidity,
        boolean bends,
        boolean tied,
        Point axis1,
        double mesh,
        Intensity weight,
        boolean oneWay,
        double subgrade) {
    public String id() {
        return name.id();
    }

    public Polygon outline() {
        return region.outline();
    }

    /** Whether it has any stiffness that counts. */
    public boolean isMeshed() {
        return bends || !tied;
    }

    /** Whether it is horizontal at a height. */
    public boolean liesAt(double height) {
        return slope == 0 && z == height;
    }

    /** Whether a point of the plan lies on it. A floor may have hundreds of slabs, so the far ones are told by their bounds. */
    public boolean covers(Point point) {
        int sides = 0;
        double reach = 2 * Segment.TOLERANCE;
        for (Point corner : outline().corners()) {
            sides |= (corner.x() <= point.x() + reach ? 1 : 0)
                    | (corner.x() >= point.x() - reach ? 2 : 0)
                    | (corner.y() <= point.y() + reach ? 4 : 0)
                    | (corner.y() >= point.y() - reach ? 8 : 0);
        }
        return sides == 15 && region.covers(point);
    }

    public double height(Point point) {
        return z + slope * point.minus(outline().corners().get(0)).dot(axis1);
    }

    /** The edge that its rows of elements follow. */
    public Segment longestEdge() {
        return outline().edges().stream()
                .max(Comparator.comparingDouble(Segment::length))
                .orElseThrow();
    }
}
