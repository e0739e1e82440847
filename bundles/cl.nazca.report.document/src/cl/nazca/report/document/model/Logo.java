package cl.nazca.report.document.model;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * An office's logo.
 *
 * @param png whether it is a PNG image, and not a JPEG one
 * @param width on the cover, in points
 */
public record Logo(byte[] content, boolean png, double width, double height) {
    private static final int MOST_BYTES = 2_000_000;
    private static final long MOST_PIXELS = 25_000_000;

    /** The logo that a building keeps. */
    public static Logo decode(String base64) {
        try {
            return of(Base64.getMimeDecoder().decode(base64));
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
    }

    /** Reads the content of an image file, or throws an {@link InputException}. */
    public static Logo of(byte[] content) {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw unreadable();
            }
            ImageReader reader = readers.next();
            reader.setInput(input);
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            if (!Set.of("png", "jpeg").contains(format)) {
                throw unreadable();
            }
            if (content.length > MOST_BYTES || (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new InputException(
                        Place.named("report"), "the logo is too large. Use an image of up to 2 MB and 25 megapixels.");
            }
            BufferedImage image = reader.read(0);
            double scale = Math.min(200.0 / image.getWidth(), 80.0 / image.getHeight());
            return new Logo(content.clone(), format.equals("png"), scale * image.getWidth(), scale * image.getHeight());
        } catch (IOException e) {
            throw unreadable();
        }
    }

    private static InputException unreadable() {
        return new InputException(
                Place.named("report"), "the logo cannot be read as a PNG or JPEG image. Choose another, or remove it.");
    }
}
