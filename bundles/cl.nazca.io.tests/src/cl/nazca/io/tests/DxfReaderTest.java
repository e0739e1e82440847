package cl.nazca.io.tests;

import static cl.nazca.io.tests.DxfText.block;
import static cl.nazca.io.tests.DxfText.circle;
import static cl.nazca.io.tests.DxfText.drawing;
import static cl.nazca.io.tests.DxfText.file;
import static cl.nazca.io.tests.DxfText.insert;
import static cl.nazca.io.tests.DxfText.lines;
import static cl.nazca.io.tests.DxfText.numbers;
import static cl.nazca.io.tests.DxfText.outline;
import static cl.nazca.io.tests.DxfText.read;
import static cl.nazca.io.tests.DxfText.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Extent;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.file.DxfDrawing;
import cl.nazca.io.dxf.file.DxfReader;
import cl.nazca.model.Building;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.InputException;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.testing.Fuzzer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected geometry is worked out from the meaning that Autodesk's DXF reference gives each group. */
class DxfReaderTest {
    private static final String SAMPLE = file(
            "9|$DWGCODEPAGE|3|ANSI_1252|9|$INSUNITS|70|6|",
            "0|LAYER|2|Baño|70|1|62|7|0|LAYER|2|MUROS|70|0|62|7|",
            block("P", 0, 0, outline("0", -0.2, -0.3, 0.2, -0.3, 0.2, 0.3, -0.2, 0.3))
                    + block("DOS", 0, 0, insert("0", "P", 0, 0, "70|2|44|3.5|")),
            outline("MUROS", 0, 0, 8.5, 0, 8.5, 6, 0, 6)
                    + outline("MUROS", 0.2, 0.2, 8.3, 0.2, 8.3, 5.8, 0.2, 5.8)
                    + insert("PILARES", "DOS", 2.5, 3, "50|10|")
                    + lines("EJES", 0.1, -1, 0.1, 7)
                    + circle("EJES", 0.1, 7.4, 0.4)
                    + text("EJES", 0.1, 7.4, "Ñ")
                    + text("Baño", 1, 1, "")
                    + "0|ARC|8|Baño|10|1|20|1|40|0.8|50|0|51|90|230|-1|"
                    + "0|MTEXT|8|0|10|2|20|2|40|0.2|1|{\\fArial;Sala\\P\\S1/2;}|"
                    + "0|ELLIPSE|8|0|10|4|20|4|11|1|21|0|40|0.5|41|0|42|3.14|"
                    + "0|POLYLINE|8|0|70|1|0|VERTEX|10|1|20|1|42|0.5|0|VERTEX|10|2|20|1|0|SEQEND|");

    @ParameterizedTest
    @CsvSource({
        "0|ARC|10|1|20|1|40|2|50|0|51|90|, 1 1 3 3",
        "0|ARC|10|0|20|0|40|1|50|90|51|0|, -1 -1 1 1",
        "0|ARC|10|0|20|0|40|1|50|270|51|90|, 0 -1 1 1",
        "0|ARC|10|1|20|1|40|2|50|0|51|90|230|-1|, -3 1 -1 3",
        "0|CIRCLE|10|5|20|1|40|2|210|0|220|0|230|-1|, -7 -1 -3 3",
        "0|LINE|10|5|20|1|11|6|21|2|230|-1|, 5 1 6 2",
        "0|LWPOLYLINE|10|0|20|0|42|1|10|2|20|0|, 0 -1 2 0",
        "0|LWPOLYLINE|10|0|20|0|42|-1|10|2|20|0|230|-1|, -2 0 0 1",
        "0|POLYLINE|70|1|0|VERTEX|10|0|20|0|0|VERTEX|10|2|20|0|42|1|0|SEQEND|, 0 0 2 1",
        "0|ELLIPSE|10|1|20|1|11|0|21|2|40|0.5|41|0|42|6.283185307179586|, 0 -1 2 3",
        "0|MLINE|11|0|21|0|13|0|23|1|74|2|41|0.1|41|0|74|2|41|-0.2|41|0|11|5|21|0|13|0|23|1|74|1|41|0.1|74|1|41|-0.2|, 0 -0.2 5 0.1"
    })
    void anEntityLiesWhereItsGroupsSay(String entity, String bounds) {
        assertEquals(bounds, bounds(drawing("", entity)));
    }

