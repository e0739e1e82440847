package cl.nazca.codes.nch433.procedure;

/** The coupling of two modes, NCh433 6.3.6.2. Periods are in seconds, the longer first. */
public final class Correlation {
    private Correlation() {}

    /** Formula (6-14), for a damping that all modes share. */
    public static double cqc(double longer, double shorter, double damping) {
        double r = longer / shorter;
        return 8
                * damping
                * damping
                * r
                * Math.sqrt(r)
                / ((1 + r) * (1 - r) * (1 - r) + 4 * damping * damping * r * (1 + r));
    }

    /** Formulas (6-15) and (6-16), for white noise filtered by a soil of period T0. The logarithm is decimal. */
    public static double filtered(double longer, double shorter, double soilPeriod) {
        double ratio = longer / shorter;
        double plain = ratio >= 1.25 ? 0 : 1 + 4 * (1 - ratio);
        double relative = longer / soilPeriod;
        if (relative >= 1.35) {
            return plain;
        }
        return relative <= 0.01 ? 1 : 1 - 0.22 * (1 - plain) * Math.pow(Math.log10(relative) + 2, 2);
    }
}
