package cl.nazca.cli.internal;

import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.document.making.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca convert}. */
@Command(name = "convert", description = "Write a building in another format. The extensions give the formats.")
final class ConvertCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "The building: .nazca, .json, .xlsx, or an ETABS .e2k or .$et.")
    String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: .nazca, .json, .xlsx, .e2k, .dxf, or .tcl or .py for OpenSees.")
    String out = "";

    @Option(
            names = "--mesh",
            paramLabel = "METRES",
            order = 40,
            description = "Largest side of a wall or slab element, in place of the file's.")
    Optional<Double> mesh = Optional.empty();

    @Option(
            names = "--rows",
            paramLabel = "TABLE=FILE",
            order = 1,
            description =
                    "Read a CSV file or a workbook into a table first, as in walls=muros.csv. It may be repeated.")
    List<String> tables = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "LANG", order = 2, description = "Of a workbook: en (default) or es.")
    String language = Language.ENGLISH.tag();

    ConvertCommand(Terminal terminal) {

        super(terminal);
    }

    /** An invalid building converts too, so its errors are only warnings here. */
    @Override
    int run() {
        Language words = Report.language(language);
        Imported imported = read(in);
        subject = "";
        for (String table : tables) {
            String[] parts = table.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        Place.named("--rows"), "\"%s\" names no table. Write it as in walls=%s.", table, table);
            }
            terminal.report("", TableFiles.read(parts[0], parts[1], imported.building()), true);
        }
        subject = in;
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
        return words.during(() -> {
            BuildingFiles.write(imported.building(), Path.of(out));
            return 0;
        });
    }
}
