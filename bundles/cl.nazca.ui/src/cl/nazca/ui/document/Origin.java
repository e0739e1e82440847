package cl.nazca.ui.document;

import cl.nazca.io.Storage;
import cl.nazca.model.base.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The file that a building came from, and what it held then.
 *
 * @param digest of its content, to tell whether someone else has changed it since
 */
record Origin(Path file, String digest) {
    static Origin of(Path file, byte[] content) {
        try {
            return new Origin(
                    file.toAbsolutePath().normalize(),
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether the file now holds something else. One that is gone has nothing to lose. */
    boolean hasChanged() {
        try {
            return Files.exists(file) && !digest.equals(of(file, Storage.read(file)).digest);
        } catch (InputException unreadable) {
            return true;
        }
    }

    /** Whether it is a given file, by whatever link or spelling. */
    boolean is(Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
