package cl.nazca.records;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads RENADIC's uncorrected records (V1): for each channel a header, then times and accelerations in fields of seven. */
final class RenadicFile {
    private static final int FIELD = 7;

    /** The header has 100 integers and then 50 reals, each block on seven lines. */
    private static final int TABLE_LINES = 14;

    private static final Pattern CHANNEL = Pattern.compile("(?i)CHAN\\s{1,4}\\d{1,2}:\\s{0,8}([^\\s(]{1,12})");
    private static final Pattern COUNT = Pattern.compile("(?i)NO\\. OF POINTS =\\s{0,8}(\\d{1,8})");
    private static final Pattern UNIT = Pattern.compile("(?i)ACCEL ARE SEC AND (\\S{1,12}?)\\.?\\s");
    private static final Pattern PEAK = Pattern.compile("(?i)MAX\\s{0,4}=\\s{0,4}(\\S{1,12}) G");

    private RenadicFile() {}

    static boolean startsChannel(String line) {
        return line.toUpperCase(Locale.ROOT).contains("CORRECTED ACCELEROGRAM");
    }

    static List<Accelerogram> read(String name, List<String> lines) {
        int[] starts = IntStream.concat(
                        IntStream.range(0, lines.size()).filter(i -> startsChannel(lines.get(i))),
                        IntStream.of(lines.size()))
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> channel(name, lines, starts[i - 1], starts[i]))
                .toList();
    }

    private static Accelerogram channel(String file, List<String> lines, int start, int end) {
        if (!lines.get(start).toUpperCase(Locale.ROOT).contains("UNCORRECTED")) {
            throw new InputException(
                    Place.line(start + 1),
                    "this is a corrected record (V2), which Nazca does not read. Use its V1 file, or plain columns.");
        }
        int[] filled =
                IntStream.range(start, end).filter(i -> !lines.get(i).isBlank()).toArray();
        int text = (int) IntStream.of(filled)
                .takeWhile(i -> !lines.get(i).matches("[\\s\\d-]{20,}"))
                .count();
        String header = IntStream.of(filled)
                .limit(Math.min(text, 40))
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n", "", "\n"));
        String channel = field(header, CHANNEL, "CHAN", start);
        String name = file + " " + channel;
        AccelerationUnit unit =
                AccelerationUnit.of(field(header, UNIT, "UNITS", start)).orElseThrow(() -> missing("UNITS", start));
        DoubleStream.Builder fields = DoubleStream.builder();
        IntStream.of(filled)
                .skip(text + TABLE_LINES)
                .takeWhile(i -> !lines.get(i).strip().startsWith("/&"))
                .forEach(i -> {
                    String line = lines.get(i).stripTrailing();
                    for (int at = 0; at < line.length(); at += FIELD) {
                        fields.add(RecordFiles.number(line.substring(at, Math.min(line.length(), at + FIELD)), i));
                    }
                });
        double[] pairs = fields.build().toArray();
        int count = pairs.length / 2;
        RecordFiles.requireCount(name, Integer.parseInt(field(header, COUNT, "NO. OF POINTS", start)), count);
        Accelerogram motion = new Accelerogram(
                name,
                RecordFiles.step(
                        name,
                        IntStream.range(0, count).mapToDouble(i -> pairs[2 * i]).toArray()),
                unit.toG(IntStream.range(0, count).mapToDouble(i -> pairs[2 * i + 1])),
                Accelerogram.meansVertical(channel));
        double stated = Math.abs(RecordFiles.number(field(header, PEAK, "MAX", start), start));
        if (Math.abs(motion.peak() - stated) > 0.001 + 0.02 * stated) {
            throw new InputException(
                    Place.named(name),
                    "its header states a peak of %s g, and its samples give %s g. Get the record again.",
                    stated,
                    motion.peak());
        }
        return motion;
    }

    private static String field(String header, Pattern pattern, String label, int line) {
        Matcher found = pattern.matcher(header);
        if (!found.find()) {
            throw missing(label, line);
        }
        return found.group(1);
    }

    private static InputException missing(String label, int line) {
        return new InputException(
                Place.line(line + 1),
                "the header that starts here lacks a readable \"%s\". Get the record again.",
                label);
    }
}
