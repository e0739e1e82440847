package cl.nazca.tables.fields;

import cl.nazca.model.base.Measure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The labels, measures and order of the metamodel's classes, features and literals, from {@code captions.txt}. */
public final class Captions {
    private static final Map<String, Caption> ALL = read();

    private Captions() {}

    public static Set<String> keys() {
        return Collections.unmodifiableSet(ALL.keySet());
    }

    /** The caption with a key. One that is not listed comes last, with its key for a label. */
    public static Caption of(String key) {
        Caption listed = ALL.get(key);
        return listed != null ? listed : new Caption(Integer.MAX_VALUE, key, Measure.NONE, "", "", false);
    }

    /** The caption of a feature in a class, which may have its own for one that it inherits. */
    public static Caption of(EClass type, EStructuralFeature feature) {
        String own = type.getName() + "." + feature.getName();
        return of(ALL.containsKey(own) ? own : key(feature));
    }

    /** The same for a class whose meaning depends on the feature that holds it, as that of a load does. */
    static Caption of(String holder, EClass type, EStructuralFeature feature) {
        String special = holder + "/" + feature.getName();
        return ALL.containsKey(special) ? of(special) : of(type, feature);
    }

    public static String key(EStructuralFeature feature) {
        return feature.getEContainingClass().getName() + "." + feature.getName();
    }

    /** The last parts of the keys that lie under one, in their order. */
    static List<String> under(String key) {
        return ALL.keySet().stream()
                .filter(other -> other.startsWith(key + "."))
                .map(other -> other.substring(key.length() + 1))
                .toList();
    }

    private static Map<String, Caption> read() {
        Map<String, Caption> all = new LinkedHashMap<>();
        try (InputStream in = Objects.requireNonNull(Captions.class.getResourceAsStream("/resources/captions.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    String[] parts = (line.strip() + "||||").split("\\s*\\|\\s*", -1);
                    Measure measure = parts[2].isEmpty() ? Measure.NONE : Measure.valueOf(parts[2]);
                    Caption caption =
                            new Caption(all.size(), parts[1], measure, parts[3], parts[4], line.startsWith("-"));
                    Stream.of(parts[0].replace("- ", "").split(" ")).forEach(key -> all.put(key, caption));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }
}
