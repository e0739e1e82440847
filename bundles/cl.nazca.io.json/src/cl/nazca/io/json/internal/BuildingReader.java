package cl.nazca.io.json.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.model.reading.Faults;
import cl.nazca.model.reading.Features;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Builds one building from its JSON, and gathers all that is wrong with the JSON before it gives up. */
final class BuildingReader {
    /** Up to so many ids are all listed where one is not found. */
    private static final int FEW = 8;

    private final Building building = ModelFactory.eINSTANCE.createBuilding();
    private final Faults faults = new Faults();
    private final List<Link> links = new ArrayList<>();

    private record Link(EObject source, EReference reference, JsonElement target) {}

    Building read(JsonObject json) {
        fill(building, json);
        Map<EClass, Map<String, EObject>> targets = new HashMap<>();
        links.forEach(
                link -> resolve(link, targets.computeIfAbsent(link.reference.getEReferenceType(), this::targets)));
        faults.throwAny();
        return building;
    }

    private void fill(EObject object, JsonObject json) {
        Map<String, Consumer<JsonElement>> keys = new LinkedHashMap<>();
        JsonForm.discriminator(object.eClass()).ifPresent(key -> keys.put(key, value -> {}));
        for (EStructuralFeature feature : JsonForm.features(object.eClass())) {
            if (JsonForm.isInline(feature)) {
                EClass type = (EClass) feature.getEType();
                JsonForm.features(type)
                        .forEach(inner ->
                                keys.put(inner.getName(), value -> set(inlined(object, feature), inner, value)));
            } else {
                keys.put(feature.getName(), value -> set(object, feature, value));
            }
        }
        Map<String, JsonElement> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> repeated = new ArrayList<>();
        json.asMap().forEach((key, value) -> {
            if (values.put(key.strip(), value) != null) {
                repeated.add(key);
            }
        });
        // In the metamodel's order, so that the id is known before anything is reported under it.
        keys.forEach((key, setter) -> {
            JsonElement value = values.remove(key);
            if (value != null && !value.isJsonNull()) {
                setter.accept(value);
            }
        });
        repeated.forEach(key -> error(object, "the key \"%s\" is given twice. Keep one of them.", key));
        for (String key : values.keySet()) {
            error(object, "\"%s\" is not a key here. Use %s.", key, Texts.suggestion(key, keys.keySet()));
        }
    }

    private static EObject inlined(EObject object, EStructuralFeature feature) {
        if (!object.eIsSet(feature)) {
            object.eSet(feature, EcoreUtil.create((EClass) feature.getEType()));
        }
        return (EObject) object.eGet(feature);
    }

    private void set(EObject object, EStructuralFeature feature, JsonElement json) {
        if (JsonForm.isMap(feature)) {
            setMap(object, feature, json);
        } else if (!feature.isMany()) {
            add(object, feature, json);
        } else if (json instanceof JsonArray array) {
            array.forEach(item -> add(object, feature, item));
        } else {
            wrongForm(object, feature.getName(), json, Texts.format("a list, in square brackets"));
        }
    }

