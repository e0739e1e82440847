package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.testing.Samples;
import cl.nazca.ui.document.Recovery;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Saves, reopens and recovers through the real menus and dialogs. The expected files are those from before. */
@ExtendWith(RunningWorkbench.class)
class FilesTest {
    @TempDir
    Path folder;

    @Test
    void aSavedBuildingReopensWholeThoughUnfinished(WindowPage window) {
        Path file = folder.resolve("saved.nazca");
        window.driver().menu("File", "Open Example", "Braced steel frame");
        window.awaitResults();
        window.driver().type("c40;40\n");
        change(window, building -> building.getSections().get(0).setMaterial(null));
        byte[] before = window.read(document -> NazcaFile.write(document.building()));
        window.driver().press("Ctrl+S");
        window.answerFileDialog(folder.resolve("saved"));
        window.awaitThat(
                "the saved file", document -> document.file().equals(Optional.of(file)) && !document.isDirty());
        window.driver().menu("File", "Close");
        window.driver().menu("File", "Open Recent", file.toString());
        assertEquals(1, window.awaitResults().errors().size());
        assertArrayEquals(before, window.read(document -> NazcaFile.write(document.building())));
    }

    @Test
    void anExportIsWhatTheCommandWritesAndLeavesTheFileAlone(WindowPage window) throws IOException {
        Path file = Samples.file(folder, "frame-4");
        Path expected = folder.resolve("expected.e2k");
        BuildingFiles.write(BuildingFiles.read(file).building(), expected);
        Path script = folder.resolve("frame.e2k");
        window.open(file);
        window.driver().menu("File", "Export", "ETABS text model");
        window.answerFileDialog(script);
        window.driver().awaitThat("the script", () -> Files.exists(script));
        assertEquals(Files.readString(expected), Files.readString(script));
        assertEquals(Optional.of(file), window.read(document -> document.file()));
    }

    @Test
    void aFileChangedOnDiskIsOverwrittenOnlyOnRequestAndKept(WindowPage window) throws IOException {
        Path file = Samples.file(folder, "frame-4");
        window.open(file);
        String theirs = Files.readString(file) + "\n";
        Files.writeString(file, theirs);
        change(window, building -> building.setName("Ours"));
        window.driver().press("Ctrl+S");
        window.text("has changed on disk");
        window.clickButton("Cancel");
        assertEquals(theirs, Files.readString(file));
        window.driver().menu("File", "Save");
        window.clickButton("Overwrite");
        window.awaitThat("the saved building", document -> !document.isDirty());
        assertEquals("Ours", BuildingFiles.read(file).building().getName());
        assertEquals(theirs, Files.readString(folder.resolve("frame-4.json.bak")));
    }

    @Test
    void unsavedChangesAreOfferedAfterACrash(WindowPage window) throws IOException {
        Path file = Samples.file(folder, "frame-4");
        window.open(file);
        change(window, building -> building.setName("Unsaved"));
        Path root = Platform.getLocation().toPath().resolve("recovery");
        Path kept = window.driver()
                .await(
                        "a recovery copy",
                        () -> Stream.of(root.toFile().listFiles())
                                .map(File::toPath)
                                .filter(slot -> Files.exists(slot.resolve("building.nazca")))
                                .findFirst());
        // A crash leaves the folder as it is, and frees its lock.
        Path left = Files.createDirectory(root.resolve("crashed"));
        for (String name : List.of("building.nazca", "origin.properties")) {
            Files.copy(kept.resolve(name), left.resolve(name));
        }
        window.closeAll();
        assertFalse(Files.exists(kept));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Recovery.offer(WindowPage.window()));
        window.clickButton("Recover");
        window.awaitThat(
                "the recovered building",
                document -> document.isDirty()
                        && document.building().getName().equals("Unsaved")
                        && document.file().equals(Optional.of(file)));
        window.driver().awaitThat("the end of the old copy", () -> !Files.exists(left));
    }

    private static void change(WindowPage window, Consumer<Building> change) {
        assertTrue(window.<Boolean>read(document -> document.tryEdit("Change", change)));
    }
}
