package cl.nazca.analysis;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A rule that estimates the peak of a response from its value in each mode. */
@FunctionalInterface
public interface Superposition {
    /** The peak, from the signed values in the order of the modes. */
    double peak(double[] values);

    /** The rule √(ΣΣ ρij·Xi·Xj), for a correlation of two different modes given by their periods, the longer first. */
    static Superposition quadratic(List<Mode> modes, DoubleBinaryOperator correlation) {
        double[][] rho = new double[modes.size()][];
        for (int i = 0; i < rho.length; i++) {
            double shorter = modes.get(i).period();
            rho[i] = modes.subList(0, i).stream()
                    .mapToDouble(longer -> correlation.applyAsDouble(longer.period(), shorter))
                    .toArray();
        }
        return values -> {
            double sum = 0;
            for (int i = 0; i < rho.length; i++) {
                double cross = 0;
                for (int j = 0; j < i; j++) {
                    cross += rho[i][j] * values[j];
                }
                sum += values[i] * (values[i] + 2 * cross);
            }
            return Math.sqrt(Math.max(0, sum));
        };
    }
}
