package cl.nazca.report.document.pdf;

import cl.nazca.model.base.Point;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.drawing.Lettering;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A band across the page that is never split: a line of text, a row of a table or a figure.
 *
 * @param gap the blank above it, which is dropped at the top of a page
 * @param held whether it stays on the page of the strip that follows
 * @param repeated what goes above it if it starts a page, such as the headings of its table
 */
record Strip(double gap, double height, boolean held, List<Strip> repeated, Painter painter) {
    /** Draws a strip whose top is at some height. */
    interface Painter {
        void paint(PdfPen pen, double top);
    }

    /** The height of a line over the size of its type. */
    static final double LEADING = 1.38;

    static Strip of(double height, Painter painter) {
        return new Strip(0, height, false, List.of(), painter);
    }

    /** The lines of a paragraph, of which no single one is left alone on a page. */
    static List<Strip> lines(String text, Lettering lettering, double x, double width, double gap) {
        List<String> lines = Face.of(lettering.bold()).wrap(text, lettering.size(), width);
        double height = LEADING * lettering.size();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Strip(
                        i == 0 ? gap : 0,
                        height,
                        lines.size() > 1 && (i == 0 || i == lines.size() - 2),
                        List.of(),
                        (pen, top) -> pen.text(
                                new Point(x + lettering.anchor().share() * width, top + height / 2),
                                lines.get(i),
                                lettering)))
                .toList();
    }

    static List<Strip> held(List<Strip> strips) {
        return strips.stream().map(strip -> strip.holding(true)).toList();
    }

    Strip holding(boolean next) {
        return new Strip(gap, height, next, repeated, painter);
    }

    Strip after(double blank) {
        return new Strip(blank, height, held, repeated, painter);
    }

    /** The same strip, with something drawn beneath it. */
    Strip over(Painter ground) {
        return new Strip(gap, height, held, repeated, (pen, top) -> {
            ground.paint(pen, top);
            painter.paint(pen, top);
        });
    }
}
