package cl.nazca.model.reading;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.function.Consumer;

/**
 * The history of a file format. Each step changes the parsed text of one version into that of the next, before any of
 * it meets the metamodel. So the reader knows only the latest version, and adding a step is what makes a new one.
 *
 * @param <T> the parsed text
 * @param steps from version 1 to 2, from 2 to 3, and so on
 */
public record Migrations<T>(List<Consumer<T>> steps) {
    /** The version that is written. */
    public int latest() {
        return steps.size() + 1;
    }

    /** Brings a file of some version up to the latest, and refuses a later one. */
    public void upgrade(T file, int version) {
        if (version > latest()) {
            throw new InputException(
                    Place.BUILDING,
                    "the file has format version %s, and this Nazca reads up to version %s. Open it with a newer Nazca.",
                    version,
                    latest());
        }
        steps.subList(version - 1, steps.size()).forEach(step -> step.accept(file));
    }
}
