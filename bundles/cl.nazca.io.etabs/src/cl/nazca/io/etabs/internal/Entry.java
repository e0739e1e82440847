package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** A name that it gives under a key, unless that is blank or "None". */
    Optional<String> label(String key) {
        return word(key, "").strip().matches("|NONE") ? Optional.empty() : Optional.of(text(key));
    }

    /** The first of some keys that it has, or else the first of all. */
    String among(String... keys) {
        return Stream.of(keys).filter(this::has).findFirst().orElse(keys[0]);
    }

    /** Marks keys that bear on neither stiffness nor mass. */
    void pass(String... harmless) {
        asked.addAll(List.of(harmless));
    }

    void passAll(Predicate<String> harmless) {
        values.keySet().stream().filter(harmless).forEach(asked::add);
    }

    void passAll() {
        passAll(key -> true);
    }

    /** Notes each key that nobody asked for, but for the harmless ones. */
    void finish(Summary summary, String... harmless) {
        pass(harmless);
        values.forEach((key, value) -> {
            if (!asked.contains(key)) {
                summary.add(
                        Topic.SETTING,
                        first.keyword() + " " + key,
                        value.statement.line(),
                        title() + " " + key
                                + meant(
                                        key,
                                        asked.stream()
                                                .filter(known -> !values.containsKey(known))
                                                .toList()));
            }
        });
    }

    /** The known word that an unknown one may be a slip for, as in " (SECTION?)", or nothing. */
    static String meant(String unknown, Collection<String> known) {
        return Texts.nearest(unknown, new TreeSet<>(known))
                .map(near -> " (" + near + "?)")
                .orElse("");
    }

    /** Refuses a key that nobody has asked for, where it seems to stand for one that is missing. */
    void refuseSlipFor(String key) {
        Optional<String> slip = Texts.nearest(
                key,
                values.keySet().stream().filter(given -> !asked.contains(given)).toList());
        if (!has(key) && slip.isPresent()) {
            throw new InputException(
                    Place.line(values.get(slip.get()).statement.line()),
                    "%s has %s, and no %s. Correct it, or export the model from ETABS again.",
                    title(),
                    slip.get(),
                    key);
        }
    }

    private Value required(String key) {
        if (!has(key)) {
            refuseSlipFor(key);
            throw new InputException(
                    Place.line(line()),
                    "%s has no %s. Give it one in ETABS, and export the model again.",
                    title(),
                    key);
        }
        return values.get(key);
    }
}
