package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Beam;
import cl.nazca.model.Building;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.Plan;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads portal.e2k: two equal stories of four columns, four beams and a slab. Expected values are worked from its text. */
class EtabsImportTest {
    private static final String PORTAL =
            new String(Samples.bytes(EtabsImportTest.class, "portal.e2k"), StandardCharsets.UTF_8);

    @Test
    void weightsFollowTheMassSourceWithBeamsBetweenColumnFaces() {
        double slab = 24 * (0.12 * 25 + 0.25 * 2);
        double beams = 0.1 * 25 * (2 * (6 - 0.5) + 2 * (4 - 0.3)) + 5 * 6;
        double columns = 4 * 0.15 * 25 * 3;
        Solution solution = Solution.of(read(PORTAL).building(), Progress.NONE);
        assertEquals(slab + beams + columns, solution.floors().get(0).weight(), 1e-9);
        assertEquals(2 * (slab + beams + columns), solution.weight(), 1e-9);
    }

    @Test
    void membersKeepTheirZonesOffsetsAndModifiers() {
        Building building = read(PORTAL).building();
        Plan plan = building.getStories().get(0).getPlan();
        Beam beam = plan.getBeams().get(0);
        assertEquals(
                List.of(0.25, 0.5, 0.2, 0.35, 0.0),
                List.of(
                        beam.getEndZones().getStart(),
                        beam.getEndZones().getRigidFactor(),
                        beam.getDrop(),
                        beam.getSection().getModifiers().getInertia33(),
                        beam.getSection().getModifiers().getTorsion()));
        assertEquals(0.4, plan.getColumns().get(0).getEndZones().getEnd());
        assertEquals(24_000, building.getMaterials().get(0).getE());
        assertEquals(SlabBending.THIN, plan.getSlabs().get(0).getBending());
        assertSame(building.getStories().get(0), building.getStories().get(1).getLike());
        assertEquals(4, building.getGrids().size());
    }

