package cl.nazca.io;

import cl.nazca.model.Building;
import cl.nazca.model.base.Problem;
import java.util.List;

/** A building as read, which may be invalid, with warnings about what was approximated or left out. */
public record Imported(Building building, List<Problem> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
