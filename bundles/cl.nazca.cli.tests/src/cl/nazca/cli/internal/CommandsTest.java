package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.Results;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.study.Rod;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String SITE = "--zone 3 --soil C --category II --system rc-walls";

    @TempDir
    Path folder;

    private Path frame;

    @BeforeEach
    void copyTheFrame() throws IOException {
        frame = Samples.file(folder, "frame-4");
    }

    /** The reference results of frame-4 have drifts over 0.002. */
    @Test
    void theSummaryFitsAScreenWithFailedChecksFirst() {
        Run run = Run.of("analyze", frame);
        assertEquals(0, run.status());
        assertTrue(
                run.out().lines().count() <= 45 && run.out().lines().allMatch(line -> line.length() <= Terminal.WIDTH),
                run.out());
        assertTrue(
                run.out()
                        .matches(
                                "(?s).*FAILS.*FAIL  5\\.9\\.2.*Modes.*0\\.595.*Design base shear Q \\(kN\\) +1715\\.6.*"),
                run.out());
        assertTrue(Run.of("analyze", frame, "--units technical")
                .out()
                .matches("(?s).*Design base shear Q \\(tonf\\) +174\\.9.*"));
        assertTrue(Run.of("analyze", frame, "--explain --details")
                .out()
                .contains("= 1 + T*/(0.1·T0 + T*/R0) = 1 + 0.59483/(0.1·0.75 + 0.59483/11)"));
    }

    @Test
    void strictTurnsAFailedCheckIntoStatusOne() {
        assertEquals(1, Run.of("analyze", frame, "--strict").status());
        assertEquals(
                0,
                Run.of("analyze", frame, "--strict --zone 1 --soil A --category I")
                        .status());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyze FILE --zone 4|site: \"zone\" is 4. Give 1, 2 or 3.",
                "analyze FILE --soil II|ds61 has no soil class \"II\"",
                "analyze FILE --soil F|needs a site study",
                "analyze FILE --system rc-wals|Give rc-walls.",
                "analyze FILE --edition ds62|edition \"ds62\" is not installed",
                "analyze FILE --method exact|not one of modal or static",
                "analyze FILE --mesh 0|\"mesh\" is 0",
                "analyze FILE --mesh 0,5|decimal point",
                "analyze FILE --mesh NaN|is not a number",
                "analyze FILE --format xml|not a format",
                "analyze FILE --zome 3|--zone",
                "analyze FILE --without Z9|no member has the id",
                "analyze FILE --directions 10,190|parallel",
                "analyze missing.json|missing.json: there is no such file",
                "convert FILE out.txt|It writes .nazca,",
                "spectrum --period-star 1|zone is missing",
                "spectrum --period-star -1|out of range",
                "communes Arica|comes from the code's maps",
                "analyse FILE|analyze"
            })
    void badInputEndsInStatusTwoAndAMessage(String command, String words) {
        Run run = Run.of(Stream.of(command.split(" "))
                .map(word -> word.equals("FILE") ? frame : word)
                .toArray());
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()), run.err());
        assertTrue(run.err().contains(words) && !run.err().contains("Exception"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "compare", "modes", "spectrum", "study", "convert", "editions", "communes"})
    void everyCommandHasHelp(String command) {
        assertTrue(Run.of(command, "--help").out().startsWith("Usage: nazca " + command));
        assertTrue(Run.of("--help").out().contains("  " + command + " "));
    }

    @Test
    void modesNeedsNoSiteAndPrintsTheFirstThreeKeys() {
        Building building = Samples.reference("frame-4");
        building.setSite(null);
        BuildingFiles.write(building, folder.resolve("bare.nazca"));
        JsonObject modes =
                Run.of("modes", folder.resolve("bare.nazca"), "--format json").json();
        JsonObject whole = Run.of("analyze", frame, "--format json").json();
        assertEquals(List.of("weight", "stories", "modes"), List.copyOf(modes.keySet()));
        modes.keySet().forEach(key -> assertEquals(whole.get(key), modes.get(key)));
    }

    /** A column of 0.55 m square and 13.4 m weighs 101.3375 kN. */
    @Test
    void aMemberCanBeLeftOutAndTheRunSaysSo() {
        Run run = Run.of("modes", frame, "--without C6 --format json");
        assertEquals(8509.84 - 101.3375, run.json().get("weight").getAsDouble(), 0.01);
        assertTrue(run.err().contains("C6 is left out"));
    }

    @Test
    void savedOptionsAndResultsComeBack() {
        Path saved = folder.resolve("saved.nazca");
        JsonObject first = Run.of("analyze", frame, "--edition of96 --torsion shift --format json --save", saved)
                .json();
        assertEquals(first, Run.of("analyze", saved, "--format json").json());
        Building building = BuildingFiles.read(saved).building();
        Results results = building.getResults().get(0);
        assertEquals(NazcaFile.fingerprint(building), results.getFingerprint());
        assertEquals(1715.58, results.getDirections().get(0).getBaseShear(), 0.01);
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysTextInCsv() {
        Building building = Samples.reference("frame-4");
        building.getStories().get(3).setId("=1+1, \"roof\"");
        building.getStories().get(0).setId("-1");
        BuildingFiles.write(building, frame);
        List<String> lines =
                Run.of("analyze", frame, "--format csv").out().lines().toList();
        assertTrue(lines.get(0).startsWith("direction,story,shear,overturningMoment,displacement,drift,excessDrift"));
        assertTrue(
                lines.get(1).startsWith("x,\"'=1+1, \"\"roof\"\"\",508.")
                        && lines.get(4).startsWith("x,-1,1715.5"),
                lines::toString);
    }

    /** published.json: on soil C in zone 3, the elastic ordinate at 0.5 s is 1.0568 g, and R* is 6.851 for T* = 0.5 s. */
    @Test
    void theSpectrumComesInEveryFormat() {
        JsonObject json = Run.of("spectrum --edition ds61", SITE, "--period-star 0.5 --periods 0.5,6 --format json")
                .json();
        List<JsonObject> points = Samples.objects(json, "points");
        assertEquals(6.851, json.get("rStar").getAsDouble(), 5e-4);
        assertEquals(
                2.75 * 0.42 / 7 * Math.pow(0.45 / 0.5, 1.4),
                json.get("seismicCoefficient").getAsDouble(),
                1e-12);
        assertEquals(0.42 / 6, json.get("minCoefficient").getAsDouble(), 1e-12);
        assertEquals(0.42 * 0.35, json.get("maxCoefficient").getAsDouble(), 1e-12);
        assertEquals(1.0568, points.get(0).get("elastic").getAsDouble(), 5e-5);
        assertEquals(
                List.of(true, false),
                points.stream().map(point -> point.has("displacement")).toList());
        assertTrue(Run.of("spectrum", SITE, "--period-star 0.5 --periods 0.5 --format etabs")
                .out()
                .startsWith("0.5000\t0.1542"));
        assertEquals(
                502,
                Run.of("spectrum", SITE, "--period-star 0.5 --format csv")
                        .out()
                        .lines()
                        .count());
    }

    /** DS61 on soil C starts at 1.05·0.4 g, and Of96 at 0.4 g. */
    @Test
    void spectraCompareWithASitesOwn() throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "Periodo;Sa\r\n0;0,63\r\n1,0;0,9\r\n");
        Run run = Run.of(
                "spectrum --editions of96,ds61,ds117",
                SITE.replace("C --cat", "C,II,ds117=IV --cat"),
                "--period-star 1 --periods 0,2 --format json --site-spectrum",
                site,
                "--chart",
                folder.resolve("a.svg"));
        List<JsonObject> rows = Samples.objects(run.json(), "elastic");
        assertEquals(1 / 1.05, rows.get(0).get("of96/ds61").getAsDouble(), 1e-12);
        assertEquals(1.5, rows.get(0).get("site/ds61").getAsDouble(), 1e-12);
        assertTrue(rows.get(1).get("site").isJsonNull() && run.err().contains("no spectrum for soil IV"));
        String svg = Files.readString(folder.resolve("a.svg"));
        assertTrue(
                svg.contains(">of96<") && svg.contains(">ds61<") && svg.contains(">site<") && !svg.contains(">ds117<"));
    }

    @Test
    void compareGivesWhatAnalyzeGivesAndAReasonWhereAnEditionCannotApply() {
        JsonObject editions =
                Run.of("compare", frame, "--soil E,IV --format json").json().getAsJsonObject("editions");
        assertEquals(9, editions.size());
        assertEquals(
                Run.of("analyze", frame, "--edition of96 --soil IV --format json")
                        .json(),
                editions.get("of96"));
        assertTrue(editions.getAsJsonObject("ds117").get("error").getAsString().contains("no spectrum for soil IV"));
        // The reference results: both are held to 1715.58 kN, and DS61's displacements are S = 1.2 times Of96's.
        String text =
                Run.of("compare", frame, "--editions of96,ds61 --edition of96").out();
        assertTrue(
                text.matches("(?s).*Q over that of of96 +1\\.000 +1\\.000.*δ over that of of96 +1\\.000 +1\\.200.*"),
                text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze FILE --edition ds117",
                "compare FILE --editions ds117",
                "spectrum FILE --edition ds117 --period-star 1",
                "study --editions ds117"
            })
    void everyOutputNamesTheClausesToConfirm(String command) {
        for (String format : List.of("text", "json", "csv")) {
            Run run = Run.of(Stream.of((command + " --format " + format).split(" "))
                    .map(word -> word.equals("FILE") ? frame : word)
                    .toArray());
            assertTrue((format.equals("csv") ? run.err() : run.out()).contains("recalled from memory"), format);
        }
    }

    /** The slides on the code's history: 195 cases, and their minimum shears in percent of the weight. */
    @Test
    void theStudyRepeatsThatOfTheSlides() {
        List<JsonObject> cases = Samples.objects(
                Run.of("study --format json --charts", folder.resolve("charts")).json(), "cases");
        assertEquals(
                Map.of("of72", 15L, "of96", 60L, "ds117", 45L, "ds61", 75L),
                cases.stream()
                        .collect(
                                Collectors.groupingBy(one -> one.get("edition").getAsString(), Collectors.counting())));
        for (JsonObject one : cases) {
            String edition = one.get("edition").getAsString();
            double soil = edition.equals("ds61")
                    ? Map.of("A", 0.9, "B", 1.0, "C", 1.05, "D", 1.2, "E", 1.3)
                            .get(one.get("soil").getAsString())
                    : 1;
            assertEquals(
                    edition.equals("of72")
                            ? 6
                            : new double[] {3.33, 5, 6.67}[one.get("zone").getAsInt() - 1],
                    100 * one.get("minShear").getAsDouble() / soil,
                    0.005);
        }
        assertEquals(
                Set.of(0.5, 1.0, 1.5, 2.0, 2.5),
                cases.stream().map(one -> one.get("period").getAsDouble()).collect(Collectors.toSet()));
        assertEquals(15, folder.resolve("charts").toFile().list().length);
    }

    /** Uniform cantilevers: T1/T2 is 3 in shear and 6.267 in bending, and mode 1 has 81.06% and 61.31% of the whole mass. */
    @ParameterizedTest
    @CsvSource({"SHEAR, 3, 0.8106", "BENDING, 6.267, 0.6131"})
    void rodsVibrateAsContinuousOnesDo(Rod rod, double ratio, double mass) {
        Solution solution = Solution.of(rod.building(1.5), Progress.NONE);
        List<Mode> modes = solution.modes().all();
        assertEquals(1.5, modes.get(0).period(), 1e-6);
        assertEquals(1, modes.get(0).period() / modes.get(2).period() / ratio, 0.002);
        assertEquals(
                mass,
                modes.get(0).massX()
                        * solution.floors().stream().mapToDouble(Floor::weight).sum()
                        / solution.weight(),
                0.001);
    }

    @Test
    void communesAreFoundWithoutAccents() {
        assertEquals(
                "commune,zone,note\nViña del Mar,3,\n",
                Run.of("communes VINA del --format csv").out());
    }
}
