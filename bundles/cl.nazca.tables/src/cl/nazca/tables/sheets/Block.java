package cl.nazca.tables.sheets;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.tables.fields.Field;
import cl.nazca.tables.fields.Options;
import cl.nazca.tables.numbers.ChosenUnits;
import cl.nazca.tables.numbers.Figures;
import cl.nazca.tables.numbers.TypedNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Pasted cells, matched to the fields that they go into, with their numbers as the engineer would type them.
 *
 * @param headed whether its first line held headings, which are not among its rows
 */
public record Block(List<Map<Field, String>> rows, boolean headed) {
    private static final int SHORTEST_LONE_HEADING = 4;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");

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
        Map<String, Field> names = names(fields);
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

    /** The fields by their names in every language. */
    private static Map<String, Field> names(List<Field> fields) {
        Map<String, Field> names = new HashMap<>();
        Stream.concat(Stream.of(Language.current()), Stream.of(Language.values()))
                .forEach(language -> fields.forEach(
                        field -> names.putIfAbsent(Options.plain(language.during(field.title()::fullName)), field)));
        return names;
    }

    private static Optional<Field> named(String heading, Map<String, Field> names) {
        Matcher parts = WITH_UNIT.matcher(heading.strip());
        return Optional.ofNullable(names.get(Options.plain(heading)))
                .or(() -> parts.matches()
                        ? Optional.ofNullable(names.get(Options.plain(parts.group(1))))
                        : Optional.empty());
    }

    private static boolean isHeader(List<String> line, Map<String, Field> names, Field atCursor) {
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

    private static List<Optional<Target>> targets(List<String> headings, Map<String, Field> names) {
        List<Optional<Target>> targets = new ArrayList<>();
        Set<Field> seen = new HashSet<>();
        for (String heading : headings) {
            Place place = place(1, targets.size());
            if (heading.isBlank()) {
                targets.add(Optional.empty());
                continue;
            }
            Field field = named(heading, names)
                    .orElseThrow(() -> new InputException(
                            place,
                            "the table has no column \"%s\". Rename it as in the table, or leave it out.",
                            heading));
            if (!seen.add(field)) {
                throw new InputException(place, "the heading \"%s\" comes twice. Leave one of the two out.", heading);
            }
            Matcher parts = WITH_UNIT.matcher(heading.strip());
            targets.add(Optional.of(
                    parts.matches() && !names.containsKey(Options.plain(heading))
                            ? new Target(field, unit(field, parts.group(2), place))
                            : new Target(field)));
        }
        return targets;
    }

    private static UnitSystem.Unit unit(Field field, String symbol, Place place) {
        boolean length = field.measure() == Measure.LENGTH || field.measure() == Measure.DISPLACEMENT;
        List<Measure> measures = length && field.isNumeric()
                ? List.of(field.measure(), Measure.LENGTH, Measure.DISPLACEMENT)
                : List.of(field.measure());
        return Stream.concat(Stream.of(ChosenUnits.get()), Stream.of(UnitSystem.values()))
                .flatMap(system -> measures.stream().map(system::of))
                .filter(unit -> Options.plain(unit.symbol()).equals(Options.plain(symbol)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "the unit \"%s\" is not known for this column. Convert its values, and head it \"%s\".",
                        symbol,
                        field.heading()));
    }

    private static Place place(int line, int cell) {
        return Place.named(Texts.format("line %s, cell %s of the pasted block", line, cell + 1));
    }
}
