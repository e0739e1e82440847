package cl.nazca.fem.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bending stiffness of Katili's discrete Kirchhoff-Mindlin triangle and quadrilateral (DKMT and DKMQ, 1993). They
 * do not lock, and become DKT and DKQ where the plate is thin.
 */
final class Plate {
    private Plate() {}

    /**
     * A side of the element, along which the rotation is quadratic.
     *
     * @param bulge the quadratic part of that rotation, from the corners' freedoms
     * @param shearRatio Katili's φ: how much of the side's flexibility comes from shear
     */
    private record Side(double length, double cos, double sin, double[] bulge, double shearRatio) {}

    /** The matrix for the deflection w and the slopes βx and βy of each corner, where γx = ∂w/∂x + βx. */
    static double[][] stiffness(Facet facet, ShellRigidity rigidity) {
        int count = facet.corners();
        List<Side> sides = IntStream.range(0, count)
                .mapToObj(k -> side(facet, k, rigidity))
                .toList();
        Energy energy = new Energy(3 * count);
        for (Facet.Sample sample : facet.samples()) {
            double[][] curvatures = new double[3][3 * count];
            double[][] shears = new double[2][3 * count];
            for (int k = 0; k < count; k++) {
                double[] gradient = sample.gradient()[k];
                curvatures[0][3 * k + 1] += gradient[0];
                curvatures[1][3 * k + 2] += gradient[1];
                curvatures[2][3 * k + 1] += gradient[1];
                curvatures[2][3 * k + 2] += gradient[0];
                addSide(sides.get(k), bulgeGradient(sample, k), sideField(sample, k), curvatures, shears);
            }
            energy.add(curvatures, rigidity.bending().matrix(), sample.weight());
            if (Double.isFinite(rigidity.shear13())) {
                energy.add(shears, new double[][] {{rigidity.shear13(), 0}, {0, rigidity.shear23()}}, sample.weight());
            }
        }
        return energy.matrix();
    }

    private static void addSide(
            Side side, double[] gradient, double[] field, double[][] curvatures, double[][] shears) {
        double shear = -2.0 / 3 * side.shearRatio * side.length;
        for (int j = 0; j < side.bulge.length; j++) {
            curvatures[0][j] += gradient[0] * side.cos * side.bulge[j];
            curvatures[1][j] += gradient[1] * side.sin * side.bulge[j];
            curvatures[2][j] += (gradient[1] * side.cos + gradient[0] * side.sin) * side.bulge[j];
            shears[0][j] += field[0] * shear * side.bulge[j];
            shears[1][j] += field[1] * shear * side.bulge[j];
        }
    }

    private static Side side(Facet facet, int from, ShellRigidity rigidity) {
        int to = (from + 1) % facet.corners();
        double length = Math.hypot(facet.x()[to] - facet.x()[from], facet.y()[to] - facet.y()[from]);
        double cos = (facet.x()[to] - facet.x()[from]) / length;
        double sin = (facet.y()[to] - facet.y()[from]) / length;
        double bending = cos * cos * rigidity.bending().along1()
                + sin * sin * rigidity.bending().along2();
        double shearRatio =
                12 * bending * (cos * cos / rigidity.shear13() + sin * sin / rigidity.shear23()) / (length * length);
        double factor = -1.5 / (1 + shearRatio);
        double[] bulge = new double[3 * facet.corners()];
        bulge[3 * from] = -factor / length;
        bulge[3 * to] = factor / length;
        for (int corner : new int[] {from, to}) {
            bulge[3 * corner + 1] = factor * cos / 2;
            bulge[3 * corner + 2] = factor * sin / 2;
        }
        return new Side(length, cos, sin, bulge, shearRatio);
    }

    /** The gradient of the quadratic function that is 1 at the middle of a side and 0 on the others. */
    private static double[] bulgeGradient(Facet.Sample sample, int side) {
        if (sample.shape().length == 3) {
            return mix(sample, side, 4, 4);
        }
        double xi = sample.xi();
        double eta = sample.eta();
        return switch (side) {
            case 0 -> sample.toPlane(-xi * (1 - eta), -(1 - xi * xi) / 2);
            case 1 -> sample.toPlane((1 - eta * eta) / 2, -eta * (1 + xi));
            case 2 -> sample.toPlane(-xi * (1 + eta), (1 - xi * xi) / 2);
            default -> sample.toPlane(-(1 - eta * eta) / 2, -eta * (1 - xi));
        };
    }

    /** The vector field whose integral is 1 along a side and 0 along the others. */
    private static double[] sideField(Facet.Sample sample, int side) {
        if (sample.shape().length == 3) {
            return mix(sample, side, 1, -1);
        }
        return switch (side) {
            case 0 -> sample.toPlane((1 - sample.eta()) / 4, 0);
            case 1 -> sample.toPlane(0, (1 + sample.xi()) / 4);
            case 2 -> sample.toPlane(-(1 + sample.eta()) / 4, 0);
            default -> sample.toPlane(0, -(1 - sample.xi()) / 4);
        };
    }

    /** a·Ni·∇Nj + b·Nj·∇Ni for the side from corner i to corner j of a triangle. */
    private static double[] mix(Facet.Sample sample, int i, double a, double b) {
        int j = (i + 1) % 3;
        double[] mixed = new double[2];
        Arrays.setAll(
                mixed,
                k -> a * sample.shape()[i] * sample.gradient()[j][k] + b * sample.shape()[j] * sample.gradient()[i][k]);
        return mixed;
    }
}
