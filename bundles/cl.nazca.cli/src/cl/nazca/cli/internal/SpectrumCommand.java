package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.Spectrum;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Terms;
import cl.nazca.codes.value.Values;
import cl.nazca.io.Storage;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.chart.SvgCharts;
import cl.nazca.report.table.ComparisonTables;
import cl.nazca.report.table.EtabsSpectrum;
import cl.nazca.report.table.ResultTables;
import cl.nazca.report.table.Table;
import cl.nazca.report.table.Wording;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nazca spectrum}. */
@Command(
        name = "spectrum",
        description = {
            "The spectra of an edition, or of several with their ratios. It needs no building.",
            "--format etabs prints the design spectrum, in g, as the two columns that ETABS reads."
        })
final class SpectrumCommand extends Subcommand {
    private static final double LONGEST = 100;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A building to take the site, category and system from.")
    Optional<String> file = Optional.empty();

    @Mixin
    final SiteOptions site = new SiteOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--period-star",
            paramLabel = "T",
            order = 1,
            required = true,
            description = "T*, in seconds: the period with the most mass.")
    Double periodStar = 0.0;

    @Option(
            names = "--periods",
            paramLabel = "T",
            order = 2,
            split = ",",
            description = "Periods of the ordinates; from 0 to 5 s by default.")
    List<Double> periods = new ArrayList<>();

    @Option(
            names = "--editions",
            paramLabel = "ID",
            order = 9,
            split = ",",
            description = "Compare these editions, and the site's spectrum if there is one.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--chart",
            paramLabel = "OUT.svg",
            order = 55,
            description = "Draw the elastic and design spectra too.")
    @Nullable
    String chart;

    SpectrumCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        String format = ids.isEmpty() ? output.format("etabs") : output.format();
        if (periodStar <= 0
                || periodStar > LONGEST
                || periods.stream().anyMatch(period -> period < 0 || period > LONGEST)) {
            throw new InputException(
                    Place.BUILDING,
                    "a period is out of range. Give --period-star above 0 and --periods from 0, both up to %s s.",
                    LONGEST);
        }
        Building building = file.map(name -> read(name).building()).orElseGet(ModelFactory.eINSTANCE::createBuilding);
        site.apply(building, terminal);
        Registry registry = registry();
        List<InstalledEdition> editions = ids.isEmpty()
                ? List.of(registry.chosenBy(building))
                : CompareCommand.withReference(editions(registry, ids, edition -> true), site.edition);
        site.applySoil(building, ids.isEmpty() ? editions : registry.editions());
        InputException.throwErrors(Validation.ofSite(building));
        SpectrumSet set = SpectrumSet.of(building, editions, periodStar, !ids.isEmpty());
        set.spectra()
                .forEach((edition, spectrum) ->
                        terminal.report(ids.isEmpty() ? subject : edition.id(), spectrum.warnings(), true));
        set.reasons().forEach((edition, reasons) -> terminal.report(edition.id(), reasons, true));
        List<Double> at = periods.isEmpty() ? set.defaultPeriods(format.equals("text") ? 10 : 100) : periods;
        List<String> caveats = set.caveats(at);
        if (ids.isEmpty()) {
            printOne(editions.get(0), set.spectra().get(editions.get(0)), at, format);
        } else {
            printMany(set, at, format);
        }
        caveats.forEach(format.equals("text") ? caveat -> terminal.paragraph("", caveat) : terminal.err()::println);
        String drawing = chart;
        if (drawing != null) {
            subject = drawing;
            Storage.write(
                    Path.of(drawing),
                    SvgCharts.page(Texts.format("Spectra for T* = %s s", periodStar), set.charts(), caveats)
                            .getBytes(StandardCharsets.UTF_8));
        }
        return 0;
    }

    private void printOne(InstalledEdition edition, Spectrum spectrum, List<Double> at, String format) {
        Table table = ResultTables.spectrum(spectrum, at);
        if (format.equals("etabs")) {
            terminal.out().print(periods.isEmpty() ? EtabsSpectrum.text(spectrum) : EtabsSpectrum.text(spectrum, at));
        } else if (format.equals("text")) {
            terminal.line(edition.title() + ": " + Wording.basis(spectrum.basis()));
            terminal.paragraph(
                    "",
                    Texts.format(
                            "Soil %s: %s",
                            spectrum.basis().soil(), spectrum.basis().soilReason()));
            Values values = spectrum.basis().parameters();
            for (CodeValue value : spectrum.values().all()) {
                values = values.with(value);
            }
            terminal.table(ResultTables.values(Texts.format("Parameters"), values), output.units);
            terminal.table(table, output.units);
            terminal.paragraph(
                    "",
                    spectrum.ordinates().apply(at.get(0)).all().stream()
                            .skip(1)
                            .map(value ->
                                    value.term().symbol() + ": " + value.term().title())
                            .collect(Collectors.joining(". ", "", ".")));
        } else {
            output.print(terminal, table, () -> SpectrumSet.json(spectrum, at));
        }
    }

    private void printMany(SpectrumSet set, List<Double> at, String format) {
        String reference = set.reference(site.edition);
        Table elastic = ComparisonTables.spectra(
                Texts.format("Elastic spectra, without I or R*"), set.curves(Terms.ELASTIC), reference, at);
        Table design = ComparisonTables.spectra(
                Texts.format("Design spectra for T* = %s s", periodStar), set.curves(Terms.DESIGN), reference, at);
        if (format.equals("text")) {
            set.spectra()
                    .forEach((edition, spectrum) -> terminal.line(Texts.format(
                            "%s: %s; R* = %s",
                            edition.id(),
                            Wording.basis(spectrum.basis()),
                            spectrum.values().get(Terms.REDUCTION).value())));
            terminal.table(elastic, output.units);
            terminal.table(design, output.units);
            return;
        }
        List<Table.Column> columns = new ArrayList<>(elastic.columns().subList(0, 1));
        for (Table table : List.of(elastic, design)) {
            table.columns().stream()
                    .skip(1)
                    .forEach(column -> columns.add(Table.Column.of(
                            (table == elastic ? "elastic " : "design ") + column.key(), column.heading())));
        }
        Table both = new Table(
                "",
                columns,
                IntStream.range(0, at.size())
                        .mapToObj(i -> Table.Row.of(Stream.concat(
                                        elastic.rows().get(i).cells().stream(),
                                        design.rows().get(i).cells().stream().skip(1))
                                .toList()))
                        .toList());
        output.print(
                terminal,
                both,
                () -> ResultJson.object(
                        "editions",
                        set.json(at),
                        "elastic",
                        ResultJson.rows(elastic),
                        "design",
                        ResultJson.rows(design)));
    }
}
