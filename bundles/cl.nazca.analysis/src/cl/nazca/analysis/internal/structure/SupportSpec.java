package cl.nazca.analysis.internal.structure;

import cl.nazca.fem.element.Freedom;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.Set;

/**
 * What holds a point, or the points of a line.
 *
 * @param springs six rates in the order of the freedoms, for each metre of a line
 * @param axis the direction of the first spring
 */
public record SupportSpec(Name name, Segment line, double z, Set<Freedom> fixed, List<Double> springs, Point axis) {
    public boolean hasSprings() {
        return springs.stream().anyMatch(rate -> rate > 0);
    }
}
