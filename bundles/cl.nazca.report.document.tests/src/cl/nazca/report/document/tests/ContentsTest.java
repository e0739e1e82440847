package cl.nazca.report.document.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import cl.nazca.analysis.Progress;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Registry;
import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.ImportNote;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Partition;
import cl.nazca.model.ReportSettings;
import cl.nazca.model.Treatment;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import cl.nazca.report.document.model.Equation;
import cl.nazca.report.document.model.Notation;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContentsTest {
    private static final List<String> NAMES = List.of("=1+1", "<b>", "Ñuñoa & Cía.", "%s _x0041_ {T*}");

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void namesStayText(ReportFormat format) throws IOException {
        Building building = Reports.frameWith("structure", "loads", "remarks");
        ReportSettings settings = building.getReport();
        settings.setProject("=1+1");
        settings.setOffice("Ñuñoa & Cía.");
        settings.setAuthor("<b>");
        settings.getTexts().put("remarks", String.join("\n", NAMES));
        ByteArrayOutputStream logo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 10, BufferedImage.TYPE_INT_ARGB), "png", logo);
        settings.setLogo(Base64.getEncoder().encodeToString(logo.toByteArray()));
        IntStream.range(0, 4).forEach(i -> building.getStories().get(i).setId(NAMES.get(i)));
        String text = Reports.words(format, Reports.make(building, format).content());
        Reports.assertHas(text, "Ñuñoa & Cía. Seismic calculation report =1+1");
        Reports.assertHas(text, "Author <b>");
        Reports.assertHas(text, "The engineer's remarks " + String.join(" ", NAMES));
        String floors =
                text.substring(text.indexOf("Weights and centers of mass"), text.lastIndexOf("The engineer's remarks"));
        NAMES.forEach(name -> Reports.assertHas(floors, " " + name + " "));
    }

    @Test
    void aSpanishReportHasNoEnglishAndNoDecimalPoint() throws IOException {
        Building building = Reports.frame();
        building.setName("Liceo");
        Partition partition = ModelFactory.eINSTANCE.createPartition();
        partition.setId("T1");
        partition.setStory(building.getStories().get(1));
        partition.setType(Registry.installed()
                .chosenBy(building)
                .edition()
                .secondaryTypes()
                .get(0)
                .id());
        partition.setFrom(new Point(0, 0));
        partition.setTo(new Point(6, 0));
        partition.setWeight(12);
        building.getSecondaryElements().add(partition);
        Registry.installed()
                .editions()
                .forEach(edition -> building.getReport().getEditions().add(edition.id()));
        String text = Reports.words(
                ReportFormat.PDF,
                Reports.make(building, ReportFormat.PDF, Language.SPANISH, UnitSystem.SI)
                        .content());
        assertEquals(
                List.of(),
                Pattern.compile(
                                "(?i).{0,30}(\\b(the|of|and|is|with|story|shear|mass|table|limit|load|floor|wall)\\b| 0\\.\\d+ ).{0,30}")
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void theFirstPageHasTheVerdictAndTheFailures() throws IOException {
        Building building = Reports.frameWith();
        building.getMaterials().get(0).setE(2350);
        building.getReport().getOmitted().addAll(List.of("summary", "membres"));
        Report.Product product = Reports.make(building, ReportFormat.PDF);
        try (PDDocument pdf = Loader.loadPDF(product.content())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setStartPage(3);
            stripper.setEndPage(3);
            String page = stripper.getText(pdf).replaceAll("\\s+", " ");
            Reports.assertHas(page, "1 Summary of results FAILS.");
            Reports.assertHas(page, "FAIL 5.9.2 Drift at the center of mass X, story");
        }
        assertEquals(
                List.of(
                        "there is no section \"membres\", so what is set for it has no effect. Install its plug-in, or use members.",
                        "the section \"summary\" cannot be left out, and is kept."),
                product.defects().stream().map(Problem::message).toList());
        Reports.assertHas(Reports.words(ReportFormat.PDF, product.content()), "left out: Site and seismic parameters;");
    }

    @Test
    void whatAnImportIgnoredMarksEveryPageUntilItIsAccepted() throws IOException {
        Building building = Reports.frameWith();
        ImportNote note = ModelFactory.eINSTANCE.createImportNote();
        note.setTreatment(Treatment.IGNORED);
        note.setSubject("Dampers");
        note.setCount(4);
        note.setBearing(true);
        building.getImportNotes().add(note);
        String text = Reports.words(
                ReportFormat.PDF, Reports.make(building, ReportFormat.PDF).content());
        Reports.assertHas(text, "has not accepted that: Dampers (4)");
        assertEquals(text.split("Page \\d+ of").length, text.split("PROVISIONAL RESULTS · ").length);

        note.setAccepted(true);
        text = Reports.words(
                ReportFormat.PDF, Reports.make(building, ReportFormat.PDF).content());
        assertFalse(text.contains("PROVISIONAL"));
        Reports.assertHas(text, "approximated or ignored • Dampers (4)");
    }

    @Test
    void anEarlierSolutionOfAnotherBuildingIsNotUsed() {
        Building building = Reports.frameWith();
        Solution earlier = Solution.of(building, Progress.NONE);
        String before = Report.fingerprint(building);
        building.getReport().setRevision("B");
        assertEquals(before, Report.fingerprint(building));

        building.getMaterials().get(0).setE(building.getMaterials().get(0).getE() / 4);
        assertNotEquals(before, Report.fingerprint(building));
        Solution used = new Report(building, List.of(), List.of(), Language.ENGLISH, UnitSystem.SI)
                .make(ReportFormat.PDF, Optional.of(earlier), Progress.NONE)
                .evaluation()
                .solution();
        // A quarter of the stiffness doubles every period.
        assertEquals(
                2 * earlier.modes().all().get(0).period(),
                used.modes().all().get(0).period(),
                1e-8);
    }

    @Test
    void aPlugInAddsASectionAndABrokenOneIsNamed() throws IOException {
        Building building = Reports.frameWith("office");
        building.getPluginData().put(OfficeSection.KEY, "whole");
        Report.Product product = Reports.make(building, ReportFormat.PDF);
        double shear = product.evaluation()
                .assessment()
                .directions()
                .get(0)
                .values()
                .get(Terms.BASE_SHEAR)
                .value();
        String text = Reports.words(ReportFormat.PDF, product.content());
        Reports.assertHas(text, "2 Rule of the office 2.1 Margin");
        Reports.assertHas(text, String.format(Locale.ROOT, "Shear of the office (kN) X %.1f", 1.25 * shear));
        Reports.assertHas(text.replace(" ", ""), "Asketch");
        assertEquals(List.of(), product.defects());

        building.getPluginData().put(OfficeSection.KEY, "broken");
        product = Reports.make(building, ReportFormat.PDF);
        text = Reports.words(ReportFormat.PDF, product.content());
        Reports.assertHas(
                text, "could not be written. cl.nazca.report.document.tests: its report section \"office\" broke down");
        assertFalse(text.contains("Margin"));
        assertEquals(1, product.defects().size());
    }

    @Test
    void wrongSettingsAreRefusedBeforeTheAnalysis() {
        Map<String, Consumer<ReportSettings>> faults = Map.of(
                "Give letter or a4", settings -> settings.setPaper("legal"),
                "PNG or JPEG", settings -> settings.setLogo("bm90IGFuIGltYWdl"),
                "\"ds62\" is not installed", settings -> settings.getEditions().add("ds62"));
        faults.forEach((words, fault) -> {
            Building building = Reports.frame();
            fault.accept(building.getReport());
            Report report = new Report(building, List.of(), List.of(), Language.ENGLISH, UnitSystem.SI);
            Reports.assertHas(
                    assertThrows(
                                    InputException.class,
                                    () -> report.make(ReportFormat.PDF, Optional.empty(), (task, share) -> fail(task)))
                            .getMessage(),
                    words);
        });
    }

    @Test
    void numbersPutIntoAFormulaAreInUnitsInWhichItHolds() {
        Clause clause = Clause.of("1");
        CodeValue drift = Term.of("d", "Drift", Measure.DISPLACEMENT).given(clause, 0.02, "");
        Term gap = Term.of("s", "Gap", Measure.DISPLACEMENT);
        assertEquals("s = 2 · d = 2 · 2 = 4 cm", line(gap.computed(clause, "2 * d", drift)));
        assertEquals(
                "s = max(d; 0.015) = max(0.02; 0.015) = 0.02 m = 2 cm",
                line(gap.computed(clause, "max(d, 0.015)", drift)));
        assertEquals("s = d − (d − d) = 2 − (2 − 2) = 2 cm", line(gap.computed(clause, "d - (d - d)", drift)));
    }

    private static String line(CodeValue value) {
        return flat(new Equation(value, UnitSystem.TECHNICAL).lines(any -> true).get(0));
    }

    private static String flat(Notation notation) {
        return notation instanceof Notation.Row row
                ? row.parts().stream().map(ContentsTest::flat).collect(Collectors.joining())
                : notation instanceof Notation.Fence fence
                        ? "(" + flat(fence.inner()) + ")"
                        : ((Notation.Sign) notation).text();
    }
}
