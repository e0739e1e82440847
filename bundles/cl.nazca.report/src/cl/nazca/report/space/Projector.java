package cl.nazca.report.space;

import cl.nazca.model.base.Point;

/**
 * Projects one solid after another, into arrays that it reuses, and gives the flat convex facets that face the eye.
 * Nearness is in metres toward the eye.
 */
final class Projector {
    /** Faces nearer to each other than this lie in one plane. */
    static final double FLUSH = 5e-4;

    /** A piece that a mode bends out of its plane by more than this is drawn as triangles. */
    private static final double WARP = 1e-3;

    double[] x = new double[0];
    double[] y = x;
    double[] nearness = x;
    double left;
    double right;
    double top;
    double bottom;
    double nearest;

    private final Projection view;
    private final Sway sway;
    private final int[] triangle = new int[3];

    /** Takes a facet: its corners, and its nearness as {@code base + perX * x + perY * y}. */
    @FunctionalInterface
    interface Facets {
        void take(int[] corners, double base, double perX, double perY);
    }

    Projector(Projection view, Sway sway) {
        this.view = view;
        this.sway = sway;
    }

    /** How much nearer than it is a solid counts, which settles what shows where faces are flush. */
    static double lead(Solid solid) {
        return 3 * FLUSH * solid.kind.ordinal();
    }

    /** Works out where the corners of a solid show, and their bounds. */
    void load(Solid solid) {
        double[] corners = solid.prism.corners;
        int count = solid.prism.size();
        if (x.length < count) {
            x = new double[count];
            y = new double[count];
            nearness = new double[count];
        }
        float[] shifts = sway.shifts(solid);
        left = Double.POSITIVE_INFINITY;
        top = left;
        right = -left;
        bottom = right;
        nearest = right;
        for (int i = 0; i < count; i++) {
            double dx = corners[3 * i] - view.pivot.x() + (shifts == null ? 0 : sway.factor() * shifts[2 * i]);
            double dy = corners[3 * i + 1] - view.pivot.y() + (shifts == null ? 0 : sway.factor() * shifts[2 * i + 1]);
            double dz = corners[3 * i + 2] + solid.foot - view.pivot.z();
            x[i] = view.at.x() + view.scale() * (dx * view.right.x() + dy * view.right.y());
            y[i] = view.at.y() - view.scale() * (dx * view.up.x() + dy * view.up.y() + dz * view.up.z());
            nearness[i] = dx * view.eye.x() + dy * view.eye.y() + dz * view.eye.z();
            left = x[i] < left ? x[i] : left;
            right = x[i] > right ? x[i] : right;
            top = y[i] < top ? y[i] : top;
            bottom = y[i] > bottom ? y[i] : bottom;
            nearest = nearness[i] > nearest ? nearness[i] : nearest;
        }
    }

    Point corner(int number) {
        return new Point(x[number], y[number]);
    }

    /** Gives the facets of a face of the loaded solid. As y runs down, the cross products of their sides are negative. */
    void facets(Prism.Face face, Facets taker) {
        for (int[] piece : face.pieces()) {
            if (piece.length >= 3 && !facet(piece, taker)) {
                for (int i = 2; i < piece.length; i++) {
                    triangle[0] = piece[0];
                    triangle[1] = piece[i - 1];
                    triangle[2] = piece[i];
                    facet(triangle, taker);
                }
            }
        }
    }

    /** Gives a triangle or a quadrilateral if it faces the eye. Returns false instead if it is not flat. */
    private boolean facet(int[] corners, Facets taker) {
        int a = corners[0];
        int b = corners[1];
        int c = corners[2];
        int d = corners[corners.length - 1];
        double twiceArea = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
        if (twiceArea > -1e-7) {
            return (x[c] - x[a]) * (y[d] - y[a]) - (x[d] - x[a]) * (y[c] - y[a]) > -1e-7;
        }
        double toB = nearness[b] - nearness[a];
        double toC = nearness[c] - nearness[a];
        double perX = (toB * (y[c] - y[a]) - toC * (y[b] - y[a])) / twiceArea;
        double perY = (toC * (x[b] - x[a]) - toB * (x[c] - x[a])) / twiceArea;
        double base = nearness[a] - perX * x[a] - perY * y[a];
        if (Math.abs(base + perX * x[d] + perY * y[d] - nearness[d]) > WARP) {
            return false;
        }
        taker.take(corners, base, perX, perY);
        return true;
    }
}
