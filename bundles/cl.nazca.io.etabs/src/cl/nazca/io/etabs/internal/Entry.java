package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The keys and values given to one named thing, over one or more lines. It remembers which were asked for, so that
 * none passes unseen.
 */
final class Entry {
    private final Statement first;
    private final int names;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    private record Value(Statement statement, int index) {}

    Entry(Statement first, int names) {
        this.first = first;
        this.names = names;
    }

    /** The entry of a single line. */
    static Entry of(Statement statement, int names) {
        Entry entry = new Entry(statement, names);
        entry.add(statement);
        return entry;
    }

    void add(Statement statement) {
        for (int i = names; i < statement.words().size(); i += 2) {
            values.put(statement.upper(i), new Value(statement, i + 1));
        }
    }

    String name(int index) {
        return first.word(index);
    }

    int line() {
        return first.line();
    }

    /** The entry as the file starts it, such as {@code LINEASSIGN "B1" "Story2"}. */
    String title() {
        return first.keyword()
                + first.words().stream()
                        .limit(names)
                        .map(name -> " \"" + name + '"')
                        .collect(Collectors.joining());
    }

    boolean has(String key) {
        asked.add(key);
        return values.containsKey(key);
    }

    String text(String key) {
        Value value = required(key);
        return value.statement.word(value.index);
    }

    /** A word of the format, in upper case. */
    String word(String key, String fallback) {
        return has(key) ? text(key).toUpperCase(Locale.ROOT) : fallback;
    }

    boolean yes(String key, boolean fallback) {
        return word(key, fallback ? "YES" : "NO").equals("YES");
    }

    double number(String key) {
        Value value = required(key);
        return value.statement.number(value.index);
    }

    double number(String key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    /** Refuses each key that nobody asked for, but for those that bear on neither stiffness nor mass. */
    void finish(Refusals refusals, String... harmless) {
        asked.addAll(List.of(harmless));
        values.forEach((key, value) -> {
            if (!asked.contains(key)) {
                refusals.addKey(value.statement.line(), first.keyword(), key, title());
            }
        });
    }

    private Value required(String key) {
        if (!has(key)) {
            throw new InputException(
                    Place.line(line()),
                    "%s has no %s. Give it one in ETABS, and export the model again.",
                    title(),
                    key);
        }
        return values.get(key);
    }
}
