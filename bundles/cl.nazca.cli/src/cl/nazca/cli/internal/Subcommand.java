package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** What every command shares: errors become messages that name their file, and an exit status. */
abstract class Subcommand implements Callable<Integer> {
    final Terminal terminal;

    /** The file that a problem would be about now; empty if none. */
    String subject = "";

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the job and returns the exit status. */
    abstract int run();

    @Override
    public final Integer call() {
        try {
            return run();
        } catch (InputException e) {
            terminal.report(subject, e.problems(), false);
            return NazcaCommand.BAD_INPUT;
        } catch (InvalidPathException e) {
            terminal.err()
                    .println(Texts.format(
                            "\"%s\" is not a file name on this system (%s). Rename the file.",
                            e.getInput(), e.getReason()));
            return NazcaCommand.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.err()
                    .println(Texts.format(
                            "%s: there is not enough memory. Use a coarser --mesh, or allow more with NAZCA_JAVA_OPTIONS=-Xmx8g.",
                            subject));
            return NazcaCommand.BROKE_DOWN;
        } catch (RuntimeException e) {
            terminal.err()
                    .println(Texts.format(
                            "%s: Nazca broke down, and gives no result. Please report this, with the file: %s",
                            subject, e.toString()));
            Arrays.stream(e.getStackTrace())
                    .limit(6)
                    .forEach(frame -> terminal.err().println("  at " + frame));
            return NazcaCommand.BROKE_DOWN;
        }
    }

    /** Reads a building, and makes it the subject of later problems. */
    final Imported read(String file) {
        subject = file;
        return BuildingFiles.read(Path.of(file));
    }

    /** The installed editions, after a warning for each bundle that is broken. */
    final Registry registry() {
        terminal.report("", Registry.installed().problems(), true);
        return Registry.installed();
    }

    /** The editions with some ids or, with none, those that are wanted by default. */
    static List<InstalledEdition> editions(Registry registry, List<String> ids, Predicate<InstalledEdition> byDefault) {
        return ids.isEmpty()
                ? registry.editions().stream().filter(byDefault).toList()
                : ids.stream().map(String::strip).map(registry::get).distinct().toList();
    }
}
