package cl.nazca.io.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks written by hand, after ECMA-376 part 1, for what Nazca's own never hold. */
final class Workbooks {
    private Workbooks() {}

    /** Sheets from their names and rows in turn. */
    static byte[] of(String... sheets) {
        return zip(parts(sheets));
    }

    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder links = new StringBuilder(
                "<Relationship Id='f' Type='x/styles' Target='styles.xml'/><Relationship Id='t' Type='x/sharedStrings' Target='/xl/texts.xml'/>");
        for (int i = 0; i < sheets.length; i += 2) {
            listed.append("<sheet name='" + sheets[i] + "' sheetId='" + (i + 1) + "' r:id='s" + i + "'/>");
            links.append("<Relationship Id='s" + i + "' Type='x/worksheet' Target='sheet" + i / 2 + ".xml'/>");
            parts.put(
                    "xl/sheet" + i / 2 + ".xml",
                    "<worksheet><sheetData>" + rows(sheets[i + 1]) + "</sheetData></worksheet>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/texts.xml", "<sst><si><r><t>G</t></r><r><t>25</t></r><rPh><t>yomi</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\-mmm'/><numFmt numFmtId='165' formatCode='0.00\" m\"'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(content)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.toByteArray();
    }

    /** Lines of cells between bars. A cell is a number, a text, or its own XML. */
    private static String rows(String lines) {
        return lines.lines()
                .map(line -> Stream.of(line.split("\\|"))
                        .map(cell -> cell.startsWith("<")
                                ? cell
                                : cell.matches("[\\d.]+")
                                        ? "<c><v>" + cell + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining("\n"));
    }
}
