package cl.nazca.analysis;

import cl.nazca.analysis.internal.dynamics.Rows;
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
            double[] weighted = values.clone();
            for (int i = 1; i < rho.length; i++) {
                Rows.add(weighted, 2 * values[i], rho[i]);
            }
            double sum = Rows.dot(values, weighted);
            return Math.sqrt(Math.max(0, sum));
        };
    }
}
