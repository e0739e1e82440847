package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;

/**
 * A seismic weight spread evenly along a horizontal line, which may be a point.
 *
 * @param story the number of the story that it comes from
 */
public record Lump(int story, Segment line, double z, double weight) {
    public Lump times(double factor) {
        return new Lump(story, line, z, weight * factor);
    }

    static Lump at(int story, Point point, double z, double weight) {
        return new Lump(story, new Segment(point, point), z, weight);
    }
}
