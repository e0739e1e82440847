package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.Material;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Wall;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.tables.exchange.WorkbookExporter;
import cl.nazca.tables.exchange.WorkbookImporter;
import cl.nazca.testing.Fuzzer;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String STORIES = "Id|Height (m)\n1|3\n2|2.5";
    private static final String MATERIALS =
            "Id|E (kgf/cm2)|Poisson|Unit weight (tonf/m3)\n<c t='s'><v>0</v></c>|250000|0.2|2.5";
    private static final String WALLS =
            "Muros del edificio\nPiso|ID|Inicio X|Inicio Y|Fin X|Fin Y|Espesor [cm]|Material|# Nota\n"
                    + "1|7|0|0|<c s='3'><f>2*3</f><v>6</v></c>|0|20|g25|ok\n|M2|0|0|0|4,5|15|G25";

    @ParameterizedTest
    @CsvSource({"every-feature, ENGLISH", "every-feature, SPANISH", "braced-6, SPANISH", "tower-25, ENGLISH"})
    void aBuildingComesBackTheSameInAnotherLanguage(String name, Language language) {
        assertComesBack(Samples.reference(name), language);
    }

    @Test
    void anyTextComesBackAndNoneBecomesAFormula() throws IOException {
        List<String> texts = List.of(
                "",
                " ",
                " a ",
                "\"a\"",
                "=1+1",
                "@x",
                "'a",
                "1-2",
                "007",
                "1.250",
                "#2",
                "# a",
                "a; b",
                "%003B",
                "%",
                "_x0041_",
                "a\r\nb\u0001\t",
                "Concrete",
                "Hormigón",
                "Id",
                "m",
                "…",
                "😀",
                "\u00a0",
                "x😀 ".repeat(9000));
        Building building = Samples.reference("every-feature");
        for (String text : texts) {
            Material material = ModelFactory.eINSTANCE.createMaterial();
            material.setId(text);
            material.setKind(text);
            building.getMaterials().add(material);
            Wall wall = EcoreUtil.copy(
                    building.getStories().get(0).getPlan().getWalls().get(0));
            wall.setId(text);
            wall.setMaterial(material);
            wall.getPluginData().put(text, text);
            building.getStories().get(0).getPlan().getWalls().add(wall);
        }
        building.getOtherSystems().addAll(texts);
        building.getReport().setLogo(texts.get(texts.size() - 1));
        try (java.util.zip.ZipInputStream zip = new java.util.zip.ZipInputStream(
                new java.io.ByteArrayInputStream(assertComesBack(building, Language.SPANISH)))) {
            while (zip.getNextEntry() != null) {
                assertFalse(new String(zip.readAllBytes(), StandardCharsets.UTF_8).contains("<f>"));
            }
        }
    }

    @Test
    void anUnfinishedBuildingComesBack() {
        Building building = Samples.building("""
            'massSource': {}, 'site': {'profile': {}}, 'liveLoadFraction': 7, 'stories': [
             {'id': '1', 'slabs': [{'holes': [{'outline': [[1.125, 1e-9]]}]}, {'modifiers': {}, 'loads': [{'value': 1, 'end': 0.1}]}],
              'walls': [{'id': 'M', 'thickness': -1}, {'id': 'M', 'openings': [{'sill': 0.30000000000000004}, {}]}]},
             {'id': '2', 'like': '1'}, {'id': '3', 'like': '2'}, {}], 'grids': [{}]""");
        building.getStories().get(1).setId("1");
        assertComesBack(building, Language.ENGLISH);
    }

    @Test
    void aWorkbookAsAnEngineerWritesItIsRead() {
        Map<String, String> parts = Workbooks.parts(
                "MUROS",
                WALLS,
                "pisos",
                STORIES,
                "Materials",
                MATERIALS,
                "Cálculo",
                "1|2",
                "#Losa",
                "x",
                "Soil layers",
                "Thickness|Kind|RQD (%)|Relative density (%)\n30|Roca|<c s='1'><v>0.6</v></c>|80");
        parts.computeIfPresent(
                "xl/sheet0.xml",
                (name, xml) ->
                        xml.replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A3:A4'/></mergeCells>"));
        Imported imported = BuildingFiles.read("a.XLSX", Workbooks.zip(parts));
        // 1 kgf/cm² is 0.0980665 MPa, and 1 tonf is 9.80665 kN.
        assertTrue(EcoreUtil.equals(Samples.parse("""
            'site': {'profile': {'layers': [{'thickness': 30, 'kind': 'rock', 'rqd': 0.6, 'relativeDensity': 0.8}]}},
            'materials': [{'id': 'G25', 'E': 24516.625, 'poisson': 0.2, 'unitWeight': 24.516625}],
            'stories': [{'id': '1', 'height': 3, 'walls': [
              {'id': '7', 'from': [0, 0], 'to': [6, 0], 'thickness': 0.2, 'material': 'G25'},
              {'id': 'M2', 'from': [0, 0], 'to': [0, 4.5], 'thickness': 0.15, 'material': 'G25'}]}, {'id': '2', 'height': 2.5}]"""), imported.building()));
        assertEquals(
                List.of("sheet \"Cálculo\""),
                imported.warnings().stream()
                        .map(warning -> warning.place().description())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        Storys ~ Id/1 ~ sheet "Storys": no table has this name. Rename it as "Stories"
        Stories ~ Id|Heigth/1|3 ~ sheet "Stories", cell B1: the table has no column "Heigth". Rename it as "Height"
        Stories ~ Id|Height/<c s='2'><v>45689</v></c>|3 ~ cell A2, "Id": the spreadsheet has made a date of it
        Stories ~ Id|Height/1|<c t='e'><v>#REF!</v></c> ~ cell B2, "Height": its formula gives #REF!
        Stories ~ Id|Height/1|<c><f>[1]A!B2</f></c> ~ its formula has no value yet
        Stories ~ Id|Height/1|2,500 ~ "2,500" may have decimals or thousands
        Stories ~ Id|Plan of story/1|9 ~ cell B2, "Plan of story": "9" is not among the choices. Use 1.
        Walls ~ Id|Thickness/M1|0.2 ~ the column "Story" is missing
        Sections ~ Id|Shape|d/C|Rectangle|1 ~ a row of the kind "Rectangle" has no such value
        Soil classes ~ Edition|Soil class/ds61|B/ds61|C ~ "ds61" is in two rows
        Building ~ Format|nazca-workbook9 ~ open the file with a newer Nazca
        Building ~ Nmae|A/Category|II|x ~ cell C2: this cell lies beyond the column of values
        Building ~ Catgory|II ~ cell A1: the table has no column "Catgory". Rename it as "Category"
        Hoja1 ~ 1|2 ~ this workbook is no building
        """)
    void eachFaultIsNamed(String sheet, String rows, String message) {
        assertRefused(message, Workbooks.of(sheet, rows.replaceAll("(?<!<)/", "\n")));
    }

    @Test
    void whatPassesALimitIsRefusedBeforeItIsUnpacked() {
        byte[] bomb = Workbooks.of("Stories", STORIES);
        // The size of the first entry, in the central directory.
        int size = new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002") + 24;
        assertRefused(
                "once unpacked: it is larger than the limit of 200 MB",
                ByteBuffer.wrap(bomb)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(size, 1 << 30)
                        .array());
        assertRefused(
                "it is damaged",
                ByteBuffer.wrap(bomb)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(size, 20)
                        .array());
        assertRefused("limit of 5000000 cells", Workbooks.of("Stories", "<c r='XFD1'><v>1</v></c>\n".repeat(400)));
        assertRefused("limit of 500 stories", Workbooks.of("Stories", "Id|Height\n" + "1|3\n".repeat(501)));
        Map<String, String> repeated = Workbooks.parts("Stories", "<c t='s'><v>0</v></c>\n".repeat(300));
        repeated.put("xl/texts.xml", "<sst><si><t>" + "a".repeat(1 << 20) + "</t></si></sst>");
        assertRefused("once unpacked", Workbooks.zip(repeated));
        assertRefused("nested deeper", Workbooks.of("Stories", "<a>".repeat(40)));
        assertRefused("has a password", new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0});
    }

    @Test
    void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
        Map<String, String> parts = Workbooks.parts("Stories", "Id\n&x;");
        Path outside = Files.writeString(
                folder.resolve("sheet.xml"), Workbooks.parts("Stories", STORIES).get("xl/sheet0.xml"));
        parts.computeIfPresent(
                "xl/sheet0.xml", (name, xml) -> "<!DOCTYPE a [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]>" + xml);
        assertRefused("it declares XML entities", Workbooks.zip(parts));
        parts.computeIfPresent(
                "xl/_rels/workbook.xml.rels",
                (name, xml) -> xml.replace("'sheet0.xml'", "'" + outside.toUri() + "' TargetMode='External'"));
        assertRefused("it is damaged", Workbooks.zip(parts));
    }

    @Test
    void damageEndsInABuildingOrAClearError() {
        Map<String, String> parts = Workbooks.parts(
                "Walls",
                WALLS.replace("\n|M2", "\n2|M2"),
                "Stories",
                STORIES,
                "Materials",
                MATERIALS,
                "Building",
                "Name|A\nSite: Zone|3\nOther systems|a; b\nAnalysis: Base level|1\nEmpty parts|site/profile",
                "Slabs",
                "Story|Corners|Thickness\n1|0 0; 6 0; 6 4|0.15",
                "Loads on slabs",
                "Story|Slab|Load (kN/m2)\n1|#1|2",
                "Sections",
                "Id|Shape|b (m)\nC|Rectangle|0.3");
        Fuzzer.run("a.xlsx", Workbooks.zip(parts), 20, WorkbookTest::readFinite);
        parts.forEach((name, xml) ->
                Fuzzer.run(name.replace('/', '-'), xml.getBytes(StandardCharsets.UTF_8), 4, damaged -> {
                    Map<String, String> copy = new LinkedHashMap<>(parts);
                    copy.put(name, new String(damaged, StandardCharsets.UTF_8));
                    readFinite(Workbooks.zip(copy));
                }));
        // Most damage to XML ends in its parser, so the cells are damaged apart from it too.
        for (String sheet : List.of(
                "Walls\n" + WALLS,
                "Building\nName|A\nSite: Zone|3\nOther systems|a; b\nEmpty parts|site/profile",
                "Slabs\nStory|Corners\n1|0 0; 6 0; 6 4")) {
            String[] named = sheet.split("\n", 2);
            Fuzzer.run(
                    named[0],
                    named[1].replace("\n|M2", "\n2|M2").getBytes(StandardCharsets.UTF_8),
                    10,
                    damaged -> readFinite(Workbooks.of(
                            named[0],
                            new String(damaged, StandardCharsets.UTF_8),
                            "Stories",
                            STORIES,
                            "Materials",
                            MATERIALS)));
        }
    }

    private static void readFinite(byte[] content) {
        Imported imported = new WorkbookImporter().read(content);
        Fuzzer.assertClear(imported.warnings(), content);
        TableFileTest.assertFinite(imported.building());
    }

    private static byte[] assertComesBack(Building building, Language language) {
        byte[] content = language.during(() -> new WorkbookExporter().write(building));
        Imported back = (language == Language.ENGLISH ? Language.SPANISH : Language.ENGLISH)
                .during(() -> BuildingFiles.read("a.xlsx", content));
        assertTrue(EcoreUtil.equals(building, back.building()));
        assertEquals(List.of(), back.warnings());
        return content;
    }

    private static void assertRefused(String expected, byte[] content) {
        String message = assertThrows(InputException.class, () -> BuildingFiles.read("a.xlsx", content))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
