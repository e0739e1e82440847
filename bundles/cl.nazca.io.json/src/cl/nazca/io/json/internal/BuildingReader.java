package cl.nazca.io.json.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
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
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds one building from its JSON, and gathers all that is wrong with the JSON before it gives up. */
final class BuildingReader {
    private final Building building = ModelFactory.eINSTANCE.createBuilding();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private record Link(EObject source, EReference reference, String id) {}

    Building read(JsonObject json) {
        fill(building, json);
        Map<EClass, Map<String, EObject>> targets = new HashMap<>();
        links.forEach(
                link -> resolve(link, targets.computeIfAbsent(link.reference.getEReferenceType(), this::targets)));
        InputException.throwErrors(problems);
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
        // In the metamodel's order, so that the id is known before anything is reported under it.
        keys.forEach((key, setter) -> {
            if (json.has(key) && !json.get(key).isJsonNull()) {
                setter.accept(json.get(key));
            }
        });
        for (String key : json.keySet()) {
            if (!keys.containsKey(key)) {
                error(
                        object,
                        "\"%s\" is not a key here. Use %s.",
                        key,
                        Texts.nearest(key, keys.keySet())
                                .map(near -> '"' + near + '"')
                                .orElse(Texts.choices(keys.keySet())));
            }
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
                            value -> store(object, feature, value),
                            () -> wrongForm(
                                    object,
                                    feature.getName(),
                                    json,
                                    JsonValues.expected(attribute.getEAttributeType())));
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            JsonValues.text(json)
                    .ifPresentOrElse(
                            id -> links.add(new Link(object, reference, id)),
                            () -> wrongForm(object, feature.getName(), json, Texts.format("an id in quotes")));
        } else if (json instanceof JsonObject fields) {
            type(object, feature, fields).ifPresent(type -> {
                EObject child = EcoreUtil.create(type);
                store(object, feature, child);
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
        Optional<EClass> type = Optional.ofNullable(fields.get(key.get()))
                .flatMap(JsonValues::text)
                .map(subclasses::get);
        if (type.isEmpty()) {
            String id = Optional.ofNullable(fields.get("id"))
                    .flatMap(JsonValues::text)
                    .orElse("?");
            problems.add(Problem.error(
                    Buildings.place(owner).part(declared.getName().toLowerCase(Locale.ROOT) + " " + id),
                    "\"%s\" is %s. Give %s.",
                    key.get(),
                    fields.has(key.get()) ? fields.get(key.get()) : Texts.format("missing"),
                    Texts.choices(subclasses.keySet())));
        }
        return type;
    }

    @SuppressWarnings("unchecked") // EMF's reflective lists have no element type
    private static void store(EObject object, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) object.eGet(feature)).addUnique(value);
        } else {
            object.eSet(feature, value);
        }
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
        EObject target = targets.get(link.id);
        if (target != null) {
            link.source.eSet(link.reference, target);
            return;
        }
        EClass type = link.reference.getEReferenceType();
        String list = building.eClass().getEAllContainments().stream()
                .filter(feature -> feature.getEType() == type)
                .findFirst()
                .orElseThrow()
                .getName();
        String kind = type == ModelPackage.Literals.STORY ? "story" : link.reference.getName();
        error(
                link.source,
                targets.isEmpty()
                        ? "%s \"%s\" is not defined. Add it under \"%s\"."
                        : "%s \"%s\" is not defined. Add it under \"%s\", or use %s.",
                kind,
                link.id,
                list,
                Texts.choices(targets.keySet()));
    }

    private void wrongForm(EObject object, String key, JsonElement json, String expected) {
        String shown = json.toString();
        error(
                object,
                "\"%s\" is %s. Give %s.",
                key,
                shown.length() > 40 ? shown.substring(0, 40) + "…" : shown,
                expected);
    }

    private void error(EObject object, String pattern, Object... arguments) {
        problems.add(Problem.error(Buildings.place(object), pattern, arguments));
    }
}
