package cl.nazca.report.document.pdf;

import cl.nazca.model.base.Point;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.model.Tone;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.document.type.MathBox;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** Draws on a page of a PDF file, in points from its top left corner. */
final class PdfPen implements Pen {
    private final PDPageContentStream page;
    private final Map<Face, PDFont> fonts;

    private interface Drawing {
        void run() throws IOException;
    }

    PdfPen(PDPageContentStream page, Map<Face, PDFont> fonts, double height) throws IOException {
        this.page = page;
        this.fonts = fonts;
        page.transform(new Matrix(1, 0, 0, -1, 0, (float) height));
        page.setLineJoinStyle(1);
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        if (points.size() < 2) {
            return;
        }
        draw(() -> {
            float[] dashes = new float[stroke.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = stroke.dashes().get(i);
            }
            page.setStrokingColor(share(stroke.color(), 16), share(stroke.color(), 8), share(stroke.color(), 0));
            page.setLineWidth((float) stroke.width());
            page.setLineDashPattern(dashes, 0);
            trace(points);
            page.stroke();
        });
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        if (contours.isEmpty() || contours.get(0).isEmpty()) {
            return;
        }
        draw(() -> {
            paint(color);
            for (List<Point> contour : contours) {
                trace(contour);
                page.closePath();
            }
            page.fillEvenOdd();
        });
    }

    @Override
    public void text(Point at, String text, Lettering lettering) {
        float back = (float) (lettering.anchor().share() * width(text, lettering));
        float drop = (float) (0.35 * lettering.size());
        float x = (float) at.x();
        float y = (float) at.y();
        show(
                lettering.upward()
                        ? new Matrix(0, -1, -1, 0, x + drop, y + back)
                        : new Matrix(1, 0, 0, -1, x - back, y + drop),
                text,
                Face.of(lettering.bold()),
                lettering.size(),
                lettering.color());
    }

    @Override
    public double width(String text, Lettering lettering) {
        return Face.of(lettering.bold()).width(text, lettering.size());
    }

    void rule(double x, double y, double width, int color, double thickness) {
        line(List.of(new Point(x, y), new Point(x + width, y)), Stroke.solid(color, thickness));
    }

    void box(double x, double y, double width, double height, int color) {
        fill(List.of(Pen.rectangle(x, y, width, height)), color);
    }

    /** Sets mathematics from a point of its base line. */
    void math(MathBox box, Point origin) {
        for (MathBox.Letters letters : box.letters()) {
            Point at = origin.plus(letters.at());
            show(
                    new Matrix(1, 0, 0, -1, (float) at.x(), (float) at.y()),
                    letters.text(),
                    letters.face(),
                    letters.size(),
                    Tone.INK);
        }
        box.strokes().forEach(stroke -> line(stroke.stream().map(origin::plus).toList(), Stroke.solid(Tone.INK, 0.55)));
    }

    /** Draws a picture in a rectangle, which it cannot leave. */
    void picture(Picture picture, double x, double y, double width, double height) {
        draw(() -> {
            float scale = (float) Block.Figure.SCALE;
            page.saveGraphicsState();
            page.addRect((float) x, (float) y, (float) width, (float) height);
            page.clip();
            page.transform(new Matrix(scale, 0, 0, scale, (float) x, (float) y));
            picture.draw(this, width / scale, height / scale);
            page.restoreGraphicsState();
        });
    }

    void image(PDImageXObject image, double x, double y, double width, double height) {
        draw(() -> page.drawImage(
                image, new Matrix((float) width, 0, 0, (float) -height, (float) x, (float) (y + height))));
    }

    private void show(Matrix place, String text, Face face, double size, int color) {
        if (text.isEmpty()) {
            return;
        }
        draw(() -> {
            paint(color);
            page.beginText();
            page.setFont(fonts.get(face), (float) size);
            page.setTextMatrix(place);
            page.showText(face.printable(text.replace('\u00a0', ' ')));
            page.endText();
        });
    }

    private void trace(List<Point> points) throws IOException {
        for (int i = 0; i < points.size(); i++) {
            float x = Math.round(100 * points.get(i).x()) / 100f;
            float y = Math.round(100 * points.get(i).y()) / 100f;
            if (i == 0) {
                page.moveTo(x, y);
            } else {
                page.lineTo(x, y);
            }
        }
    }

    private void paint(int color) throws IOException {
        page.setNonStrokingColor(share(color, 16), share(color, 8), share(color, 0));
    }

    private static float share(int color, int shift) {
        return (color >> shift & 0xff) / 255f;
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
