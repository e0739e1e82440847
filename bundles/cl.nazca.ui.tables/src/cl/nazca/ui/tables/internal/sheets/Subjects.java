package cl.nazca.ui.tables.internal.sheets;

import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.tables.internal.fields.Batch;
import cl.nazca.ui.tables.internal.fields.Field;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Objects that are edited together, through the fields that they all have. */
public final class Subjects {
    private final Map<EObject, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Sheet, Map<String, Field>> keyed = new IdentityHashMap<>();

    /** Takes those among some objects that are rows of a table. */
    public Subjects(List<? extends EObject> objects) {
        objects.forEach(object -> Sheet.of(object).ifPresent(sheet -> sheets.put(object, sheet)));
        sheets.values()
                .forEach(sheet -> keyed.computeIfAbsent(
                        sheet,
                        any -> sheet.fields().stream()
                                .collect(Collectors.toMap(field -> field.title().key(), field -> field))));
    }

    public List<EObject> objects() {
        return List.copyOf(sheets.keySet());
    }

    public EObject first() {
        return sheets.keySet().iterator().next();
    }

    /** The tables that they are in, in their order. */
    public List<Sheet> sheets() {
        return Sheet.all().stream().filter(keyed::containsKey).toList();
    }

    /** The fields of the first that the others have too. Several objects never share an id. */
    public List<Field> fields() {
        return sheets.values().stream()
                .limit(1)
                .flatMap(sheet -> sheet.fields().stream())
                .filter(field -> sheets.size() == 1 || !field.isId())
                .filter(field -> {
                    String key = field.title().key();
                    return sheets.keySet().stream()
                            .allMatch(object -> own(object, key)
                                    .filter(own -> own.applies(object))
                                    .isPresent());
                })
                .toList();
    }

    /** Whether a field has other values in some than in the first. */
    public boolean differ(Field field) {
        String key = field.title().key();
        String first = field.text(first());
        return sheets.keySet().stream()
                .anyMatch(object -> !own(object, key).orElseThrow().text(object).equals(first));
    }

    public boolean isEditable(Field field) {
        String key = field.title().key();
        return sheets.keySet().stream()
                .allMatch(object -> own(object, key).orElseThrow().isEditable(object));
    }

    /** The first problem that a field has in any of them. */
    public Optional<Problem> fault(Field field, Faults faults) {
        String key = field.title().key();
        return sheets.keySet().stream()
                .flatMap(object -> faults.of(object, own(object, key).orElseThrow()).stream())
                .findFirst();
    }

    /** Gives all of them some values, as one step, and returns them as they are then. */
    public List<EObject> write(Edits edits, Map<Field, String> texts) {
        List<Batch.Entry> entries = sheets.keySet().stream()
                .map(object -> {
                    Map<Field, String> own = new LinkedHashMap<>();
                    texts.forEach((field, text) ->
                            own.put(own(object, field.title().key()).orElseThrow(), text));
                    return new Batch.Entry(
                            object, own, field -> Buildings.place(object).part(field.heading()));
                })
                .toList();
        String label = texts.size() == 1
                ? Texts.format(
                        "Change %s", texts.keySet().iterator().next().title().fullName())
                : Texts.format("Change cells");
        return edits.perform(label, batch -> batch.write(entries)).orElse(objects());
    }

    private Optional<Field> own(EObject object, String key) {
        return Optional.ofNullable(
                keyed.getOrDefault(sheets.get(object), Map.of()).get(key));
    }
}
