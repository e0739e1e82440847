package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.io.Storage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.report.chart.Chart;
import cl.nazca.report.chart.SvgCharts;
import cl.nazca.report.table.Wording;
import cl.nazca.study.Rod;
import cl.nazca.study.RodStudy;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nazca study}. */
@Command(
        name = "study",
        description = "Compare editions on uniform rods of 0.5 to 2.5 s, in every zone and on every soil.")
final class StudyCommand extends Subcommand {
    /** A Vs30 within each class that any edition has, in m/s. */
    private static final List<Integer> GROUNDS = List.of(1000, 600, 420, 260, 150);

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--rod",
            paramLabel = "KIND",
            order = 1,
            description =
                    "shear, bending, or mixed (default): shear and bending give equal parts of the top displacement.")
    Rod rod = Rod.MIXED;

    @Option(
            names = "--editions",
            paramLabel = "ID",
            order = 2,
            split = ",",
            description = "The editions; by default those that \"nazca editions\" marks for the study.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--charts",
            paramLabel = "FOLDER",
            order = 55,
            description = "Draw a page of SVG charts for each zone and ground into this folder.")
    Optional<String> folder = Optional.empty();

    StudyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        boolean text = output.format().equals("text");
        RodStudy study = RodStudy.of(rod, editions(registry(), ids, InstalledEdition::inStudy));
        List<String> caveats = new ArrayList<>();
        JsonObject unconfirmed = new JsonObject();
        study.caveats().forEach((edition, clauses) -> {
            Wording.caveats(clauses).forEach(line -> caveats.add(edition.id() + ": " + line));
            unconfirmed.add(edition.id(), ResultJson.of(clauses));
        });
        output.print(
                terminal,
                study.table(),
                () -> ResultJson.object(
                        "rod",
                        rod.name().toLowerCase(Locale.ROOT),
                        "cases",
                        ResultJson.rows(study.table()),
                        "unconfirmed",
                        unconfirmed));
        caveats.forEach(text ? caveat -> terminal.paragraph("", caveat) : terminal.err()::println);
        folder.ifPresent(name -> draw(study, name, caveats));
        return 0;
    }

    private void draw(RodStudy study, String name, List<String> notes) {
        subject = name;
        try {
            Files.createDirectories(Path.of(name));
        } catch (IOException e) {
            throw new InputException(Place.BUILDING, "this folder cannot be made. Choose another.");
        }
        for (int zone = 1; zone <= 3; zone++) {
            for (int velocity : GROUNDS) {
                List<Chart> charts = study.charts(zone, velocity);
                if (!charts.isEmpty()) {
                    String title = Texts.format(
                            "Zone %s, ground with a Vs30 of %s m/s, %s rod",
                            zone, velocity, rod.name().toLowerCase(Locale.ROOT));
                    Storage.write(
                            Path.of(name, Texts.format("zone-%s-vs-%s.svg", zone, velocity)),
                            SvgCharts.page(title, charts, notes).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }
}
