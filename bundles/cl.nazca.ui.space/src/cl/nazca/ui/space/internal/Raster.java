package cl.nazca.ui.space.internal;

import cl.nazca.model.base.Point;
import cl.nazca.report.space.DepthBuffer;
import cl.nazca.report.space.Projection;
import cl.nazca.report.space.SpacePicture;
import cl.nazca.report.space.Tints;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Canvas;

/**
 * Paints a scene on the screen through a depth buffer. At rest it smooths edges with four samples to a pixel. In motion
 * it takes fewer where those would be slow.
 */
final class Raster {
    /** The milliseconds that a frame may take while the picture moves. */
    private static final double BUDGET = 30;

    private final DepthBuffer buffer = new DepthBuffer();
    private final Canvas canvas;
    private Optional<Image> image = Optional.empty();
    private List<Object> drawn = List.of();
    private List<Object> painted = List.of();
    private int[] colors = new int[0];

    /** The samples along a unit of the canvas that a moving picture gets. */
    private double pace = 1;

    Raster(Canvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    DepthBuffer buffer() {
        return buffer;
    }

    void paint(GC gc, SpacePicture picture, Projection view, Point size, boolean moving) {
        long start = System.nanoTime();
        int zoom = Math.max(100, canvas.getMonitor().getZoom());
        double density = moving ? pace : 2;
        // The list of solids is compared quickly, as it is the same one until the building changes.
        List<Object> geometry = List.of(picture.scene(), picture.sway(), view, size, density);
        boolean redrawn = !geometry.equals(drawn);
        if (redrawn) {
            buffer.draw(picture.scene(), picture.sway(), view, size.x(), size.y(), density);
            drawn = geometry;
        }
        List<Object> looks = List.of(picture.tints(), zoom);
        if (redrawn || !looks.equals(painted)) {
            painted = looks;
            ImageData data = pixels(picture.tints(), (int) size.x() * zoom / 100, (int) size.y() * zoom / 100);
            image.ifPresent(Image::dispose);
            image = Optional.of(new Image(canvas.getDisplay(), (ImageDataProvider) wanted -> wanted == zoom
                    ? data
                    : data.scaledTo(
                            Math.max(1, data.width * wanted / zoom), Math.max(1, data.height * wanted / zoom))));
        }
        gc.drawImage(image.orElseThrow(), 0, 0);
        if (redrawn && moving) {
            double spent = (System.nanoTime() - start) / 1e6;
            pace = spent > BUDGET ? 1 : spent < BUDGET / 4 ? 2 : pace;
        }
    }

    /** The buffer at the screen's own resolution. Each pixel is the mean of four samples, which may be one. */
    private ImageData pixels(Tints tints, int width, int height) {
        int across = buffer.width();
        if (colors.length < across * buffer.height()) {
            colors = new int[across * buffer.height()];
        }
        buffer.paint(tints, colors);
        ImageData data = new ImageData(width, height, 32, new PaletteData(0xff0000, 0xff00, 0xff));
        java.nio.IntBuffer target = ByteBuffer.wrap(data.data).asIntBuffer();
        int next = across >= 2 * width ? 1 : 0;
        int[] columns = IntStream.range(0, width).map(x -> x * across / width).toArray();
        int[] line = new int[width];
        for (int y = 0; y < height; y++) {
            int row = y * buffer.height() / height * across;
            for (int x = 0; x < width; x++) {
                int i = row + columns[x];
                line[x] = next == 0
                        ? colors[i]
                        : mean(mean(colors[i], colors[i + 1]), mean(colors[i + across], colors[i + across + 1]));
            }
            target.put(line);
        }
        return data;
    }

    private static int mean(int color, int other) {
        return (color & other) + ((color ^ other) >> 1 & 0x7f7f7f);
    }
}
