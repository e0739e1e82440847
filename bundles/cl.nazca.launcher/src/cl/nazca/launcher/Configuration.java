package cl.nazca.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder in which the platform keeps its list of bundles and its caches. Each process locks one for itself, so any
 * number may run at once. It is made anew when the product or a plug-in has changed, or its last run was cut short.
 */
// NON-NLS: it runs before the catalogs of texts can be read.
final class Configuration implements AutoCloseable {
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final int MOST = 256;

    private final Path folder;
    private final Optional<FileChannel> lock;
    private String fingerprint = "";

    private Configuration(Path folder, Optional<FileChannel> lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** The first that is free in a folder of the cache or, where that cannot be written or locked, a temporary one. */
    static Configuration take(Path pool) throws IOException {
        if (suitsPlatform(pool) && UserFolders.canWrite(pool)) {
            // A cluster may share the cache between machines that do not see each other's locks.
            String machine = machine();
            for (int slot = 1; slot <= MOST; slot++) {
                Optional<FileChannel> lock = lock(pool.resolve(machine + "-" + slot + ".lock"));
                if (lock.isPresent()) {
                    return new Configuration(pool.resolve(machine + "-" + slot), lock);
                }
            }
        }
        return new Configuration(Files.createTempDirectory("nazca"), Optional.empty());
    }

    /** The platform makes URLs of its folders without escaping them. */
    static boolean suitsPlatform(Path folder) {
        return !(folder + "/").matches("(?s).*([#%]|![/\\\\]).*");
    }

    private static String machine() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).replaceAll("[^\\w.-]", "");
        } catch (IOException notLinux) {
            return "local";
        }
    }

    @SuppressWarnings("resource")
    private static Optional<FileChannel> lock(Path file) {
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return Optional.of(channel);
            }
            channel.close();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Path folder() {
        return folder;
    }

    /** The list of the product's own bundles. */
    static String shippedBundles(Path home) throws IOException {
        return Files.readString(home.resolve("configuration").resolve(BUNDLES));
    }

    static List<File> jars(List<Path> pluginFolders) {
        return pluginFolders.stream()
                .flatMap(plugins -> Stream.ofNullable(plugins.toFile().listFiles())
                        .flatMap(Stream::of)
                        .sorted())
                .filter(file -> !file.getName().startsWith(".")
                        && file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
                .toList();
    }

    /** Lists the product's bundles and the plug-ins of some folders. */
    void prepare(Path home, List<Path> pluginFolders, boolean workbench) throws IOException {
        Path shipped = home.resolve("configuration");
        // Declarative services would load the workbench's bundles, which no command needs.
        String bundles = workbench
                ? shippedBundles(home)
                : shippedBundles(home)
                        .replaceAll(
                                "(?m)^(org\\.(apache\\.felix\\.scr|eclipse\\.equinox\\.event),.*),true$", "$1,false");
        List<File> jars = jars(pluginFolders);
        fingerprint = Stream.concat(
                        Stream.of(folder.toString(), Runtime.version().toString(), bundles),
                        Stream.concat(Stream.of(shipped.resolve("config.ini").toFile()), jars.stream())
                                .map(file -> file + " " + file.length() + " " + file.lastModified()))
                .collect(Collectors.joining("\n"));
        Path kept = folder.resolve("fingerprint");
        if (Files.exists(kept)
                && Arrays.equals(Files.readAllBytes(kept), fingerprint.getBytes(StandardCharsets.UTF_8))) {
            Files.delete(kept);
            return;
        }
        delete(folder);
        Files.createDirectories(folder.resolve(BUNDLES).getParent());
        Files.write(folder.resolve("config.ini"), Files.readAllBytes(shipped.resolve("config.ini")));
        List<String> lines = new ArrayList<>(bundles.lines().toList());
        for (File jar : jars) {
            // The copy lets a plug-in be replaced or removed while this process runs.
            line(jar.toPath(), folder.resolve(lines.size() + ".plugin.jar"))
                    .filter(line -> lines.stream()
                            .noneMatch(other -> other.startsWith(line.substring(0, line.indexOf(',') + 1))))
                    .ifPresent(lines::add);
        }
        Files.write(folder.resolve(BUNDLES), lines);
    }

    /** A plug-in's line in the list, unless it is no bundle. The registry of editions then says what is wrong with it. */
    private static Optional<String> line(Path jar, Path copy) {
        try (JarFile opened =
                new JarFile(Files.write(copy, Files.readAllBytes(jar)).toFile())) {
            Attributes headers = Objects.requireNonNullElseGet(opened.getManifest(), Manifest::new)
                    .getMainAttributes();
            String name = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
                    .replaceAll(";.*", "")
                    .strip();
            String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0")
                    .strip();
            return name.matches("[\\w.-]+") && version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?")
                    ? Optional.of(String.join(
                            ",", name, version, copy.toUri().toASCIIString().replace(",", "%2C"), "4", "false"))
                    : Optional.empty();
        } catch (IOException | SecurityException e) {
            return Optional.empty();
        }
    }

    /** Marks the caches as whole, for the next process to use. */
    void keep() {
        try {
            Files.writeString(folder.resolve("fingerprint"), fingerprint);
        } catch (IOException e) {
            System.err.println("warning: the cache " + folder + " cannot be written, so the next start is slower.");
        }
    }

    @Override
    public void close() throws IOException {
        if (lock.isPresent()) {
            lock.get().close();
        } else {
            delete(folder);
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
