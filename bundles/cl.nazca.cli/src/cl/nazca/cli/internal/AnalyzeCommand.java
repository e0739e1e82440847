package cl.nazca.cli.internal;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.Comparison;
import cl.nazca.codes.Evaluation;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Recording;
import cl.nazca.codes.Registry;
import cl.nazca.io.BuildingFiles;
import cl.nazca.io.Imported;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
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
import picocli.CommandLine.Parameters;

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

    @Mixin
    final PortfolioOptions portfolio = new PortfolioOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "MORE",
            description = "More buildings. Each file then gets one summary row.")
    List<String> more = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 53,
            description =
                    "Print one table alone: summary, parameters, floors, modes, stories (default for CSV), members, checks, calculations, checklist, torsion, stability, diaphragms, patterns, combinations, beams, columns, braces, piers, spandrels or reactions.")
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
            description = "Write the building, with these options and its results, to a building file.")
    Optional<String> save = Optional.empty();

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = output.format();
        registry();
        if (portfolio.isAsked(more)) {
            return screen();
        }
        Imported imported = read(structure.file);
        Building building = imported.building();
        List<Problem> warnings = structure.apply(imported);
        InstalledEdition edition = prepare(building);
        Evaluation evaluation = edition.evaluate(building, Solution.of(building, terminal.progress(subject)));
        warnings.addAll(evaluation.warnings());
        terminal.report(subject, warnings, structure.details);
        Map<String, Supplier<Table>> tables = tables(evaluation);
        if (format.equals("json") && table == null) {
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
            output.print(terminal, chosen, () -> ResultJson.rows(chosen));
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

    /** Applies the options of the site and the method, and returns the edition. */
    private InstalledEdition prepare(Building building) {
        site.apply(building, terminal);
        method.apply(building);
        return site.edition(building);
    }

    private int screen() {
        if (table != null || explain || structure.details || save.isPresent()) {
            throw new InputException(
                    Place.BUILDING,
                    "--table, --explain, --details and --save are for one building. Leave them out, or give one file.");
        }
        String edition = site.edition;
        if (edition != null) {
            Registry.installed().get(edition);
        }
        return new Portfolio(terminal, output, method, List.of())
                .screen(portfolio.files(structure.file, more), file -> {
                    Imported imported = read(file);
                    Building building = imported.building();
                    List<Problem> warnings = structure.apply(imported);
                    InstalledEdition chosen = prepare(building);
                    Solution solution = Solution.of(building, terminal.progress(file));
                    return new Portfolio.Study(
                            building, solution, warnings, Comparison.of(building, solution, List.of(chosen)));
                });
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
        ResultTables.all(evaluation).forEach(named -> tables.put(named.key(), named.table()));
        return tables;
    }
}
