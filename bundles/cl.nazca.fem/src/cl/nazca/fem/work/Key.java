package cl.nazca.fem.work;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** All that a result depends on. Arrays are compared by their contents, and nothing may change them afterwards. */
public final class Key<T> {
    private final Class<T> type;
    private final Object[] inputs;
    private final int hash;

    /** Takes the type of the result, and its inputs. */
    public Key(Class<T> type, Object... inputs) {
        this.type = type;
        this.inputs = inputs;
        hash = Arrays.deepHashCode(inputs);
    }

    Class<T> type() {
        return type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof Key<?> key
                        && hash == key.hash
                        && type == key.type
                        && Arrays.deepEquals(inputs, key.inputs);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
