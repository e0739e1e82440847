package cl.nazca.tables.sheets;

import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes edits of a building, each one step of its history.
 *
 * @param history runs a change under a label, and takes all of it back if it throws
 * @param consent asks whether some things may be lost
 */
public record Edits(Building building, BiConsumer<String, Runnable> history, Predicate<List<String>> consent) {
    /** Takes a change back until the engineer has agreed to it. */
    private static final class Unconfirmed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** What the Edit menu calls a change of some fields. */
    public static String label(Collection<Field> fields) {
        return fields.size() == 1
                ? Texts.format("Change %s", fields.iterator().next().title().fullName())
                : Texts.format("Change cells");
    }

    /** Makes a change, and returns what it gave; nothing if the engineer would not have its losses. */
    public <T> Optional<T> perform(String label, Function<Batch, T> change) {
        Batch first = new Batch(building);
        List<T> result = new ArrayList<>();
        try {
            history.accept(label, () -> {
                T made = change.apply(first);
                if (!first.losses().isEmpty()) {
                    throw new Unconfirmed();
                }
                result.add(made);
            });
        } catch (Unconfirmed e) {
            if (consent.test(first.losses())) {
                history.accept(label, () -> result.add(change.apply(new Batch(building))));
            }
        }
        return result.stream().findFirst();
    }
}
