package cl.nazca.tables.fields;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.numbers.TypedNumbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One thing that can be read of an object, and mostly written too: a column of a table, or a row of the properties. */
public abstract class Field {
    private static final int SHOWN_DIGITS = 6;
    private final Title title;

    /**
     * What a field is called.
     *
     * @param groups the nested parts that it lies in, from the outermost
     * @param axis X or Y for a coordinate, and otherwise empty
     */
    public record Title(List<Caption> groups, Caption caption, String axis) {
        static Title of(String key) {
            return new Title(List.of(), Captions.of(key), "");
        }

        /** What tells it from the other fields of an object, in any language. */
        public String key() {
            return groups.stream().map(group -> group.label() + "/").collect(Collectors.joining()) + caption.label()
                    + axis + "/" + caption.measure();
        }

        public String group() {
            return groups.stream().map(Caption::name).collect(Collectors.joining(": "));
        }

        /** Its name inside its group. */
        public String name() {
            return (caption.name() + " " + axis).strip();
        }

        public String fullName() {
            return groups.isEmpty() ? name() : group() + ": " + name();
        }

        /** Whether the workbench edits it outside its tables, or not at all. */
        public boolean isElsewhere() {
            return caption.isElsewhere() || groups.stream().anyMatch(Caption::isElsewhere);
        }

        int[] order() {
            return Stream.concat(groups.stream(), Stream.of(caption))
                    .mapToInt(Caption::order)
                    .toArray();
        }
    }

    Field(Title title) {
        this.title = title;
    }

    public final Title title() {
        return title;
    }

    public final Measure measure() {
        return title.caption.measure();
    }

    /** Its full name, with the unit that the engineer has chosen. */
    public final String heading() {
        return ChosenUnits.get().heading(title.fullName(), measure());
    }

    public final String hint() {
        return Texts.format(title.caption.hint());
    }

    /** Its value as it is edited and copied; empty where it has none. */
    public abstract String text(EObject row);

    /** Something quick to compare: where it is equal for two objects, so are their texts. */
    public Object stored(EObject row) {
        return text(row);
    }

    /** Its value as a cell shows it, which is with fewer digits. */
    public final String shown(EObject row) {
        OptionalDouble number = number(row);
        if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
            return text(row);
        }
        BigDecimal value = BigDecimal.valueOf(number.getAsDouble());
        int whole = value.precision() - value.scale();
        int digits = Math.max(SHOWN_DIGITS, measure() == Measure.LENGTH ? whole + 3 : whole);
        return TypedNumbers.show(value.round(new MathContext(digits)).doubleValue());
    }

    /** Its value in the chosen units, if it is a number. */
    public OptionalDouble number(EObject row) {
        return OptionalDouble.empty();
    }

    /** What holds while it has no value. */
    public String unset(EObject row) {
        return Texts.format(title.caption.unset());
    }

    public boolean isNumeric() {
        return false;
    }

    /** Whether it is the name by which its object is known. */
    public boolean isId() {
        return false;
    }

    /** Whether an object of this kind has it at all. */
    public boolean applies(EObject row) {
        return true;
    }

    public boolean isEditable(EObject row) {
        return applies(row);
    }

    /** Whether any object can be given a value for it. */
    public boolean isStored() {
        return true;
    }

    public boolean hasChoices() {
        return false;
    }

    /** What its drop-down offers. An empty text stands for no value. */
    public List<String> choices(EObject row) {
        return List.of();
    }

    /** What is wrong with its value, and the remedy. */
    public Optional<String> fault(EObject row) {
        return Optional.empty();
    }

    /** The features that it edits. */
    public List<EStructuralFeature> features() {
        return List.of();
    }

    /** Whether others depend on it, so that it is written first, in all rows. */
    boolean leads() {
        return isId();
    }

    /** Gives it a value, or none for an empty text. It throws an {@link InputException} without a place. */
    abstract void write(EObject row, String text, Batch batch);

    final OptionalDouble inUnits(double value) {
        return OptionalDouble.of(value * ChosenUnits.get().of(measure()).factor());
    }

    static InputException required() {
        return new InputException(Place.BUILDING, "it cannot be empty. Give it a value, or delete the whole row.");
    }
}
