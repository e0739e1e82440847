package cl.nazca.report.space;

import cl.nazca.model.base.Point;

/** A point or a vector of space, in metres, with Z up. */
public record Xyz(double x, double y, double z) {
    static final Xyz UP = new Xyz(0, 0, 1);

    public static Xyz of(Point plan, double z) {
        return new Xyz(plan.x(), plan.y(), z);
    }

    public Point plan() {
        return new Point(x, y);
    }

    public Xyz plus(Xyz other) {
        return new Xyz(x + other.x, y + other.y, z + other.z);
    }

    public Xyz minus(Xyz other) {
        return new Xyz(x - other.x, y - other.y, z - other.z);
    }

    public Xyz times(double factor) {
        return new Xyz(x * factor, y * factor, z * factor);
    }

    public double dot(Xyz other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Xyz cross(Xyz other) {
        return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    Xyz unit() {
        return times(1 / length());
    }
}
