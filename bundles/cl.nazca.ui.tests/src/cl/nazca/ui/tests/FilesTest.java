package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import cl.nazca.model.file.NazcaFile;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Saves and reopens through the real menus and file dialogs. */
@ExtendWith(RunningWorkbench.class)
class FilesTest {
    @TempDir
    Path folder;

    @Test
    void aSavedBuildingReopensWhole(WindowPage window) {
        Path file = folder.resolve("saved.nazca");
        window.driver().menu("File", "Open Example", "Braced steel frame");
        window.awaitResults();
        byte[] before = window.read(document -> NazcaFile.write(document.building()));
        window.driver().press("Ctrl+S");
        window.answerFileDialog(file);
        window.awaitThat("the saved file", document -> document.file().equals(Optional.of(file)));
        window.driver().menu("File", "Close");
        window.driver().menu("File", "Open Recent", file.toString());
        window.awaitResults();
        assertArrayEquals(before, window.read(document -> NazcaFile.write(document.building())));
    }
}
