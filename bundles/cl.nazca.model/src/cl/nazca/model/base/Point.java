package cl.nazca.model.base;

/** A point or a vector of the plan, in metres. */
public record Point(double x, double y) {
    /** The origin of the plan. */
    public static final Point ORIGIN = new Point(0, 0);

    /** Reads two coordinates with a space between them. */
    public static Point parse(String text) {
        String[] parts = text.trim().split("\\s+");
        if (parts.length != 2) {
            throw new IllegalArgumentException("a point has two coordinates");
        }
        return new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }

    /** The unit vector at an angle from X, exact along the axes. */
    public static Point direction(double degrees) {
        double x = Math.cos(Math.toRadians(degrees));
        double y = Math.sin(Math.toRadians(degrees));
        return degrees % 90 == 0 ? new Point(Math.rint(x) + 0.0, Math.rint(y) + 0.0) : new Point(x, y);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** The vertical component of the cross product. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** This vector turned a right angle counterclockwise. */
    public Point normal() {
        return new Point(-y, x);
    }

    @Override
    public String toString() {
        return "(" + Texts.numbers(x, y) + ")";
    }
}