    @Test
    void otherUnitsMarksEncodingsAndLineEndsGiveTheSameBuilding() {
        String millimetres = Pattern.compile(
                        "(?<=HEIGHT |COORD | D | B |SLABTHICKNESS )[\\d.]+|(?<=POINT \"\\d\"  |POINT \"\\d\"  \\d )\\d")
                .matcher(PORTAL)
                .replaceAll(length -> Long.toString(Math.round(1000 * Double.parseDouble(length.group()))))
                .replace("\"KN\"  \"M\"", "\"N\"  \"MM\"")
                .replace("VOLUME 25", "VOLUME 2.5E-05")
                .replace("E 24000000", "E 24000")
                .replace("FVAL 2\n", "FVAL 0.002\n");
        byte[] windows = millimetres
                .replaceAll("(?<= \\d)\\.(?=\\d)", ",")
                .replace("\n", "\r\n")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(EcoreUtil.equals(
                read(PORTAL).building(), BuildingFiles.read("a.$ET", windows).building()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"B1\"  \"Roof\"  SECTION|\"B1\"  \"Roof\"  RELEASE \"M3I\"  SECTION|end releases",
                "\"B1\"  \"Roof\"  SECTION|\"B1\"  \"Roof\"  MASSPERLENGTH 2  SECTION|the setting MASSPERLENGTH of LINEASSIGN",
                "\"B1\"  \"Roof\"  SECTION|\"B1\"  \"Roof\"  ANG 90  SECTION|beams turned about their axis",
                "\"1\"  \"Base\"  RESTRAINT \"UX UY UZ RX RY RZ\"|\"1\"  \"Base\"  RESTRAINT \"UX UY UZ\"|supports that are not fully fixed",
                "\"1\"  \"Base\"  RESTRAINT \"UX UY UZ RX RY RZ\"|\"1\"  \"Base\"|columns whose foot is not fixed",
                "\"1\"  \"Base\"|\"1\"  \"Roof\"|supports above the base",
                "POINT \"2\"  6 0|POINT \"2\"  6 0 0.5|points off their story's level",
                "\"F1\"  FLOOR|\"F1\"  PANEL|wall panels",
                "FLOOR  4  \"1\"  \"2\"  \"3\"  \"4\"  0|FLOOR  3  \"1\"  \"2\"  \"3\"|joints outside their diaphragm",
                "TYPE RIGID|TYPE SEMIRIGID|semi-rigid diaphragms",
                "DIAPH  \"D1\"|''|slabs without a rigid diaphragm",
                "SECTION \"Col\"|SECTION \"Unused\"|not solid rectangles",
                "COLUMN  \"1\"  \"1\"|BRACE  \"1\"  \"2\"|braces and sloping members",
                "METHOD \"NONE\"|METHOD \"ITERATIVE\"|P-delta",
                "ACTIVEDOF \"UX UY|ACTIVEDOF \"UX|inactive degrees of freedom",
                "VERTICALMASS \"No\"|VERTICALMASS \"Yes\"|vertical mass",
                "TYPE \"UNIFF\"|TYPE \"TRAPF\"|loads in the mass source other than uniform",
                "PDELTA|LINKASSIGN|LINKASSIGN lines",
                "VERSION \"21.0.0\"|VERSION \"9.7.4\"|format of ETABS 9.7.4",
                "HEIGHT 3|HEIGHT three|where a number belongs",
                "SECTION \"Slab\"|SECTION \"Other\"|slab section \"Other\" is not defined",
                "END|''|stops before its END line"
            })
    void whatWouldChangeTheResultStopsTheImportByName(String old, String replacement, String name) {
        assertTrue(PORTAL.contains(old));
        String message = assertThrows(InputException.class, () -> read(PORTAL.replace(old, replacement)))
                .getMessage();
        assertTrue(message.startsWith("line ") && message.contains(name), message);
    }

    @Test
    void aLoadOutsideTheMassSourceIsLeftOutWithAWarning() {
        Imported imported =
                read(PORTAL.replace("$ SHELL OBJECT LOADS", "POINTLOAD \"1\" \"Roof\" TYPE \"FORCE\" LC \"W\" FX 3"));
        assertTrue(EcoreUtil.equals(read(PORTAL).building(), imported.building()));
        assertTrue(imported.warnings().get(0).message().contains("are not imported (1 in the file)"));
    }

    @Test
    void aSlabThatEtabsCannotMeshIsKeptWithAWarning() {
        Imported imported = read(PORTAL.replace("POINT \"4\"", "POINT \"5\" 3 4\nPOINT \"4\"")
                .replace("4  \"1\"  \"2\"  \"3\"", "5  \"1\"  \"2\"  \"3\" \"5\"")
                .replace("0  0  0  0", "0 0 0 0 0")
                .replace("DIAPH  \"D1\"", "DIAPH \"D1\" OBJMESHTYPE \"MESHN1XN2\" MESHFLOORN1 2 MESHFLOORN2 2"));
        assertEquals(
                5,
                imported.building()
                        .getStories()
                        .get(0)
                        .getPlan()
                        .getSlabs()
                        .get(0)
                        .getOutline()
                        .size());
        assertTrue(imported.warnings().get(0).message().contains("--without F1"));
    }

    @Test
    void aStoryWithoutADiaphragmGetsNone() {
        Building building = read(PORTAL.replaceAll(".*\"F1\"  \"First\".*", "")).building();
        assertEquals(
                List.of(Diaphragm.NONE, Diaphragm.RIGID),
                building.getStories().stream().map(Story::getDiaphragm).toList());
        assertEquals(8 + 3, Solution.of(building, Progress.NONE).modes().all().size());
    }

    @Test
    void damagedFilesEndInABuildingOrAClearError() {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            int at = random.nextInt(PORTAL.length() - 12);
            try {
                Validation.of(read(PORTAL.substring(0, at)
                                + List.of("", "\"", " -1 ", "\n", "9e99").get(round % 5)
                                + PORTAL.substring(at + random.nextInt(12)))
                        .building());
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 400, "refused " + refused);
    }

    private static Imported read(String text) {
        return BuildingFiles.read("a.e2k", text.getBytes(StandardCharsets.UTF_8));
    }
}
