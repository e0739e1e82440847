package cl.nazca.records;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a record from plain columns, under any titles: times and a column for each channel, or channels alone. */
final class ColumnsFile {
    private static final int MOST_COLUMNS = 12;

    /** In the order in which they are tried. Spaces come before commas, which may be decimal marks. */
    private static final List<String> SEPARATORS = List.of("\\s*;\\s*", "\\s+", "\\s*,\\s*");

    private ColumnsFile() {}

    static List<Accelerogram> read(
            String name, List<String> lines, Optional<AccelerationUnit> unit, OptionalDouble step) {
        int[] filled = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).matches("[\\s;,]*")
                        && !lines.get(i).strip().startsWith("#"))
                .toArray();
        String separator = separator(IntStream.of(filled)
                .skip(filled.length / 2)
                .limit(20)
                .mapToObj(lines::get)
                .toList());
        int titles = (int) IntStream.of(filled)
                .takeWhile(i ->
                        !RecordFiles.isNumber(fields(lines.get(i), separator).get(0)))
                .count();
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
        List<String> heading = titles == 0 ? List.of() : fields(lines.get(filled[titles - 1]), separator);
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

    /** The separator that makes numbers of the most of some lines. */
    private static String separator(List<String> sample) {
        ToLongFunction<String> fits = separator -> sample.stream()
                .filter(line -> fields(line, separator).stream().allMatch(RecordFiles::isNumber))
                .count();
        return SEPARATORS.stream()
                .reduce((best, next) -> fits.applyAsLong(next) > fits.applyAsLong(best) ? next : best)
                .orElseThrow();
    }

    private static List<String> fields(String line, String separator) {
        String[] fields = line.replace("\"", "").strip().split(separator);
        return fields.length == 0 ? List.of("") : List.of(fields);
    }
}
