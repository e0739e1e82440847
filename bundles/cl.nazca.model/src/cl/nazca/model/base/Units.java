package cl.nazca.model.base;

/** Constants of the internal units: m, kN and s. */
public final class Units {
    /** Standard gravity, in m/s². */
    public static final double GRAVITY = 9.80665;

    /** One megapascal, in kN/m². */
    public static final double MEGAPASCAL = 1000;

    private Units() {}
}
