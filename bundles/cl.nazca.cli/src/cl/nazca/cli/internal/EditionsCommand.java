package cl.nazca.cli.internal;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Edition;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.internal.OfficeFile;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code nazca editions}. */
@Command(name = "editions", description = "List the installed editions, or what one of them lets the engineer choose.")
final class EditionsCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID",
            description = "An edition, to list its soils, systems, uses, secondary elements, table values and options.")
    Optional<String> id = Optional.empty();

    @Mixin
    final OutputOptions output = new OutputOptions();

    EditionsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Registry registry = registry();
        Table table = id.map(registry::get).map(EditionsCommand::choices).orElseGet(() -> list(registry));
        output.print(terminal, table, () -> ResultJson.rows(table));
        return 0;
    }

    private static Table list(Registry registry) {
        return new Table(
                "",
                List.of(
                        Table.Column.of("id", "Id"),
                        Table.Column.of("title", "Edition"),
                        Table.Column.of("soils", "Soils"),
                        Table.Column.of("role", "Role"),
                        Table.Column.of("bundle", "Bundle"),
                        Table.Column.of("version", "Version")),
                registry.editions().stream()
                        .map(edition -> Table.Row.of(
                                Cell.of(edition.id()),
                                Cell.of(edition.title()),
                                Cell.of(edition.edition().soils().stream()
                                        .map(SoilClass::id)
                                        .collect(Collectors.joining(" "))),
                                Cell.of(((edition.isDefault() ? "default " : "")
                                                + (edition.inStudy() ? "study" : "")
                                                + (edition.base().isPresent() ? "office" : ""))
                                        .strip()),
                                Cell.of(edition.source().bundle()),
                                Cell.of(edition.source().version())))
                        .toList());
    }

    private static Table choices(InstalledEdition installed) {
        Edition edition = installed.edition();
        List<Table.Row> rows = new ArrayList<>();
        BiConsumer<String, Choice> add =
                (kind, choice) -> rows.add(Table.Row.of(Cell.of(kind), Cell.of(choice.id()), Cell.of(choice.title())));
        edition.soils().forEach(soil -> add.accept("soil", new Choice(soil.id(), soil.title())));
        edition.systems().forEach(system -> add.accept("system", system));
        edition.uses().forEach(use -> add.accept("use", use));
        edition.secondaryTypes().forEach(type -> add.accept("secondary", type));
        OfficeFile.tableTerms(edition).forEach(term -> add.accept("value", new Choice(term.symbol(), term.title())));
        edition.options()
                .forEach(option -> add.accept(
                        "option",
                        new Choice(
                                option.key(),
                                option.title() + ": "
                                        + option.choices().stream()
                                                .map(Choice::id)
                                                .collect(Collectors.joining(" | ")))));
        return new Table(
                installed.title(),
                List.of(
                        Table.Column.of("kind", "Kind"),
                        Table.Column.of("id", "Id"),
                        Table.Column.of("title", "Meaning")),
                rows);
    }
}
