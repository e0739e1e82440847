package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from NCh433 with DS61: zone 3 has A0 = 0.4, and soil C has T0 = 0.4 s. */
class OfficeEditionsTest {
    private static final String SPECTRUM =
            "spectrum --zone 3 --category II --period-star 0.8 --periods 0,0.25 --format json";

    @TempDir
    Path folder;

    private Installation nazca;
    private Path frame;

    @BeforeEach
    void start() throws IOException {
        nazca = new Installation(folder);
        frame = Samples.file(folder, "frame-4");
    }

    @AfterEach
    void end() {
        nazca.close();
    }

    @Test
    void aTableValueReachesEveryFormulaInItsRowAlone() throws IOException {
        installed(
                nazca.install(
                        "own",
                        "ds61",
                        "'values': [{'symbol': 'S', 'soil': 'C', 'value': 1.15}, {'symbol': 'R0', 'system': 'rc-walls', 'value': 8}]"));
        Run run = nazca.run(SPECTRUM, "--edition own --soil C --system rc-walls");
        JsonObject own = run.json();
        assertEquals(1.15 * 0.4 / 6, own.get("minCoefficient").getAsDouble(), 1e-12);
        assertEquals(0.35 * 1.15 * 0.4, own.get("maxCoefficient").getAsDouble(), 1e-12);
        assertEquals(1.15 * 0.4, elastic(own, 0), 1e-12);
        assertEquals(1 + 0.8 / (0.04 + 0.8 / 8), own.get("rStar").getAsDouble(), 1e-12);
        assertTrue(run.err().contains("S = 1.15 replaces the code's 1.05"), run.err());

        JsonObject other =
                nazca.run(SPECTRUM, "--edition own --soil D --system rc-frames").json();
        assertEquals(1.2 * 0.4 / 6, other.get("minCoefficient").getAsDouble(), 1e-12);
        assertEquals(1 + 0.8 / (0.075 + 0.8 / 11), other.get("rStar").getAsDouble(), 1e-12);
        // Of mixed systems the least R0 governs, here the 4 of confined masonry.
        assertEquals(
                1 + 0.8 / (0.04 + 0.8 / 4),
                nazca.run(SPECTRUM, "--edition own --soil C --system rc-walls,confined-masonry")
                        .json()
                        .get("rStar")
                        .getAsDouble(),
                1e-12);
        assertEquals(
                1.05 * 0.4,
                elastic(
                        nazca.run(SPECTRUM, "--edition ds61 --soil C --system rc-walls")
                                .json(),
                        0),
                1e-12);
    }

    @Test
    void theBaseShearIsProportionalToTheOfficesImportanceFactor() throws IOException {
        installed(nazca.install(
                "own", "ds61", "'version': '7', 'values': [{'symbol': 'I', 'category': 'II', 'value': 1.25}]"));
        JsonObject editions = nazca.run("compare", frame, "--category II --editions ds61,own --format json")
                .json()
                .getAsJsonObject("editions");
        assertEquals(1.25 * baseShear(editions, "ds61"), baseShear(editions, "own"), 1e-6);
        String bundles = editions.getAsJsonObject("own").get("bundles").toString();
        assertTrue(bundles.matches(".*own\\.json.*\"7\\+[0-9a-f]{8}\".*cl\\.nazca\\.codes\\.ds61.*"), bundles);
        assertTrue(
                nazca.run("editions").out().matches("(?s).*own +Oficina Ñ \\(office's criteria on NCh433.* office .*"));
    }

    @Test
    void anEditionThatChangesNothingGivesItsBasesResults() throws IOException {
        List<String> bases = Registry.installed().editions().stream()
                .map(InstalledEdition::id)
                .toList();
        for (String base : bases) {
            installed(nazca.install("my-" + base, base, ""));
        }
        JsonObject editions =
                nazca.run("compare", frame, "--format json").json().getAsJsonObject("editions");
        for (String base : bases) {
            assertEquals(
                    editions.getAsJsonObject(base).get("directions"),
                    editions.getAsJsonObject("my-" + base).get("directions"),
                    base);
            assertEquals(
                    editions.getAsJsonObject(base).get("passes"),
                    editions.getAsJsonObject("my-" + base).get("passes"),
                    base);
        }
    }

