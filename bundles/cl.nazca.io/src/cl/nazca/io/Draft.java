package cl.nazca.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** A hidden file beside a target, with its permissions, that is written whole before it takes a name. */
final class Draft implements AutoCloseable {
    private static final String PREFIX = ".nazca-";
    private static final String SUFFIX = ".part";

    /** A draft of this age was left by a crash. */
    private static final long ABANDONED_MILLIS = TimeUnit.DAYS.toMillis(1);

    private final Path target;
    private final Path file;

    Draft(Path target) {
        this.target = target;
        file = target.resolveSibling(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    void write(byte[] content) throws IOException {
        try (FileChannel channel = create()) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
        share();
    }

    void copyTarget() throws IOException {
        try (FileChannel channel = create()) {
            Files.copy(target, Channels.newOutputStream(channel));
            channel.force(true);
        }
        share();
    }

    boolean differs() throws IOException {
        return Files.mismatch(file, target) >= 0;
    }

    void moveTo(Path name) throws IOException {
        Files.move(file, name, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Clears the folder of abandoned drafts, and makes its new names outlast a power cut where the system can. */
    void settle() {
        Path folder = file.getParent();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path other : files) {
                String name = String.valueOf(other.getFileName());
                if (name.startsWith(PREFIX)
                        && name.endsWith(SUFFIX)
                        && System.currentTimeMillis() - other.toFile().lastModified() > ABANDONED_MILLIS) {
                    other.toFile().delete();
                }
            }
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        } catch (IOException | DirectoryIteratorException savedAllTheSame) {
            return;
        }
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(file)) {
            Files.delete(file);
        }
    }

    private FileChannel create() throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    private void share() throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
        }
    }
}
