package cl.nazca.fem.work;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out each result of one analysis once, and not at all if the analysis before had it. Any thread may use it. */
public final class Memo {
    private final Cache previous;
    private final Map<Key<?>, Entry> entries;
    private final boolean remembers;

    /** What has been asked for while one result is made. It is kept for as long as that one is. */
    private final Collection<Entry> asked = ConcurrentHashMap.newKeySet(0);

    /** A result. It has no equal, so that a set of them does not compare their keys. */
    static final class Entry {
        private final Key<?> key;
        private final Object value;
        private final List<Entry> sources;

        Entry(Key<?> key, Object value, List<Entry> sources) {
            this.key = key;
            this.value = value;
            this.sources = sources;
        }
    }

    Memo(Cache previous) {
        this(previous, new ConcurrentHashMap<>(), true);
    }

    private Memo(Cache previous, Map<Key<?>, Entry> entries, boolean remembers) {
        this.remembers = remembers;
        this.previous = previous;
        this.entries = entries;
    }

    /** One that works everything out each time, and keeps nothing. */
    public static Memo none() {
        return new Memo(Cache.EMPTY, Map.of(), false);
    }

    /**
     * The result for a key, which nobody may change. Equal keys give the very same object, so it can stand in other keys.
     *
     * @param make works it out, and asks the memo that it is given for what it builds on
     */
    public <T> T get(Key<T> key, Function<Memo, T> make) {
        if (!remembers) {
            return make.apply(this);
        }
        Entry entry = entries.get(key);
        if (entry == null) {
            entry = previous.find(key);
            if (entry == null) {
                Memo inner = new Memo(previous, entries, true);
                entry = new Entry(key, Objects.requireNonNull(make.apply(inner)), List.copyOf(inner.asked));
            }
            entry = keep(entry);
        }
        asked.add(entry);
        return key.type().cast(entry.value);
    }

    /** The results for some keys, worked out side by side. The maker is told the place of its key in the list. */
    public <T> List<T> getAll(List<Key<T>> keys, BiFunction<Integer, Memo, T> make, Pace pace) {
        Map<Key<T>, Integer> firsts = new HashMap<>();
        int[] first = new int[keys.size()];
        Arrays.setAll(first, i -> remembers ? firsts.computeIfAbsent(keys.get(i), key -> i) : i);
        int[] distinct =
                IntStream.range(0, first.length).filter(i -> first[i] == i).toArray();
        Object[] values = new Object[first.length];
        pace.each(distinct.length, k -> {
            int i = distinct[k];
            values[i] = get(keys.get(i), inner -> make.apply(i, inner));
        });
        return IntStream.range(0, first.length)
                .mapToObj(i -> keys.get(i).type().cast(values[first[i]]))
                .toList();
    }

    /** Ends the analysis. Whatever it did not use is left behind, so the cache never outgrows one building. */
    public Cache close() {
        return new Cache(entries);
    }

    private Entry keep(Entry entry) {
        Entry known = entries.putIfAbsent(entry.key, entry);
        if (known != null) {
            return known;
        }
        entry.sources.forEach(this::keep);
        return entry;
    }
}
