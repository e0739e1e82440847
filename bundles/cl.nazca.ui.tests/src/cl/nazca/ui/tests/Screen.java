package cl.nazca.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes pictures of the screen. */
final class Screen {
    private Screen() {}

    static void save(Path file) throws IOException, java.awt.AWTException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        java.awt.Rectangle whole =
                new java.awt.Rectangle(java.awt.Toolkit.getDefaultToolkit().getScreenSize());
        javax.imageio.ImageIO.write(new java.awt.Robot().createScreenCapture(whole), "png", file.toFile());
    }
}
