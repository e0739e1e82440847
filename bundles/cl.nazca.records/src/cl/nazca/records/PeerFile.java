package cl.nazca.records;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads PEER's records (AT2), with either form of the line that gives their count and step. */
final class PeerFile {
    private static final Pattern NAMED = Pattern.compile(
            "(?i)NPTS\\s{0,8}=\\s{0,8}(\\d{1,8})[\\s,;]{1,8}DT\\s{0,8}=\\s{0,8}([\\d.,]{0,12}\\d(?:E[+-]?\\d{1,2})?)");
    private static final Pattern TRAILING =
            Pattern.compile("(?i)^\\s{0,16}(\\d{1,8})\\s{1,16}(\\S{1,16})\\s{1,16}NPTS");
    private static final Pattern UNIT = Pattern.compile("(?i)ACCELERATION.{0,40}UNITS OF ([A-Z0-9/^]{1,12})");
    private static final Pattern BETWEEN = Pattern.compile("\\s+|(?<=\\d)(?=-)");

    private PeerFile() {}

    static boolean isCountLine(String line) {
        return NAMED.matcher(line).find() || TRAILING.matcher(line).find();
    }

    static Accelerogram read(String name, List<String> lines) {
        int at = IntStream.range(0, lines.size())
                .filter(i -> isCountLine(lines.get(i)))
                .findFirst()
                .orElseThrow();
        MatchResult count = Stream.of(NAMED, TRAILING)
                .flatMap(form -> form.matcher(lines.get(at)).results())
                .findFirst()
                .orElseThrow();
        AccelerationUnit unit = lines.stream()
                .limit(at)
                .flatMap(line -> UNIT.matcher(line).results())
                .flatMap(found -> AccelerationUnit.of(found.group(1)).stream())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                Place.BUILDING,
                                "its header does not say that it holds accelerations in a known unit. Use the record's AT2 file."));
        // Fixed-width fields touch where a negative number fills its own.
        double[] values = unit.toG(IntStream.range(at + 1, lines.size())
                .boxed()
                .flatMapToDouble(i -> Stream.of(BETWEEN.split(lines.get(i)))
                        .filter(field -> !field.isEmpty())
                        .mapToDouble(field -> RecordFiles.number(field, i))));
        RecordFiles.requireCount(name, Integer.parseInt(count.group(1)), values.length);
        boolean vertical = lines.stream()
                .limit(at)
                .filter(line -> line.contains(","))
                .anyMatch(line -> Accelerogram.meansVertical(
                        line.substring(line.lastIndexOf(',') + 1).replaceAll("\\(.*", "")));
        return new Accelerogram(name, RecordFiles.number(count.group(2), at), values, vertical);
    }
}
