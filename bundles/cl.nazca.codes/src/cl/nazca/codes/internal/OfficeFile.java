package cl.nazca.codes.internal;

import cl.nazca.codes.Amendable;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Contribution;
import cl.nazca.codes.Edition;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.Term;
import cl.nazca.codes.value.Terms;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.SpectrumPoint;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.reading.Decoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** Reads the data file from which an office derives an edition. */
public final class OfficeFile {
    private static final String FORMAT = "nazca-edition/1";
    private static final long LARGEST = 1 << 20;
    private static final List<Term> DRIFTS = List.of(Terms.DRIFT, Terms.EXCESS_DRIFT, Terms.LARGEST_DRIFT);

    private OfficeFile() {}

    /**
     * The edition of a file. Its version ends with a digest of the file, so results tell any two texts apart.
     *
     * @param editions those that it may derive from
     * @throws InputException if anything in it is wrong
     */
    public static InstalledEdition read(Path file, List<InstalledEdition> editions) {
        String text = text(file);
        Entries root = Entries.parse(text);
        if (!root.text("format").equals(Optional.of(FORMAT))) {
            throw new InputException(
                    Place.BUILDING, "this is not an office's edition. Its \"format\" must be \"%s\".", FORMAT);
        }
        root.only(List.of("format", "id", "title", "version", "base", "limits", "values", "spectrum"));
        String id = root.text("id").orElseThrow(() -> root.missing("id"));
        if (!id.matches("[a-z0-9][a-z0-9-]{0,39}")) {
            throw new InputException(
                    Place.named("id"),
                    "\"%s\" cannot be an id. Use up to 40 lower-case letters, digits and hyphens.",
                    id);
        }
        String title = root.text("title").orElseThrow(() -> root.missing("title"));
        List<InstalledEdition> bases =
                editions.stream().filter(edition -> edition.base().isEmpty()).toList();
        String baseId = root.choice(
                        "base", bases.stream().map(InstalledEdition::id).toList())
                .orElseThrow(() -> root.missing("base"));
        InstalledEdition base = bases.stream()
                .filter(edition -> edition.id().equals(baseId))
                .findFirst()
                .orElseThrow();
        OfficeEdition edition = new OfficeEdition(
                title,
                base.edition(),
                limits(root),
                values(root, base),
                root.object("spectrum").map(OfficeFile::spectrum));
        CRC32 digest = new CRC32();
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        String version = root.text("version").map(given -> given + "+").orElse("")
                + HexFormat.of().toHexDigits((int) digest.getValue());
        return new InstalledEdition(
                new Contribution(id, title, String.valueOf(file.getFileName()), version),
                false,
                false,
                edition,
                Optional.of(base));
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > LARGEST) {
                throw new InputException(
                        Place.BUILDING,
                        "it is larger than the limit of %s MB. Check that it is the right file.",
                        LARGEST >> 20);
            }
            return Decoding.text(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(
                    Place.BUILDING, "the file cannot be read. Check its name, folder and permissions.");
        }
    }

    private static Map<Term, Double> limits(Entries root) {
        Map<Term, Double> limits = new LinkedHashMap<>();
        root.object("limits")
                .map(given -> given.only(DRIFTS.stream().map(Term::key).toList()))
                .ifPresent(given -> DRIFTS.forEach(
                        term -> given.number(term.key(), 1e-5, 0.05).ifPresent(limit -> limits.put(term, limit))));
        return limits;
    }

    private static List<TableValue> values(Entries root, InstalledEdition base) {
        List<TableValue> values = new ArrayList<>();
        List<Entries> given = root.objects("values");
        Edition edition = base.edition();
        List<String> symbols = given.isEmpty()
                ? List.of()
                : tableTerms(edition).stream().map(Term::symbol).toList();
        for (Entries row : given) {
            if (symbols.isEmpty()) {
                throw new InputException(
                        row.place(), "edition %s lets no table value be replaced. Leave out \"values\".", base.id());
            }
            row.only(List.of("symbol", "value", "zone", "soil", "category", "system", "reason"));
            TableValue value = new TableValue(
                    row.choice("symbol", symbols).orElseThrow(() -> row.missing("symbol")),
                    row.number("value", 0.001, 100).orElseThrow(() -> row.missing("value")),
                    row.choice("zone", List.of("1", "2", "3")),
                    row.choice(
                            "soil", edition.soils().stream().map(SoilClass::id).toList()),
                    row.choice(
                            "category",
                            Category.VALUES.stream().map(Category::getLiteral).toList()),
                    row.choice(
                            "system", edition.systems().stream().map(Choice::id).toList()),
                    row.text("reason").orElse(""));
            if (value.zone().isPresent() && !edition.hasZones()) {
                throw new InputException(row.place(), "edition %s has no zones. Leave out \"zone\".", base.id());
            }
            if (values.stream().anyMatch(value::overlaps)) {
                throw new InputException(
                        row.place(),
                        "an earlier entry gives %s for the same case. Tell them apart by zone, soil, category or system.",
                        value.symbol());
            }
            values.add(value);
        }
        return values;
    }

    /** The table values that an edition lets an office replace. They are found by asking it for spectra. */
    public static List<Term> tableTerms(Edition edition) {
        Map<String, Term> terms = new LinkedHashMap<>();
        if (edition instanceof Amendable amendable) {
            Building building = ModelFactory.eINSTANCE.createBuilding();
            building.setCategory(Category.II);
            Buildings.ownSite(building).setZone(3);
            for (Choice system : edition.systems()) {
                building.setSystem(system.id());
                for (SoilClass soil : edition.soils()) {
                    building.getSite().getSoil().put(edition.soilKey(), soil.id());
                    try {
                        amendable
                                .spectrum(building, 0.5, (value, row) -> {
                                    terms.putIfAbsent(value.term().symbol(), value.term());
                                    return value;
                                })
                                .ordinates()
                                .apply(0.5);
                        break;
                    } catch (InputException notCovered) {
                        continue;
                    }
                }
            }
        }
        return List.copyOf(terms.values());
    }

    private static SiteSpectrum spectrum(Entries given) {
        given.only(List.of("soilFactor", "soilPeriod", "points"));
        SiteSpectrum spectrum = ModelFactory.eINSTANCE.createSiteSpectrum();
        given.number("soilFactor", 0.1, 10).ifPresent(spectrum::setSoilFactor);
        given.number("soilPeriod", 0.01, 10).ifPresent(spectrum::setSoilPeriod);
        double last = -1;
        for (Entries row : given.objects("points")) {
            row.only(List.of("period", "acceleration"));
            SpectrumPoint point = ModelFactory.eINSTANCE.createSpectrumPoint();
            point.setPeriod(row.number("period", 0, 100).orElseThrow(() -> row.missing("period")));
            point.setAcceleration(row.number("acceleration", 1e-5, 10).orElseThrow(() -> row.missing("acceleration")));
            if (last < 0 ? point.getPeriod() > 0 : point.getPeriod() <= last) {
                throw new InputException(row.place(), "the periods must start at 0 and grow. Put the points in order.");
            }
            last = point.getPeriod();
            spectrum.getPoints().add(point);
        }
        if (spectrum.getPoints().size() < 2) {
            throw new InputException(given.place(), "a spectrum needs two points or more. Add them under \"points\".");
        }
        return spectrum;
    }
}
