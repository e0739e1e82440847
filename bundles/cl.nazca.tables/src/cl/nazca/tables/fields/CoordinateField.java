package cl.nazca.tables.fields;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The X or the Y of a point. */
final class CoordinateField extends FeatureField {
    CoordinateField(Title title, List<List<EStructuralFeature>> routes) {
        super(title, routes);
    }

    @Override
    public String text(EObject row) {
        OptionalDouble number = number(row);
        return number.isPresent() ? TypedNumbers.show(number.getAsDouble()) : "";
    }

    @Override
    public OptionalDouble number(EObject row) {
        return value(row).orElse("") instanceof Point point
                ? inUnits(isX() ? point.x() : point.y())
                : OptionalDouble.empty();
    }

    @Override
    public boolean isNumeric() {
        return true;
    }

    @Override
    void write(EObject row, String text, Batch batch) {
        Title other = new Title(title().groups(), title().caption(), isX() ? "Y" : "X");
        if (text.isEmpty()
                && batch.given(other).filter(given -> !given.isEmpty()).isPresent()) {
            throw new InputException(Place.BUILDING, "a point needs both coordinates. Give this one too.");
        }
        if (text.equals(text(row))) {
            return;
        }
        if (text.isEmpty()) {
            clear(row);
            return;
        }
        double value = Ranges.coordinate(text);
        Point old = (Point) value(row).orElse(Point.ORIGIN);
        set(row, isX() ? new Point(value, old.y()) : new Point(old.x(), value));
    }

    private boolean isX() {
        return title().axis().equals("X");
    }
}
