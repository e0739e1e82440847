package cl.nazca.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.Building;
import cl.nazca.model.Material;
import cl.nazca.model.base.InputException;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.model.reading.Migrations;
import cl.nazca.model.reading.XmlBuildingReader;
import cl.nazca.model.reading.XmlElement;
import cl.nazca.testing.Samples;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NazcaFileTest {
    private static final byte[] FORMAT_1 = Samples.bytes(NazcaFileTest.class, "format-1.nazca");

    @Test
    void savedSampleOfFormatOneOpensWhole() {
        assertTrue(EcoreUtil.equals(Samples.reference("every-feature"), NazcaFile.read(FORMAT_1)));
    }

    @Test
    void openingAndSavingChangesNoByte() {
        assertArrayEquals(FORMAT_1, NazcaFile.write(NazcaFile.read(FORMAT_1)));
    }

    @Test
    void addingAMaterialAtTheTopAddsOneLineAndChangesNone() {
        Building building = Samples.reference("dual-8");
        List<String> before = text(building).lines().toList();
        Material added = EcoreUtil.copy(building.getMaterials().get(0));
        added.setId("G30");
        building.getMaterials().add(0, added);
        assertEquals(
                before,
                text(building).lines().filter(line -> !line.contains("G30")).toList());
    }

    @Test
    void anInvalidBuildingKeepsItsReferences() {
        Building building = Samples.reference("frame-4");
        building.getSections().get(1).setId(building.getSections().get(0).getId());
        building.getSections().get(2).setId(null);
        assertTrue(EcoreUtil.equals(building, NazcaFile.read(NazcaFile.write(building))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\"|formatVersion=\"2\"|format version 2",
                "urn:nazca:building|urn:other|not a Nazca building",
                "thickness=\"0.2\"|thikness=\"0.2\"|\"thikness\" is not a key here. Use \"thickness\"",
                "thickness=\"0.2\"|thickness=\"0,2\"|\"thickness\" is \"0,2\". Give a number with a decimal point",
                "thickness=\"0.2\"|thickness=\"0.2d\"|\"thickness\" is \"0.2d\"",
                "nazca:TubeSection|nazca:TubSection|Give \"TubeSection\"",
                "sections/T|stories/1|\"stories/1\" is not defined",
                "</site>|</site><site/>|the key \"site\" is given twice",
                "key=\"of96\"|key=\"ds61\"|line 5: the key \"ds61\" is given twice",
                "sections/T|sections/Z|\"sections/Z\" is not defined",
                "</nazca:Building>|''|the XML is damaged",
                "<nazca:Building|<!DOCTYPE x [<!ENTITY e \"e\">]><nazca:Building|not a Nazca building"
            })
    void aDamagedFileIsRefusedWithItsCause(String old, String replacement, String cause) {
        byte[] damaged = new String(FORMAT_1, StandardCharsets.UTF_8)
                .replace(old, replacement)
                .getBytes(StandardCharsets.UTF_8);
        String message = assertThrows(InputException.class, () -> NazcaFile.read(damaged))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16", "UTF-16LE", "windows-1252"})
    void aFileThatAnEditorSavedInAnotherEncodingOpensAlike(String encoding) {
        String text = new String(FORMAT_1, StandardCharsets.UTF_8).replace("\n", "\r\n");
        assertArrayEquals(FORMAT_1, NazcaFile.write(NazcaFile.read(text.getBytes(Charset.forName(encoding)))));
    }

    /** An invented history: version 2 renames a key, and version 3 turns its centimetres into metres. */
    @Test
    void anOlderFileGoesThroughTheLaterMigrationsInOrder() {
        Migrations<XmlElement> history = new Migrations<>(List.of(
                root -> root.children()
                        .forEach(story -> story.attributes()
                                .put("height", story.attributes().remove("rise"))),
                root -> root.children()
                        .forEach(story -> story.attributes().compute("height", (key, value) -> value + "e-2"))));
        BiFunction<Integer, String, Building> reader = (version, story) -> XmlBuildingReader.read(
                "<n:Building xmlns:n='urn:nazca:building' formatVersion='" + version + "'><stories " + story
                        + "/></n:Building>",
                history);
        for (Building building : List.of(
                reader.apply(1, "rise='280'"), reader.apply(2, "height='280'"), reader.apply(3, "height='2.8'"))) {
            assertEquals(2.8, building.getStories().get(0).getHeight());
        }
        assertEquals(
                "the file has format version 4, and this Nazca reads up to version 3. Open it with a newer Nazca.",
                assertThrows(InputException.class, () -> reader.apply(4, "unheardOf='1'"))
                        .getMessage());
    }

    @Test
    void theFingerprintFollowsTheBuildingAndNotItsResults() {
        Building building = Samples.reference("every-feature");
        String original = NazcaFile.fingerprint(building);
        building.getResults().clear();
        building.getStories().get(0).getUnderlay().setAngle(45);
        assertEquals(original, NazcaFile.fingerprint(building));
        building.getStories().get(0).setHeight(3.001);
        assertNotEquals(original, NazcaFile.fingerprint(building));
    }

    private static String text(Building building) {
        return new String(NazcaFile.write(building), StandardCharsets.UTF_8);
    }
}
