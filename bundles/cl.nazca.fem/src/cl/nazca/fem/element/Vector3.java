package cl.nazca.fem.element;

/** A point or a vector in space. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }

    /** To a tenth of a nanometre, so that lengths which differ only by round-off are equal. */
    public Vector3 rounded() {
        return new Vector3(Math.round(x * 1e10) / 1e10, Math.round(y * 1e10) / 1e10, Math.round(z * 1e10) / 1e10);
    }

    /** The component along X, Y or Z, numbered from 0. */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
