package cl.nazca.fem.work;

import java.lang.ref.SoftReference;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The results that one finished analysis used, for the next to draw on. It never changes, so an analysis that fails
 * leaves it whole. Java drops it rather than run out of memory.
 */
public final class Cache {
    public static final Cache EMPTY = new Cache(Map.of());

    private final SoftReference<@Nullable Map<Key<?>, Memo.Entry>> entries;

    Cache(Map<Key<?>, Memo.Entry> entries) {
        this.entries = new SoftReference<>(entries);
    }

    /** Starts an analysis. */
    public Memo open() {
        return new Memo(this);
    }

    Memo.@Nullable Entry find(Key<?> key) {
        Map<Key<?>, Memo.Entry> kept = entries.get();
        return kept == null ? null : kept.get(key);
    }
}
