package cl.nazca.cli.internal;

import cl.nazca.io.Storage;
import cl.nazca.io.TextContent;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Site;
import cl.nazca.model.SpectrumPoint;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a site's spectrum from two columns of text: the period in seconds and the acceleration in g. */
final class SpectrumFile {
    private SpectrumFile() {}

    /** Replaces the points of a site's spectrum. Lines of words before the first point are a heading. */
    static void read(String file, Site site) {
        List<String> lines;
        try {
            lines = TextContent.decode(Storage.read(Path.of(file))).lines().toList();
        } catch (InputException e) {
            throw new InputException(Place.named(file), e.problems().get(0).message());
        }
        List<SpectrumPoint> points = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('"', ' ').strip();
            if (line.matches("[,;\\s]*") || points.isEmpty() && !line.matches("[-+.,\\d].*")) {
                continue;
            }
            // A comma is a decimal mark only where something else parts the columns.
            String[] words = line.split("\\s*;\\s*|,?\\s+");
            String[] fields = words.length == 1 ? line.split(",") : words;
            if (fields.length != 2
                    || !Stream.of(fields)
                            .allMatch(field -> field.matches("(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?"))) {
                throw new InputException(
                        Place.named(file).part(Place.line(i + 1).description()),
                        "\"%s\" is not a period and an acceleration. Give two numbers on each line.",
                        line);
            }
            SpectrumPoint point = ModelFactory.eINSTANCE.createSpectrumPoint();
            point.setPeriod(Double.parseDouble(fields[0].replace(',', '.')));
            point.setAcceleration(Double.parseDouble(fields[1].replace(',', '.')));
            points.add(point);
        }
        if (site.getSpectrum() == null) {
            site.setSpectrum(ModelFactory.eINSTANCE.createSiteSpectrum());
        }
        site.getSpectrum().getPoints().clear();
        site.getSpectrum().getPoints().addAll(points);
    }
}
