package cl.nazca.io.dxf.drawing;

import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A straight line or an arc.
 *
 * @param bulge the tangent of a quarter of the angle that it turns counterclockwise, as in DXF; 0 if it is straight
 */
public record Edge(Segment chord, double bulge) {
    /** The most that one chord of an arc turns, in radians. */
    private static final double STEP = Math.PI / 12;

    /** The arc that has a point near its middle. */
    static Edge through(Point from, Point middle, Point to) {
        Segment chord = new Segment(from, to);
        return new Edge(chord, chord.length() > 0 ? -2 * chord.across(middle) / chord.length() : 0);
    }

    public boolean isStraight() {
        return bulge == 0;
    }

    /** The center of an arc. */
    public Point center() {
        return chord.middle().plus(chord.to().minus(chord.from()).normal().times((1 / bulge - bulge) / 4));
    }

    /** Points along it, from its start to its end, near enough to pass for it. */
    public List<Point> points() {
        return isStraight()
                ? List.of(chord.from(), chord.to())
                : IntStream.rangeClosed(0, steps())
                        .mapToObj(i -> at((double) i / steps()))
                        .toList();
    }

    /** An arc that becomes part of an ellipse is given as several arcs. */
    List<Edge> mapped(Transform map) {
        if (isStraight()) {
            return List.of(new Edge(new Segment(map.apply(chord.from()), map.apply(chord.to())), 0));
        }
        int parts = map.keepsCircles() ? 1 : steps();
        return IntStream.range(0, parts)
                .mapToObj(i -> through(
                        map.apply(at((double) i / parts)),
                        map.apply(at((i + 0.5) / parts)),
                        map.apply(at((i + 1.0) / parts))))
                .toList();
    }

    private int steps() {
        return Math.max(1, (int) Math.ceil(4 * Math.atan(Math.abs(bulge)) / STEP - 1e-6));
    }

    /** From the chord and not the center, which a flat arc has very far away. */
    private Point at(double share) {
        if (share == 1) {
            return chord.to();
        }
        double half = 2 * Math.atan(bulge);
        Point way = chord.to().minus(chord.from()).times(Math.sin(half * share) / Math.sin(half));
        double turn = half * (share - 1);
        return chord.from().plus(way.times(Math.cos(turn))).plus(way.normal().times(Math.sin(turn)));
    }
}
