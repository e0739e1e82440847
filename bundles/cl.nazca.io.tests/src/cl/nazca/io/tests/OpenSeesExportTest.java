package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts are solved by {@link OpenSeesModel}, and held to the periods that OpenSees 3.8.0 printed for them. */
class OpenSeesExportTest {
    private static final String COLUMN =
            "'stories': [{'id': '1', 'height': 3, 'columns': [{'id': 'A', 'at': [0,0], 'section': '%s'}]}]";

    @TempDir
    Path folder;

    @Test
    void framesSpringsAndFloorsGiveThePeriodsOfOpenSees() throws IOException {
        Building building = sample("frames");
        // OpenSees 3.8.0 and OpenSeesPy, on the scripts of this building.
        double[] printed = {
            0.306474, 0.254444, 0.202642, 0.097733, 0.073297, 0.061802, 0.055125, 0.041627, 0.009695, 0.008728,
            0.007682, 0.005344
        };
        String script = script(building, "tcl");
        for (double[] periods : List.of(new OpenSeesModel(script).periods(), periods(building))) {
            for (int i = 0; i < printed.length; i++) {
                assertEquals(printed[i], periods[i], 0.6e-6, "mode " + (i + 1));
            }
        }
        assertTrue(script.contains("[eigen 12]"));
    }

    @Test
    void wallsSlabsAndTiesKeepTheirRigiditiesAndSayWhatDiffers() throws IOException {
        Building building = sample("shells");
        String script = script(building, "tcl");
        // The walls lose their transverse shear, as the script says.
        assertAgree(periods(building), new OpenSeesModel(script).periods(), 2e-3, "");
        // OpenSees 3.8.0 and OpenSeesPy, with their own shells, of which each wall has one.
        assertAgree(new double[] {0.194131, 0.118535, 0.072855, 0.049988}, periods(building), 0.02, "OpenSees");
        String head = script.substring(0, script.indexOf("wipe"));
        assertTrue(head.contains("shell elements are not Nazca's") && head.contains("without transverse shear"), head);
        assertFalse(head.contains("harmonic"), head);

        Buildings.plan(building.getStories().get(1))
                .getSlabs()
                .get(0)
                .getModifiers()
                .setV13(0.5);
        assertTrue(script(building, "tcl").contains("harmonic mean"));
    }

    /** The second beam cuts the first one anywhere, so that pieces lie inside, across and outside its rigid zones. */
    @Test
    void anyZonesOffsetsAndReleasesKeepTheirStiffness() throws IOException {
        List<String> releases = List.of("axial", "shear2", "shear3", "torsion", "moment2", "moment3");
        for (int seed = 0; seed < 36; seed++) {
            Random random = new Random(seed);
            double zone = 0.2 + random.nextDouble();
            Building building = Samples.building(
                    """
                    'stories': [{'id': '1', 'height': 3, 'diaphragm': 'none',
                      'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [5,0], 'section': 'E'}, {'id': 'D', 'at': [1,4], 'section': 'C'}],
                      'beams': [{'id': 'V', 'from': [0,0], 'to': [5,0], 'section': '%s', 'angle': %s, 'endZones': {'start': %s, 'end': %s},
                                 'startOffset': {'z': %s}, 'startReleases': {'%s': true}, 'endReleases': {'%s': true}},
                                {'id': 'W', 'from': [%s,0], 'to': [1,4], 'section': 'V'}]}]""",
                    seed % 4 == 0 ? "E" : "V",
                    90 * random.nextDouble(),
                    zone,
                    random.nextDouble(),
                    0.3 * random.nextDouble(),
                    releases.get(seed % 6),
                    releases.get(4 + random.nextInt(2)),
                    zone * List.of(0.5, 1.02, 2.0).get(seed / 6 % 3));
            assertAgree(periods(building), new OpenSeesModel(script(building, "tcl")).periods(), 1e-4, "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"frames", "shells"})
    void pythonHasTheCommandsOfTcl(String name) throws IOException {
        String python = script(sample(name), "py");
        assertEquals(OpenSeesModel.commands(script(sample(name), "tcl")), OpenSeesModel.commands(python));
        assertTrue(python.contains("\nops.model('basic', '-ndm', 3, '-ndf', 6)\n"));
        assertTrue(python.contains("enumerate(ops.eigen(12), 1)"));
    }

    /** ARPACK, in OpenSees, needs 8 more masses than modes, and more freedoms than that. */
    @Test
    void aBuildingWithFewMassesAsksOnlyForTheModesThatItHas() throws IOException {
        assertTrue(script(Samples.building(COLUMN, "C"), "tcl").contains("[eigen -fullGenLapack 2]"));
        String script = script(Samples.reference("frame-4"), "tcl");
        double[] periods = new OpenSeesModel(script).periods();
        assertEquals(24, periods.length);
        assertTrue(script.contains("[eigen 12]") && script.contains("12 more freedoms"));
        assertAgree(periods(Samples.reference("frame-4")), periods, 1e-7, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcl", "py"})
    void namesStayInsideComments(String extension) throws IOException {
        Building building = sample("shells");
        List<String> plain = script(building, extension).lines().toList();
        String name = "Ñ\nputs 1\rprint(1)\u001a\u2028\u202e\0 coding: utf-7 [x] $y }'\"\\";
        building.setName(name);
        building.getMaterials().forEach(material -> material.setId(name));
        building.getSections().forEach(section -> section.setId(name));
        building.getStories().forEach(story -> {
            story.setId(story.getId() + name);
            Buildings.members(story.getPlan()).forEach(member -> member.setId(member.getId() + name));
        });
        List<String> lines = script(building, extension).lines().toList();
        assertEquals(plain.size(), lines.size());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            assertTrue(
                    line.equals(plain.get(i))
                            || i > 1 && line.matches("# [^\\p{C}\\p{Zl}\\\\{}]*Ñ<U\\+000A>puts[^\\p{C}\\p{Zl}\\\\{}]*"),
                    line);
        }
    }

    @Test
    void numbersHaveADecimalPointInAnyLocale() throws IOException {
        String script = script(sample("frames"), "py");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("es-CL"));
        try {
            assertEquals(script, script(sample("frames"), "py"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBuildingWithoutWeightIsRefused() {
        InputException refusal = assertThrows(InputException.class, () -> script(Samples.building(COLUMN, "E"), "tcl"));
        assertTrue(refusal.toString().contains("no floor has any weight"), refusal::toString);
        assertFalse(Files.exists(folder.resolve("model.tcl")));
    }

    /** It leaves out periods under a millisecond, which come near to those of the token masses. */
    private static void assertAgree(double[] expected, double[] actual, double share, String label) {
        for (int i = 0; i < Math.min(12, expected.length) && expected[i] > 1e-3; i++) {
            assertEquals(expected[i], actual[i], share * expected[i], label + ", mode " + (i + 1));
        }
    }

    private static double[] periods(Building building) {
        return Solution.of(building, Progress.NONE).modes().all().stream()
                .mapToDouble(Mode::period)
                .toArray();
    }

    private static Building sample(String name) {
        return BuildingFiles.read("sample.json", Samples.bytes(OpenSeesExportTest.class, "opensees-" + name + ".json"))
                .building();
    }

    private String script(Building building, String extension) throws IOException {
        Path file = folder.resolve("model." + extension);
        BuildingFiles.write(building, file);
        return Files.readString(file);
    }
}
