package cl.nazca.cli.internal;

import cl.nazca.analysis.Mode;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.validation.Validation;
import cl.nazca.records.AccelerationUnit;
import cl.nazca.records.Accelerogram;
import cl.nazca.records.RecordFiles;
import cl.nazca.records.RecordScaling;
import cl.nazca.records.Target;
import cl.nazca.report.chart.SvgCharts;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca records}. */
@Command(
        name = "records",
        description =
                "The response spectra of accelerograms, and the factors that scale them to an edition's spectrum.")
final class RecordsCommand extends Subcommand {
    private static final int MARKED_MODES = 3;

    @Parameters(arity = "1..*", paramLabel = "RECORD", description = "RENADIC V1, PEER AT2, or plain columns.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--building",
            paramLabel = "FILE",
            order = 1,
            description = "A building to take the site and the modes from.")
    Optional<String> source = Optional.empty();

    @Option(
            names = "--range",
            paramLabel = "T",
            split = ",",
            order = 2,
            description =
                    "The first and last period of the range. With a building, 0.2 and 1.5 times its longest by default.")
    List<Double> range = new ArrayList<>();

    @Option(names = "--unit", paramLabel = "UNIT", order = 3, description = "Of plain columns: g, g/10, m/s2 or cm/s2.")
    Optional<String> unit = Optional.empty();

    @Option(names = "--step", paramLabel = "SECONDS", order = 4, description = "Of plain columns that have no times.")
    Optional<Double> step = Optional.empty();

    @Option(
            names = "--editions",
            paramLabel = "ID",
            split = ",",
            order = 9,
            description = "Draw the spectra of these editions too.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--chart",
            paramLabel = "OUT.svg",
            order = 55,
            description = "Draw the spectra, as recorded and scaled.")
    Optional<String> chart = Optional.empty();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    RecordsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = output.format();
        if (range.size() != 2 && (source.isEmpty() || !range.isEmpty())) {
            throw new InputException(
                    Place.named("--range"), "give two periods, as 0.1,1.5, or a --building to take them from.");
        }
        Optional<AccelerationUnit> known = unit.map(symbol -> AccelerationUnit.of(symbol)
                .orElseThrow(() -> new InputException(
                        Place.named("--unit"), "\"%s\" is not a unit. Give g, g/10, m/s2 or cm/s2.", symbol)));
        List<Accelerogram> motions = new ArrayList<>();
        for (String file : files) {
            subject = file;
            Path path = Path.of(file);
            motions.addAll(RecordFiles.read(
                    String.valueOf(path.getFileName()),
                    Storage.read(path),
                    known,
                    step.map(OptionalDouble::of).orElse(OptionalDouble.empty())));
        }
        subject = "";
        Building building = source.map(name -> read(name).building()).orElseGet(ModelFactory.eINSTANCE::createBuilding);
        site.apply(building, terminal);
        Registry registry = registry();
        List<InstalledEdition> editions = Stream.concat(
                        Stream.of(registry.chosenBy(building)), editions(registry, ids, edition -> false).stream())
                .distinct()
                .toList();
        site.applySoil(building, editions);
        InputException.throwErrors(Validation.ofSite(building));
        List<Target> targets =
                editions.stream().map(edition -> Target.of(edition, building)).toList();
        targets.forEach(target ->
                terminal.report(target.edition().id(), target.spectrum().warnings(), true));
        List<Double> modes = source.isEmpty()
                ? List.of()
                : Solution.of(building, (task, share) -> {}).modes().all().stream()
                        .limit(MARKED_MODES)
                        .map(Mode::period)
                        .toList();
        List<Double> periods = range.isEmpty() ? RecordScaling.usualRange(modes.get(0)) : range;
        RecordScaling scaling = new RecordScaling(motions, targets, periods.get(0), periods.get(1));
        output.print(terminal, scaling.table(), () -> json(scaling, targets.get(0), periods));
        scaling.notes().forEach(format.equals("text") ? note -> terminal.paragraph("", note) : terminal.err()::println);
        chart.ifPresent(file -> {
            subject = file;
            Storage.write(
                    Path.of(file),
                    SvgCharts.page(
                                    scaling.table().title(),
                                    List.of(scaling.chart(false, modes), scaling.chart(true, modes)),
                                    scaling.notes())
                            .getBytes(StandardCharsets.UTF_8));
        });
        return 0;
    }

    private static JsonObject json(RecordScaling scaling, Target target, List<Double> range) {
        JsonArray records = ResultJson.rows(scaling.table());
        for (int i = 0; i < records.size(); i++) {
            records.get(i)
                    .getAsJsonObject()
                    .add(
                            "spectrum",
                            ResultJson.array(
                                    scaling.channels().get(i).spectrum().stream(),
                                    point -> ResultJson.object("period", point.x(), "acceleration", point.y())));
        }
        return ResultJson.object(
                "edition",
                target.edition().id(),
                "damping",
                target.damping(),
                "from",
                range.get(0),
                "to",
                range.get(1),
                "records",
                records);
    }
}
