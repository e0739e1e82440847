package cl.nazca.records;

/**
 * The response of a linear oscillator to a ground motion. It is exact for an acceleration that is linear between its
 * samples, the method of Nigam and Jennings.
 *
 * @param period in seconds
 * @param damping the share of critical damping, below 1
 */
public record Oscillator(double period, double damping) {
    /** The response is looked at this often in each cycle, which misses a peak by at most 0.05%. */
    private static final int LOOKS = 100;

    /** Below a tenth of the time step, the oscillator only follows the ground. */
    private static final double RIGID = 0.1;

    /** The pseudo-acceleration ω²·max|u|, in g, from rest and with the free vibration after the record. */
    public double pseudoAcceleration(Accelerogram motion) {
        if (period <= RIGID * motion.step()) {
            return motion.peak();
        }
        int parts = (int) Math.ceil(LOOKS * motion.step() / period);
        double step = motion.step() / parts;
        double omega = 2 * Math.PI / period;
        double damped = omega * Math.sqrt(1 - damping * damping);
        double decay = Math.exp(-damping * omega * step);
        double cos = decay * Math.cos(damped * step);
        double sin = decay * Math.sin(damped * step) / damped;
        double[] ground = motion.values();
        int still = (int) Math.ceil(period / motion.step());
        double displacement = 0;
        double velocity = 0;
        double largest = 0;
        for (int i = 1; i < ground.length + still; i++) {
            double start = i < ground.length ? ground[i - 1] : 0;
            double slope = i < ground.length ? (ground[i] - start) / motion.step() : 0;
            // Under a linear load, the motion is a free vibration about a point that moves at a steady rate.
            double rate = -slope / (omega * omega);
            double center = -start / (omega * omega) - 2 * damping * rate / omega;
            for (int part = 0; part < parts; part++) {
                double free = displacement - center;
                double freeRate = velocity - rate;
                center += rate * step;
                displacement = center + free * cos + (freeRate + damping * omega * free) * sin;
                velocity = rate + freeRate * cos - (omega * omega * free + damping * omega * freeRate) * sin;
                largest = Math.max(largest, Math.abs(displacement));
            }
        }
        return omega * omega * largest;
    }
}
