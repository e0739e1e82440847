package cl.nazca.report.document.word;

import cl.nazca.model.base.Point;
import cl.nazca.report.document.model.Block;
import cl.nazca.report.document.type.Face;
import cl.nazca.report.drawing.Lettering;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.Stroke;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a picture as a PNG image. It fills the outlines of the report's own letters, so it needs no system font. */
final class ImagePen implements Pen {
    private static final double PIXELS_PER_POINT = 3;

    private final Graphics2D graphics;

    private ImagePen(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** The image of a picture that takes some points of a page. */
    static byte[] png(Picture picture, double width, double height) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) (width * PIXELS_PER_POINT), (int) (height * PIXELS_PER_POINT), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(PIXELS_PER_POINT * Block.Figure.SCALE, PIXELS_PER_POINT * Block.Figure.SCALE);
            picture.draw(new ImagePen(graphics), width / Block.Figure.SCALE, height / Block.Figure.SCALE);
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", output);
        }
        return bytes.toByteArray();
    }

    @Override
    public void line(List<Point> points, Stroke stroke) {
        float[] dashes = new float[stroke.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = stroke.dashes().get(i);
        }
        graphics.setColor(new Color(stroke.color()));
        graphics.setStroke(new BasicStroke(
                (float) stroke.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(path(List.of(points)));
    }

    @Override
    public void fill(List<List<Point>> contours, int color) {
        graphics.setColor(new Color(color));
        graphics.fill(path(contours));
    }

    @Override
    public void text(Point at, String text, Lettering lettering) {
        AffineTransform place = AffineTransform.getTranslateInstance(at.x(), at.y());
        place.quadrantRotate(lettering.upward() ? -1 : 0);
        place.translate(-lettering.anchor().share() * width(text, lettering), 0.35 * lettering.size());
        graphics.setColor(new Color(lettering.color()));
        graphics.fill(place.createTransformedShape(Face.of(lettering.bold()).outline(text, lettering.size())));
    }

    @Override
    public double width(String text, Lettering lettering) {
        return Face.of(lettering.bold()).width(text, lettering.size());
    }

    private static Path2D path(List<List<Point>> contours) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> points : contours) {
            points.stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
            points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        }
        return path;
    }
}
