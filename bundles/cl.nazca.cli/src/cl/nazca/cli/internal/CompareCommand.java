package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ComparisonTables;
import cl.nazca.report.table.Wording;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca compare}. */
@Command(
        name = "compare",
        description = "One building under several editions, side by side. The structure is solved once.")
final class CompareCommand extends Subcommand {
    @Mixin
    final StructureOptions structure = new StructureOptions();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final PortfolioOptions portfolio = new PortfolioOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "MORE",
            description = "More buildings. Each file then gets one summary row.")
    List<String> more = new ArrayList<>();

    @Option(
            names = "--editions",
            paramLabel = "ID",
            order = 9,
            split = ",",
            description = "The editions; all that are installed by default.")
    List<String> ids = new ArrayList<>();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = output.format();
        Registry registry = registry();
        List<InstalledEdition> editions = withReference(editions(registry, ids, edition -> true), site.edition);
        if (portfolio.isAsked(more)) {
            return new Portfolio(terminal, output, method, editions)
                    .screen(portfolio.files(structure.file, more), file -> study(file, editions));
        }
        Portfolio.Study study = study(structure.file, editions);
        Building building = study.building();
        List<Problem> shared = study.warnings();
        Solution solution = study.solution();
        Comparison comparison = study.comparison();
        if (comparison.evaluations().isEmpty()) {
            throw new InputException(comparison.entries().stream()
                    .flatMap(entry -> entry.reasons().stream())
                    .distinct()
                    .map(reason -> naming(comparison, reason))
                    .toList());
        }
        terminal.report(
                subject,
                Stream.concat(shared.stream(), solution.warnings().stream()).toList(),
                structure.details);
        String wanted = Buildings.settings(building).getEdition();
        Evaluation reference = comparison.evaluations().stream()
                .filter(one -> wanted == null
                        ? one.edition().isDefault()
                        : one.edition().id().equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(comparison.evaluations().get(0));
        if (format.equals("text")) {
            terminal.line(Objects.requireNonNullElse(building.getName(), subject));
            terminal.line(Texts.format(
                    "%s. Seismic weight: %s.",
                    Wording.method(reference.assessment()), output.units.show(solution.weight(), Measure.FORCE)));
            terminal.table(
                    ComparisonTables.building(
                            comparison, Optional.of(reference), entry -> Texts.format("n/a, see below")),
                    output.units);
            comparison.entries().forEach(this::printNotes);
        } else {
            output.print(
                    terminal,
                    ComparisonTables.building(comparison, Optional.of(reference), CompareCommand::reason),
                    () -> json(comparison, shared));
            for (Evaluation evaluation : comparison.evaluations()) {
                notes(evaluation)
                        .forEach(note ->
                                terminal.err().println(evaluation.edition().id() + ": " + note));
            }
        }
        return method.status(comparison.evaluations());
    }

    private Portfolio.Study study(String file, List<InstalledEdition> editions) {
        Imported imported = read(file);
        Building building = imported.building();
        List<Problem> warnings = structure.apply(imported);
        site.apply(building, terminal);
        site.applySoil(building, Registry.installed().editions());
        method.apply(building);
        Solution solution = Solution.of(building, terminal.progress(file));
        return new Portfolio.Study(building, solution, warnings, Comparison.of(building, solution, editions));
    }

    /** A reason with the editions that give it, unless they all do. */
    private static Problem naming(Comparison comparison, Problem reason) {
        List<String> ids = comparison.entries().stream()
                .filter(entry -> entry.reasons().contains(reason))
                .map(entry -> entry.edition().id())
                .toList();
        return ids.size() == comparison.entries().size()
                ? reason
                : Problem.error(reason.place(), "under %s, %s", String.join(", ", ids), reason.message());
    }

    /** The editions, and the one that ratios refer to if it is not among them. */
    static List<InstalledEdition> withReference(List<InstalledEdition> editions, @Nullable String reference) {
        return reference == null
                ? editions
                : Stream.concat(
                                editions.stream(),
                                Stream.of(Registry.installed().get(reference)))
                        .distinct()
                        .toList();
    }

    private void printNotes(Comparison.Entry entry) {
        terminal.line("");
        terminal.line(Texts.format(
                "%s (%s): %s",
                entry.edition().id(),
                entry.edition().title(),
                entry.evaluation().map(Wording::verdict).orElse(Texts.format("does not apply."))));
        entry.evaluation()
                .ifPresentOrElse(
                        evaluation -> {
                            new SummaryText(terminal, evaluation, output.units).printOpenChecks();
                            notes(evaluation).forEach(note -> terminal.paragraph("  ", note));
                        },
                        () -> terminal.paragraph("  ", reason(entry)));
    }

    private static List<String> notes(Evaluation evaluation) {
        return Stream.concat(
                        evaluation.assessment().findings().warnings().stream().map(warning -> "Warning: " + warning),
                        Wording.caveats(evaluation.caveats()).stream())
                .toList();
    }

    private static String reason(Comparison.Entry entry) {
        return entry.reasons().stream().map(Problem::toString).collect(Collectors.joining(" "));
    }

    private static JsonObject json(Comparison comparison, List<Problem> shared) {
        JsonObject editions = new JsonObject();
        for (Comparison.Entry entry : comparison.entries()) {
            editions.add(
                    entry.edition().id(),
                    entry.evaluation()
                            .map(evaluation -> ResultJson.of(
                                    evaluation,
                                    Stream.concat(shared.stream(), evaluation.warnings().stream())
                                            .toList()))
                            .orElseGet(() -> ResultJson.object("error", reason(entry))));
        }
        return ResultJson.object("editions", editions);
    }
}
