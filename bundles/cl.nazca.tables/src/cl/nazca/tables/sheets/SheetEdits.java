package cl.nazca.tables.sheets;

import cl.nazca.model.GridLine;
import cl.nazca.model.Identified;
import cl.nazca.model.Member;
import cl.nazca.model.Plan;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Deletion;
import cl.nazca.model.edit.Ids;
import cl.nazca.tables.fields.Batch;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Nesting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * What the engineer does to the rows that a table shows, by their numbers from 0. The numbers past the last stand for
 * new rows. Each edit is all or nothing, and throws an {@link InputException} that names the cells at fault.
 *
 * @param near what tells where the first row of an empty table belongs: the selection, and the story that is shown
 */
public record SheetEdits(Arrangement arrangement, Edits edits, Supplier<List<EObject>> near) {
    /**
     * What an edit did.
     *
     * @param rows those that it wrote or added
     * @param skipped how many computed cells it left as they are
     */
    public record Done(List<EObject> rows, List<Field> fields, int added, int skipped) {}

    /** Writes one text into every cell of a block. */
    public Done enter(List<Integer> rows, List<Field> fields, String text) {
        Map<Field, String> texts = new LinkedHashMap<>();
        fields.forEach(field -> texts.put(field, text));
        List<Integer> targets = text.isBlank() || rows.size() > 1 ? existing(rows) : rows;
        String label = text.isBlank() ? Texts.format("Clear cells") : Edits.label(fields);
        return write(
                label,
                targets,
                Collections.nCopies(targets.size(), texts),
                (index, field) -> cell(targets.get(index), field));
    }

    /** Copies the first of some rows into the others, or into a single one the row above it. */
    public Done fillDown(List<Integer> rows, List<Field> fields) {
        int source = rows.size() == 1 ? rows.get(0) - 1 : rows.get(0);
        if (source < 0) {
            throw new InputException(
                    Place.BUILDING, "there is no row above to fill from. Select the cell to copy and those below it.");
        }
        EObject model = arrangement.rows().get(source);
        Map<Field, String> texts = new LinkedHashMap<>();
        fields.stream()
                .filter(field -> field.isEditable(model) && (!field.isId() || fields.size() == 1))
                .forEach(field -> texts.put(field, field.text(model)));
        List<Integer> targets = rows.size() == 1 ? rows : existing(rows.subList(1, rows.size()));
        return write(
                Texts.format("Fill down"),
                targets,
                Collections.nCopies(targets.size(), texts),
                (index, field) -> cell(targets.get(index), field));
    }

    /**
     * Pastes a block from the first selected cell on. A single line goes into every selected row.
     *
     * @param foreign whether its decimal mark may well not be that of the language
     */
    public Done paste(List<Integer> rows, List<Field> fields, String text, boolean foreign) {
        List<Field> all = arrangement.sheet().fields();
        Block block = Block.read(text, all, all.indexOf(fields.get(0)), fields.size(), foreign);
        int count = block.rows().size();
        // Empty lines at the end clear the rows that they fall on, but add none.
        while (count > 0
                && rows.get(0) + count > arrangement.rows().size()
                && block.rows().get(count - 1).values().stream().allMatch(String::isEmpty)) {
            count--;
        }
        boolean repeated = block.rows().size() == 1 && rows.size() > 1;
        List<Integer> targets = repeated
                ? existing(rows)
                : count == rows.size()
                        ? rows
                        : IntStream.range(rows.get(0), rows.get(0) + count)
                                .boxed()
                                .toList();
        return write(
                Texts.format("Paste cells"),
                targets,
                repeated ? Collections.nCopies(targets.size(), block.rows().get(0)) : block.rows(),
                (index, field) -> Place.named(Texts.format(
                        "row %s, column \"%s\" (line %s of the pasted block)",
                        targets.get(index) + 1, field.heading(), (repeated ? 0 : index) + (block.headed() ? 2 : 1))));
    }

