package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What a file holds that would change the results and is not understood, gathered by kind. */
final class Refusals {
    private static final Map<String, String> MEANINGS = Map.ofEntries(
            Map.entry("RELEASE", "end releases"),
            Map.entry("SPRINGPROP", "springs"),
            Map.entry("OPENING", "openings in slabs"),
            Map.entry("PANELZONE", "panel zones"),
            Map.entry("OFFSETXI", "joint offsets"),
            Map.entry("OFFSETYI", "joint offsets"),
            Map.entry("OFFSETZI", "joint offsets"),
            Map.entry("OFFSETXJ", "joint offsets"),
            Map.entry("OFFSETYJ", "joint offsets"),
            Map.entry("OFFSETZJ", "joint offsets"));

    private final Map<String, Found> kinds = new LinkedHashMap<>();

    private record Found(int line, String example, Set<String> examples) {}

    /** Notes one more of a kind, given in the plural, such as "wall panels". */
    void add(int line, String kind, String example) {
        kinds.computeIfAbsent(kind, key -> new Found(line, example, new HashSet<>()))
                .examples
                .add(example);
    }

    void add(Entry entry, String kind) {
        add(entry.line(), kind, entry.title());
    }

    void addKey(int line, String keyword, String key, String example) {
        String meaning = MEANINGS.get(key);
        add(
                line,
                meaning != null ? meaning : Texts.format("the setting %s of %s", key, keyword),
                meaning != null ? example + " " + key : example);
    }

    void throwAny() {
        InputException.throwErrors(kinds.entrySet().stream()
                .sorted(Comparator.comparingInt(kind -> kind.getValue().line))
                .map(kind -> Problem.error(
                        Place.line(kind.getValue().line),
                        "Nazca cannot import %s yet (%s; %s in the file), and leaving that out would change the results. Change it in a copy of the ETABS model, or describe the building in a Nazca file.",
                        kind.getKey(),
                        kind.getValue().example,
                        kind.getValue().examples.size()))
                .toList());
    }
}