    private void setMap(EObject object, EStructuralFeature feature, JsonElement json) {
        if (!(json instanceof JsonObject map)) {
            wrongForm(
                    object,
                    feature.getName(),
                    json,
                    Texts.format("an object with one value for each id, as in {\"id\": \"value\"}"));
            return;
        }
        map.asMap().forEach((key, value) -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("key", key);
            entry.add("value", value);
            add(object, feature, entry);
        });
    }

    private void add(EObject object, EStructuralFeature feature, JsonElement json) {
        if (feature instanceof EAttribute attribute) {
            JsonValues.read(attribute.getEAttributeType(), json)
                    .ifPresentOrElse(
                            value -> Features.store(object, feature, value),
                            () -> wrongForm(
                                    object,
                                    feature.getName(),
                                    json,
                                    JsonValues.expected(attribute.getEAttributeType())));
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            links.add(new Link(object, reference, json));
        } else if (json instanceof JsonObject fields) {
            type(object, feature, fields).ifPresent(type -> {
                EObject child = EcoreUtil.create(type);
                Features.store(object, feature, child);
                fill(child, fields);
            });
        } else {
            wrongForm(object, feature.getName(), json, Texts.format("an object, in curly brackets"));
        }
    }

    private Optional<EClass> type(EObject owner, EStructuralFeature feature, JsonObject fields) {
        EClass declared = (EClass) feature.getEType();
        Optional<String> key = JsonForm.discriminator(declared);
        if (key.isEmpty()) {
            return Optional.of(declared);
        }
        Map<String, EClass> subclasses = JsonForm.subclasses(declared, key.get());
        Optional<JsonElement> given = field(fields, key.get());
        Optional<EClass> type = given.flatMap(JsonValues::text)
                .map(name -> subclasses.get(name.strip().toLowerCase(Locale.ROOT)));
        if (type.isEmpty()) {
            String id = field(fields, "id").flatMap(JsonValues::text).orElse("?");
            faults.complain(
                    Buildings.place(owner).part(declared.getName().toLowerCase(Locale.ROOT) + " " + id),
                    "\"%s\" is %s. Give %s.",
                    key.get(),
                    given.map(JsonElement::toString).orElse(Texts.format("missing")),
                    Texts.choices(subclasses.keySet()));
        }
        return type;
    }

    private static Optional<JsonElement> field(JsonObject fields, String key) {
        return fields.keySet().stream()
                .filter(given -> given.strip().equalsIgnoreCase(key))
                .findFirst()
                .map(fields::get);
    }

    private Map<String, EObject> targets(EClass type) {
        Map<String, EObject> targets = new LinkedHashMap<>();
        for (EObject child : building.eContents()) {
            if (type.isInstance(child) && child instanceof Identified named && named.getId() != null) {
                targets.putIfAbsent(named.getId(), child);
            }
        }
        return targets;
    }

    private void resolve(Link link, Map<String, EObject> targets) {
        EClass type = link.reference.getEReferenceType();
        EReference list = building.eClass().getEAllContainments().stream()
                .filter(feature -> feature.getEType() == type)
                .findFirst()
                .orElseThrow();
        Optional<String> id = JsonValues.text(link.target);
        Optional<?> target =
                id.isPresent() ? id.map(targets::get) : atPosition(link.target, (List<?>) building.eGet(list));
        if (target.isPresent()) {
            link.source.eSet(link.reference, target.get());
        } else if (id.isEmpty()) {
            wrongForm(link.source, link.reference.getName(), link.target, Texts.format("an id in quotes"));
        } else {
            error(
                    link.source,
                    targets.isEmpty()
                            ? "%s \"%s\" is not defined. Add it under \"%s\"."
                            : "%s \"%s\" is not defined. Add it under \"%s\", or use %s.",
                    type == ModelPackage.Literals.STORY ? "story" : link.reference.getName(),
                    id.get(),
                    list.getName(),
                    Texts.choices(Texts.nearest(id.get(), targets.keySet())
                            .filter(near -> targets.size() > FEW)
                            .map(Set::of)
                            .orElse(targets.keySet())));
        }
    }

    private static Optional<?> atPosition(JsonElement json, List<?> list) {
        return Optional.ofNullable(
                        json instanceof JsonObject form && form.size() == 1 ? form.get(JsonForm.POSITION_KEY) : null)
                .flatMap(position -> JsonValues.read(EcorePackage.Literals.EINT, position))
                .map(Integer.class::cast)
                .filter(position -> position >= 1 && position <= list.size())
                .map(position -> list.get(position - 1));
    }

    private void wrongForm(EObject object, String key, JsonElement json, String expected) {
        error(object, "\"%s\" is %s. Give %s.", key, Texts.excerpt(json.toString()), expected);
    }

    private void error(EObject object, String pattern, Object... arguments) {
        faults.complain(Buildings.place(object), pattern, arguments);
    }
}
