package cl.nazca.codes.nch433.procedure;

import cl.nazca.codes.Edition;
import cl.nazca.codes.Findings;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.nch433.Ground;
import cl.nazca.model.Site;
import cl.nazca.model.SoilProfile;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles the soil class: the one given, or else the profile's, or else the nearest to another edition's. */
record SoilChoice(RuleBasedEdition edition, Site site, Findings findings) {

    Classification classification() {
        checkKeys();
        String given = site.getSoil().get(edition.soilKey());
        SoilProfile profile = site.getProfile();
        if (given != null) {
            SoilClass soil = find(edition, given)
                    .orElseThrow(() -> new InputException(
                            Place.SITE, "this edition has no soil class \"%s\". Give %s.", given, ids()));
            if (profile != null) {
                compare(soil, profile);
            }
            return Classification.of(soil, "Given by the engineer.");
        }
        if (profile != null) {
            Classification derived = edition.classify(profile);
            derived.doubts().forEach(doubt -> findings.warn(Ground.PLACE, "%s", doubt));
            return derived;
        }
        Classification nearest = nearest()
                .orElseThrow(() -> new InputException(
                        Place.SITE, "the soil class is missing. Give %s (--soil), or a soil profile.", ids()));
        findings.warn(
                Place.SITE,
                "soil class %s is assumed. %s Classes do not map one to one, so give this edition's own (--soil, or the key \"%s\").",
                nearest.soil().id(),
                nearest.reason(),
                edition.soilKey());
        return nearest;
    }

    /** A class under a key that no edition reads may be misspelled, or meant for an edition that reads another's. */
    private void checkKeys() {
        List<String> keys = Stream.concat(
                        Stream.of(edition.soilKey()),
                        Registry.installed().editions().stream()
                                .map(other -> other.edition().soilKey()))
                .distinct()
                .toList();
        site.getSoil().keySet().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> findings.warn(
                        Place.SITE,
                        "the soil class under \"%s\" is not used, as no installed edition reads that key. This edition reads \"%s\".",
                        key,
                        edition.soilKey()));
    }

    private void compare(SoilClass given, SoilProfile profile) {
        try {
            Classification derived = edition.classify(profile);
            if (!derived.soil().equals(given)) {
                findings.warn(
                        Place.SITE,
                        "soil class %s is used as given, but the profile gives %s. %s",
                        given.id(),
                        derived.soil().id(),
                        derived.reason());
            }
        } catch (InputException e) {
            findings.warn(
                    Place.SITE,
                    "soil class %s is used as given, and the profile cannot confirm it: %s",
                    given.id(),
                    e.problems().get(0).message());
        }
    }

    /** Of the classes given for other editions, the one with the narrowest range of velocity tells the most. */
    private Optional<Classification> nearest() {
        record Source(InstalledEdition edition, SoilClass soil) {}
        return Registry.installed().editions().stream()
                .flatMap(other ->
                        Optional.ofNullable(site.getSoil().get(other.edition().soilKey()))
                                .flatMap(id -> find(other.edition(), id))
                                .map(soil -> new Source(other, soil))
                                .stream())
                .min(Comparator.comparingDouble(
                                (Source source) -> Math.min(source.soil.mostVs(), 1e4) - source.soil.leastVs())
                        .thenComparing(source -> !source.edition.isDefault()))
                .map(source -> {
                    SoilClass from = source.soil;
                    double typical = Math.min(from.leastVs() + 150, (from.leastVs() + from.mostVs()) / 2);
                    SoilClass soil = edition.soils().stream()
                            .filter(own -> from.isSpecial() ? own.isSpecial() : own.holds(typical))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    Place.SITE,
                                    "soil %s of %s has no counterpart in this edition. Give %s (--soil, or the key \"%s\").",
                                    from.id(),
                                    source.edition.title(),
                                    ids(),
                                    edition.soilKey()));
                    return Classification.of(
                            soil, "It is the nearest to soil %s of %s.", from.id(), source.edition.title());
                });
    }

    private static Optional<SoilClass> find(Edition edition, String name) {
        return edition.soils().stream().filter(soil -> soil.isCalled(name)).findFirst();
    }

    private String ids() {
        return Texts.choices(edition.soils().stream().map(SoilClass::id).toList());
    }
}
