package cl.nazca.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Makes a Linux desktop and shell know Nazca, for one user: its menu entry, its icon, its files and its completion. */
public final class DesktopEntry {
    private static final String ENTRY = "applications/nazca.desktop";
    private static final String TYPE = "mime/packages/nazca.xml";
    private static final String ICON = "icons/hicolor/scalable/apps/nazca.svg";
    private static final String COMPLETION = "bash-completion/completions/nazca";

    private DesktopEntry() {}

    /**
     * Writes the files under a folder such as {@code ~/.local/share}.
     *
     * @param command what the entry runs
     */
    public static List<Path> write(Path share, String command, String completion) {
        // Quoted as an argument and then escaped as a string, as the Desktop Entry Specification asks.
        String quoted = command.matches("[\\w./-]+")
                ? command
                : '"'
                        + command.replaceAll("[\"`$\\\\]", "\\\\$0")
                                .replace("\\", "\\\\")
                                .replace("%", "%%")
                                .replace("\n", "\\n")
                        + '"';
        Folders.write(
                share.resolve(ENTRY),
                Folders.resource("desktop/nazca.desktop").replace("Exec=nazca", "Exec=" + quoted));
        Folders.write(share.resolve(TYPE), Folders.resource("desktop/nazca.xml"));
        Folders.write(share.resolve(ICON), Folders.resource("desktop/nazca.svg"));
        Folders.write(share.resolve(COMPLETION), completion);
        return files(share);
    }

    /** Deletes those of the files that are there, and returns them. */
    public static List<Path> remove(Path share) {
        return files(share).stream().filter(file -> file.toFile().delete()).toList();
    }

    /** Has the desktop read the files again. False if it lacks the tools for that. */
    public static boolean refresh(Path share) {
        return run("update-mime-database", share.resolve("mime"))
                & run("update-desktop-database", share.resolve("applications"));
    }

    private static List<Path> files(Path share) {
        return Stream.of(ENTRY, TYPE, ICON, COMPLETION).map(share::resolve).toList();
    }

    private static boolean run(String tool, Path folder) {
        try {
            return new ProcessBuilder(tool, folder.toString())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
