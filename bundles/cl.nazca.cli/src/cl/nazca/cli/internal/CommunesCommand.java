package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.report.table.Cell;
import cl.nazca.report.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca communes}. */
@Command(name = "communes", description = "Find the seismic zone of a commune.")
final class CommunesCommand extends Subcommand {
    @Parameters(paramLabel = "TEXT", description = "Part of a name. Accents and case do not matter.")
    List<String> words = new ArrayList<>();

    @Option(names = "--edition", paramLabel = "ID", description = "The edition whose table is searched.")
    Optional<String> id = Optional.empty();

    @Mixin
    final OutputOptions output = new OutputOptions();

    CommunesCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Registry registry = registry();
        InstalledEdition edition =
                id.map(registry::get).orElseGet(() -> registry.chosenBy(ModelFactory.eINSTANCE.createBuilding()));
        String search = String.join(" ", words);
        Table table = new Table(
                edition.title(),
                List.of(
                        Table.Column.of("commune", "Commune"),
                        Table.Column.of("zone", "Zone"),
                        Table.Column.of("note", "Note")),
                edition.edition().communes().stream()
                        .filter(commune -> commune.matches(search))
                        .map(commune -> Table.Row.of(
                                Cell.of(commune.name()), Cell.of(commune.zone()), Cell.of(commune.caution())))
                        .toList());
        if (table.rows().isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "no commune in the table of %s matches \"%s\". Outside the table, the zone comes from the code's maps.",
                    edition.title(),
                    search);
        }
        output.print(terminal, table, () -> ResultJson.rows(table));
        return 0;
    }
}
