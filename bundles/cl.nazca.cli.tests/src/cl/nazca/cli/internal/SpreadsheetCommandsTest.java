package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetCommandsTest {
    private static final String SITE = "--zone 3 --soil C,II --category II --system rc-walls";

    @TempDir
    Path folder;

    /**
     * The expected results come from OpenSees and a separate reading of the code, with every mode. They list only the
     * first six, whose base shear must fall short, by less than the share of the mass that they leave out.
     */
    @ParameterizedTest
    @ValueSource(strings = {"frame-4", "braced-6", "walls-10", "coupled-12", "dual-8"})
    void theIndependentModesGiveTheIndependentResults(String name) throws IOException {
        Path building = Samples.file(folder, name);
        for (JsonObject one : Samples.objects(Samples.json("expected/" + name), "cases")) {
            JsonObject options = one.getAsJsonObject("options");
            JsonObject expected = one.getAsJsonObject("result");
            if (options.get("method").getAsString().equals("modal")) {
                String edition = options.get("edition").getAsString();
                JsonObject actual = shears(
                                expected,
                                "--building",
                                building,
                                "--edition",
                                edition,
                                "--combination",
                                options.get("combination").getAsString())
                        .getAsJsonObject(edition);
                for (String axis : List.of("x", "y")) {
                    for (String key : List.of("periodStar", "rStar", "minBaseShear", "maxBaseShear")) {
                        assertEquals(
                                1,
                                value(actual, axis, key) / value(expected, axis, key),
                                2e-5,
                                name + options + axis + key);
                    }
                    double missing = 1
                            - Samples.objects(expected, "modes").stream()
                                    .mapToDouble(mode -> mode.get(axis.equals("x") ? "massX" : "massY")
                                            .getAsDouble())
                                    .sum();
                    assertTrue(value(actual, axis, "spectralBaseShear") < value(expected, axis, "spectralBaseShear"));
                    for (String key : List.of("spectralBaseShear", "baseShear", "forceScale", "displacementScale")) {
                        assertEquals(
                                1,
                                value(actual, axis, key) / value(expected, axis, key),
                                missing,
                                name + options + axis + key);
                    }
                }
            }
        }
    }

    @Test
    void allTheModesOfABuildingGiveItsOwnResultsUnderEveryEdition() throws IOException {
        Path building = Samples.file(folder, "frame-4");
        JsonObject whole = Run.of("compare", building, "--format json").json().getAsJsonObject("editions");
        JsonObject table = shears(whole.getAsJsonObject("ds61"), "--building", building);
        assertEquals(whole.keySet(), table.keySet());
        for (String edition : whole.keySet()) {
            for (String axis : List.of("x", "y")) {
                JsonObject traces =
                        direction(table.getAsJsonObject(edition), axis).getAsJsonObject("trace");
                JsonObject own = direction(whole.getAsJsonObject(edition), axis).getAsJsonObject("trace");
                assertEquals(own.keySet(), traces.keySet());
                for (String key : own.keySet()) {
                    assertEquals(
                            1,
                            value(table.getAsJsonObject(edition), axis, key)
                                    / value(whole.getAsJsonObject(edition), axis, key),
                            1e-9,
                            edition + key);
                    assertEquals(
                            own.getAsJsonObject(key).get("clause"),
                            traces.getAsJsonObject(key).get("clause"));
                }
            }
        }
    }

    @Test
    void theTextTracesEachValueAndWarnsOfTooFewModes() throws IOException {
        Path table = Files.writeString(folder.resolve("modos.csv"), "Caso;T;UX;UY\nA;3;95;80\nB;1;95;95");
        Run run =
                Run.of("shears", table, SITE, "--weight 1000tonf --case a --edition ds61 --explain --units technical");
        // DS61 6.3.7.1 on soil C in zone 3: Qmin = 1.05 · 0.4 / 6 · 1000 tonf.
        assertTrue(run.out().contains("Qmin = 70.0 tonf   Minimum base shear [6.3.7.1]"), run.out());
        assertTrue(
                run.err().contains("the modes hold 80.0% of the mass in Y")
                        && run.err().contains("--moving-weight"),
                run.err());
        assertTrue(Run.of("shears", table, SITE, "--weight 1000").err().contains("Choose one with --case"));
        assertEquals(2, Run.of("shears", table, SITE, "--case A --weight 1.000").status());
    }

    @Test
    void tablesAreReadIntoABuildingOnItsWayToAWorkbook() throws IOException {
        Path stories = Files.writeString(folder.resolve("pisos.csv"), "Id;Altura (cm)\n4;410");
        Path layers = Files.writeString(folder.resolve("suelo.csv"), "Espesor;Tipo;Vs;RQD (%)\n30;Roca;1000;80");
        Path book = folder.resolve("a.xlsx");
        assertEquals(
                0,
                Run.of(
                                "convert",
                                Samples.file(folder, "frame-4"),
                                book,
                                "--lang es --rows",
                                Path.of("stories=" + stories))
                        .status());
        assertEquals(
                4.1, BuildingFiles.read(book).building().getStories().get(3).getHeight());
        // DS61 table 4.2: rock with a Vs30 of 900 m/s or more and an RQD of 50% or more is of class A.
        assertEquals(
                "A",
                Run.of("spectrum", book, "--period-star 1 --format json --soil-profile", layers)
                        .json()
                        .getAsJsonObject("basis")
                        .get("soil")
                        .getAsString());
        assertTrue(Run.of("spectrum", book, "--period-star 1 --soil-profile", stories)
                .err()
                .contains("pisos.csv: no row has the headings"));
    }

    /** The editions' results for the modes and weights of some results of an analysis. */
    private JsonObject shears(JsonObject results, Object... options) throws IOException {
        Path table = Files.writeString(
                folder.resolve("modes.csv"),
                Samples.objects(results, "modes").stream()
                        .map(mode -> mode.get("period") + "," + mode.get("massX") + "," + mode.get("massY"))
                        .collect(Collectors.joining("\n", "Period,UX,UY\n", "")));
        double moving = Samples.objects(results, "stories").stream()
                .mapToDouble(story -> story.get("weight").getAsDouble())
                .sum();
        return Run.of(Stream.concat(
                                Stream.of(
                                        "shears",
                                        table,
                                        "--format json --weight",
                                        results.get("weight"),
                                        "--moving-weight",
                                        moving),
                                Stream.of(options))
                        .toArray())
                .json()
                .getAsJsonObject("editions");
    }

    private static JsonObject direction(JsonObject results, String axis) {
        return results.getAsJsonObject("directions").getAsJsonObject(axis);
    }

    private static double value(JsonObject results, String axis, String key) {
        return direction(results, axis).get(key).getAsDouble();
    }
}
