package cl.nazca.cli.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.plugins.DesktopEntry;
import cl.nazca.plugins.Library;
import cl.nazca.plugins.Plugins;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.TableText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The commands about the installation itself. */
final class SetupCommands {
    private SetupCommands() {}

    private static String completion(CommandSpec command) {
        return AutoComplete.bash("nazca", command.root().commandLine());
    }

    /** {@code nazca completion}. */
    @Command(
            name = "completion",
            description = "Print the completion script for bash and zsh. Use it with: source <(nazca completion)")
    static final class Completion extends Subcommand {
        @Spec
        @Nullable
        CommandSpec command;

        Completion(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            terminal.out().print(completion(Objects.requireNonNull(command)));
            return 0;
        }
    }

    /** {@code nazca desktop}. */
    @Command(
            name = "desktop",
            description =
                    "On Linux, add Nazca to the desktop's menu, have it open .nazca files, and set up completion in bash.")
    static final class Desktop extends Subcommand {
        @Spec
        @Nullable
        CommandSpec command;

        @Option(names = "--remove", description = "Undo it.")
        boolean remove;

        @Option(
                names = "--into",
                paramLabel = "FOLDER",
                description =
                        "Only write the files, for a \"nazca\" on the path, under a folder such as /usr/local/share.")
        Optional<String> into = Optional.empty();

        Desktop(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            if (into.isEmpty() && !System.getProperty("os.name", "").startsWith("Linux")) {
                throw new InputException(
                        Place.BUILDING,
                        "desktop entries are for Linux. On this system, make a shortcut to the launcher.");
            }
            // On Linux the plug-ins are in nazca/plugins under the user's folder of shared data.
            Path share = into.map(Path::of)
                    .orElseGet(() -> Plugins.folder().getParent().getParent());
            if (remove) {
                DesktopEntry.remove(share).forEach(file -> terminal.line(Texts.format("Removed %s.", file)));
            } else {
                DesktopEntry.write(
                                share,
                                into.isPresent() ? "nazca" : System.getProperty("nazca.command", "nazca"),
                                completion(Objects.requireNonNull(command)))
                        .forEach(file -> terminal.line(Texts.format("Wrote %s.", file)));
            }
            if (into.isEmpty() && !DesktopEntry.refresh(share) && !remove) {
                terminal.err()
                        .println(
                                Texts.format(
                                        "The desktop was not told of the change. If it does not open .nazca files, install shared-mime-info and desktop-file-utils, and run this again."));
            }
            return 0;
        }
    }

    /** {@code nazca licences}. */
    @Command(
            name = "licences",
            aliases = "licenses",
            description = "The third-party libraries that come with Nazca, and their licences.")
    static final class Licences extends Subcommand {
        @Option(names = "--texts", description = "Print their notices and licences in full.")
        boolean texts;

        Licences(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            List<Library> libraries = Library.all();
            terminal.out()
                    .print(TableText.aligned(
                            new Table(
                                    "",
                                    List.of(
                                            Table.Column.of("project", Texts.format("Project")),
                                            Table.Column.of("licence", Texts.format("Licence")),
                                            Table.Column.of("name", Texts.format("Library")),
                                            Table.Column.of("version", Texts.format("Version"))),
                                    libraries.stream()
                                            .map(one -> Table.Row.of(
                                                    Cell.of(one.project()),
                                                    Cell.of(one.licence()),
                                                    Cell.of(one.name()),
                                                    Cell.of(one.version())))
                                            .toList()),
                            UnitSystem.SI));
            if (texts) {
                Map<String, List<String>> users = new LinkedHashMap<>();
                libraries.forEach(one -> one.texts()
                        .forEach(text -> users.computeIfAbsent(text, key -> new ArrayList<>())
                                .add(one.name())));
                users.forEach((text, names) -> {
                    terminal.out().print("\n" + "=".repeat(Terminal.WIDTH) + "\n");
                    terminal.paragraph("", String.join(", ", names));
                    terminal.out().print("\n" + text + "\n");
                });
            }
            InputException.throwErrors(libraries.stream()
                    .filter(one -> one.licence().isEmpty() || one.files().isEmpty())
                    .map(
                            one -> Problem.error(
                                    Place.named(one.name()),
                                    "its licence or the text of it is missing. Add it under licences/ in the bundle cl.nazca.plugins."))
                    .toList());
            return 0;
        }
    }
}
