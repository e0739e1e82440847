package cl.nazca.cli.internal;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca convert}. */
@Command(name = "convert", description = "Write a building in another format. The extensions give the formats.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The building: .nazca, .json, or an ETABS .e2k or .$et.")
    String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .nazca, .json, .e2k, .dxf, or .tcl or .py for OpenSees.")
    String out = "";

    @Option(
            names = "--mesh",
            paramLabel = "METRES",
            order = 40,
            description = "Largest side of a wall or slab element, in place of the file's.")
    Optional<Double> mesh = Optional.empty();

    ConvertCommand(Terminal terminal) {
        super(terminal);
    }

    /** An invalid building converts too, so its errors are only warnings here. */
    @Override
    int run() {
        Imported imported = read(in);
        terminal.note(subject, StructureOptions.summary(imported.building(), true));
        mesh.ifPresent(size -> StructureOptions.remesh(imported.building(), size));
        terminal.report(
                subject,
                Stream.of(imported.warnings(), Validation.of(imported.building()))
                        .flatMap(List::stream)
                        .map(problem -> new Problem(Problem.Severity.WARNING, problem.place(), problem.message()))
                        .toList(),
                true);
        subject = out;
        BuildingFiles.write(imported.building(), Path.of(out));
        return 0;
    }
}
