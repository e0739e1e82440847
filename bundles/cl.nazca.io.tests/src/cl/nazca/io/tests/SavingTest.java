package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Point;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is saved comes back. The expected building or file is the one from before. */
class SavingTest {
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "1",
            "1",
            " a\tb\r\nc\r ",
            "\0\u0007\u001a",
            "\ud83c\udfd7",
            "\ud83c",
            "\udfd7?",
            "\uffff\ufeff",
            "\u0085\u2028",
            "_x0007_",
            "_x005F_x0007_",
            "_x0007\u0007",
            "<!DOCTYPE a>]]>&amp;\"'",
            "$1\\",
            "a/b#c%",
            "//@sections.0",
            "null",
            "NaN");
    private static final List<Double> NUMBERS =
            List.of(0.0, -0.0, -1.0, 1e-320, 1e300, 10.05, 1e7, 1.0 / 3, Double.NaN, Double.NEGATIVE_INFINITY);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.nazca", "a.json"})
    void anyUnfinishedOrInvalidBuildingReopensWhole(String name) {
        Random random = new Random(9);
        Building sample = Samples.reference("every-feature");
        for (int round = 0; round < 40 * Integer.getInteger("nazca.fuzz", 1); round++) {
            Building building = EcoreUtil.copy(sample);
            List<EObject> objects = new ArrayList<>(List.of(building));
            building.eAllContents().forEachRemaining(objects::add);
            for (int change = 0; change < 80; change++) {
                spoil(objects.get(random.nextInt(objects.size())), random);
            }
            assertTrue(EcoreUtil.equals(building, reopened(building, name)), "round " + round);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.nazca", "a.json"})
    void aReferenceToWhatWasDeletedIsAnErrorAndSavesAsMissing(String name) {
        Building building = Samples.reference("frame-4");
        building.getMaterials().clear();
        assertTrue(Validation.of(building).toString().contains("its \"material\" was deleted"));
        Building reopened = reopened(building, name);
        assertNull(reopened.getSections().get(0).getMaterial());
        assertEquals(building.getSections().size(), reopened.getSections().size());
    }

    @Test
    void thePreviousVersionIsKeptAndSavingTheSameAgainDoesNotLoseIt() throws IOException {
        Path file = folder.resolve("a.nazca");
        for (String text : List.of("first", "second", "third", "third")) {
            Storage.save(file, text.getBytes(StandardCharsets.UTF_8));
        }
        assertEquals("third", Files.readString(file));
        assertEquals("second", Files.readString(folder.resolve("a.nazca.bak")));
        assertEquals(Set.of("a.nazca", "a.nazca.bak"), Set.of(folder.toFile().list()));
    }

    @Test
    void aFailedSaveLeavesTheOldFileWholeAndSaysSo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Files.createDirectories(folder.resolve("a.json.bak/in the way"));
        String message = assertThrows(
                        InputException.class, () -> BuildingFiles.write(Samples.reference("frame-4"), file))
                .getMessage();
        assertTrue(message.contains("was not changed"), message);
        assertEquals("old", Files.readString(file));
        assertEquals(Set.of("a.json", "a.json.bak"), Set.of(folder.toFile().list()));
    }

    @Test
    void aPrivateFileAndItsPreviousVersionStayPrivateBehindALink() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        Storage.save(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        for (Path kept : List.of(file, folder.resolve("a.json.bak"))) {
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)));
        }
    }

    @Test
    void onlyOldDraftsAreClearedAway() throws IOException {
        for (String name : List.of(".nazca-1.part", ".nazca-2.part", "theirs.part")) {
            Path file = Files.createFile(folder.resolve(name));
            assertTrue(name.contains("2") || file.toFile().setLastModified(1000));
        }
        Storage.write(folder.resolve("a"), new byte[1]);
        assertEquals(
                Set.of("a", ".nazca-2.part", "theirs.part"),
                Set.of(folder.toFile().list()));
    }

    private Building reopened(Building building, String name) {
        BuildingFiles.write(building, folder.resolve(name));
        return BuildingFiles.read(folder.resolve(name)).building();
    }

    private static void spoil(EObject object, Random random) {
        List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
        EStructuralFeature feature = features.get(random.nextInt(features.size()));
        Class<?> type = feature.getEType().getInstanceClass();
        double number = NUMBERS.get(random.nextInt(NUMBERS.size()));
        Object value = type == String.class
                ? TEXTS.get(random.nextInt(TEXTS.size()))
                : type == Point.class ? new Point(number, 2) : (Object) number;
        if (object instanceof Map.Entry && feature.getName().equals("key")) {
            object.eSet(feature, object.eGet(feature) + value.toString());
        } else if (random.nextInt(4) > 0
                && feature instanceof EAttribute
                && (type == double.class || type.isInstance(value))) {
            object.eSet(feature, feature.isMany() ? List.of(value) : value);
        } else if (object.eContainer() != null) {
            object.eUnset(feature);
        }
    }
}
