package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Box;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.edit.Motion;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes an ASCII DXF file of release 12, which every CAD program reads, in metres. */
final class DxfWriter {
    private final StringBuilder layers = new StringBuilder();
    private final StringBuilder entities = new StringBuilder();
    private final Set<String> declared = new HashSet<>();
    private Box extent = Box.EMPTY;

    /**
     * A layer, which is written if something is drawn on it.
     *
     * @param color its number in AutoCAD's index, negative if the layer is off
     */
    record Style(String name, int color, boolean dashed) {}

    void line(Style layer, Point from, Point to) {
        start("LINE", layer);
        point(10, from);
        point(11, to);
    }

    void polyline(Style layer, List<Point> points, boolean closed, double width) {
        start("POLYLINE", layer);
        add(entities, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, closed ? 1 : 0, 40, width, 41, width);
        for (Point point : points) {
            start("VERTEX", layer);
            point(10, point);
        }
        start("SEQEND", layer);
    }

    void circle(Style layer, Point center, double radius) {
        start("CIRCLE", layer);
        point(10, center);
        add(entities, 40, radius);
    }

    void text(Style layer, Point middle, double height, double degrees, String words) {
        start("TEXT", layer);
        point(10, middle);
        add(entities, 40, height, 1, Words.escaped(words), 50, degrees, 72, 1);
        point(11, middle);
        add(entities, 73, 2);
    }

    byte[] bytes() {
        StringBuilder file = new StringBuilder();
        Box view = (declared.isEmpty() ? Box.of(Point.ORIGIN) : extent).grown(2);
        add(file, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$DWGCODEPAGE", 3, "ANSI_1252");
        add(file, 9, "$INSUNITS", 70, DrawingUnit.METRE.code());
        add(file, 9, "$EXTMIN", 10, view.left(), 20, view.bottom(), 30, 0.0);
        add(file, 9, "$EXTMAX", 10, view.right(), 20, view.top(), 30, 0.0, 0, "ENDSEC");
        add(file, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 2);
        add(file, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "", 72, 65, 73, 0, 40, 0.0);
        add(file, 0, "LTYPE", 2, "DASHED", 70, 0, 3, "__ __", 72, 65, 73, 2, 40, 0.45, 49, 0.3, 49, -0.15);
        add(file, 0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, declared.size());
        add(file.append(layers), 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        add(file.append(entities), 0, "ENDSEC", 0, "EOF");
        return file.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void start(String type, Style layer) {
        if (declared.add(layer.name)) {
            add(layers, 0, "LAYER", 2, layer.name, 70, 0, 62, layer.color, 6, layer.dashed ? "DASHED" : "CONTINUOUS");
        }
        add(entities, 0, type, 8, layer.name);
    }

    private void point(int code, Point point) {
        extent = extent.with(Box.of(point));
        add(entities, code, point.x(), code + 10, point.y(), code + 20, 0.0);
    }

    /** Adds codes and their values in turn. */
    private static void add(StringBuilder text, Object... groups) {
        for (int i = 0; i < groups.length; i += 2) {
            Object value = groups[i + 1];
            if (value instanceof Double number) {
                if (!(Math.abs(number) <= Underlays.FARTHEST)) {
                    throw new InputException(
                            Place.BUILDING,
                            "a coordinate or a size is not a usable number. Mend the building's errors first.");
                }
                value = BigDecimal.valueOf(Motion.tidy(number))
                        .stripTrailingZeros()
                        .toPlainString();
            }
            text.append(String.format(Locale.ROOT, "%3d\r\n%s\r\n", groups[i], value));
        }
    }
}
