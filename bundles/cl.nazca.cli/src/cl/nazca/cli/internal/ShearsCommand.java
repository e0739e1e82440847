package cl.nazca.cli.internal;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.BaseShears;
import cl.nazca.codes.ModalTable;
import cl.nazca.codes.Registry;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.Combination;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ModalComparison;
import cl.nazca.report.table.Wording;
import cl.nazca.tables.exchange.ModalFile;
import cl.nazca.tables.files.CellNumbers;
import cl.nazca.tables.files.Value;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca shears}. */
@Command(
        name = "shears",
        description =
                "T*, R*, base shears and scale factors under every edition, from another program's table of modes.")
final class ShearsCommand extends Subcommand {
    @Parameters(
            paramLabel = "TABLE",
            description =
                    "Periods and mass ratios, in a CSV file or a workbook, such as ETABS's \"Modal Participating Mass Ratios\".")
    String file = "";

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--weight",
            paramLabel = "P",
            order = 1,
            required = true,
            description = "The seismic weight, in kN or with its unit, as in 850tonf.")
    String weight = "";

    @Option(
            names = "--moving-weight",
            paramLabel = "W",
            order = 2,
            description = "The weight that the ratios are shares of, if they leave out what is lumped at the supports.")
    Optional<String> movingWeight = Optional.empty();

    @Option(names = "--case", paramLabel = "NAME", order = 3, description = "The modal case, if the table has several.")
    Optional<String> modalCase = Optional.empty();

    @Option(
            names = "--building",
            paramLabel = "FILE",
            order = 4,
            description = "A building to take the site, category and system from.")
    Optional<String> building = Optional.empty();

    @Option(
            names = "--editions",
            paramLabel = "ID",
            order = 9,
            split = ",",
            description = "The editions; all that are installed by default.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--combination", paramLabel = "RULE", order = 32, description = "cqc (default) or filtered.")
    Optional<Combination> combination = Optional.empty();

    @Option(
            names = "--cracked",
            order = 33,
            description = "The modes are those of cracked sections, so the roof displacement takes T* as it is.")
    boolean cracked;

    @Option(names = "--explain", order = 55, description = "The clause, formula and inputs of each value.")
    boolean explain;

    ShearsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = output.format();
        double total = force("--weight", weight);
        double moving =
                movingWeight.map(given -> force("--moving-weight", given)).orElse(total);
        subject = file;
        List<Mode> modes = chosen(ModalFile.read(Storage.read(Path.of(file))));
        Building model = building.map(name -> read(name).building()).orElseGet(ModelFactory.eINSTANCE::createBuilding);
        subject = "";
        Registry registry = registry();
        site.apply(model, terminal);
        site.applySoil(model, registry.editions());
        if (cracked) {
            Buildings.ownSettings(model).setCracked(true);
        }
        combination.ifPresent(Buildings.ownSettings(model)::setCombination);
        ModalComparison comparison = ModalComparison.of(
                model,
                new ModalTable(modes, total, moving),
                CompareCommand.withReference(editions(registry, ids, edition -> site.edition == null), site.edition));
        terminal.report(file, comparison.warnings(), true);
        if (format.equals("text")) {
            print(comparison);
        } else {
            output.print(terminal, comparison.table(), () -> json(comparison));
            comparison
                    .notes(Problem::toString)
                    .forEach((edition, notes) ->
                            notes.forEach(note -> terminal.err().println(edition.id() + ": " + note)));
        }
        return 0;
    }

    private List<Mode> chosen(Map<String, List<Mode>> cases) {
        List<String> names = cases.keySet().stream()
                .filter(name -> modalCase.map(name::equalsIgnoreCase).orElse(true))
                .toList();
        if (names.size() != 1) {
            throw new InputException(
                    Place.BUILDING,
                    "its modal cases are \"%s\". Choose one with --case.",
                    cases.keySet().stream().limit(20).map(Texts::excerpt).collect(Collectors.joining("\", \"")));
        }
        return cases.getOrDefault(names.get(0), List.of());
    }

    private static double force(String option, String text) {
        Value given = Value.of(text);
        try {
            return new CellNumbers(Stream.of(given)).read(given, Measure.FORCE, BigDecimal.ONE);
        } catch (InputException e) {
            throw new InputException(
                    Place.named(option),
                    "\"%s\" is not a weight that reads in one way. Write one such as 8500, 8500.25 or 850tonf.",
                    text);
        }
    }

    private void print(ModalComparison comparison) {
        terminal.paragraph("", comparison.summary(output.units));
        terminal.table(comparison.table(), output.units);
        comparison.notes(Problem::toString).forEach((edition, notes) -> {
            Optional<BaseShears> shears =
                    Optional.ofNullable(comparison.results().get(edition));
            terminal.line("");
            terminal.paragraph(
                    "",
                    edition.id() + " (" + edition.title() + ")"
                            + shears.map(known -> ": " + Wording.basis(known.basis()) + "; " + known.combination())
                                    .orElse(""));
            notes.forEach(note -> terminal.paragraph("  ", note));
            shears.filter(known -> explain).ifPresent(known -> {
                for (int i = 0; i < known.directions().size(); i++) {
                    terminal.line("");
                    terminal.line(Texts.format(
                            "Direction %s", ModalComparison.DIRECTIONS.get(i).toUpperCase(Locale.ROOT)));
                    terminal.out()
                            .print(Wording.explain(known.directions().get(i).all(), output.units));
                }
            });
        });
    }

    private static JsonObject json(ModalComparison comparison) {
        JsonObject editions = new JsonObject();
        comparison.results().forEach((edition, shears) -> {
            JsonObject directions = new JsonObject();
            for (int i = 0; i < shears.directions().size(); i++) {
                directions.add(
                        ModalComparison.DIRECTIONS.get(i),
                        ResultJson.traced(new JsonObject(), shears.directions().get(i)));
            }
            editions.add(
                    edition.id(),
                    ResultJson.object(
                            "directions",
                            directions,
                            "basis",
                            ResultJson.of(shears.basis()),
                            "unconfirmed",
                            ResultJson.of(shears.caveats()),
                            "warnings",
                            ResultJson.of(shears.warnings())));
        });
        comparison
                .reasons()
                .forEach((edition, problems) -> editions.add(
                        edition.id(), ResultJson.object("error", new InputException(problems).getMessage())));
        ModalTable table = comparison.modes();
        return ResultJson.object(
                "weight",
                table.weight(),
                "movingWeight",
                table.movingWeight(),
                "modes",
                ResultJson.array(
                        table.modes().stream(),
                        mode -> ResultJson.object(
                                "period", mode.period(), "massX", mode.massX(), "massY", mode.massY())),
                "warnings",
                ResultJson.of(comparison.warnings()),
                "editions",
                editions);
    }
}
