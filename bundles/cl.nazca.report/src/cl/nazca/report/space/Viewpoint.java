package cl.nazca.report.space;

import cl.nazca.model.base.Point;

/**
 * Where a building is seen from, in degrees.
 *
 * @param azimuth the direction of the eye in plan, from X
 * @param tilt how far the eye is above the horizon
 */
public record Viewpoint(double azimuth, double tilt) {
    /** From above the corner with the largest X and the least Y. */
    public static final Viewpoint CORNER = new Viewpoint(-58, 24);

    /** With X to the right. */
    public static final Viewpoint FRONT = new Viewpoint(-90, 0);

    /** With Y to the right. */
    public static final Viewpoint SIDE = new Viewpoint(0, 0);

    /** As the plan shows it. */
    public static final Viewpoint TOP = new Viewpoint(-90, 90);

    /** The viewpoint after an orbit, which stops right above and right below. */
    public Viewpoint turned(double around, double up) {
        return new Viewpoint((azimuth + around) % 360, Math.max(-90, Math.min(90, tilt + up)));
    }

    Xyz right() {
        return Xyz.of(Point.direction(azimuth).normal(), 0);
    }

    Xyz up() {
        return eye().cross(right());
    }

    /** The unit vector toward the eye. */
    Xyz eye() {
        Point slope = Point.direction(tilt);
        return Xyz.of(Point.direction(azimuth).times(slope.x()), slope.y());
    }
}
