package cl.nazca.ui.document;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.ui.widgets.Refusals;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Keeps a copy of an open building's unsaved changes, in a folder of the user's data that it holds a lock on. A folder
 * whose lock is free was left by a crash, and one whose lock is taken tells which file another window has open.
 */
public final class Recovery {
    /** How long after an edit the copy is written, in milliseconds. */
    private static final int PAUSE = 1500;

    private static final String LOCK = "lock";
    private static final String ORIGIN = "origin.properties";
    private static final String COPY = "building.nazca";

    /** Those of this process, whose locks must not be probed: closing a second channel would release them. */
    private static final Map<Path, Recovery> OWN = new HashMap<>();

    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "recovery");
        thread.setDaemon(true);
        return thread;
    });

    private final BuildingDocument document;
    private final Path folder = root().resolve(UUID.randomUUID().toString());
    private final Runnable update = this::update;
    private Optional<FileChannel> lock = Optional.empty();
    private boolean waiting;
    private boolean closed;
    private volatile boolean warned;

    private Recovery(BuildingDocument document) {
        this.document = document;
    }

    /** Keeps a building's copy until the control that shows it is gone. */
    public static void keep(BuildingDocument document, Control owner) {
        Recovery recovery = new Recovery(document);
        OWN.put(recovery.folder, recovery);
        recovery.update();
        document.follow(owner, change -> {
            if (change == BuildingDocument.Change.FILE) {
                recovery.update();
            } else if (change == BuildingDocument.Change.MODEL && !recovery.waiting) {
                recovery.waiting = true;
                owner.getDisplay().timerExec(PAUSE, recovery.update);
            }
        });
        owner.addDisposeListener(event -> recovery.close());
    }

    /** Offers each copy that a crash has left. One that is neither recovered nor discarded is offered again next time. */
    public static void offer(IWorkbenchWindow window) {
        for (Path left : others().filter(other -> !isLocked(other)).toList()) {
            Properties about = about(left);
            String name = about.getProperty("name", COPY);
            int answer = !Files.exists(left.resolve(COPY))
                    ? 1
                    : Refusals.choose(
                            window.getShell(),
                            Texts.format(
                                    "Nazca stopped while %s had unsaved changes. A copy of them was kept at %s.",
                                    name, about.getProperty("time", "?")),
                            Texts.format("&Recover"),
                            Texts.format("&Discard"),
                            Texts.format("&Later"));
            if (answer == 1
                    || answer == 0
                            && Refusals.attempt(
                                    window.getShell(),
                                    left.resolve(COPY).toString(),
                                    () -> Documents.show(
                                            window,
                                            new BuildingDocument(
                                                    name,
                                                    origin(about),
                                                    BuildingFiles.read(left.resolve(COPY)),
                                                    true)))) {
                // After the recovered building has written its own copy.
                WRITER.execute(() -> delete(left));
            }
        }
    }

    /** Whether a file is that of another open building, in this window or in another. */
    static boolean isOpenElsewhere(BuildingDocument document, Path file) {
        return Stream.concat(
                        OWN.values().stream()
                                .filter(other -> other.document != document)
                                .map(other -> other.document.origin()),
                        others().filter(Recovery::isLocked).map(other -> origin(about(other))))
                .flatMap(Optional::stream)
                .anyMatch(origin -> origin.is(file));
    }

    private void update() {
        waiting = false;
        if (closed) {
            return;
        }
        Properties about = new Properties();
        about.setProperty("name", document.name());
        about.setProperty(
                "time", LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)));
        document.origin()
                .ifPresent(origin -> about.putAll(Map.of("file", origin.file().toString(), "digest", origin.digest())));
        Optional<Building> copy = Optional.of(document.building())
                .filter(building -> document.isDirty())
                .map(EcoreUtil::copy);
        Display display = Display.getCurrent();
        WRITER.execute(() -> {
            try {
                write(about, copy);
            } catch (IOException | InputException e) {
                if (!warned && copy.isPresent() && !display.isDisposed()) {
                    warned = true;
                    display.asyncExec(() -> Refusals.choose(
                            display.getActiveShell(),
                            Texts.format(
                                    "No recovery copy can be kept in %s. Free some space there, and save often.",
                                    root()),
                            Texts.format("&Close")));
                }
            }
        });
    }

    private void write(Properties about, Optional<Building> copy) throws IOException {
        if (lock.isEmpty()) {
            Files.createDirectories(folder);
            lock = Optional.of(
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            lock.get().lock();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        about.store(bytes, null);
        Storage.write(folder.resolve(ORIGIN), bytes.toByteArray());
        if (copy.isPresent()) {
            Storage.write(folder.resolve(COPY), NazcaFile.write(copy.get()));
        } else {
            Files.deleteIfExists(folder.resolve(COPY));
        }
    }

    /** The engineer has saved the changes or let them go. It waits, as the process may be about to end. */
    private void close() {
        closed = true;
        CompletableFuture.runAsync(
                        () -> {
                            try {
                                Files.deleteIfExists(folder.resolve(COPY));
                                if (lock.isPresent()) {
                                    lock.get().close();
                                }
                            } catch (IOException e) {
                                ILog.of(Recovery.class).warn(folder.toString(), e);
                            }
                            delete(folder);
                        },
                        WRITER)
                .join();
        OWN.remove(folder);
    }

    private static Path root() {
        return Platform.getLocation().toPath().resolve("recovery");
    }

    /** The folders of other processes, living or dead. One that has no origin yet is still being made. */
    private static Stream<Path> others() {
        try (Stream<Path> folders = Files.list(root())) {
            return folders
                    .filter(other -> !OWN.containsKey(other) && Files.exists(other.resolve(ORIGIN)))
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException none) {
            return Stream.empty();
        }
    }

    private static boolean isLocked(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE);
                FileLock taken = channel.tryLock()) {
            return taken == null;
        } catch (IOException missing) {
            return false;
        }
    }

    private static Properties about(Path folder) {
        Properties about = new Properties();
        try (InputStream content = Files.newInputStream(folder.resolve(ORIGIN))) {
            about.load(content);
        } catch (IOException | IllegalArgumentException e) {
            ILog.of(Recovery.class).warn(folder.toString(), e);
        }
        return about;
    }

    private static Optional<Origin> origin(Properties about) {
        return Optional.ofNullable(about.getProperty("file"))
                .map(file -> new Origin(Path.of(file), about.getProperty("digest", "")));
    }

    private static void delete(Path folder) {
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .forEach(File::delete);
        folder.toFile().delete();
    }
}
