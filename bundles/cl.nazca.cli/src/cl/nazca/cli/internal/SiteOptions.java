package cl.nazca.cli.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Settings;
import cl.nazca.model.Site;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The options that replace what a file says of the site and the building. */
final class SiteOptions {
    @Option(
            names = "--edition",
            paramLabel = "ID",
            order = 10,
            description =
                    "The code edition; \"nazca editions\" lists them. Where several are compared, the one that ratios refer to.")
    @Nullable
    String edition;

    @Option(names = "--zone", paramLabel = "N", order = 11, description = "Seismic zone: 1, 2 or 3.")
    Optional<Integer> zone = Optional.empty();

    @Option(names = "--commune", paramLabel = "NAME", order = 12, description = "The commune, in place of the zone.")
    @Nullable
    String commune;

    @Option(
            names = "--soil",
            paramLabel = "CLASS",
            order = 13,
            split = ",",
            description =
                    "Soil class, such as C or II. To compare editions, give one for each kind (C,II), or as ID=CLASS.")
    List<String> soils = new ArrayList<>();

    @Option(
            names = "--site-spectrum",
            paramLabel = "FILE",
            order = 14,
            description = "A site's elastic spectrum: a CSV file or a workbook of periods and accelerations.")
    Optional<String> spectrum = Optional.empty();

    @Option(
            names = "--soil-profile",
            paramLabel = "FILE",
            order = 14,
            description = "The soil layers, in a CSV file or a workbook. They give the class in place of the file's.")
    Optional<String> profile = Optional.empty();

    @Option(names = "--category", paramLabel = "C", order = 15, description = "I, II, III or IV.")
    @Nullable
    Category category;

    @Option(
            names = "--use",
            paramLabel = "ID",
            order = 16,
            description = "The building's use, such as school, in place of the category.")
    @Nullable
    String use;

    @Option(
            names = "--system",
            paramLabel = "ID",
            order = 17,
            split = ",",
            description =
                    "Structural system, such as rc-walls; several if they are mixed. \"nazca editions ID\" lists them.")
    List<String> systems = new ArrayList<>();

    @Option(
            names = "--r",
            paramLabel = "R",
            order = 18,
            description = "Response factor, where the edition lets the engineer give it.")
    Optional<Double> responseFactor = Optional.empty();

    @Option(
            names = "--damping",
            paramLabel = "SHARE",
            order = 19,
            description = "Damping, such as 0.03, where the edition lets the engineer give it.")
    Optional<Double> damping = Optional.empty();

    @Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            order = 20,
            description = "An option of the edition, such as wallFactor=on.")
    Map<String, String> options = new LinkedHashMap<>();

    /** Applies all but the soil. */
    void apply(Building building, Terminal terminal) {
        Settings settings = Buildings.ownSettings(building);
        Optional.ofNullable(edition).ifPresent(settings::setEdition);
        responseFactor.ifPresent(settings::setResponseFactor);
        damping.ifPresent(settings::setDamping);
        settings.getOptions().putAll(options);
        if (commune != null) {
            Buildings.ownSite(building).unsetZone();
            building.getSite().setCommune(commune);
        }
        zone.ifPresent(value -> Buildings.ownSite(building).setZone(value));
        spectrum.ifPresent(file -> terminal.report("", TableFiles.read("Site spectrum", file, building), true));
        profile.ifPresent(file -> {
            Buildings.ownSite(building).getSoil().clear();
            terminal.report("", TableFiles.read("Soil layers", file, building), true);
        });
        if (use != null) {
            building.unsetCategory();
            building.setUse(use);
        }
        Optional.ofNullable(category).ifPresent(building::setCategory);
        if (!systems.isEmpty()) {
            building.setSystem(systems.get(0));
            building.getOtherSystems().clear();
            building.getOtherSystems().addAll(systems.subList(1, systems.size()));
        }
    }

    /** The edition that a building names, which gets the soil. */
    InstalledEdition edition(Building building) {
        InstalledEdition chosen = Registry.installed().chosenBy(building);
        applySoil(building, List.of(chosen));
        // Asked before the long step, so that a missing site is reported at once.
        InputException.throwErrors(Validation.of(building));
        chosen.spectrum(building, 1e-3);
        return chosen;
    }

    /** Replaces the file's soil classes. A class goes to every one of the editions that has it. */
    void applySoil(Building building, List<InstalledEdition> editions) {
        if (soils.isEmpty()) {
            return;
        }
        Site site = Buildings.ownSite(building);
        site.getSoil().clear();
        for (String given : soils.stream()
                .sorted(Comparator.comparing(soil -> soil.contains("=")))
                .toList()) {
            String[] parts = given.split("=", 2);
            String name = parts[parts.length - 1];
            List<InstalledEdition> meant =
                    parts.length == 2 ? List.of(Registry.installed().get(parts[0])) : editions;
            List<InstalledEdition> having = meant.stream()
                    .filter(one -> one.edition().soils().stream().anyMatch(soil -> soil.isCalled(name)))
                    .toList();
            if (having.isEmpty()) {
                throw new InputException(
                        Place.named("--soil"),
                        "%s has no soil class \"%s\". Give %s.",
                        Texts.choices(meant.stream().map(InstalledEdition::id).toList()),
                        name,
                        Texts.choices(meant.stream()
                                .flatMap(one -> one.edition().soils().stream())
                                .map(SoilClass::id)
                                .distinct()
                                .toList()));
            }
            having.forEach(one -> site.getSoil().put(one.edition().soilKey(), name));
        }
    }
}
