package cl.nazca.analysis.internal.structure;

import cl.nazca.analysis.FloorPart;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Segment;
import cl.nazca.model.base.Units;
import java.util.List;

/**
 * A weight spread over the plan.
 *
 * @param gyrationSquared the square of its polar radius of gyration about its center
 */
public record Inertia(double weight, Point center, double gyrationSquared) {
    public static Inertia at(Point point, double weight) {
        return new Inertia(weight, point, 0);
    }

    public static Inertia along(Segment line, double weight) {
        return new Inertia(weight, line.middle(), line.length() * line.length() / 12);
    }

    /** A part of a floor, moved by a vector. */
    public static Inertia of(FloorPart part, Point shift) {
        return new Inertia(
                part.weight(),
                part.centerOfMass().plus(shift),
                part.weight() == 0 ? 0 : part.polarInertia() * Units.GRAVITY / part.weight());
    }

    /** About its center, in t·m². */
    public double polarInertia() {
        return weight / Units.GRAVITY * gyrationSquared;
    }

    /** The parts as one body, which is at the given point if they weigh nothing. */
    public static Inertia sum(List<Inertia> parts, Point fallback) {
        double weight = parts.stream().mapToDouble(Inertia::weight).sum();
        if (weight == 0) {
            return at(fallback, 0);
        }
        Point moment = Point.ORIGIN;
        for (Inertia part : parts) {
            moment = moment.plus(part.center.minus(fallback).times(part.weight));
        }
        Point center = fallback.plus(moment.times(1 / weight));
        double polar = parts.stream()
                .mapToDouble(part -> part.weight * (part.gyrationSquared + Math.pow(part.center.distance(center), 2)))
                .sum();
        return new Inertia(weight, center, polar / weight);
    }
}
