package cl.nazca.tables.numbers;

import cl.nazca.model.base.UnitSystem;

/** The units in which numbers are shown and typed now. */
public final class ChosenUnits {
    private static volatile UnitSystem chosen = UnitSystem.SI;

    private ChosenUnits() {}

    public static UnitSystem get() {
        return chosen;
    }

    public static void adopt(UnitSystem units) {
        chosen = units;
    }
}