    @Test
    void nestedBlocksAreScaledTurnedAndMirrored() {
        // Less its base, the line is (0, 0) to (1, 1). Stretched: to (2, 1). Turned, from (5, 0): to (4, 2).
        String blocks = block("inner", 1, 1, lines("0", 1, 1, 2, 2))
                + block("outer", 0, 0, insert("0", "INNER", 5, 0, "41|2|50|90|"));
        assertEquals("14 0 15 2", bounds(drawing(blocks, insert("A", "outer", 10, 0, ""))));
        assertEquals("-15 0 -14 2", bounds(drawing(blocks, insert("A", "outer", 10, 0, "230|-1|"))));
        assertEquals("5 0 6 2", bounds(drawing(blocks, insert("A", "outer", 10, 0, "41|-1|"))));
        assertEquals("4 0 25 9", bounds(drawing(blocks, insert("A", "outer", 0, 0, "70|3|71|2|44|10|45|7|"))));
        assertEquals(
                "-3 -1 3 1", bounds(drawing(block("O", 0, 0, circle("0", 0, 0, 1)), insert("A", "O", 0, 0, "41|3|"))));
    }

    @Test
    void layersThatAreFrozenOrOffAreHiddenAndBlocksTakeTheirs() {
        DxfDrawing drawing = read(file(
                "",
                "0|LAYER|2|Frozen|70|1|0|LAYER|2|Off|62|-7|0|LAYER|2|On|62|7|",
                block("B", 0, 0, lines("0", 0, 0, 1, 0) + lines("Own", 0, 0, 0, 1)),
                insert("FROZEN", "B", 0, 0, "") + insert("off", "B", 0, 0, "") + insert("On", "B", 0, 0, "")));
        assertEquals(
                List.of("Frozen true 2", "Off true 1", "On false 1", "Own false 2"),
                drawing.layers().stream()
                        .map(layer -> layer.name() + " " + layer.hidden() + " "
                                + layer.figures().size())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "ANSI_1252, windows-1252, Baño, Baño",
        "ANSI_1252, UTF-8, Baño, Baño",
        "DOS850, IBM850, Baño, Baño",
        "ANSI_1251, windows-1251, Ось, Ось",
        "ANSI_1252, US-ASCII, Ba\\U+00F1o, Baño"
    })
    void namesAreInTheCodePageOrEscaped(String page, String charset, String written, String name) {
        byte[] content = file("9|$DWGCODEPAGE|3|" + page + "|", "", "", lines(written, 0, 0, 1, 0))
                .getBytes(Charset.forName(charset));
        assertEquals(name, DxfReader.read(content).layers().get(0).name());
    }

