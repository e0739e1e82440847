package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Fuzzer;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A damaged file ends in a clear error, or in a building that can be validated and saved. */
class DamagedFilesTest {
    @Test
    void json() {
        fuzz("every-feature.json", Samples.bytes(Samples.class, "every-feature.json"), 150);
    }

    @Test
    void nazca() {
        fuzz("every-feature.nazca", NazcaFile.write(Samples.reference("every-feature")), 150);
    }

    @Test
    void etabs() {
        fuzz("portal.e2k", Samples.bytes(DamagedFilesTest.class, "portal.e2k"), 200);
    }

    @Test
    @EnabledIfSystemProperty(named = "nazca.fuzz.files", matches = ".+")
    void filesOfOnesOwn() throws IOException {
        for (String name : System.getProperty("nazca.fuzz.files").split(",")) {
            fuzz(Path.of(name).getFileName().toString(), Files.readAllBytes(Path.of(name)), 100);
        }
    }

    private static void fuzz(String name, byte[] sample, int rounds) {
        Fuzzer.run(name, sample, rounds, file -> {
            Imported imported = BuildingFiles.read(name, file);
            Building building = imported.building();
            Fuzzer.assertClear(imported.warnings(), file);
            Fuzzer.assertClear(Validation.of(building), file);
            assertTrue(EcoreUtil.equals(building, NazcaFile.read(NazcaFile.write(building))));
        });
    }
}
