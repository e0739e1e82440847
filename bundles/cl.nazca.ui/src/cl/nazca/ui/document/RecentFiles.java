package cl.nazca.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files last opened or saved, which are kept from one run to the next. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int MOST = 8;

    private RecentFiles() {}

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return Preferences.get(KEY, "")
                .lines()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    static void add(Path file) {
        Preferences.put(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath()), list().stream())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
