package cl.nazca.tables.fields;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The ranges that the metamodel gives its numbers, worded in the engineer's units. */
public final class Ranges {
    private static final double LARGEST = 1e15;
    private static final double FARTHEST = 1e7;

    private Ranges() {}

    /** Why a feature cannot take a value, and what it can take. */
    public static Optional<String> fault(EStructuralFeature feature, double value, Measure measure) {
        String range = String.valueOf(EcoreUtil.getAnnotation(feature, "nazca", "range"));
        Supplier<String> shown = () -> (TypedNumbers.show(value, measure) + " "
                        + ChosenUnits.get().of(measure).symbol())
                .strip();
        if (!(Math.abs(value) < LARGEST)) {
            return Optional.of(Texts.format("%s is too large. Check the number and its unit.", shown.get()));
        }
        String fault =
                switch (range) {
                    case "positive" ->
                        value > 1 / LARGEST
                                ? ""
                                : Texts.format("%s is out of range. Give a number above 0.", shown.get());
                    case "nonNegative" ->
                        value >= 0 ? "" : Texts.format("%s is out of range. Give 0 or more.", shown.get());
                    case "share" ->
                        value >= 0 && value <= 1
                                ? ""
                                : Texts.format(
                                        "%s is out of range. Give a number from 0 to %s.",
                                        shown.get(), TypedNumbers.show(1, measure));
                    case "poisson" ->
                        value >= 0 && value < 0.5
                                ? ""
                                : Texts.format(
                                        "%s is out of range. Give a ratio from 0 to less than %s.", shown.get(), 0.5);
                    default -> "";
                };
        return Optional.of(fault).filter(text -> !text.isEmpty());
    }

    static double coordinate(String text) {
        double value = Notations.number(text, Measure.LENGTH);
        if (!(Math.abs(value) < FARTHEST)) {
            throw new InputException(
                    Place.BUILDING, "%s is too large. Check the number and its unit.", Texts.excerpt(text));
        }
        return value;
    }
}
