package cl.nazca.ui.plan.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Smooth hairlines in one color, on a clear ground. The system takes many times as long to draw so many. */
final class LineRaster {
    private final int width;
    private final int height;
    private final byte[] cover;

    LineRaster(int width, int height) {
        this.width = width;
        this.height = height;
        cover = new byte[width * height];
    }

    /** Draws the part of a line that lies inside, in pixels. */
    void line(double fromX, double fromY, double toX, double toY) {
        if (Math.abs(toX - fromX) >= Math.abs(toY - fromY)) {
            run(fromX, fromY, toX, toY, true);
        } else {
            run(fromY, fromX, toY, toX, false);
        }
    }

    ImageData pixels(int color) {
        ImageData data = new ImageData(width, height, 32, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        Arrays.fill(row, color);
        java.nio.IntBuffer target = java.nio.ByteBuffer.wrap(data.data).asIntBuffer();
        IntStream.range(0, height).forEach(y -> target.put(row));
        data.alphaData = cover;
        return data;
    }

    /** Steps along the axis in which the line is longer, and shares each step between the two pixels beside it. */
    private void run(double from, double start, double to, double end, boolean level) {
        int along = level ? 1 : width;
        int across = level ? width : 1;
        int rows = level ? height : width;
        double slope = from == to ? 0 : (end - start) / (to - from);
        int last = (int) Math.min((level ? width : height) - 1, Math.floor(Math.max(from, to)));
        for (int i = (int) Math.max(0, Math.min(from, to)); i <= last; i++) {
            double place = start + slope * (i + 0.5 - from) - 0.5;
            if (place >= 0 && place < rows - 1) {
                int row = (int) place;
                int share = (int) (255 * (place - row));
                darken(i * along + row * across, 255 - share);
                darken(i * along + (row + 1) * across, share);
            }
        }
    }

    private void darken(int pixel, int amount) {
        cover[pixel] = (byte) Math.max(cover[pixel] & 0xff, amount);
    }
}
