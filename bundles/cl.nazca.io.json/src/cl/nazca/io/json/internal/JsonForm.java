package cl.nazca.io.json.internal;

import cl.nazca.model.reading.Features;
import cl.nazca.model.reading.Migrations;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * How the metamodel maps to JSON. A feature is a key of the same name, and a reference is the id of its target. The
 * metamodel's "nazca" annotations give the exceptions, so a new feature is read and written with no change here.
 */
final class JsonForm {
    static final String FORMAT_KEY = "format";
    static final String FORMAT_NAME = "nazca-building/";
    static final Migrations<JsonObject> MIGRATIONS = new Migrations<>(List.of());
    static final String FORMAT = FORMAT_NAME + MIGRATIONS.latest();

    /** A target without an id of its own is referred to by its place in its list, from 1: {@code {"position": 2}}. */
    static final String POSITION_KEY = "position";

    private JsonForm() {}

    static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !marked(feature, "never"))
                .toList();
    }

    /** Whether the keys of the contained object stand in its container's. */
    static boolean isInline(EStructuralFeature feature) {
        return marked(feature, "inline");
    }

    /** Whether a list is written even when it is empty. */
    static boolean isAlways(EStructuralFeature feature) {
        return marked(feature, "always");
    }

    /** Whether a list of keys and values is written as an object. */
    static boolean isMap(EStructuralFeature feature) {
        return feature.getEType().getInstanceClass() == Map.Entry.class;
    }

    /** The key whose value tells which subclass an object has, such as a section's shape. */
    static Optional<String> discriminator(EClass type) {
        return Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
                .map(candidate -> EcoreUtil.getAnnotation(candidate, "nazca", "discriminator"))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The subclasses of a type, by the value of its discriminator. */
    static Map<String, EClass> subclasses(EClass type, String discriminator) {
        Map<String, EClass> subclasses = new LinkedHashMap<>();
        Features.subclasses(type)
                .forEach(subclass ->
                        subclasses.put(EcoreUtil.getAnnotation(subclass, "nazca", discriminator), subclass));
        return subclasses;
    }

    private static boolean marked(EStructuralFeature feature, String mark) {
        return mark.equals(EcoreUtil.getAnnotation(feature, "nazca", "json"));
    }
}
