package cl.nazca.records;

import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads accelerograms in the format that their content shows. Every failure is an {@link InputException}. */
public final class RecordFiles {
    private static final Pattern NUMBER =
            Pattern.compile("[+\\-−]?(\\d{1,20}[.,]?\\d{0,30}|[.,]\\d{1,30})([eEdD][+-]?\\d{1,2})?");

    private RecordFiles() {}

    /**
     * The channels of a file.
     *
     * @param unit that of plain columns; the other formats state their own
     * @param step the time step of plain columns that have no times
     */
    public static List<Accelerogram> read(
            String name, byte[] content, Optional<AccelerationUnit> unit, OptionalDouble step) {
        List<String> lines = TextContent.lines(content).stream()
                .map(line -> line.replace('\u00a0', ' '))
                .toList();
        String stem = name.replaceAll("\\.[^.]*$", "");
        if (lines.stream().limit(40).anyMatch(RenadicFile::startsChannel)) {
            return RenadicFile.read(stem, lines);
        }
        return lines.stream().limit(12).anyMatch(PeerFile::isCountLine)
                ? List.of(PeerFile.read(stem, lines))
                : ColumnsFile.read(stem, lines, unit, step);
    }

    static boolean isNumber(String field) {
        return NUMBER.matcher(field.strip()).matches();
    }

    /** A number with either decimal mark, from the line with an index from 0. */
    static double number(String field, int line) {
        if (!isNumber(field)) {
            throw new InputException(
                    Place.line(line + 1),
                    "\"%s\" is not a number. Mend it, or get the record again.",
                    Texts.excerpt(field.strip()));
        }
        return Double.parseDouble(field.strip()
                .replace(',', '.')
                .replace('−', '-')
                .replace('d', 'e')
                .replace('D', 'e'));
    }

    static void requireCount(String name, int stated, int found) {
        if (stated != found) {
            throw new InputException(
                    Place.named(name),
                    "its header states %s samples, and it has %s. Get the whole record again.",
                    stated,
                    found);
        }
    }

    /** The step between some times, which must be evenly spaced but for their rounding. */
    static double step(String name, double[] times) {
        double step = times.length < 2 ? 0 : (times[times.length - 1] - times[0]) / (times.length - 1);
        for (int i = 1; i < times.length; i++) {
            if (!(step > 0) || Math.abs(times[i] - times[i - 1] - step) > step / 4) {
                throw new InputException(
                        Place.named(name),
                        "its times are not evenly spaced after %s s. Resample the record or, if it has no times, give its time step.",
                        times[i - 1]);
            }
        }
        return step;
    }
}
