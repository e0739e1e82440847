package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import cl.nazca.records.AccelerationUnit;
import cl.nazca.records.RecordFiles;
import cl.nazca.testing.Samples;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the table of docs/limits.md: each reader at the size of the largest real file, and at ten times that. */
class ReadersBenchmark {
    private static final int RUNS = 2;
    private static final int BAYS = 200;
    private static final int STORIES = 15;
    private static final int SAMPLES = 75_000;

    @TempDir
    Path folder;

    @Test
    void measure() throws JMException {
        System.out.println(
                "| Input | MB | Seconds | Time per byte | Memory per byte |\n| --- | --- | --- | --- | --- |");
        for (String name : List.of("a.json", "a.nazca", "a.e2k")) {
            Consumer<byte[]> reader = file -> assertEquals(
                    List.of(),
                    Validation.of(BuildingFiles.read(name, file).building()).stream()
                            .filter(Problem::isError)
                            .limit(1)
                            .toList());
            row("`" + name.substring(1) + "`, wider", times -> building(name, STORIES, times * BAYS), reader);
            row("`" + name.substring(1) + "`, taller", times -> building(name, times * STORIES, BAYS), reader);
        }
        Consumer<byte[]> records =
                file -> RecordFiles.read("a", file, Optional.of(AccelerationUnit.TENTH_G), OptionalDouble.empty());
        row("RENADIC", times -> bytes(renadic().repeat(5 * times)), records);
        row("PEER", times -> bytes(peer(times * SAMPLES)), records);
        row(
                "Columns",
                times -> bytes(join(times * SAMPLES, "\n", i -> format("%.3f;%.4f", i / 200.0, Math.sin(i)))),
                records);
    }

    private static void row(String input, IntFunction<byte[]> maker, Consumer<byte[]> reader) throws JMException {
        if (!input.matches(System.getProperty("nazca.readers", ".*"))) {
            return;
        }
        byte[] small = maker.apply(1);
        byte[] large = maker.apply(10);
        double[] tenfold = cost(large, reader);
        double[] once = cost(small, reader);
        double growth = (double) large.length / small.length;
        System.out.println(format(
                "| %s | %.0f | %.1f | %.1f | %.1f |",
                input, large.length / 1e6, tenfold[0], tenfold[0] / once[0] / growth, tenfold[1] / once[1] / growth));
    }

    /** The least seconds of processor, and bytes allocated. */
    private static double[] cost(byte[] file, Consumer<byte[]> reader) throws JMException {
        double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int run = 0; run < RUNS; run++) {
            long time = counter("CurrentThreadCpuTime");
            long memory = counter("CurrentThreadAllocatedBytes");
            reader.accept(file);
            least[0] = Math.min(least[0], (counter("CurrentThreadCpuTime") - time) / 1e9);
            least[1] = Math.min(least[1], counter("CurrentThreadAllocatedBytes") - memory);
        }
        return least;
    }

    private static long counter(String name) throws JMException {
        return (Long) ManagementFactory.getPlatformMBeanServer()
                .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), name);
    }

    /** Each bay has a column, a beam, a wall with a window and a slab. No two stories are alike. */
    private byte[] building(String name, int stories, int bays) {
        Building building = Samples.building("'stories': [%s]", join(stories, ",", story -> story(story, bays)));
        Path file = folder.resolve(name);
        BuildingFiles.write(building, file);
        return Storage.read(file);
    }

    private static String story(int story, int bays) {
        int side = (int) Math.sqrt(bays);
        List<String> kinds = List.of(
                "columns: {'id': 'C%1$d', 'at': [%4$d, %5$d], 'section': 'C'}",
                "beams: {'id': 'V%1$d', 'from': [%4$d, %3$d], 'to': [%4$d, %5$d], 'section': 'V'}",
                "walls: {'id': 'M%1$d', 'from': [%2$d, %3$d], 'to': [%4$d, %3$d], 'thickness': 0.2, 'material': 'G',"
                        + " 'openings': [{'offset': 1, 'width': 1, 'sill': 1, 'height': 1}]}",
                "slabs: {'outline': [[%2$d, %3$d], [%4$d, %3$d], [%4$d, %5$d], [%2$d, %5$d]], 'thickness': 0.15,"
                        + " 'material': 'G', 'dead': 1.%6$03d}");
        return kinds.stream()
                .map(kind -> kind.split(": ", 2))
                .map(kind -> format(
                        "'%s': [%s]",
                        kind[0], join(bays, ",", bay -> {
                            int x = bay % side * 5;
                            int y = bay / side * 5;
                            return format(kind[1], bay, x, y, x + 5, y + 5, story);
                        })))
                .collect(Collectors.joining(",", format("{'id': 'P%d', 'height': 3, ", story), "}"));
    }

    private static String renadic() {
        int count = SAMPLES / 5;
        return format(
                "UNCORRECTED ACCELEROGRAM DATA\nCHAN  1: EW\nNO. OF POINTS = %d\n"
                        + "UNITS OF UNCOR ACCEL ARE SEC AND G/10.  MAX  = 0.100 G\n%s%s\n/&\n",
                count,
                "    0    0    0    0    0\n".repeat(14),
                join(count, "", i -> format("%7.3f%7.3f", i / 200.0, Math.sin(i)) + (i % 5 == 4 ? "\n" : "")));
    }

    private static String peer(int count) {
        return format(
                "ACCELERATION TIME SERIES IN UNITS OF G\nNPTS= %d, DT= .005 SEC\n%s",
                count, join(count, "", i -> format("%15.7E", Math.sin(i)) + (i % 5 == 4 ? "\n" : "")));
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
