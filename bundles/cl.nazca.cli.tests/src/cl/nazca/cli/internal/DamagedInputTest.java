package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.internal.OfficeFile;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.TableText;
import cl.nazca.testing.Fuzzer;
import cl.nazca.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged input that still reads is carried through the analysis and the checks, to numbers or to a clear error. */
class DamagedInputTest {
    private static final byte[] BUILDING = Samples.bytes(Samples.class, "small-mixed.json");
    private static final String EDITION = """
            {"format": "nazca-edition/1", "id": "own", "title": "Oficina", "version": "1", "base": "ds61",
             "limits": {"drift": 0.0015},
             "values": [{"symbol": "S", "soil": "C", "value": 1.15, "reason": "Study"},
                        {"symbol": "R0", "system": "rc-walls", "zone": 3, "category": "II", "value": 8}],
             "spectrum": {"soilFactor": 1.1, "soilPeriod": 0.5, "points": [
              {"period": 0, "acceleration": 0.4},
              {"period": 0.4, "acceleration": 1.2},
              {"period": 6, "acceleration": 0.05}]}}
            """;

    private final List<InstalledEdition> editions = Registry.installed().editions();

    @TempDir
    Path folder;

    @Test
    void buildings() {
        Fuzzer.run("small-mixed.json", BUILDING, 40, file -> analyze(read("a.json", file), file));
    }

    @Test
    void etabsModels() {
        Path sample = folder.resolve("a.e2k");
        Building original = read("a.json", BUILDING);
        original.getStories().forEach(story -> story.getLoads().clear());
        BuildingFiles.write(original, sample);
        Fuzzer.run("small-mixed.e2k", Storage.read(sample), 20, file -> {
            Building building = read("a.e2k", file);
            Building site = read("a.json", BUILDING);
            building.setSite(site.getSite());
            building.setCategory(site.getCategory());
            building.setSystem(site.getSystem());
            analyze(building, file);
        });
    }

    @Test
    void officeEditions() {
        Building building = read("a.json", BUILDING);
        Solution solution = Solution.of(building, Progress.NONE);
        Path path = folder.resolve("own.json");
        Fuzzer.run("edition.json", EDITION.getBytes(StandardCharsets.UTF_8), 60, file -> {
            Storage.write(path, file);
            assertNumbers(OfficeFile.read(path, editions).evaluate(building, solution), file);
        });
    }

    @Test
    void portfolioLists() {
        Path list = folder.resolve("list.txt");
        Fuzzer.run("list.txt", "a.json\n\n\"b c.nazca\"\nd/1.e2k\n".getBytes(StandardCharsets.UTF_8), 15, file -> {
            Storage.write(list, file);
            Run run = Run.of("analyze", list, "--list --format csv");
            assertTrue(run.status() == 0 || run.status() == 2, run.err());
            assertFalse((run.out() + run.err()).contains("Exception"), run.err());
        });
    }

    private void analyze(Building building, byte[] file) {
        Solution solution = Solution.of(building, Progress.NONE);
        InstalledEdition edition = editions.get(Math.floorMod(Arrays.hashCode(file), editions.size()));
        assertNumbers(edition.evaluate(building, solution), file);
    }

    private static void assertNumbers(Evaluation evaluation, byte[] file) {
        Fuzzer.assertClear(evaluation.warnings(), file);
        ResultTables.all(evaluation).forEach(named -> {
            String text = TableText.aligned(named.table().get(), UnitSystem.SI);
            for (String word : List.of("NaN", "Infinity")) {
                assertFalse(
                        text.contains(word) && !new String(file, StandardCharsets.ISO_8859_1).contains(word),
                        () -> named.key() + " has " + word);
            }
        });
    }

    private static Building read(String name, byte[] file) {
        return BuildingFiles.read(name, file).building();
    }
}
