package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.InputException;
import cl.nazca.testing.Samples;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"every-feature", "frame-4", "braced-6", "coupled-12", "tower-25"})
    void jsonGoesThroughTheNativeFormatWithoutLoss(String name) throws IOException {
        BuildingFiles.write(Samples.reference(name), folder.resolve("a.nazca"));
        BuildingFiles.write(BuildingFiles.read(folder.resolve("a.nazca")).building(), folder.resolve("b.JSON"));
        assertEquals(Samples.json(name), JsonParser.parseString(Files.readString(folder.resolve("b.JSON"))));
    }

    /** So that a feature added to the metamodel cannot miss the round trip. */
    @Test
    void theSampleSetsEveryFeatureOfTheMetamodel() {
        Set<EStructuralFeature> unset = ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
                .collect(Collectors.toSet());
        EcoreUtil.<EObject>getAllContents(List.of(Samples.reference("every-feature")))
                .forEachRemaining(object -> object.eClass().getEAllStructuralFeatures().stream()
                        .filter(object::eIsSet)
                        .forEach(unset::remove));
        assertEquals(Set.of(ModelPackage.Literals.BUILDING__FORMAT_VERSION), unset);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyUsualEncodingIsRead(String encoding) {
        byte[] content =
                "{\"format\": \"nazca-building/1\",\r\n\"name\": \"Ñuñoa\"}".getBytes(Charset.forName(encoding));
        assertEquals("Ñuñoa", BuildingFiles.read("a.json", content).building().getName());
    }

    @Test
    void eachFaultNamesItsPlaceCauseAndRemedy() {
        assertRefused(
                "story 3, column C12: section \"P60\" is not defined. Add it under \"sections\", or use C, V or E.",
                "'stories': [{'id': '3', 'columns': [{'id': 'C12', 'section': 'P60'}]}]");
        assertRefused(
                "story 3, wall M: \"thikness\" is not a key here. Use \"thickness\".",
                "'stories': [{'id': '3', 'walls': [{'thikness': 0.2, 'id': 'M'}]}]");
        assertRefused(
                "story 3: \"height\" is \"2,5\". Give a number, without quotes.",
                "'stories': [{'id': '3', 'height': '2,5'}]");
        assertRefused(
                "story 3, column C: \"at\" is [1,2,3]. Give a point, as [x, y].",
                "'stories': [{'id': '3', 'columns': [{'id': 'C', 'at': [1, 2, 3]}]}]");
        assertRefused("\"category\" is \"V\". Give \"I\", \"II\", \"III\" or \"IV\".", "'category': 'V'");
        assertRefused("the key \"name\" is given twice. Keep one of them.", "'name': 'a', 'name': 'b'");
        assertRefused("this is not valid JSON", "'liveLoadFraction': 0,25");
        assertRefused("\"liveLoadFraction\" is 1e999", "'liveLoadFraction': 1e999");
    }

    @Test
    void oneLetterInAnotherEncodingSpoilsNoOther() {
        byte[] content =
                "{\"format\": \"nazca-building/1\", \"name\": \"Ñuñoa Vi?a\"}".getBytes(StandardCharsets.UTF_8);
        content[content.length - 4] = (byte) 0xF1;
        assertEquals(
                "Ñuñoa Viña", BuildingFiles.read("a.json", content).building().getName());
    }

    @Test
    void keysAndChoicesMayBeInAnyCase() {
        assertTrue(EcoreUtil.equals(
                Samples.parse("'sections': [{'id': 'C', 'shape': 'circle', 'd': 1}]"),
                Samples.parse("'Sections': [{'ID': 'C', 'Shape': 'Circle', 'D ': 1}]")));
        assertRefused("the key \"NAME\" is given twice", "'name': 'a', 'NAME': 'b'");
    }

    private static void assertRefused(String expected, String keys) {
        String message =
                assertThrows(InputException.class, () -> Samples.building(keys)).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
