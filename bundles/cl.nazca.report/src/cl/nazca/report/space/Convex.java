package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Cuts convex polygons of a picture. */
final class Convex {
    /** Less than this area, in square units of the picture, cannot be seen. */
    private static final double SPECK = 1e-3;

    private Convex() {}

    /** A linear function of the picture. As a half plane, it is where the function is positive. */
    record Linear(double base, double perX, double perY) {
        /** The distance from a side of a facet, which is positive inside it. */
        static Linear inside(Point from, Point to) {
            Point inward = from.minus(to).normal().times(1 / from.distance(to));
            return new Linear(-inward.dot(from), inward.x(), inward.y());
        }

        double at(Point point) {
            return base + perX * point.x() + perY * point.y();
        }

        Linear minus(Linear other, double constant) {
            return new Linear(base - other.base - constant, perX - other.perX, perY - other.perY);
        }

        Linear opposite() {
            return new Linear(-base, -perX, -perY);
        }
    }

    /** The part of a polygon in a half plane. */
    static List<Point> clip(List<Point> polygon, Linear half) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            double before = half.at(from);
            double after = half.at(to);
            if (before > 0) {
                kept.add(from);
            }
            if (before > 0 != after > 0) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
        }
        return kept;
    }

    /** What is left of a polygon without the part that lies in all of some half planes. */
    static List<List<Point>> without(List<Point> polygon, List<Linear> halves) {
        List<Point> common = polygon;
        for (int i = 0; i < halves.size() && !common.isEmpty(); i++) {
            common = clip(common, halves.get(i));
        }
        if (isSpeck(common)) {
            return List.of(polygon);
        }
        List<List<Point>> pieces = new ArrayList<>();
        List<Point> rest = polygon;
        for (Linear half : halves) {
            List<Point> outside = clip(rest, half.opposite());
            if (!isSpeck(outside)) {
                pieces.add(outside);
            }
            rest = clip(rest, half);
        }
        return pieces;
    }

    /** The smallest convex polygon around some points, by Andrew's monotone chain. */
    static List<Point> hull(List<Point> points) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.<Point>comparingLong(point -> Math.round(point.x() * 1e6))
                .thenComparingDouble(Point::y));
        List<Point> hull = new ArrayList<>();
        for (int pass = 0; pass < 2 && !sorted.isEmpty(); pass++) {
            int start = hull.size();
            for (Point point : sorted) {
                while (hull.size() >= start + 2
                        && hull.get(hull.size() - 1)
                                        .minus(point)
                                        .cross(hull.get(hull.size() - 2).minus(point))
                                >= -1e-9) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(sorted);
        }
        return hull;
    }

    static boolean isSpeck(List<Point> polygon) {
        double twice = 0;
        for (int i = 2; i < polygon.size(); i++) {
            twice += polygon.get(i - 1)
                    .minus(polygon.get(0))
                    .cross(polygon.get(i).minus(polygon.get(0)));
        }
        return Math.abs(twice) < 2 * SPECK;
    }
}
