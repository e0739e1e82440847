package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    @Test
    void itWritesTheReportWithTheOptionsThatRepeatIt() throws IOException {
        Path file = Samples.file(folder, "frame-4");
        Path report = folder.resolve("memoria.DOCX");
        Run run = Run.of(
                "report",
                file,
                "-o",
                report,
                "--lang es --zone 2 --torsion none --omit plans,spectrum,stories --strict");
        // NCh433 6.3.4 demands accidental torsion.
        assertEquals(1, run.status(), run.err());
        try (ZipFile zip = new ZipFile(report.toFile())) {
            String text = new String(
                    zip.getInputStream(zip.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            for (String expected : List.of(
                    "NO CUMPLE", "Zona sísmica: 2.", "--zone 2 --torsion none", "por el ingeniero: Vista y plantas;")) {
                assertTrue(text.contains(expected), expected);
            }
        }
    }

    @Test
    void aRefusedReportLeavesTheOldOneWhole() throws IOException {
        Path file = Samples.file(folder, "frame-4");
        Path report = Files.writeString(folder.resolve("old.pdf"), "signed");
        Map.of(
                        "--lang fr",
                        "Give es or en",
                        "--paper legal",
                        "Give letter or a4",
                        "--editions ds62",
                        "is not installed")
                .forEach((option, remedy) -> {
                    Run run = Run.of("report", file, "-o", report, option);
                    assertEquals(2, run.status());
                    assertTrue(run.err().contains(remedy), run.err());
                });
        assertEquals("signed", Files.readString(report));
        assertTrue(
                Run.of("report", file, "-o", folder.resolve("report.odt")).err().contains("Give .pdf, .docx or .xlsx"));
    }
}
