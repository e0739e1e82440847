package cl.nazca.model.base;

/** What a number measures. Inside the product it is always in the unit named here. */
public enum Measure {
    /** A pure number. */
    NONE,
    /** A share of 1, shown in percent. */
    SHARE,
    /** A drift over the story's height, shown in thousandths. */
    DRIFT,
    /** s. */
    PERIOD,
    /** Degrees. */
    ANGLE,
    /** m. */
    LENGTH,
    /** m, shown in a smaller unit. */
    DISPLACEMENT,
    /** m². */
    AREA,
    /** m⁴. */
    INERTIA,
    /** kN. */
    FORCE,
    /** kN·m. */
    MOMENT,
    /** kN/m. */
    LINE_LOAD,
    /** kN/m². */
    PRESSURE,
    /** MPa. */
    STRESS,
    /** kN/m³. */
    UNIT_WEIGHT,
    /** g. */
    ACCELERATION,
    /** m/s. */
    VELOCITY
}
