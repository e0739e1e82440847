package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code stiffen} and {@code mesh-check}. */
class AdviceCommandsTest {
    @TempDir
    Path folder;

    private Path file(Building building) {
        BuildingFiles.write(building, folder.resolve("in.json"));
        return folder.resolve("in.json");
    }

    @Test
    void theBuildingThatStiffenSavesPasses() {
        Path file = file(Samples.slender());
        Path out = folder.resolve("out.json");
        assertEquals(1, Run.of("analyze --strict", file).status());
        JsonObject json =
                Run.of("stiffen --strict --format json --save", out, file).json();
        assertEquals(0, Run.of("analyze --strict", out).status());
        assertTrue(json.get("addedVolume").getAsDouble() > 0);
        assertFalse(Samples.objects(json, "proposal").isEmpty());
        assertTrue(Run.of("stiffen --format csv", out).out().startsWith("stories,kind,id,dimension,present,drift."));
    }

    @Test
    void sizesThatDoNotSufficeAreNotSaved() {
        Run run = Run.of("stiffen --strict --growth 1 --save", folder.resolve("out.json"), file(Samples.slender()));
        assertEquals(1, run.status());
        assertTrue(run.err().contains("not written"), run.err());
        assertFalse(Files.exists(folder.resolve("out.json")));
    }

    @Test
    void theMeshCheckNeedsNoSite() {
        JsonObject json =
                Run.of("mesh-check --format json", file(Samples.building("""
                'stories': [{'id': '1', 'height': 3,
                  'walls': [{'id': 'M', 'from': [0,0], 'to': [3,0], 'thickness': 0.2, 'material': 'G', 'mesh': 5}]}]"""))).json();
        assertTrue(json.get("refinedFreedoms").getAsInt() > json.get("freedoms").getAsInt());
        assertTrue(json.get("driftChange").isJsonNull());
    }

    @Test
    void badOptionsAreNamed() {
        for (String command : List.of("stiffen --growth 9", "mesh-check --factor 1", "stiffen --table x")) {
            Run run = Run.of(command, "none.json");
            assertEquals(2, run.status());
            assertTrue(run.err().startsWith(command.split(" ")[1]), run.err());
        }
    }
}
