package cl.nazca.fem.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The bending of a frame in one plane, by the force method. The unknowns are the shear and the moment at its end, and
 * distances are measured back from there.
 *
 * @param tip the length at the end that neither bends nor shears
 * @param root the same at the start
 * @param releases the sections that pass no moment or no shear
 */
record Flexure(double length, double tip, double root, double bending, double shear, List<Hinge> releases) {
    /** A section without moment, or without shear, at a distance from the end. */
    record Hinge(double at, boolean moment) {
        /** What a unit shear and a unit moment at the end put on it. */
        double[] row() {
            return moment ? new double[] {at, 1} : new double[] {1, 0};
        }

        /** What a unit load at a distance from the end puts on it. */
        double loaded(double load) {
            return at <= load ? 0 : moment ? at - load : 1;
        }
    }

    /** The end's shear and moment for a unit deflection and a unit rotation of it. */
    double[][] stiffness() {
        double[] f = flexibility();
        if (releases.isEmpty()) {
            double determinant = f[0] * f[2] - f[1] * f[1];
            return new double[][] {{f[2] / determinant, -f[1] / determinant}, {-f[1] / determinant, f[0] / determinant}
            };
        }
        if (releases.size() > 1) {
            return new double[2][2];
        }
        double[] n = allowed();
        double work = work(f, n, n);
        return new double[][] {{n[0] * n[0] / work, n[0] * n[1] / work}, {n[0] * n[1] / work, n[1] * n[1] / work}};
    }

    /** The shear and the moment that hold the end still under a unit load at a distance from it. */
    double[] fixedEnd(double load) {
        double[] particular = new double[2];
        if (releases.size() > 1) {
            double[] a = releases.get(0).row();
            double[] b = releases.get(1).row();
            double first = -releases.get(0).loaded(load);
            double second = -releases.get(1).loaded(load);
            double determinant = a[0] * b[1] - a[1] * b[0];
            return Math.abs(determinant) < 1e-9
                    ? new double[] {-1, 0}
                    : new double[] {
                        (first * b[1] - second * a[1]) / determinant, (a[0] * second - b[0] * first) / determinant
                    };
        }
        releases.forEach(hinge -> particular[hinge.moment ? 1 : 0] = -hinge.loaded(load));
        double[] f = flexibility();
        double[] moved = stretches((from, to) -> loaded(Math.max(from, load), to, load));
        moved[0] += f[0] * particular[0] + f[1] * particular[1];
        moved[1] += f[1] * particular[0] + f[2] * particular[1];
        double[][] stiffness = stiffness();
        Arrays.setAll(particular, i -> particular[i] - stiffness[i][0] * moved[0] - stiffness[i][1] * moved[1]);
        return particular;
    }

    boolean isStub() {
        return length - tip - root < 0.05 * length;
    }

    /** The one pair of end forces that its single release lets through. */
    private double[] allowed() {
        double[] row = releases.get(0).row();
        return new double[] {row[1], -row[0]};
    }

    /** A cantilever's deflection by a force, its deflection by a moment, and its rotation by a moment. */
    private double[] flexibility() {
        return stretches((from, to) -> {
            double[] byForce = loaded(from, to, 0);
            return new double[] {byForce[0], byForce[1], Math.max(0, to - from) / bending};
        });
    }

    private double[] stretches(BiFunction<Double, Double, double[]> integral) {
        double[] sum = integral.apply(tip, length - root);
        if (isStub()) {
            double[] whole = integral.apply(0.0, length);
            Arrays.setAll(sum, i -> sum[i] + FrameElement.RIGID * whole[i]);
        }
        return sum;
    }

    /** The deflection and rotation of the end, from one flexible stretch behind a unit load. */
    private double[] loaded(double from, double to, double load) {
        double flexible = Math.max(0, to - from);
        double arm = from + flexible / 2;
        return new double[] {
            flexible / bending * (arm * (arm - load) + flexible * flexible / 12) + flexible / shear,
            flexible / bending * (arm - load)
        };
    }

    private static double work(double[] f, double[] a, double[] b) {
        return a[0] * (f[0] * b[0] + f[1] * b[1]) + a[1] * (f[1] * b[0] + f[2] * b[1]);
    }
}
