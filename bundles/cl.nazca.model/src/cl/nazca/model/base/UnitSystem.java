package cl.nazca.model.base;

/** The units in which numbers are shown and typed. */
public enum UnitSystem {
    /** kN, MPa and mm. */
    SI,
    /** tonf, kgf/cm² and cm. */
    TECHNICAL;

    /**
     * One unit.
     *
     * @param factor what an internal value is multiplied by to be in this unit
     * @param decimals how many a table of results shows
     */
    public record Unit(String symbol, double factor, int decimals) {}

    public Unit of(Measure measure) {
        boolean si = this == SI;
        double force = si ? 1 : 1 / Units.GRAVITY;
        String name = si ? "kN" : "tonf";
        return switch (measure) {
            case NONE -> new Unit("", 1, 3);
            case SHARE -> new Unit("%", 100, 1);
            case DRIFT -> new Unit("‰", 1000, 3);
            case PERIOD -> new Unit("s", 1, 3);
            case ANGLE -> new Unit("°", 1, 1);
            case LENGTH -> new Unit("m", 1, 2);
            case DISPLACEMENT -> si ? new Unit("mm", 1000, 1) : new Unit("cm", 100, 2);
            case AREA -> si ? new Unit("m²", 1, 4) : new Unit("cm²", 1e4, 1);
            case INERTIA -> si ? new Unit("m⁴", 1, 6) : new Unit("cm⁴", 1e8, 0);
            case FORCE -> new Unit(name, force, 1);
            case MOMENT -> new Unit(name + "·m", force, 1);
            case LINE_LOAD -> new Unit(name + "/m", force, 2);
            case PRESSURE -> si ? new Unit("kN/m²", 1, 2) : new Unit("kgf/m²", 1000 * force, 0);
            case STRESS -> si ? new Unit("MPa", 1, 2) : new Unit("kgf/cm²", 100 * force, 1);
            case UNIT_WEIGHT -> new Unit(name + "/m³", force, 2);
            case ACCELERATION -> new Unit("g", 1, 4);
            case VELOCITY -> new Unit("m/s", 1, 1);
        };
    }

    /** A value in this system, without its unit. */
    public String number(double value, Measure measure) {
        Unit unit = of(measure);
        return Texts.fixed(value * unit.factor, unit.decimals);
    }

    /** A value in this system, with its unit. */
    public String show(double value, Measure measure) {
        return (number(value, measure) + " " + of(measure).symbol).strip();
    }

    /** A heading with the unit of its column, as in "Shear (kN)". */
    public String heading(String name, Measure measure) {
        return of(measure).symbol.isEmpty() ? name : name + " (" + of(measure).symbol + ")";
    }
}
