package cl.nazca.tables.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** How the values of a feature are written in a cell. */
interface Notation {
    String text(Object value, EObject row);

    /** Reads a text that is not empty, or throws an {@link InputException} without a place. */
    Object parse(String text, EObject row, Batch batch);

    default boolean hasChoices() {
        return false;
    }

    default List<String> choices(EObject row) {
        return List.of();
    }
}
