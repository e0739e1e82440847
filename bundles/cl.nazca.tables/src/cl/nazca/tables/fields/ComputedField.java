package cl.nazca.tables.fields;

import cl.nazca.tables.numbers.TypedNumbers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A value that follows from others. Some classes give it themselves, as a general section gives its area. */
final class ComputedField extends Field {
    private final Function<EObject, Optional<?>> formula;
    private final Optional<Field> given;
    private final boolean numeric;

    /** @param formula gives a number in the internal units, or a text */
    ComputedField(Title title, boolean numeric, Function<EObject, Optional<?>> formula, Optional<Field> given) {
        super(title);
        this.numeric = numeric;
        this.formula = formula;
        this.given = given;
    }

    @Override
    public String text(EObject row) {
        OptionalDouble number = number(row);
        return number.isPresent()
                ? TypedNumbers.show(number.getAsDouble())
                : numeric ? "" : formula.apply(row).map(String::valueOf).orElse("");
    }

    @Override
    public Object stored(EObject row) {
        return isEditable(row) ? text(row) : formula.apply(row);
    }

    @Override
    public OptionalDouble number(EObject row) {
        if (isEditable(row)) {
            return given.orElseThrow().number(row);
        }
        Optional<?> value = numeric ? formula.apply(row) : Optional.empty();
        return value.isPresent() ? inUnits((Double) value.get()) : OptionalDouble.empty();
    }

    @Override
    public String unset(EObject row) {
        return isEditable(row) ? super.unset(row) : "";
    }

    @Override
    public boolean isNumeric() {
        return numeric;
    }

    @Override
    public boolean isStored() {
        return given.isPresent();
    }

    @Override
    public boolean isEditable(EObject row) {
        return given.filter(field -> field.applies(row)).isPresent();
    }

    @Override
    public Optional<String> fault(EObject row) {
        return given.flatMap(field -> field.fault(row));
    }

    @Override
    public List<EStructuralFeature> features() {
        return given.map(Field::features).orElse(List.of());
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        given.orElseThrow().write(row, text, batch);
    }
}
