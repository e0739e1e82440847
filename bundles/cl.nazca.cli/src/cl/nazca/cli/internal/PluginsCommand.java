package cl.nazca.cli.internal;

import cl.nazca.codes.internal.PluginFolders;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.plugins.Plugin;
import cl.nazca.plugins.Plugins;
import cl.nazca.plugins.Scaffold;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca plugins} and its own commands. */
@Command(
        name = "plugins",
        description = "List, install and remove plug-ins and office editions, or start a new plug-in.")
final class PluginsCommand {
    private PluginsCommand() {}

    static CommandLine of(Terminal terminal) {
        return new CommandLine(new PluginsCommand())
                .addSubcommand(new Listing(terminal))
                .addSubcommand(new Install(terminal))
                .addSubcommand(new Remove(terminal))
                .addSubcommand(new New(terminal));
    }

    private static String name(Plugin plugin) {
        return (plugin.id() + " " + plugin.version()).strip();
    }

    /** {@code nazca plugins list}. */
    @Command(name = "list", description = "The installed plug-ins and office editions, and what is wrong with any.")
    static final class Listing extends Subcommand {
        @Mixin
        final OutputOptions output = new OutputOptions();

        Listing(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            List<Plugin> plugins = Plugins.list();
            terminal.report("", PluginFolders.problems(), true);
            boolean text = output.format().equals("text");
            if (text && plugins.isEmpty()) {
                terminal.line(Texts.format("No plug-in is installed in %s.", Plugins.folder()));
                return 0;
            }
            // People read the faults under the table, where they have room.
            int columns = text ? 5 : 7;
            Table table = new Table(
                    "",
                    List.of(
                                    Table.Column.of("id", Texts.format("Id")),
                                    Table.Column.of("version", Texts.format("Version")),
                                    Table.Column.of("kind", Texts.format("Kind")),
                                    Table.Column.of("state", Texts.format("State")),
                                    Table.Column.of("title", Texts.format("Title")),
                                    Table.Column.of("file", ""),
                                    Table.Column.of("faults", ""))
                            .subList(0, columns),
                    plugins.stream()
                            .map(plugin -> Table.Row.of(Stream.of(
                                            plugin.id(),
                                            plugin.version(),
                                            plugin.kind(),
                                            plugin.state().title(),
                                            plugin.title(),
                                            plugin.file().toString(),
                                            String.join(" ", plugin.faults()))
                                    .limit(columns)
                                    .map(Cell::of)
                                    .toList()))
                            .toList());
            output.print(terminal, table, () -> ResultJson.rows(table));
            if (text) {
                plugins.forEach(plugin ->
                        plugin.faults().forEach(fault -> terminal.paragraph("", plugin.id() + ": " + fault)));
            }
            return 0;
        }
    }

    /** {@code nazca plugins install}. */
    @Command(
            name = "install",
            description =
                    "Install plug-ins or office editions, in place of any other version. One that would not work is refused.")
    static final class Install extends Subcommand {
        @Parameters(
                arity = "1..*",
                paramLabel = "FILE",
                description = "A plug-in's .jar, with those that it needs, or an office edition's .json.")
        List<String> files = new ArrayList<>();

        Install(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            Plugins.install(files.stream().map(Path::of).distinct().toList())
                    .forEach(plugin -> terminal.line(Texts.format("Installed %s as %s.", name(plugin), plugin.file())));
            return 0;
        }
    }

    /** {@code nazca plugins remove}. */
    @Command(
            name = "remove",
            description = "Remove a plug-in or an office edition. Buildings keep their data and their choice of it.")
    static final class Remove extends Subcommand {
        @Parameters(arity = "1..*", paramLabel = "ID", description = "Its id, as \"nazca plugins list\" shows it.")
        List<String> ids = new ArrayList<>();

        Remove(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            ids.forEach(id -> terminal.line(Texts.format("Removed %s.", name(Plugins.remove(id)))));
            Plugins.list()
                    .forEach(left -> left.faults()
                            .forEach(fault -> terminal.report(
                                    "", List.of(Problem.warning(Place.named(left.id()), "%s", fault)), true)));
            return 0;
        }
    }

    /** {@code nazca plugins new}. */
    @Command(
            name = "new",
            description = "Write a Maven project with an edition and a check, which builds against this installation.")
    static final class New extends Subcommand {
        @Parameters(paramLabel = "FOLDER", description = "A folder that is new or empty.")
        String folder = "";

        @Option(
                names = "--id",
                paramLabel = "NAME",
                description =
                        "The name of its bundle and package; com.example.acme by default. The last part is the id of its edition.")
        String id = Scaffold.EXAMPLE;

        New(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run() {
            String edition = Scaffold.write(Path.of(folder), id);
            terminal.line(Texts.format(
                    "Wrote the plug-in %s, with the edition %s. In the folder %s, run:", id, edition, folder));
            terminal.line("  mvn package");
            terminal.line("  nazca plugins install target/" + id + ".jar");
            return 0;
        }
    }
}
