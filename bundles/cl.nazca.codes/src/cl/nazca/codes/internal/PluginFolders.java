package cl.nazca.codes.internal;

import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Where plug-ins and office editions are kept. The launcher names the folders; without it there are none. */
public final class PluginFolders {
    /** The system property that lists the folders, the user's own first. */
    public static final String PROPERTY = "nazca.plugins";

    private PluginFolders() {}

    public static List<Path> all() {
        return Stream.of(System.getProperty(PROPERTY, "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** The files with an extension such as {@code .jar}, by folder and then by name. */
    public static List<Path> files(String extension) {
        return all().stream()
                .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles())
                        .flatMap(Stream::of)
                        .sorted())
                .filter(file -> !file.getName().startsWith(".")
                        && file.getName().toLowerCase(Locale.ROOT).endsWith(extension))
                .map(File::toPath)
                .toList();
    }

    /** A warning for each folder that should be there and cannot be listed. The user's own need not exist yet. */
    public static List<Problem> problems() {
        List<Path> folders = all();
        return folders.stream()
                .filter(folder ->
                        folder.toFile().list() == null && (folders.indexOf(folder) > 0 || Files.exists(folder)))
                .map(
                        folder -> Problem.warning(
                                Place.named(folder.toString()),
                                "this folder of plug-ins cannot be read, so its editions and checks are missing. Check NAZCA_PLUGINS and the folder's permissions."))
                .toList();
    }
}
