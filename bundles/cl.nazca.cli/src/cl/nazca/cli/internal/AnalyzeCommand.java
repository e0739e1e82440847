package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Assessment;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Recording;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nazca analyze}. */
@Command(
        name = "analyze",
        description = "Periods, base shears, drifts and code checks of a building under one edition.")
final class AnalyzeCommand extends Subcommand {
    @Mixin
    final StructureOptions structure = new StructureOptions();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 53,
            description =
                    "Print one table alone: summary, parameters, floors, modes, stories (default for CSV), members, checks, calculations or checklist.")
    @Nullable
    String table;

    @Option(
            names = "--explain",
            order = 54,
            description = "Show the clause, formula and inputs of each base shear and of the worst checks.")
    boolean explain;

    @Option(
            names = "--save",
            paramLabel = "OUT",
            order = 55,
            description = "Write the building, with these options and its results, as .nazca or .json.")
    Optional<String> save = Optional.empty();

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = output.format();
        Imported imported = read(structure.file);
        Building building = imported.building();
        List<Problem> warnings = structure.apply(imported);
        site.apply(building);
        method.apply(building);
        InstalledEdition edition = registry().chosenBy(building);
        site.applySoil(building, List.of(edition));
        // Asked before the long step, so that a missing site is reported at once.
        InputException.throwErrors(Validation.of(building));
        edition.spectrum(building, 1e-3);
        Evaluation evaluation = edition.evaluate(building, Solution.of(building, terminal.progress(subject)));
        warnings.addAll(evaluation.warnings());
        terminal.report(subject, warnings, structure.details);
        Map<String, Supplier<Table>> tables = tables(evaluation);
        if (format.equals("json")) {
            terminal.out().print(ResultJson.write(ResultJson.of(evaluation, warnings)));
        } else if (format.equals("csv") || table != null) {
            String name = Objects.requireNonNullElse(table, "stories");
            Table chosen = Optional.ofNullable(tables.get(name))
                    .orElseThrow(() -> new InputException(
                            Place.named("--table"),
                            "there is no table \"%s\". Give %s.",
                            name,
                            Texts.choices(tables.keySet())))
                    .get();
            output.print(terminal, chosen, JsonObject::new);
            Wording.caveats(evaluation.caveats()).forEach(terminal.err()::println);
        } else {
            SummaryText text = new SummaryText(terminal, evaluation, output.units);
            text.print(subject, warnings.size());
            if (structure.details) {
                tables.values().stream()
                        .map(Supplier::get)
                        .filter(one -> !one.rows().isEmpty())
                        .forEach(one -> terminal.table(one, output.units));
            }
            if (explain) {
                text.explain();
            }
        }
        save.ifPresent(file -> save(evaluation, file));
        return method.status(List.of(evaluation));
    }

    private void save(Evaluation evaluation, String file) {
        subject = file;
        Building copy = EcoreUtil.copy(evaluation.building());
        copy.getResults().removeIf(results -> evaluation.edition().id().equals(results.getEdition()));
        copy.getResults().add(Recording.of(evaluation));
        BuildingFiles.write(copy, Path.of(file));
    }

    private static Map<String, Supplier<Table>> tables(Evaluation evaluation) {
        Map<String, Supplier<Table>> tables = new LinkedHashMap<>();
        Assessment assessment = evaluation.assessment();
        tables.put(
                "parameters",
                () -> ResultTables.values(
                        Texts.format(
                                "Parameters. Soil %s: %s",
                                assessment.basis().soil(), assessment.basis().soilReason()),
                        assessment.basis().parameters()));
        tables.put("floors", () -> ResultTables.floors(evaluation.solution()));
        tables.put("modes", () -> ResultTables.modes(evaluation.solution(), mode -> true));
        tables.put("summary", () -> ResultTables.summary(assessment, term -> true));
        tables.put("stories", () -> ResultTables.stories(assessment));
        tables.put("members", () -> ResultTables.members(evaluation));
        tables.put("checks", () -> ResultTables.checks(evaluation));
        tables.put("calculations", () -> ResultTables.calculations(evaluation.calculations()));
        tables.put("checklist", () -> ResultTables.checklist(evaluation));
        return tables;
    }
}
