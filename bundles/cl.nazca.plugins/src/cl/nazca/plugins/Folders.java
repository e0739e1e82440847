package cl.nazca.plugins;

import cl.nazca.io.Storage;
import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.framework.FrameworkUtil;

/** Reads this bundle's own files, and writes files into folders that need not exist yet. */
final class Folders {
    private Folders() {}

    static void write(Path file, byte[] content) {
        file.toAbsolutePath().getParent().toFile().mkdirs();
        try {
            Storage.write(file, content);
        } catch (InputException e) {
            throw new InputException(Place.named(file.toString()), "%s", String.valueOf(e.getMessage()));
        }
    }

    static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    static String resource(String path) {
        return text(FrameworkUtil.getBundle(Folders.class).getEntry(path));
    }

    static String text(URL entry) {
        try (InputStream content = entry.openStream()) {
            return TextContent.decode(content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