    /** The reference results of frame-4 have drifts over 0.002, and those of walls-10 are under it. */
    @Test
    void aDriftLimitTightensTheCodesAndNeverRelaxesIt() throws IOException {
        Path walls = Samples.file(folder, "walls-10");
        installed(nazca.install("strict", "ds61", "'limits': {'drift': 0.00002}"));
        installed(nazca.install("loose", "ds61", "'limits': {'drift': 0.01}"));
        assertEquals(
                0,
                nazca.run("analyze", walls, "--mesh 3 --strict --edition loose").status());
        Run strict = nazca.run("analyze", walls, "--mesh 3 --strict --edition strict");
        assertEquals(1, strict.status());
        assertTrue(strict.out().matches("(?s).*FAIL[^\n]*by the office's limit.*"), strict.out());
        assertEquals(1, nazca.run("analyze", frame, "--strict --edition loose").status());
    }

    @Test
    void aSiteSpectrumIsUsedOrRefusedByEveryEdition() throws IOException {
        String table =
                "'spectrum': {'points': [{'period': 0, 'acceleration': 2}, {'period': 0.5, 'acceleration': 3}, {'period': 5, 'acceleration': 0.1}]}";
        installed(nazca.install("own", "ds61", table));
        assertEquals(
                2.5,
                elastic(
                        nazca.run(SPECTRUM, "--edition own --soil C --system rc-walls")
                                .json(),
                        1),
                1e-12);
        installed(nazca.install("own", "of72", table));
        Run refused = nazca.run("analyze", frame, "--edition own");
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("takes no site spectrum"), refused.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            own  | ds61 | 'limits': {'drfit': 0.001}                       | limits: the key "drfit" is not known. Use drift
            own  | ds61 | 'limits': {'drift': 1.5}                         | limits, drift: this must be a number from
            own  | ds61 | 'limits': {'drift': '0.001'}                     | without quotes
            own  | ds61 | 'limits': {'drift': 0,001}                       | line 1, column 105: this is not valid JSON
            own  | ds61 | 'limits': {'drift': 0.001, 'drift': 0.002}       | line 1, column 116: the key \"drift\" is given twice
            own  | ds61 | 'values': [{'symbol': 'Z', 'value': 1}]          | values 1, symbol: "Z" is not known here
            own  | ds61 | 'values': [{'symbol': 'S'}]                      | values 1: the key "value" is missing
            own  | ds61 | 'values': [{'symbol': 'S', 'value': 1, 'soil': 'II'}] | "II" is not known here. Give A, B
            own  | ds61 | 'values': [{'symbol': 'I', 'value': 1}, {'symbol': 'I', 'value': 2, 'zone': 3}] | values 2: an earlier entry
            own  | ds61 | 'spectrum': {'points': [{'period': 1, 'acceleration': 1}]} | must start at 0
            own  | ds62 | 'version': '1'                                   | base: "ds62" is not known here
            ../a | ds61 | 'version': '1'                                   | cannot be an id
            of96 | ds61 | 'version': '1'                                   | has the id of96, as has one of cl.nazca.codes.of96
            """)
    void aFaultyFileIsRefusedWithItsPlace(String id, String base, String keys, String message) throws IOException {
        Run run = nazca.install(id, base, keys);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("criteria.json: ") && run.err().contains(message), run.err());
        assertFalse(Files.exists(nazca.plugins()));
    }

    @Test
    void aDamagedFileIsReportedAndTheOthersWork() throws IOException {
        installed(nazca.install("own", "ds61", ""));
        Files.writeString(nazca.plugins().resolve("damaged.json"), "{");
        Files.copy(nazca.plugins().resolve("own.json"), nazca.plugins().resolve("twin.json"));
        Run run = nazca.run("analyze", frame, "--edition own");
        assertEquals(0, run.status());
        assertTrue(
                run.err().contains("damaged.json: this edition is left out")
                        && run.err().contains("twin.json: its edition own is left out"),
                run.err());
        installed(nazca.run("plugins remove damaged.json twin.json own"));
        assertTrue(nazca.run("analyze", frame, "--edition own").err().contains("edition \"own\" is not installed"));
    }

    private static void installed(Run run) {
        assertEquals(0, run.status(), run.err());
    }

    private static double elastic(JsonObject spectrum, int point) {
        return Samples.objects(spectrum, "points").get(point).get("elastic").getAsDouble();
    }

    private static double baseShear(JsonObject editions, String id) {
        return editions.getAsJsonObject(id)
                .getAsJsonObject("directions")
                .getAsJsonObject("x")
                .get("baseShear")
                .getAsDouble();
    }
}
