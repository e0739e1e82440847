package cl.nazca.fem.element;

import java.util.List;
import java.util.stream.IntStream;

/** A flat triangle or quadrilateral in its own plane, with its corners counterclockwise. */
record Facet(double[] x, double[] y) {
    private static final double GAUSS = 1 / Math.sqrt(3);
    private static final double[] XI = {-1, 1, 1, -1};
    private static final double[] ETA = {-1, -1, 1, 1};

    /**
     * The interpolation at one point.
     *
     * @param shape the corners' shape functions
     * @param gradient their derivatives by x and y, one corner to a row
     * @param inverse the inverse of the Jacobian
     * @param weight the area that the point stands for
     */
    record Sample(double xi, double eta, double[] shape, double[][] gradient, double[][] inverse, double weight) {
        /** Turns derivatives by the natural coordinates into derivatives by x and y. */
        double[] toPlane(double byXi, double byEta) {
            return new double[] {
                inverse[0][0] * byXi + inverse[0][1] * byEta, inverse[1][0] * byXi + inverse[1][1] * byEta
            };
        }
    }

    int corners() {
        return x.length;
    }

    /** The integration points: 2 by 2 in a quadrilateral, three in a triangle. */
    List<Sample> samples() {
        if (corners() == 3) {
            return List.of(at(1.0 / 6, 1.0 / 6), at(2.0 / 3, 1.0 / 6), at(1.0 / 6, 2.0 / 3));
        }
        return IntStream.range(0, 4)
                .mapToObj(i -> at(XI[i] * GAUSS, ETA[i] * GAUSS))
                .toList();
    }

    Sample at(double xi, double eta) {
        double[] shape = {1 - xi - eta, xi, eta};
        double[][] natural = {{-1, -1}, {1, 0}, {0, 1}};
        if (corners() == 4) {
            shape = new double[4];
            natural = new double[4][];
            for (int i = 0; i < 4; i++) {
                shape[i] = (1 + xi * XI[i]) * (1 + eta * ETA[i]) / 4;
                natural[i] = new double[] {XI[i] * (1 + eta * ETA[i]) / 4, ETA[i] * (1 + xi * XI[i]) / 4};
            }
        }
        double[][] jacobian = new double[2][2];
        for (int i = 0; i < corners(); i++) {
            for (int k = 0; k < 2; k++) {
                jacobian[k][0] += natural[i][k] * x[i];
                jacobian[k][1] += natural[i][k] * y[i];
            }
        }
        double area = jacobian[0][0] * jacobian[1][1] - jacobian[0][1] * jacobian[1][0];
        if (!(area > 0)) {
            throw new IllegalArgumentException("a shell element is flat, folded or clockwise");
        }
        double[][] inverse = {
            {jacobian[1][1] / area, -jacobian[0][1] / area}, {-jacobian[1][0] / area, jacobian[0][0] / area}
        };
        Sample sample = new Sample(xi, eta, shape, new double[corners()][], inverse, corners() == 3 ? area / 6 : area);
        for (int i = 0; i < corners(); i++) {
            sample.gradient[i] = sample.toPlane(natural[i][0], natural[i][1]);
        }
        return sample;
    }
}
