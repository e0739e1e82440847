package cl.nazca.codes;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.Category;
import java.util.List;

/** The values that an office uses in place of those in an edition's tables. */
@FunctionalInterface
public interface Amendments {
    /** The tables as the code has them. */
    Amendments NONE = (value, row) -> value;

    /**
     * What chooses a row of a table.
     *
     * @param systems the ids of the building's structural systems
     */
    record Row(int zone, String soil, Category category, List<String> systems) {}

    /** The office's value in place of one that was read from a table, or else that same value. */
    CodeValue apply(CodeValue value, Row row);
}
