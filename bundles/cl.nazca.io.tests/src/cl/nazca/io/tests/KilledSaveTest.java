package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills a real process while it saves. A building is turned into bytes before the disk is touched, so the process is
 * given those, and runs only {@link Storage#save}: that keeps its start short.
 */
class KilledSaveTest {
    private static final int KILLS = 200;
    private static final int LONGEST_WAIT_MICROSECONDS = 20_000;
    private static final Pattern CLASS_NAME = Pattern.compile("cl/nazca/(io|model/base)/[\\w/$]+");

    private final List<Building> buildings = List.of(Samples.reference("tower-25"), Samples.reference("frame-4"));

    @TempDir
    Path folder;

    /** What a kill left: which building the file holds, and whether a draft shows that a write was cut short. */
    private record Remains(int building, boolean draft) {}

    @Test
    @Timeout(600)
    void theFileAlwaysOpensAsTheOldBuildingOrTheNew() throws Exception {
        copyClass(EndlessSaver.class.getName().replace('.', '/'));
        Random random = new Random(9);
        List<Callable<Remains>> kills = new ArrayList<>();
        for (String extension : List.of(".nazca", ".json")) {
            BuildingFiles.write(buildings.get(0), folder.resolve("old" + extension));
            BuildingFiles.write(buildings.get(1), folder.resolve("new" + extension));
            for (int i = 0; i < KILLS / 2; i++) {
                long wait = random.nextInt(LONGEST_WAIT_MICROSECONDS) * 1000L;
                kills.add(() -> kill(extension, wait));
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(3);
        List<Remains> all = new ArrayList<>();
        try {
            for (Future<Remains> kill : threads.invokeAll(kills)) {
                all.add(kill.get());
            }
        } finally {
            threads.shutdownNow();
        }
        for (int building = 0; building < 2; building++) {
            assertTrue(Collections.frequency(all, new Remains(building, true)) > 0, all::toString);
        }
    }

    private Remains kill(String extension, long nanoseconds) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(folder, "kill");
        Path file = Files.copy(folder.resolve("new" + extension), home.resolve("building" + extension));
        Process saver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xint",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        folder.resolve("classes").toString(),
                        EndlessSaver.class.getName(),
                        file.toString(),
                        folder.resolve("old" + extension).toString(),
                        folder.resolve("new" + extension).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (InputStream output = saver.getInputStream()) {
            assertEquals('!', output.read());
            LockSupport.parkNanos(nanoseconds);
            assertTrue(saver.isAlive());
        } finally {
            saver.destroyForcibly().waitFor();
        }
        held(home.resolve(file.getFileName() + ".bak"), extension);
        try (Stream<Path> left = Files.list(home)) {
            return new Remains(held(file, extension), left.count() > 2);
        }
    }

    private synchronized int held(Path file, String extension) {
        Building opened = BuildingFiles.read(extension, Storage.read(file)).building();
        int which = opened.getName().equals(buildings.get(0).getName()) ? 0 : 1;
        assertTrue(EcoreUtil.equals(buildings.get(which), opened), file::toString);
        return which;
    }

    /** Copies a class and those that it names out of their bundles, however those are packed. */
    private void copyClass(String name) throws IOException {
        Path copy = folder.resolve("classes").resolve(name + ".class");
        try (InputStream content = getClass().getClassLoader().getResourceAsStream(name + ".class")) {
            if (content == null || Files.exists(copy)) {
                return;
            }
            Files.createDirectories(copy.getParent());
            Files.copy(content, copy);
        }
        for (MatchResult other : CLASS_NAME
                .matcher(Files.readString(copy, StandardCharsets.ISO_8859_1))
                .results()
                .toList()) {
            copyClass(other.group());
        }
    }
}
