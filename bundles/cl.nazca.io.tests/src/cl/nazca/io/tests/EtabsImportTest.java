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
import cl.nazca.model.Category;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.Fixity;
import cl.nazca.model.Plan;
import cl.nazca.model.SlabBending;
import cl.nazca.model.Story;
import cl.nazca.model.Support;
import cl.nazca.model.base.ImportNotes;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.SectionProperties;
import cl.nazca.model.base.Units;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
                "HEIGHT 3|HEIGHT three|where a number belongs",
                "SECTION \"Slab\"|SECTION \"Other\"|SHELLPROP \"Other\" is not defined",
                "END|''|stops before its END line"
            })
    void aDamagedFileStopsTheImportAtItsLine(String old, String replacement, String name) {
        assertTrue(PORTAL.contains(old));
        String message = assertThrows(InputException.class, () -> read(PORTAL.replace(old, replacement)))
                .getMessage();
        assertTrue(message.startsWith("line ") && message.contains(name), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"B1\"  \"Roof\"  SECTION|\"B1\"  \"Roof\"  MASSPERLENGTH 2  SECTION|\"Roof\" MASSPERLENGTH",
                "METHOD \"NONE\"|METHOD \"ITERATIVE\"|P-delta",
                "ACTIVEDOF \"UX UY|ACTIVEDOF \"UX|Inactive degrees of freedom",
                "VERTICALMASS \"No\"|VERTICALMASS \"Yes\"|Vertical mass",
                "TYPE \"UNIFF\"|TYPE \"NOVEL\"|in the mass source (4;",
                "PDELTA|LINKASSIGN|(1; LINKASSIGN"
            })
    void whatIsIgnoredAndBearsOnTheResultsMarksThemUntilAccepted(String old, String replacement, String name) {
        assertTrue(PORTAL.contains(old));
        Building building = read(PORTAL.replace(old, replacement)).building();
        String warning = Solution.of(building, Progress.NONE).warnings().get(0).toString();
        assertTrue(warning.startsWith("line ") && warning.contains("provisional") && warning.contains(name), warning);
        ImportNotes.pending(building).forEach(note -> note.setAccepted(true));
        assertEquals(List.of(), Validation.of(building));
    }

    @Test
    void aLoadOutsideTheMassSourceIsLeftOutWithANote() {
        Imported imported =
                read(PORTAL.replace("$ SHELL OBJECT LOADS", "POINTLOAD \"1\" \"Roof\" TYPE \"FORCE\" LC \"W\" FX 3"));
        assertEquals(List.of(), ImportNotes.pending(imported.building()));
        assertTrue(notes(imported.building()).contains("Loads that are not vertical forces (1; POINTLOAD"));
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
    void aMisspelledWordIsNamedWithTheNearest() {
        String message = assertThrows(InputException.class, () -> read(PORTAL.replace(" HEIGHT ", " HEIGTH ")))
                .getMessage();
        assertTrue(message.contains("has HEIGTH, and no HEIGHT"), message);
        String notes = read(PORTAL.replace(" MODELINGTYPE ", " MODELINGTYP ").replace("AREALOAD ", "AREALAOD "))
                .building()
                .getImportNotes()
                .stream()
                .map(note -> note.getDetail())
                .toList()
                .toString();
        assertTrue(notes.contains("MODELINGTYP (MODELINGTYPE?)") && notes.contains("(AREALOAD?)"), notes);
    }

    /** The text of version 9, in tonf and cm: a wall of 400 by 300 by 20 with a door of 100 by 200, under a slab with a void. */
    @Test
    void versionNineWallsAndOpeningsKeepTheirWeight() {
        Building building = read("""
                UNITS "TON" "CM"
                STORY "P1" HEIGHT 300
                STORY "BASE" ELEV 0
                DIAPHRAGM "D1" TYPE RIGID
                MATERIAL "H" M 2.549E-09 W 2.5E-06 TYPE "ISOTROPIC" E 240 U 0.2
                MATERIAL "H" DESIGNTYPE "CONCRETE"
                SHELLPROP "M" MATERIAL "H" PROPTYPE "WALL" TYPE "SHELL" TM 20 TB 20
                SHELLPROP "L" MATERIAL "H" PROPTYPE "SLAB" TYPE "MEMBRANE" TM 10 TB 10
                POINT "1" 0 0
                POINT "2" 400 0
                POINT "3" 400 200
                POINT "4" 0 200
                POINT "5" 100 0
                POINT "6" 200 0
                POINT "7" 200 0 100
                POINT "8" 100 0 100
                POINT "9" 300 100
                POINT "10" 500 100
                POINT "11" 500 300
                POINT "12" 300 300
                AREA "W1" PANEL 4 "1" "2" "2" "1" 1 1 0 0
                AREA "W2" PANEL 4 "5" "6" "7" "8" 1 1 0 0
                AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0
                AREA "A1" AREA 4 "9" "10" "11" "12" 0 0 0 0
                POINTASSIGN "1" "BASE" RESTRAINT "UX UY UZ RX RY RZ"
                POINTASSIGN "2" "BASE" RESTRAINT "UX UY UZ RX RY RZ"
                AREAASSIGN "W1" "P1" SECTION "M" PIER "M1"
                AREAASSIGN "W2" "P1" OPENING "YES"
                AREAASSIGN "F1" "P1" SECTION "L" DIAPH "D1"
                AREAASSIGN "A1" "P1" OPENING "YES"
                LOADCASE "PP" TYPE "DEAD" SELFWEIGHT 1
                MASSOPTIONS GRAVITY 980.665 SOURCE "MASS" LATERALONLY "YES" STORYLEVELONLY "YES"
                END
                """).building();
        assertEquals(List.of(), ImportNotes.pending(building));
        assertEquals("concrete", building.getMaterials().get(0).getKind());
        assertEquals(
                2.5 * (10 * 0.2 + 7 * 0.1), Solution.of(building, Progress.NONE).weight() / Units.GRAVITY, 1e-9);
    }

    @Test
    void theSiteComesFromTheFunctionAndItsScaleFactorIsNeverRead() {
        String function = """
                FUNCTION "S" FUNCTYPE "SPECTRUM" SPECTYPE "CHILE NORMA NCH433+DS61" ZONE ZONE3 SOILTYPE 2 CATEGORY 3
                LOADCASE "SX" ACCEL "U1" FUNC "S" SF 1.7
                END""";
        Building building = read(PORTAL.replace("  END", function)).building();
        assertEquals(
                List.of(3, "B", Category.III),
                List.of(
                        building.getSite().getZone(),
                        building.getSite().getSoil().get("ds61"),
                        building.getCategory()));
        assertTrue(EcoreUtil.equals(
                building,
                read(PORTAL.replace("  END", function.replace("1.7", "9.81"))).building()));
    }

    @Test
    void pinsSpringsAndReleasesAreKept() {
        Building pinned = read(PORTAL.replace("RESTRAINT \"UX UY UZ RX RY RZ\"", "RESTRAINT \"UX UY UZ\"")
                        .replace("\"B1\"  \"Roof\"  SECTION", "\"B1\"  \"Roof\"  RELEASE \"M3J TI\"SECTION"))
                .building();
        Beam beam = pinned.getStories().get(1).getPlan().getBeams().get(0);
        assertEquals(Fixity.PINNED, pinned.getSettings().getBaseFixity());
        assertTrue(beam.getStartReleases().isTorsion()
                && beam.getEndReleases().isMoment3()
                && !beam.getStartReleases().isMoment3());
        Building sprung = read(PORTAL.replace("RESTRAINT \"UX UY UZ RX RY RZ\"", "RESTRAINT \"UX UY\" SPRINGPROP \"K\"")
                        .replace("$ POINT COORDINATES", "POINTSPRING \"K\" UZ 5000"))
                .building();
        assertEquals(Fixity.FREE, sprung.getSettings().getBaseFixity());
        assertEquals(
                List.of(5000.0),
                sprung.getStories().get(0).getSupports().stream()
                        .map(Support::getKz)
                        .distinct()
                        .toList());
    }

    /** By hand, in cm: a 10 by 10 by 1 angle has 19 cm² and 180.0 cm⁴. A catalog name alone has nothing to work from. */
    @Test
    void anglesAreWorkedFromTheirPlatesAndBareNamesAreAskedFor() {
        String used = PORTAL.replace("SECTION \"Col\"", "SECTION \"Unused\"");
        SectionProperties angle = SectionProperties.of(
                read(used.replace("\"Steel I/Wide Flange\"", "\"Steel Angle\" D 0.1 B 0.1 TF 0.01 TW 0.01"))
                        .building()
                        .getStories()
                        .get(0)
                        .getPlan()
                        .getColumns()
                        .get(0)
                        .getSection());
        assertEquals(19, angle.area() * 1e4, 1e-9);
        assertEquals(180.0, angle.inertia22() * 1e8, 0.01);
        assertTrue(Validation.of(read(used).building()).toString().contains("section Unused: \"A\" is missing"));
    }

    private static String notes(Building building) {
        return building.getImportNotes().stream()
                .map(ImportNotes::describe)
                .toList()
                .toString();
    }

    private static Imported read(String text) {
        return BuildingFiles.read("a.e2k", text.getBytes(StandardCharsets.UTF_8));
    }
}