    /** Adds empty rows before one. */
    public Done insert(int before, int count) {
        List<EObject> shown = arrangement.rows();
        List<EObject> added = edits.perform(Texts.format("Insert rows"), batch -> {
                    List<EObject> rows = new ArrayList<>(shown);
                    List<EObject> made = new ArrayList<>();
                    while (made.size() < count) {
                        made.add(
                                before < shown.size()
                                        ? arrangement.sheet().addBefore(shown.get(before))
                                        : append(rows));
                    }
                    name(made);
                    return made;
                })
                .orElseThrow();
        List<EObject> rows = new ArrayList<>(shown);
        rows.addAll(before, added);
        arrangement.keep(rows);
        return new Done(added, List.of(), count, 0);
    }

    public void delete(List<Integer> rows) {
        arrangement.sheet().requireGrowing();
        List<EObject> doomed =
                existing(rows).stream().map(arrangement.rows()::get).toList();
        edits.perform(Texts.format("Delete rows"), batch -> {
            List<EObject> holders =
                    doomed.stream().map(EObject::eContainer).distinct().toList();
            Deletion.delete(edits.building(), doomed);
            holders.forEach(Nesting::prune);
            return doomed;
        });
        arrangement.update();
    }

    /** The cells of a block, for the clipboard. */
    public List<List<Tabbed.Value>> copy(List<Integer> rows, List<Field> fields, boolean headed) {
        Stream<List<Tabbed.Value>> cells = existing(rows).stream()
                .map(arrangement.rows()::get)
                .map(row -> fields.stream()
                        .map(field -> new Tabbed.Value(field.text(row), field.number(row)))
                        .toList());
        return Stream.concat(
                        Stream.of(fields.stream()
                                        .map(field -> Tabbed.Value.of(field.heading()))
                                        .toList())
                                .filter(headings -> headed),
                        cells)
                .toList();
    }

    private Done write(
            String label,
            List<Integer> targets,
            List<Map<Field, String>> texts,
            BiFunction<Integer, Field, Place> place) {
        List<EObject> shown = arrangement.rows();
        List<EObject> rows = new ArrayList<>();
        Optional<Done> done = edits.perform(label, batch -> {
            rows.clear();
            rows.addAll(shown);
            List<Batch.Entry> entries = new ArrayList<>();
            for (int target : targets) {
                int index = entries.size();
                entries.add(new Batch.Entry(
                        target < shown.size() ? shown.get(target) : append(rows),
                        texts.get(index),
                        field -> place.apply(index, field)));
            }
            List<EObject> written = batch.write(entries);
            IntStream.range(0, written.size()).forEach(index -> rows.set(targets.get(index), written.get(index)));
            name(rows.subList(shown.size(), rows.size()));
            List<Field> fields = texts.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            return new Done(written, fields, rows.size() - shown.size(), batch.skipped());
        });
        done.ifPresent(any -> arrangement.keep(rows));
        return done.orElse(new Done(List.of(), List.of(), 0, 0));
    }

    private EObject append(List<EObject> rows) {
        EObject row = arrangement
                .sheet()
                .addNear(edits.building(), rows.isEmpty() ? near.get() : List.of(rows.get(rows.size() - 1)));
        rows.add(row);
        return row;
    }

    /** Gives free ids to the new rows that were given none. */
    public static void name(List<EObject> rows) {
        Map<EObject, Ids> free = new HashMap<>();
        for (EObject row : rows) {
            if (row instanceof Member member && member.getId() == null) {
                member.setId(free.computeIfAbsent(row.eContainer(), plan -> Ids.of((Plan) plan))
                        .next(member));
            } else if (row instanceof Identified named && named.getId() == null) {
                Ids ids = free.computeIfAbsent(
                        row.eContainer(),
                        holder -> new Ids(Nesting.list(holder, row.eContainmentFeature()).stream()
                                .map(other -> ((Identified) other).getId())));
                named.setId(ids.next(
                        row instanceof GridLine ? "" : Nesting.kind(row).substring(0, 1)));
            }
        }
    }

    private List<Integer> existing(List<Integer> rows) {
        return rows.stream().filter(row -> row < arrangement.rows().size()).toList();
    }

    private static Place cell(int row, Field field) {
        return Place.named(Texts.format("row %s, column \"%s\"", row + 1, field.heading()));
    }
}
