package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many files in one command. The base shear of frame-4 under DS61, 1715.6 kN, is that of its reference results. */
class PortfolioTest {
    @TempDir
    Path folder;

    private Path frame;
    private Path braced;
    private Path damaged;

    @BeforeEach
    void copyTheFiles() throws IOException {
        frame = Samples.file(folder, "frame-4");
        braced = Samples.file(folder, "braced-6");
        damaged = Files.writeString(folder.resolve("damaged.json"), "{");
    }

    @Test
    void aBadFileGetsItsRowAndTheRestRun() {
        Run run = Run.of("analyze", damaged, frame, folder.resolve("absent.nazca"), braced, "--format json");
        assertEquals(2, run.status());
        List<JsonObject> rows =
                Samples.objects(JsonParser.parseString(run.out()).getAsJsonObject(), "files");
        assertEquals(
                List.of("error", "fail", "error"),
                rows.stream()
                        .limit(3)
                        .map(row -> row.get("result").getAsString())
                        .toList());
        assertTrue(rows.get(2).get("error").getAsString().contains("no such file")
                && rows.get(2).get("weight").isJsonNull());
        assertEquals(1715.6, rows.get(1).get("baseShearX").getAsDouble(), 0.05);
        assertTrue(rows.get(1).get("worst").getAsString().startsWith("5.9.2"));
        assertEquals(
                rows.get(1).get("drift").getAsDouble() / 0.002,
                rows.get(1).get("driftUtilization").getAsDouble(),
                1e-9);
        JsonObject alone = Run.of("analyze", braced, "--format json").json();
        assertEquals(
                alone.getAsJsonObject("directions").getAsJsonObject("y").get("baseShear"),
                rows.get(3).get("baseShearY"));
    }

    @Test
    void compareGivesOneRowForEachFile() {
        Run run = Run.of("compare", frame, damaged, braced, "--editions of96,ds61 --format csv");
        List<String> lines = run.out().lines().toList();
        assertEquals(4, lines.size());
        int column = List.of(lines.get(0).split(",")).indexOf("ds61.baseShearX");
        assertEquals(1715.6, Double.parseDouble(lines.get(1).split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")[column]), 0.05);
        assertTrue(lines.get(2).startsWith(damaged + ",error,"));
        assertEquals(0, Run.of("compare", frame, braced).status());
        assertEquals(1, Run.of("compare", frame, braced, "--strict").status());
    }

    @Test
    void shardsOfAListHoldEachFileOnce() throws IOException {
        Path list = Files.writeString(folder.resolve("list.txt"), "frame-4.json\r\n\r\ndamaged.json\r\n" + braced);
        List<String> whole = Run.of("analyze", frame, damaged, braced, "--format csv")
                .out()
                .lines()
                .toList();
        assertEquals(List.of(whole.get(0), whole.get(1), whole.get(3)), shard(list, "1/2"));
        assertEquals(List.of(whole.get(0), whole.get(2)), shard(list, "2/2"));
        assertEquals(List.of(whole.get(0)), shard(list, "4/4"));
        assertEquals(List.of(), shard(list, "0/2"));
    }

    @Test
    void optionsForOneBuildingAreRefused() {
        Run run = Run.of("analyze", frame, braced, "--save", folder.resolve("out.nazca"));
        assertTrue(run.status() == 2 && run.out().isEmpty() && run.err().contains("for one building"), run.err());
    }

    private static List<String> shard(Path list, String shard) {
        return Run.of("analyze --list", list, "--format csv --shard", shard)
                .out()
                .lines()
                .toList();
    }
}