    @Test
    void aFileAsPeopleSaveItReadsAsACleanOne() {
        DxfDrawing clean = read(SAMPLE);
        assertEquals("Sala  1/2", clean.layers().get(0).captions().get(0).words());
        for (String text : List.of(
                SAMPLE.replace("\n", "\r\n"),
                SAMPLE.replace("\n", "\r"),
                SAMPLE.replace("\n", "\r\r\n"),
                SAMPLE.replace("\n", " \t\n  "),
                SAMPLE.replace("\n0\nLINE\n", "\n\n\n0\n\nline\n"),
                SAMPLE.replace('.', ','),
                "\uFEFFPlanta primer piso\n\n999\nnota\n" + SAMPLE.strip(),
                SAMPLE.replace("0\nEOF\n", ""),
                SAMPLE + "\u001a",
                Normalizer.normalize(SAMPLE, Normalizer.Form.NFD))) {
            assertEquals(clean, read(text));
        }
        for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
            assertEquals(clean, DxfReader.read(SAMPLE.getBytes(Charset.forName(charset))));
        }
    }

    @Test
    void whatIsNotReadIsCountedAndReferencesAreNotFollowed() {
        DxfDrawing drawing = drawing(
                "0|BLOCK|2|Base|70|4|1|base.dxf|0|ENDBLK|" + block("H", 0, 0, "0|HATCH|"),
                lines("0", 0, 0, 1, 0) + insert("0", "Base", 0, 0, "") + insert("0", "H", 0, 0, "70|3|")
                        + "0|SPLINE|0|LINE|67|1|");
        String notes = drawing.notes().toString();
        assertTrue(
                notes.contains("HATCH (3), SPLINE (1)")
                        && notes.contains("space are not read (1)")
                        && notes.contains(": Base."),
                notes);
    }

    @Test
    void whatCannotBeReadIsRefusedByItsCause() {
        assertRefused("binary DXF", "AutoCAD Binary DXF\r\n\u001a\0");
        assertRefused("DWG", "AC1032\0\0\0\0\0");
        assertRefused("not a DXF", "%PDF-1.4");
        assertRefused("incomplete", SAMPLE.substring(0, SAMPLE.indexOf("ELLIPSE")));
        assertRefused("no lines", file("", "", "", ""));
        assertRefused("line 26: \"1.2.3\" is not a number", file("", "", "", "0|CIRCLE|10|1.2.3|20|0|40|1|"));
        assertRefused("lacks its group 40", file("", "", "", "0|CIRCLE|10|1|20|0|"));
        assertRefused("too far away", file("", "", "", lines("0", 0, 0, 1e20, 0)));
        assertRefused(
                "holds itself", file("", "", block("A", 0, 0, insert("0", "a", 0, 0, "")), insert("0", "A", 0, 0, "")));
        assertRefused("limit of 32 levels", nested(40, 1));
        assertRefused("limit of 2000000 entities", nested(30, 10));
        assertRefused(
                "limit of 2000000 entities",
                file("", "", block("E", 0, 0, ""), insert("0", "E", 0, 0, "70|99999|71|99999|")));
    }

    @Test
    void aWrongUnitGivesWayToOneInWhichThePlanAndItsDoorsAreBelievable() {
        String house = outline("0", 0, 0, 800, 0, 800, 500, 0, 500);
        assertEquals(
                DrawingUnit.INCH, read(file("9|$INSUNITS|70|1|", "", "", house)).likelyUnit());
        assertEquals(
                DrawingUnit.CENTIMETRE,
                read(file("9|$INSUNITS|70|4|", "", "", house)).likelyUnit());
        String block = outline("0", 0, 0, 4000, 0, 4000, 1500, 0, 1500) + "0|ARC|10|9|20|9|40|80|50|0|51|90|".repeat(2);
        assertEquals(
                DrawingUnit.CENTIMETRE,
                read(file("9|$INSUNITS|70|4|", "", "", block)).likelyUnit());
        DxfDrawing withDoor = read(file("9|$INSUNITS|70|4|", "", "", house + "0|ARC|10|9|20|9|40|32|50|0|51|90|"));
        assertEquals(DrawingUnit.INCH, withDoor.likelyUnit());
        assertTrue(withDoor.doubt(DrawingUnit.INCH)
                .orElseThrow()
                .message()
                .contains("millimetres, which would make the plan 0.8 m long"));
    }

    @Test
    void aBuildingKeepsTheDrawingToAMillionthOfItsUnit() {
        List<Layer> layers = read(SAMPLE).layers();
        Building building = BuildingFiles.read("a.dxf", SAMPLE.getBytes(StandardCharsets.UTF_8))
                .building();
        Underlay underlay =
                NazcaFile.read(NazcaFile.write(building)).getStories().get(0).getUnderlay();
        assertEquals(describe(layers), describe(Underlays.layers(underlay)));
        underlay.getLayers().get(0).setFigures("L 0 0 1");
        assertThrows(InputException.class, () -> Underlays.layers(underlay));
    }

    @Test
    void aDamagedFileEndsInADrawingOrAClearError() {
        Fuzzer.run("plan.dxf", SAMPLE.getBytes(StandardCharsets.UTF_8), 200, content -> {
            Imported imported = BuildingFiles.read("plan.dxf", content);
            Fuzzer.assertClear(imported.warnings(), content);
            String saved = new String(NazcaFile.write(imported.building()), StandardCharsets.UTF_8);
            assertFalse(Pattern.compile("[\" ]-?(NaN|Infinity)[\" ]")
                    .matcher(saved.replaceAll("(name|id|figures)=\"[^\"]*", ""))
                    .find());
            Underlay underlay = imported.building().getStories().get(0).getUnderlay();
            org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> Underlays.layers(underlay));
        });
    }

    private static List<String> describe(List<Layer> layers) {
        return layers.stream()
                .flatMap(layer -> Stream.concat(
                        layer.figures().stream()
                                .flatMap(figure -> figure.edges().stream())
                                .map(edge -> numbers(
                                        edge.chord().from().x(),
                                        edge.chord().to().y(),
                                        edge.bulge())),
                        layer.captions().stream()
                                .map(caption -> layer.name()
                                        + layer.hidden()
                                        + caption.words()
                                        + numbers(caption.at().x()))))
                .toList();
    }

    private static String nested(int depth, int copies) {
        return file(
                "",
                "",
                block("B0", 0, 0, lines("0", 0, 0, 1, 0))
                        + IntStream.range(0, depth)
                                .mapToObj(i -> block(
                                        "B" + (i + 1),
                                        0,
                                        0,
                                        insert("0", "B" + i, 0, 0, "").repeat(copies)))
                                .collect(Collectors.joining()),
                insert("0", "B" + depth, 0, 0, ""));
    }

    private static String bounds(DxfDrawing drawing) {
        Box box = Extent.of(drawing.layers()).box();
        return numbers(box.left(), box.bottom(), box.right(), box.top());
    }

    private static void assertRefused(String cause, String text) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
