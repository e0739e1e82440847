package cl.nazca.cli.internal;

import cl.nazca.codes.Registry;
import cl.nazca.io.Imported;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.ReportSettings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.making.ReportFormat;
import cl.nazca.report.table.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code nazca report}. */
@Command(name = "report", description = "The calculation report of a building, as PDF, Word or Excel.")
final class ReportCommand extends Subcommand {
    /** The options that do not change what the report says. */
    private static final Set<String> OF_THE_OUTPUT = Set.of("--output", "--details", "--strict");

    @Mixin
    final StructureOptions structure = new StructureOptions();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            order = 1,
            required = true,
            description = "The report: .pdf, .docx or .xlsx.")
    String output = "";

    @Option(names = "--lang", paramLabel = "LANG", order = 2, description = "es or en, in place of the file's.")
    Optional<String> language = Optional.empty();

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            order = 3,
            description = "si (default), or technical for tonf and cm.")
    UnitSystem units = UnitSystem.SI;

    @Option(names = "--paper", paramLabel = "SIZE", order = 4, description = "letter (default) or a4.")
    Optional<String> paper = Optional.empty();

    @Option(
            names = "--omit",
            paramLabel = "SECTION",
            order = 5,
            split = ",",
            description = "Leave these sections out too, such as members.")
    List<String> omitted = new ArrayList<>();

    @Option(
            names = "--editions",
            paramLabel = "ID",
            order = 9,
            split = ",",
            description = "The editions to compare with, in place of the file's.")
    List<String> editions = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec command;

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        // Word's figures are painted with Java2D, which must not look for a display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        subject = output;
        Path target = Path.of(output);
        ReportFormat format = ReportFormat.of(target);
        Imported imported = read(structure.file);
        if (Path.of(structure.file)
                .toAbsolutePath()
                .normalize()
                .equals(target.toAbsolutePath().normalize())) {
            throw new InputException(
                    Place.named("--output"), "the report would replace the building's own file. Give it another name.");
        }
        Building building = imported.building();
        List<Problem> notes = structure.apply(imported);
        site.apply(building, terminal);
        method.apply(building);
        ReportSettings settings = Report.settings(building);
        building.setReport(settings);
        paper.ifPresent(settings::setPaper);
        settings.getOmitted().addAll(omitted);
        if (!editions.isEmpty()) {
            settings.getEditions().clear();
            editions.forEach(id -> settings.getEditions().add(id.strip()));
        }
        Registry registry = registry();
        site.applySoil(
                building,
                Stream.concat(
                                Stream.of(registry.chosenBy(building)),
                                settings.getEditions().stream().map(registry::get))
                        .toList());

        Report.Product product = new Report(
                        building,
                        notes,
                        options(),
                        language.map(Report::language).orElseGet(() -> Report.language(building)),
                        units)
                .make(format, Optional.empty(), terminal.progress(subject));
        terminal.report(subject, product.defects(), true);
        terminal.report(
                subject,
                Stream.concat(notes.stream(), product.evaluation().warnings().stream())
                        .toList(),
                structure.details);
        subject = output;
        Storage.write(target, product.content());
        terminal.line(output + ": " + Wording.verdict(product.evaluation()));
        return method.status(List.of(product.evaluation()));
    }

    /** The options as they were typed. */
    private List<String> options() {
        return Objects.requireNonNull(command).commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !OF_THE_OUTPUT.contains(option.longestName()))
                .flatMap(option -> option.originalStringValues().stream()
                        .map(value -> option.longestName() + " " + (value.contains(" ") ? '"' + value + '"' : value)))
                .toList();
    }
}
