package cl.nazca.ui.widgets;

import cl.nazca.io.Storage;
import cl.nazca.model.base.Texts;
import cl.nazca.report.drawing.Pen;
import cl.nazca.report.drawing.Picture;
import cl.nazca.report.drawing.SvgPen;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Exports charts, plans and views as PNG and SVG. */
public final class PictureFiles {
    /** Pixels of a PNG file to each unit of the picture, so that it stays sharp in print. */
    private static final int DENSITY = 2;

    private PictureFiles() {}

    /** Asks for a file, and writes a picture to it at some size. */
    public static void askAndExport(Shell shell, String name, Picture picture, int width, int height) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Texts.format("Export the picture"));
        dialog.setFilterNames(new String[] {"PNG", "SVG"});
        dialog.setFilterExtensions(new String[] {"*.png", "*.svg"});
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "-") + ".png");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        boolean vector =
                dialog.getFilterIndex() == 1 || chosen.toLowerCase(Locale.ROOT).endsWith(".svg");
        String extension = vector ? ".svg" : ".png";
        Path file = Path.of(
                chosen.toLowerCase(Locale.ROOT).endsWith(extension)
                        ? chosen
                        : chosen.replaceAll("(?i)\\.png$", "") + extension);
        if (file.equals(Path.of(chosen))
                || !Files.exists(file)
                || Refusals.confirm(shell, Texts.format("%s exists already. Replace it?", file.getFileName()))) {
            Refusals.attempt(
                    shell,
                    file.toString(),
                    () -> Storage.write(
                            file,
                            vector
                                    ? SvgPen.write(picture, width, height).getBytes(StandardCharsets.UTF_8)
                                    : png(shell.getDisplay(), picture, width, height)));
        }
    }

    /** The bytes of a PNG file. */
    public static byte[] png(Display display, Picture picture, int width, int height) {
        Image image = new Image(display, DENSITY * width, DENSITY * height);
        GC gc = new GC(image);
        Transform scale = new Transform(display, DENSITY, 0, 0, DENSITY, 0, 0);
        try {
            Pen pen = new SwtPen(gc);
            gc.setTransform(scale);
            pen.fill(List.of(Pen.rectangle(0, 0, width, height)), 0xffffff);
            picture.draw(pen, width, height);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            scale.dispose();
            gc.dispose();
            image.dispose();
        }
    }
}
