package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.codes.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in manager and the About box, through the real menus and dialogs. */
@ExtendWith(RunningWorkbench.class)
class PluginsTest {
    private static final String FOLDERS = "nazca.plugins";

    @TempDir
    Path folder;

    @AfterEach
    void forgetTheFolder() {
        System.clearProperty(FOLDERS);
    }

    @Test
    void anOfficeEditionIsListedAndRemoved(WindowPage window) throws IOException {
        // The other tests must not find this edition in the registry.
        Registry.installed();
        System.setProperty(FOLDERS, folder.toString());
        Path file = Files.writeString(
                folder.resolve("criteria.json"),
                "{\"format\": \"nazca-edition/1\", \"id\": \"own\", \"title\": \"Ours\", \"base\": \"ds61\"}");
        window.driver().menu("Tools", "Plug-ins");
        assertEquals(
                "Ours (office's criteria on NCh433 + DS61)",
                window.table("Id").stream()
                        .filter(row -> row.get(0).equals("own"))
                        .findFirst()
                        .orElseThrow()
                        .get(4));

        window.clickButton("Remove");
        window.text("Remove own?");
        window.driver().press("Enter");
        window.text("Nothing is installed");
        assertFalse(Files.exists(file));
        window.text("take effect when Nazca next starts");
        window.clickButton("Close");
    }

    @Test
    void theAboutBoxGivesTheLicenceOfALibrary(WindowPage window) {
        window.driver().menu("Help", "About");
        assertTrue(window.table("Project").stream()
                .anyMatch(row -> row.subList(0, 2).equals(List.of("Eclipse GEF", "EPL-1.0"))));
        window.driver()
                .click(window.driver()
                        .find(
                                TableItem.class,
                                "Batik's row",
                                row -> row.getText().equals("Apache Batik")));
        assertTrue(window.text("Apache Batik").contains("Apache License"));
        window.clickButton("Close");
    }
}
