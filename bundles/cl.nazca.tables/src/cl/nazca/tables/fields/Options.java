package cl.nazca.tables.fields;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Values among which the engineer chooses by name. */
public final class Options {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private final List<String> titles = new ArrayList<>();
    private final Map<String, Set<Object>> exact = new HashMap<>();
    private final Map<String, Set<Object>> loose = new HashMap<>();

    static Options named(Collection<? extends EObject> objects) {
        Options options = new Options();
        objects.forEach(object -> options.add(object, Nesting.name(object)));
        return options;
    }

    /** A text without case and accents. */
    public static String plain(String text) {
        if (text.chars().allMatch(letter -> letter <= '~')) {
            return text.strip().toLowerCase(Locale.ROOT);
        }
        return MARKS.matcher(java.text.Normalizer.normalize(text.strip(), java.text.Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Adds a value, which also answers to some other names. */
    Options add(Object value, String title, String... others) {
        titles.add(title);
        exact.computeIfAbsent(title.strip(), key -> new HashSet<>()).add(value);
        Stream.concat(Stream.of(title), Stream.of(others))
                .forEach(name -> loose.computeIfAbsent(plain(name), key -> new HashSet<>())
                        .add(value));
        return this;
    }

    /** Adds a value that answers to its label in every language, and to its name in files. */
    Options add(Object value, Caption caption, String literal) {
        return add(
                value,
                caption.name(),
                literal,
                Language.ENGLISH.during(caption::name),
                Language.SPANISH.during(caption::name));
    }

    List<String> titles() {
        return titles;
    }

    Optional<Object> find(String text) {
        Set<Object> found = exact.containsKey(text)
                ? exact.getOrDefault(text, Set.of())
                : loose.getOrDefault(plain(text), Set.of());
        if (found.size() > 1) {
            throw new InputException(
                    Place.BUILDING,
                    "more than one is called \"%s\". Give each an id of its own first.",
                    Texts.excerpt(text));
        }
        return found.stream().findFirst();
    }

    Object get(String text) {
        return find(text)
                .orElseThrow(() -> titles.isEmpty()
                        ? new InputException(
                                Place.BUILDING,
                                "\"%s\" is not defined. Add it in its own table first.",
                                Texts.excerpt(text))
                        : new InputException(
                                Place.BUILDING,
                                "\"%s\" is not among the choices. Use %s.",
                                Texts.excerpt(text),
                                Texts.choices(
                                        titles.stream().map(Texts::excerpt).toList())));
    }
}
