package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.model.base.Texts;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Sets a report up and writes it, with the real mouse and keys. */
@ExtendWith(RunningWorkbench.class)
class ReportTest {
    @TempDir
    Path folder;

    @Test
    void oneKeyWritesTheReportOfTheBuildingAsItIsNow(WindowPage window) throws IOException {
        window.open(Samples.file(folder, "frame-4"));
        Driver driver = window.driver();
        driver.menu("File", "Calculation Report", "Report Settings");
        driver.click(driver.find(
                Text.class, "the project's name", text -> text.getMessage().startsWith("Four-story")));
        driver.type("Liceo <b> & Co");
        driver.click(driver.find(
                TableItem.class, "the site's section", item -> item.getText().startsWith("Site and")));
        driver.click(driver.find(
                Text.class,
                "the box of text",
                text -> (text.getStyle() & SWT.MULTI) != 0
                        && text.getShell().getText().equals("Report settings")));
        driver.type("By the soil report.");
        window.clickButton("OK");
        window.awaitThat("the saved settings", document -> document.building().getReport() != null);
        assertEquals(
                "By the soil report.",
                window.read(
                        document -> document.building().getReport().getTexts().get("site")));

        // The results are stale when the report is asked for.
        window.read(document -> document.tryEdit(
                "Height", building -> building.getStories().get(0).setHeight(4.75)));
        driver.menu("File", "Calculation Report", "Word Report");
        window.text("The report is in");
        window.clickButton("Close");
        String words = words(folder.resolve("frame-4-report.docx"));
        double weight = window.awaitResults().solution().orElseThrow().weight();
        for (String expected :
                List.of("Liceo &lt;b", "By the soil report.", ">4.75<", "Seismic weight: " + Texts.fixed(weight, 1))) {
            assertTrue(words.contains(expected), expected);
        }

        Path pdf = Files.writeString(folder.resolve("frame-4-report.pdf"), "signed");
        driver.press("Ctrl+R");
        window.text("exists already");
        window.clickButton("Cancel");
        driver.awaitThat(
                "no dialog",
                () -> Display.getCurrent().getActiveShell()
                        == WindowPage.window().getShell());
        assertEquals("signed", Files.readString(pdf));
        Files.delete(pdf);
        driver.press("Ctrl+R");
        window.text("The report is in");
        window.clickButton("Close");
        assertEquals("%PDF", new String(Files.readAllBytes(pdf), 0, 4, StandardCharsets.US_ASCII));

        driver.menu("Edit", "Undo");
        driver.menu("Edit", "Undo");
        window.awaitThat("the settings undone", document -> document.building().getReport() == null);
    }

    private static String words(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
