package cl.nazca.io.json.internal;

import cl.nazca.io.Exporter;
import cl.nazca.model.Building;
import cl.nazca.model.DirectionResult;
import cl.nazca.model.Identified;
import cl.nazca.model.Results;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes the JSON form of a building, with one member to a line so that it reads well in a diff. */
public final class JsonExporter implements Exporter {
    @Override
    public byte[] write(Building building) {
        return (object(building, "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static String object(EObject object, String indent) {
        boolean tall = object instanceof Building
                || object instanceof Results
                || object instanceof DirectionResult
                || object instanceof Story story && story.getPlan() != null;
        List<String> entries = new ArrayList<>();
        if (object instanceof Building) {
            entries.add(entry(JsonForm.FORMAT_KEY, JsonValues.write(JsonForm.FORMAT)));
        }
        addEntries(object, tall, indent + " ", entries);
        JsonForm.discriminator(object.eClass())
                .ifPresent(key -> entries.add(
                        Math.min(2, entries.size()),
                        entry(key, JsonValues.write(EcoreUtil.getAnnotation(object.eClass(), "nazca", key)))));
        return join("{", entries, "}", tall, indent);
    }

    private static void addEntries(EObject object, boolean tall, String indent, List<String> entries) {
        for (EStructuralFeature feature : JsonForm.features(object.eClass())) {
            if (!object.eIsSet(feature) && !JsonForm.isAlways(feature)) {
                continue;
            }
            Object value = object.eGet(feature);
            if (JsonForm.isInline(feature) && value instanceof EObject inner) {
                if (inner.eContents().isEmpty()) {
                    entries.add(entry(inner.eClass().getEStructuralFeature(0).getName(), "[]"));
                }
                addEntries(inner, tall, indent, entries);
            } else if (value instanceof EMap<?, ?> map) {
                entries.add(entry(
                        feature.getName(),
                        join(
                                "{",
                                map.stream()
                                        .map(pair -> entry(
                                                String.valueOf(pair.getKey()),
                                                JsonValues.write(String.valueOf(pair.getValue()))))
                                        .toList(),
                                "}",
                                false,
                                indent)));
            } else if (value instanceof List<?> list) {
                entries.add(entry(
                        feature.getName(),
                        join(
                                "[",
                                list.stream()
                                        .map(item -> value(object, feature, item, indent + " "))
                                        .toList(),
                                "]",
                                tall && !list.isEmpty(),
                                indent)));
            } else {
                entries.add(entry(feature.getName(), value(object, feature, value, indent)));
            }
        }
    }

    private static String value(EObject owner, EStructuralFeature feature, Object value, String indent) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            return object((EObject) value, indent);
        }
        if (value instanceof Identified target) {
            String id = target.getId();
            if (id == null
                    || target.eContainer().eContents().stream()
                            .anyMatch(other -> other != target
                                    && other.eContainingFeature() == target.eContainingFeature()
                                    && id.equals(((Identified) other).getId()))) {
                throw new InputException(
                        Buildings.place(owner),
                        "its %s has no id of its own, so JSON cannot refer to it. Give it one, or save as .nazca.",
                        feature.getName());
            }
            return JsonValues.write(id);
        }
        return JsonValues.write(value);
    }

    private static String entry(String key, String value) {
        return JsonValues.write(key) + ": " + value;
    }

    private static String join(String open, List<String> items, String close, boolean tall, String indent) {
        String line = "\n" + indent + " ";
        return tall
                ? open + line + String.join("," + line, items) + "\n" + indent + close
                : open + String.join(", ", items) + close;
    }
}
