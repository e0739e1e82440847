package cl.nazca.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders in which each system expects a program to keep a user's things. */
final class UserFolders {
    private static final String SYSTEM = System.getProperty("os.name", "");

    private UserFolders() {}

    static boolean isLinux() {
        return SYSTEM.startsWith("Linux");
    }

    /** Settings, logs and plug-ins. */
    static Path data() {
        return folder("XDG_DATA_HOME", ".local/share", "Library/Application Support", "APPDATA");
    }

    /** What can be made again. */
    static Path cache() {
        return folder("XDG_CACHE_HOME", ".cache", "Library/Caches", "LOCALAPPDATA");
    }

    /** The user's own folder of plug-ins, and then those that a firm shares. */
    static List<Path> plugins() {
        return Stream.concat(
                        Stream.of(data().resolve("plugins")),
                        variable("NAZCA_PLUGINS").stream()
                                .flatMap(list -> Stream.of(list.split(File.pathSeparator)))
                                .filter(folder -> !folder.isEmpty())
                                .map(folder -> Path.of(folder).toAbsolutePath().normalize()))
                .distinct()
                .toList();
    }

    static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    /** Makes a folder if need be, and tells whether files can be put in it. */
    static boolean canWrite(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    private static Path folder(String override, String linux, String mac, String windows) {
        Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home", "")));
        return variable(override)
                .or(() -> SYSTEM.startsWith("Windows") ? variable(windows) : Optional.empty())
                .map(Path::of)
                .orElse(home.resolve(SYSTEM.startsWith("Mac") ? mac : linux))
                .resolve("nazca")
                .toAbsolutePath()
                .normalize();
    }
}
