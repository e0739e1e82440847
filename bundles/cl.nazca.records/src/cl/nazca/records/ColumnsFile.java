package cl.nazca.records;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a record from plain columns, under any titles: times and a column for each channel, or channels alone. */
final class ColumnsFile {
    private static final int MOST_COLUMNS = 12;

    /** In the order in which they are tried. Spaces come before commas, which may be decimal marks. */
    private static final List<Pattern> SEPARATORS =
            Stream.of(";", "\\h++", ",").map(Pattern::compile).toList();

    /** A row with nothing in it, or a comment. A spreadsheet's error, such as #N/A or #REF!, is neither. */
    private static final Pattern EMPTY = Pattern.compile("[\\h;,\"]*+(#(?!N/[AD]|[¡¿]?[A-Z/0]++[!?]).*)?");

    private ColumnsFile() {}

    static List<Accelerogram> read(
            String name, List<String> lines, Optional<AccelerationUnit> unit, OptionalDouble step) {
        int[] filled = IntStream.range(0, lines.size())
                .filter(i -> !EMPTY.matcher(lines.get(i)).matches())
                .toArray();
        Pattern separator = separator(IntStream.of(filled)
                .skip(filled.length / 2)
                .limit(20)
                .mapToObj(lines::get)
                .toList());
        List<List<String>> titleRows = titles(IntStream.of(filled).mapToObj(i -> fields(lines.get(i), separator)));
        int titles = titleRows.size();
        if (titles == filled.length) {
            throw new InputException(
                    Place.BUILDING,
                    "this is no record that Nazca reads. Give a RENADIC V1 file, a PEER AT2 file, or columns of numbers.");
        }
        int width = fields(lines.get(filled[titles]), separator).size();
        if (width > MOST_COLUMNS || width == 1 && step.isEmpty()) {
            throw new InputException(
                    Place.line(filled[titles] + 1),
                    "it has %s columns. Give times and up to 11 channels, or channels alone with their time step.",
                    width);
        }
        double[][] columns = new double[width][filled.length - titles];
        for (int row = titles; row < filled.length; row++) {
            List<String> fields = fields(lines.get(filled[row]), separator);
            if (fields.size() != width) {
                throw new InputException(
                        Place.line(filled[row] + 1),
                        "it has %s columns, and the first row of numbers has %s. Give each sample a row of its own.",
                        fields.size(),
                        width);
            }
            for (int column = 0; column < width; column++) {
                columns[column][row - titles] = RecordFiles.number(fields.get(column), filled[row]);
            }
        }
        AccelerationUnit known = unit.orElseThrow(() -> new InputException(
                Place.BUILDING,
                "plain columns do not tell their unit. Give it: %s.",
                Texts.choices(Stream.of(AccelerationUnit.values())
                        .map(AccelerationUnit::symbol)
                        .toList())));
        // A first column that only rises is time, whatever step was given for other files.
        int first = step.isEmpty()
                        || width > 1
                                && IntStream.range(1, columns[0].length)
                                        .allMatch(i -> columns[0][i] > columns[0][i - 1])
                ? 1
                : 0;
        double interval = first == 1 ? RecordFiles.step(name, columns[0]) : step.getAsDouble();
        // A row of units may lie under the names, and one of groups over them.
        List<String> heading = titleRows.stream()
                .filter(row -> row.size() == width && row.stream().distinct().count() == width)
                .filter(row -> row.stream()
                        .noneMatch(word -> AccelerationUnit.of(word.replaceAll("[()\\[\\]]", ""))
                                .isPresent()))
                .reduce((upper, lower) -> lower)
                .orElse(List.of());
        return IntStream.range(first, width)
                .mapToObj(column -> {
                    String channel =
                            heading.size() == width ? heading.get(column) : Integer.toString(column + 1 - first);
                    return new Accelerogram(
                            width - first == 1 ? name : name + " " + channel,
                            interval,
                            known.toG(DoubleStream.of(columns[column])),
                            Accelerogram.meansVertical(channel));
                })
                .toList();
    }

    /** The rows above the numbers. One that has numbers under a heading is a sample with a damaged time, and no title. */
    private static List<List<String>> titles(Stream<List<String>> rows) {
        List<List<String>> titles =
                rows.takeWhile(row -> !RecordFiles.isNumber(row.get(0))).toList();
        int last = titles.size() - 1;
        return last > 0
                        && titles.get(last).size() > 1
                        && titles.get(last).size() == titles.get(last - 1).size()
                        && titles.get(last).stream().skip(1).allMatch(RecordFiles::isNumber)
                        && titles.get(last - 1).stream().noneMatch(RecordFiles::isNumber)
                ? titles.subList(0, last)
                : titles;
    }

    /** The separator that makes numbers of the most of some lines or, failing that, of their first fields. */
    private static Pattern separator(List<String> sample) {
        ToLongFunction<Pattern> fits = separator -> sample.stream()
                .map(line -> fields(line, separator))
                .filter(fields -> RecordFiles.isNumber(fields.get(0)))
                .mapToLong(fields -> fields.stream().allMatch(RecordFiles::isNumber) ? sample.size() + 1 : 1)
                .sum();
        return SEPARATORS.stream()
                .reduce((best, next) -> fits.applyAsLong(next) > fits.applyAsLong(best) ? next : best)
                .orElseThrow();
    }

    private static List<String> fields(String line, Pattern separator) {
        String[] fields = separator.split(line.replace("\"", "").strip());
        return fields.length == 0
                ? List.of("")
                : Stream.of(fields).map(String::strip).toList();
    }
}
