package cl.nazca.io;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads and writes whole files, and says in plain words why it could not. */
public final class Storage {
    private static final double MEGABYTE = 1 << 20;

    private Storage() {}

    public static byte[] read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(Place.BUILDING, "this is a folder. Name a file inside it.");
            }
            Limit.MEGABYTES.check(Files.size(file) / MEGABYTE, Place.BUILDING);
            try (InputStream content = Files.newInputStream(file)) {
                return read(content);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(Place.BUILDING, "there is no such file. Check its name and folder.");
        } catch (IOException e) {
            throw new InputException(Place.BUILDING, "the file cannot be read (%s). Check its permissions.", reason(e));
        }
    }

    /** All of a stream whose size is unknown or not to be trusted, such as a pipe or an entry of an archive. */
    public static byte[] read(InputStream stream) throws IOException {
        byte[] content = stream.readNBytes((int) (Limit.MEGABYTES.most() * MEGABYTE) + 1);
        Limit.MEGABYTES.check(content.length / MEGABYTE, Place.BUILDING);
        return content;
    }

    /** Writes a file beside its target and then moves it into place, so that the target is always whole. */
    public static void write(Path file, byte[] content) {
        replace(file, content, false);
    }

    /** The same, and what the file held is kept beside it, with {@code .bak} after its name. */
    public static void save(Path file, byte[] content) {
        replace(file, content, true);
    }

    private static void replace(Path file, byte[] content, boolean keeping) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && (!Files.isRegularFile(target) || !Files.isWritable(target))) {
                throw new AccessDeniedException(target.toString());
            }
            try (Draft draft = new Draft(target)) {
                draft.write(content);
                if (keeping && exists && draft.differs()) {
                    try (Draft previous = new Draft(target)) {
                        previous.copyTarget();
                        previous.moveTo(target.resolveSibling(target.getFileName() + ".bak"));
                    }
                }
                draft.moveTo(target);
                draft.settle();
            }
        } catch (IOException e) {
            throw new InputException(
                    Place.BUILDING,
                    "the file cannot be written (%s), and was not changed. Choose another folder or name.",
                    reason(e));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return Texts.format("its folder does not exist");
        }
        if (e instanceof AccessDeniedException) {
            return Texts.format("permission denied");
        }
        // Java passes on the system's own words for the rest.
        String words = String.valueOf(
                e instanceof FileSystemException failure && failure.getReason() != null
                        ? failure.getReason()
                        : e.getMessage());
        if (words.matches("(?is).*(no space left|not enough space|quota exceeded).*")) {
            return Texts.format("the disk is full");
        }
        return words.matches("(?is).*(read-only|write protected).*") ? Texts.format("the disk is read-only") : words;
    }
}
