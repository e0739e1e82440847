package cl.nazca.ui.tests;

import cl.nazca.codes.Choice;
import cl.nazca.io.BuildingFiles;
import cl.nazca.ui.document.Documents;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Opens buildings from the start page, with the mouse. */
@ExtendWith(RunningWorkbench.class)
class StartPageTest {
    @TempDir
    Path folder;

    @Test
    void examplesAndRecentFilesOpenWithOneClick(WindowPage window) {
        Path file = folder.resolve("A&B.nazca");
        BuildingFiles.write(Documents.readExample(new Choice("steel-frame", "")).building(), file);
        window.open(file);
        window.driver().menu("File", "Close");

        follow(window, "School of concrete frames");
        window.awaitThat("the school", document -> document.name().equals("School of concrete frames"));
        follow(window, "A&B.nazca");
        window.awaitThat("the recent file", document -> document.file().equals(Optional.of(file)));
    }

    private static void follow(WindowPage window, String title) {
        window.driver().menu("Help", "Start Page");
        window.driver()
                .click(window.driver()
                        .find(
                                Hyperlink.class,
                                "a link " + title,
                                link -> Widgets.text(link).equals(title)));
    }
}
