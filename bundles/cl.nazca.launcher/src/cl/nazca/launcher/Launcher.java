package cl.nazca.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts the platform for the workbench or for a command. The scripts of each system only find a Java to run this. */
// NON-NLS: it runs before the catalogs of texts can be read.
public final class Launcher {
    private static final int BAD_USAGE = 2;
    private static final int BROKE_DOWN = 3;

    private Launcher() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(List.of(arguments));
        } catch (IOException | URISyntaxException | ReflectiveOperationException | InvalidPathException e) {
            System.err.println("nazca: it cannot start (" + e
                    + "). Unpack the archive again, and check that the disk is not full.");
            status = BROKE_DOWN;
        }
        System.exit(status);
    }

    private static int run(List<String> arguments)
            throws IOException, URISyntaxException, ReflectiveOperationException {
        // No command has a dot in its name.
        boolean workbench = arguments.stream().allMatch(word -> !word.startsWith("-") && word.contains("."));
        if (workbench
                && UserFolders.isLinux()
                && UserFolders.variable("DISPLAY")
                        .or(() -> UserFolders.variable("WAYLAND_DISPLAY"))
                        .isEmpty()) {
            System.err.println(
                    "nazca: the workbench needs a display. For the commands that do not, see \"nazca --help\".");
            return BAD_USAGE;
        }
        Path home = Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent()
                .getParent();
        if (!Configuration.suitsPlatform(home)) {
            System.err.println(
                    "nazca: it cannot run from " + home
                            + ", as the path has a # or a %, or a folder whose name ends in !. Move it, or rename that folder.");
            return BAD_USAGE;
        }
        Path data = UserFolders.data();
        List<Path> folders = UserFolders.plugins();
        System.setProperty("nazca.home", home.toString());
        System.setProperty(
                "nazca.plugins", folders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        System.setProperty("osgi.configuration.cascaded", "false");

        Optional<QuickStart> quick = QuickStart.of(home, arguments, folders);
        if (quick.isPresent() && quick.get().isReady()) {
            return QuickStart.run(arguments);
        }

        int status;
        try (Configuration configuration =
                Configuration.take(UserFolders.cache().resolve(workbench ? "workbench" : "commands"))) {
            configuration.prepare(home, folders, workbench);
            List<String> words = new ArrayList<>(
                    List.of("-configuration", configuration.folder().toString()));
            if (workbench) {
                words.addAll(List.of("-data", data.toString(), "-clearPersistedState", "-persistState", "false"));
                language(data).ifPresent(tag -> words.addAll(List.of("-nl", tag)));
            } else {
                words.addAll(List.of("-data", "@none", "-application", "cl.nazca.cli.application"));
                if (UserFolders.canWrite(data)) {
                    System.setProperty(
                            "osgi.logfile", data.resolve("commands.log").toString());
                }
            }
            // The "+" keeps the platform from taking an argument for one of its own.
            arguments.forEach(word -> words.add("+" + word));
            status = runPlatform(home, words);
            if (status < 0 || status > BROKE_DOWN) {
                System.err.println(
                        "nazca: it broke down. Its log is " + System.getProperty("osgi.logfile", data.toString()));
                return BROKE_DOWN;
            }
            configuration.keep();
        }
        quick.ifPresent(QuickStart::prepare);
        restartIfAsked();
        return status;
    }

    /** The language that the user chose in the workbench. The platform must know it before it reads any bundle. */
    private static Optional<String> language(Path data) {
        Properties settings = new Properties();
        try (InputStream content = Files.newInputStream(
                data.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings/cl.nazca.ui.prefs"))) {
            settings.load(content);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(settings.getProperty("language")).filter(tag -> tag.matches("[a-z]{2}"));
    }

    private static int runPlatform(Path home, List<String> words) throws IOException, ReflectiveOperationException {
        Path jar;
        try (Stream<Path> jars = Files.list(home.resolve("plugins"))) {
            jar = jars.filter(file -> String.valueOf(file.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException("org.eclipse.equinox.launcher"));
        }
        // The platform's threads use this loader until the process ends.
        @SuppressWarnings("resource")
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        // The class path may be that of a quick start, whose classes no bundle must find.
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
        return (Integer) main.getMethod("run", String[].class)
                .invoke(main.getConstructor().newInstance(), (Object) words.toArray(String[]::new));
    }

    /** The workbench asks for a new window by listing its open files, one to a line, in a property. */
    private static void restartIfAsked() throws IOException {
        String files = System.getProperty("nazca.restart");
        String command = System.getProperty("nazca.command");
        if (files != null && command != null) {
            new ProcessBuilder(Stream.concat(Stream.of(command), files.lines()).toList())
                    .inheritIO()
                    .start();
        }
    }
}
