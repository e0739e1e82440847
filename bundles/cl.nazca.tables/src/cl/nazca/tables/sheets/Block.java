package cl.nazca.tables.sheets;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.FieldNames;
import cl.nazca.tables.files.Heading;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.numbers.Figures;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pasted cells, matched to the fields that they go into, with their numbers as the engineer would type them.
 *
 * @param headed whether its first line held headings, which are not among its rows
 */
public record Block(List<Map<Field, String>> rows, boolean headed) {
    private static final int SHORTEST_LONE_HEADING = 4;

    /** A field, and the unit in which its cells come. */
    private record Target(Field field, UnitSystem.Unit unit) {
        Target(Field field) {
            this(field, ChosenUnits.get().of(field.measure()));
        }
    }

    /**
     * Reads the text of the clipboard. Its columns go where their headings say, or else from a first field on.
     *
     * @param width how many fields are selected, all of which a single cell fills
     * @param foreign whether its decimal mark may well not be that of the language
     */
    public static Block read(String text, List<Field> fields, int first, int width, boolean foreign) {
        List<List<String>> lines = new ArrayList<>(Tabbed.read(text));

        if (lines.isEmpty()) {
            throw new InputException(Place.BUILDING, "the clipboard holds no cells. Copy some first.");
        }
        boolean single = lines.size() == 1 && lines.get(0).size() == 1;
        if (single) {
            lines.set(0, Collections.nCopies(width, lines.get(0).get(0)));
        }
        FieldNames names = new FieldNames(fields);
        boolean headed = !single && isHeader(lines.get(0), names, fields.get(first));
        List<Optional<Target>> targets = headed
                ? targets(lines.remove(0), names)
                : fields.stream()
                        .skip(first)
                        .map(field -> Optional.of(new Target(field)))
                        .toList();
        if (lines.isEmpty()) {
            throw new InputException(Place.BUILDING, "the clipboard holds only headings. Copy their rows with them.");
        }
        return new Block(rows(lines, targets, headed ? 2 : 1, foreign), headed);
    }

    private static List<Map<Field, String>> rows(
            List<List<String>> lines, List<Optional<Target>> targets, int firstLine, boolean foreign) {
        Set<Character> marks = Figures.decimalMarks(lines.stream()
                .flatMap(line -> IntStream.range(0, Math.min(line.size(), targets.size()))
                        .boxed()
                        .flatMap(at -> targets
                                .get(at)
                                .filter(target -> target.field.isNumeric())
                                .map(target -> Figures.bare(line.get(at).strip(), target.unit.symbol()))
                                .stream())));
        if (marks.isEmpty() && foreign) {
            marks.addAll(List.of('.', ','));
        }
        List<Map<Field, String>> rows = new ArrayList<>();
        for (List<String> line : lines) {
            Map<Field, String> row = new LinkedHashMap<>();
            for (int at = 0; at < line.size(); at++) {
                String cell = line.get(at).strip();
                try {
                    if (at < targets.size() && targets.get(at).isPresent()) {
                        Target target = targets.get(at).orElseThrow();
                        row.put(
                                target.field,
                                target.field.isNumeric() && !cell.isEmpty() ? typed(cell, target, marks) : cell);
                    } else if (!cell.isEmpty()) {
                        throw new InputException(
                                Place.BUILDING,
                                "\"%s\" falls outside the columns of the table. Paste further to the left, or copy the headings too.",
                                cell);
                    }
                } catch (InputException e) {
                    throw new InputException(
                            place(rows.size() + firstLine, at),
                            "%s",
                            e.problems().get(0).message());
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private static String typed(String cell, Target target, Set<Character> marks) {
        String number = Figures.settle(Figures.bare(cell, target.unit.symbol()), marks);
        return target.equals(new Target(target.field))
                ? number
                : TypedNumbers.show(TypedNumbers.parse(number) / target.unit.factor(), target.field.measure());
    }

    private static Optional<Field> named(String heading, FieldNames names) {
        return names.find(Heading.of(heading));
    }

    private static boolean isHeader(List<String> line, FieldNames names, Field atCursor) {
        List<String> cells = line.stream().filter(cell -> !cell.isBlank()).toList();
        List<Field> known =
                cells.stream().flatMap(cell -> named(cell, names).stream()).toList();
        if (cells.size() == 1 && known.size() == 1) {
            // A lone "E" or "A" is more likely an id than a heading.
            return known.get(0) == atCursor || cells.get(0).length() >= SHORTEST_LONE_HEADING;
        }
        return known.stream().distinct().count() > 1 && 2 * known.size() >= cells.size()
                || !known.isEmpty()
                        && known.get(0) == atCursor
                        && named(line.get(0), names).isPresent()
                        && cells.stream().noneMatch(cell -> cell.matches("[\\d.,\\s-]+"));
    }

    private static List<Optional<Target>> targets(List<String> headings, FieldNames names) {
        List<Optional<Target>> targets = new ArrayList<>();
        Set<Field> seen = new HashSet<>();
        for (String heading : headings) {
            Place place = place(1, targets.size());
            if (heading.isBlank()) {
                targets.add(Optional.empty());
                continue;
            }
            Heading read = Heading.of(heading);
            Field field = names.find(read)
                    .orElseThrow(() -> new InputException(
                            place,
                            "the table has no column \"%s\". Rename it as %s, or leave it out.",
                            Texts.excerpt(heading),
                            names.suggestion(read)));
            if (!seen.add(field)) {
                throw FieldNames.repeated(read, place);
            }
            Heading known = read.among(names.keys()).orElseThrow();
            Target usual = new Target(field);
            targets.add(Optional.of(
                    known.unit().isEmpty() || known.unit().equals(usual.unit.symbol())
                            ? usual
                            : new Target(
                                    field,
                                    new UnitSystem.Unit(
                                            known.unit(),
                                            1
                                                    / FieldNames.factor(field, known, place)
                                                            .doubleValue(),
                                            0))));
        }
        return targets;
    }

    private static Place place(int line, int cell) {
        return Place.named(Texts.format("line %s, cell %s of the pasted block", line, cell + 1));
    }
}
