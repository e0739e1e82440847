package cl.nazca.fem.solver;

/**
 * What was read in some cases. The last index of each array is the case.
 *
 * @param forces the six values of each gauge
 * @param motions the motion of each watched freedom
 */
public record Readings(double[][][] forces, double[][] motions) {}
