package cl.nazca.io.json.internal;

import cl.nazca.model.Building;
import cl.nazca.model.DirectionResult;
import cl.nazca.model.Identified;
import cl.nazca.model.Results;
import cl.nazca.model.Story;
import cl.nazca.model.reading.Features;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes one building as JSON, with one member to a line so that it reads well in a diff. */
final class BuildingWriter {
    private final Building building;

    /** How each thing that may be referred to is written. */
    private final Map<EObject, String> references = new HashMap<>();

    BuildingWriter(Building building) {
        this.building = building;
        Map<EStructuralFeature, Integer> counts = new HashMap<>();
        Set<List<Object>> ids = new HashSet<>();
        for (EObject child : building.eContents()) {
            int position = counts.merge(child.eContainingFeature(), 1, Integer::sum);
            references.put(
                    child,
                    child instanceof Identified named
                                    && named.getId() != null
                                    && ids.add(List.of(child.eContainingFeature(), named.getId()))
                            ? JsonValues.write(named.getId())
                            : "{" + entry(JsonForm.POSITION_KEY, JsonValues.write(position)) + "}");
        }
    }

    String text() {
        return object(building, "") + "\n";
    }

    private String object(EObject object, String indent) {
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

    private void addEntries(EObject object, boolean tall, String indent, List<String> entries) {
        for (EStructuralFeature feature : JsonForm.features(object.eClass())) {
            if (!object.eIsSet(feature) && !JsonForm.isAlways(feature) || Features.dangles(object, feature)) {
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
                                                pair.getValue() == null ? "null" : JsonValues.write(pair.getValue())))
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
                                        .map(item -> value(feature, item, indent + " "))
                                        .toList(),
                                "]",
                                tall && !list.isEmpty(),
                                indent)));
            } else {
                entries.add(entry(feature.getName(), value(feature, value, indent)));
            }
        }
    }

    private String value(EStructuralFeature feature, Object value, String indent) {
        if (feature instanceof EReference reference && reference.isContainment()) {
            return object((EObject) value, indent);
        }
        return value instanceof EObject target ? references.get(target) : JsonValues.write(value);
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
