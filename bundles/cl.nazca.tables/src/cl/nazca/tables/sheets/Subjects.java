package cl.nazca.tables.sheets;

import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Problem;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Objects that are edited together, through the fields that they all have. */
public final class Subjects {
    private final List<EObject> objects = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    /** The objects that are in one table, and its fields by their keys. */
    private record Group(Sheet sheet, List<EObject> rows, Map<String, Field> fields) {
        Field own(Field field) {
            return Objects.requireNonNull(fields.get(field.title().key()));
        }

        /** One object of each class, which is enough to tell what applies. */
        Collection<EObject> samples() {
            return rows.stream()
                    .collect(Collectors.toMap(EObject::eClass, row -> row, (first, other) -> first))
                    .values();
        }
    }

    /** Takes those among some objects that are rows of a table. */
    public Subjects(List<? extends EObject> given) {
        for (Sheet sheet : Sheet.all()) {
            List<EObject> rows =
                    given.stream().filter(sheet::holds).map(EObject.class::cast).toList();
            if (!rows.isEmpty()) {
                objects.addAll(rows);
                groups.add(new Group(
                        sheet,
                        rows,
                        sheet.fields().stream()
                                .collect(Collectors.toMap(field -> field.title().key(), field -> field))));
            }
        }
    }

    /** All of them, table by table. */
    public List<EObject> objects() {
        return Collections.unmodifiableList(objects);
    }

    public EObject first() {
        return objects.get(0);
    }

    /** The tables that they are in, in their order. */
    public List<Sheet> sheets() {
        return groups.stream().map(Group::sheet).toList();
    }

    /** The fields of the first that the others have too. Several objects never share an id. */
    public List<Field> fields() {
        List<Field> common = new ArrayList<>(
                groups.isEmpty() ? List.of() : groups.get(0).sheet.fields());
        common.removeIf(field -> objects.size() > 1 && field.isId());
        for (Group group : groups) {
            Collection<EObject> kinds = group.samples();
            common.removeIf(field -> !group.fields.containsKey(field.title().key())
                    || !kinds.stream().allMatch(group.own(field)::applies));
        }
        return common;
    }

    /** Whether a field has other values in some than in the first. */
    public boolean differ(Field field) {
        Object stored = field.stored(first());
        String text = field.text(first());
        return groups.stream().anyMatch(group -> {
            Field own = group.own(field);
            return group.rows.stream()
                    .anyMatch(row ->
                            !own.stored(row).equals(stored) && !own.text(row).equals(text));
        });
    }

    public boolean isEditable(Field field) {
        return groups.stream().allMatch(group -> group.rows.stream().allMatch(group.own(field)::isEditable));
    }

    /** The first problem that a field has in any of them. */
    public Optional<Problem> fault(Field field, Faults faults) {
        for (Group group : groups) {
            Field own = group.own(field);
            for (EObject row : group.rows) {
                Optional<Problem> fault = faults.of(row, own);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    /** Gives all of them some values, as one step, and returns them as they are then. */
    public List<EObject> write(Edits edits, Map<Field, String> texts) {
        List<Batch.Entry> entries = new ArrayList<>();
        for (Group group : groups) {
            Map<Field, String> own = new LinkedHashMap<>();
            texts.forEach((field, text) -> own.put(group.own(field), text));
            group.rows.forEach(row -> entries.add(
                    new Batch.Entry(row, own, field -> Buildings.place(row).part(field.heading()))));
        }
        return edits.perform(Edits.label(texts.keySet()), batch -> batch.write(entries))
                .orElse(objects());
    }
}
