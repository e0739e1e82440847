package cl.nazca.tables.fields;

import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes texts into the fields of many objects, inside one edit, which must be taken back if it throws. */
public final class Batch {
    /** How many faulty cells are told at once. */
    public static final int MOST_PROBLEMS = 200;

    private final Building building;
    private final Map<Object, Options> options = new HashMap<>();
    private final Map<EObject, EObject> successors = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private Map<Field, String> given = Map.of();
    private int skipped;

    /**
     * What is written into one object.
     *
     * @param place names the cell of a field, for an error
     */
    public record Entry(EObject row, Map<Field, String> texts, Function<Field, Place> place) {}

    public Batch(Building building) {
        this.building = building;
    }

    /**
     * Writes the entries, and returns their objects, which are new ones where their class has changed.
     *
     * @throws InputException with a problem for each cell that cannot take its text
     */
    public List<EObject> write(List<Entry> entries) {
        for (boolean leading : List.of(true, false)) {
            for (Entry entry : entries) {
                given = entry.texts;
                for (Field field : entry.texts.keySet()) {
                    if (field.leads() == leading && !write(entry, field) && leading) {
                        break;
                    }
                }
            }
            InputException.throwErrors(problems);
            redirect();
        }
        return entries.stream().map(this::current).toList();
    }

    /** How many cells were left as they are because their values are computed. */
    public int skipped() {
        return skipped;
    }

    /** What the edit has thrown away that the engineer may not expect, in sentences. */
    public List<String> losses() {
        return losses;
    }

    Building building() {
        return building;
    }

    /** The text that the present object is given for another field. */
    Optional<String> given(Field.Title title) {
        return given.entrySet().stream()
                .filter(cell -> cell.getKey().title().equals(title))
                .map(cell -> cell.getValue().strip())
                .findFirst();
    }

    /** Options that are listed once for all rows. */
    Options options(Object key, Supplier<Options> maker) {
        return options.computeIfAbsent(key, any -> maker.get());
    }

    void replace(EObject old, EObject successor) {
        EcoreUtil.replace(old, successor);
        successors.put(old, successor);
    }

    void loses(String sentence) {
        losses.add(sentence);
    }

    static InputException absent(EObject row) {
        return new InputException(
                Place.BUILDING,
                "a row of the kind \"%s\" has no such value. Leave the cell empty, or change the kind.",
                Captions.of(row.eClass().getName()).name());
    }

    private EObject current(Entry entry) {
        return successors.getOrDefault(entry.row, entry.row);
    }

    private boolean write(Entry entry, Field field) {
        EObject row = current(entry);
        String text = entry.texts.getOrDefault(field, "").strip();
        try {
            if (field.isEditable(row)) {
                field.write(row, text, this);
            } else if (field.applies(row)) {
                skipped += text.isEmpty() ? 0 : 1;
            } else if (!text.isEmpty()) {
                throw absent(row);
            }
            return true;
        } catch (InputException e) {
            e.problems()
                    .forEach(problem -> problems.add(Problem.error(entry.place.apply(field), "%s", problem.message())));
            if (problems.size() >= MOST_PROBLEMS) {
                throw new InputException(problems);
            }
            return false;
        }
    }

    /** Points the users of the objects that were replaced at their successors. */
    private void redirect() {
        if (!successors.isEmpty()) {
            EcoreUtil.UsageCrossReferencer.findAll(successors.keySet(), building)
                    .forEach((old, uses) -> uses.forEach(use -> EcoreUtil.replace(use, old, successors.get(old))));
        }
    }
}
