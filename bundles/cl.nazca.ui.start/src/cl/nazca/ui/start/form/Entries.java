package cl.nazca.ui.start.form;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.document.DisplayUnits;
import java.util.OptionalDouble;

/** Refuses numbers that make no sense. */
public final class Entries {
    private Entries() {}

    public static double positive(double value) {
        if (value <= 0) {
            throw new InputException(Place.BUILDING, "give a value above zero.");
        }
        return value;
    }

    public static double notNegative(double value) {
        if (value < 0) {
            throw new InputException(Place.BUILDING, "give zero or more.");
        }
        return value;
    }

    /** A value within bounds, all in internal units. The message gives them in the chosen ones. */
    public static double within(OptionalDouble value, double least, double most, Measure measure) {
        if (value.isEmpty() || value.getAsDouble() < least || value.getAsDouble() > most) {
            UnitSystem.Unit unit = DisplayUnits.get().of(measure);
            throw new InputException(
                    Place.BUILDING,
                    "give a value from %s to %s.",
                    least * unit.factor(),
                    (Texts.number(most * unit.factor()) + " " + unit.symbol()).strip());
        }
        return value.getAsDouble();
    }
}
