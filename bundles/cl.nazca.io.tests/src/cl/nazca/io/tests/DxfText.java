package cl.nazca.io.tests;

import cl.nazca.io.dxf.file.DxfDrawing;
import cl.nazca.io.dxf.file.DxfReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes small DXF files for tests. Their groups are given on one line, with bars where the file has line ends. */
final class DxfText {
    private DxfText() {}

    static String file(String header, String tables, String blocks, String entities) {
        return ("0|SECTION|2|HEADER|" + header + "0|ENDSEC|0|SECTION|2|TABLES|" + tables
                        + "0|ENDSEC|0|SECTION|2|BLOCKS|" + blocks + "0|ENDSEC|0|SECTION|2|ENTITIES|" + entities
                        + "0|ENDSEC|0|EOF|")
                .replace('|', '\n');
    }

    static DxfDrawing read(String text) {
        return DxfReader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    static DxfDrawing drawing(String blocks, String entities) {
        return read(file("", "", blocks, entities));
    }

    static String block(String name, double x, double y, String entities) {
        return "0|BLOCK|2|" + name + "|10|" + x + "|20|" + y + "|" + entities + "0|ENDBLK|";
    }

    static String insert(String layer, String block, double x, double y, String more) {
        return "0|INSERT|8|" + layer + "|2|" + block + "|10|" + x + "|20|" + y + "|" + more;
    }

    /** A LINE for each four numbers. */
    static String lines(String layer, double... ends) {
        return IntStream.range(0, ends.length / 4)
                .mapToObj(i -> "0|LINE|8|" + layer + "|10|" + ends[4 * i] + "|20|" + ends[4 * i + 1] + "|11|"
                        + ends[4 * i + 2] + "|21|" + ends[4 * i + 3] + "|")
                .collect(Collectors.joining());
    }

    /** A closed LWPOLYLINE. */
    static String outline(String layer, double... corners) {
        return "0|LWPOLYLINE|8|" + layer + "|70|1|"
                + IntStream.range(0, corners.length / 2)
                        .mapToObj(i -> "10|" + corners[2 * i] + "|20|" + corners[2 * i + 1] + "|")
                        .collect(Collectors.joining());
    }

    static String circle(String layer, double x, double y, double radius) {
        return "0|CIRCLE|8|" + layer + "|10|" + x + "|20|" + y + "|40|" + radius + "|";
    }

    /** A TEXT about its middle. */
    static String text(String layer, double x, double y, String words) {
        return "0|TEXT|8|" + layer + "|10|0|20|0|11|" + x + "|21|" + y + "|40|0.3|72|4|1|" + words + "|";
    }

    /** Numbers to four decimals, with spaces between them. */
    static String numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> BigDecimal.valueOf(Math.round(value * 1e4), 4)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" "));
    }
}
