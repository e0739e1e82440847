package cl.nazca.report.drawing;

import cl.nazca.model.base.Point;
import cl.nazca.report.table.TableText;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a picture as SVG. */
public final class SvgPen implements Pen {
    /** The mean width of a letter over its size. It is generous, as the reader's font is not known. */
    private static final double LETTER = 0.6;

    private final StringBuilder svg = new StringBuilder();

    private SvgPen() {}

    /** The text of an SVG file. */
    public static String write(Picture picture, double width, double height) {
        SvgPen pen = new SvgPen();
        pen.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\"",
                width, height);
        pen.add(" font-family=\"sans-serif\" stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n");
        pen.fill(List.of(Pen.rectangle(0, 0, width, height)), 0xffffff);
        picture.draw(pen, width, height);
        return pen.svg + "</svg>\n";
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        add(
                "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\"",
                path(points), stroke.color(), stroke.width());
        if (!stroke.dashes().isEmpty()) {
            add(
                    " stroke-dasharray=\"%s\"",
                    stroke.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        add("/>\n");
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        add(
                "<path d=\"%s\" fill=\"#%06x\"/>\n",
                contours.stream().map(contour -> path(contour) + "Z").collect(Collectors.joining()), color);
    }

    @Override
    public void text(Point at, String text, Lettering lettering) {
        add(
                "<text transform=\"translate(%.2f %.2f)%s\" y=\"%.2f\" font-size=\"%.1f\" fill=\"#%06x\" text-anchor=\"%s\"%s>%s</text>\n",
                at.x(),
                at.y(),
                lettering.upward() ? " rotate(-90)" : "",
                0.35 * lettering.size(),
                lettering.size(),
                lettering.color(),
                lettering.anchor().name().toLowerCase(Locale.ROOT),
                lettering.bold() ? " font-weight=\"bold\"" : "",
                TableText.printable(text)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"));
    }

    @Override
    public double width(String text, Lettering lettering) {
        return text.length() * lettering.size() * LETTER * (lettering.bold() ? 1.1 : 1);
    }

    private static String path(List<Point> points) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, "%.2f %.2f", point.x(), point.y()))
                .collect(Collectors.joining("L", "M", ""));
    }

    private void add(String pattern, Object... arguments) {
        svg.append(String.format(Locale.ROOT, pattern, arguments));
    }
}
