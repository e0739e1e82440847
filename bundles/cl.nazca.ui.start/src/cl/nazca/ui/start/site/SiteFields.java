package cl.nazca.ui.start.site;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Commune;
import cl.nazca.codes.Edition;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.SoilClass;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Site;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.form.Field;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.start.form.Proposals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The fields that class a building under its edition, the same in the wizard and on the page of the site. */
public final class SiteFields {
    private final Form form;
    private final Building building;

    public SiteFields(Form form, Building building) {
        this.form = form;
        this.building = building;
    }

    /** The edition that a building is under, if it is installed. */
    public static Optional<InstalledEdition> installed(Building building) {
        try {
            return Optional.of(Registry.installed().chosenBy(building));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** One of the lists of the building's edition, which is empty where that is not installed. */
    public <T> List<T> offered(Function<Edition, List<T>> list) {
        return installed(building).map(InstalledEdition::edition).map(list).orElse(List.of());
    }

    public void edition() {
        form.choice(
                Texts.format("Edition"),
                this::editions,
                this::editionId,
                id -> Buildings.ownSettings(building).setEdition(id));
    }

    public Field commune() {
        Field field = form.text(
                        Texts.format("Commune"),
                        () -> Objects.requireNonNullElse(site().getCommune(), ""),
                        this::setCommune)
                .hint(Texts.format("Type to search"));
        Proposals.offer(field.control(), this::search);
        return field;
    }

    public void zone() {
        form.choice(
                Texts.format("Seismic zone"),
                () -> after(
                        listed(site().getCommune())
                                .map(commune -> Texts.format("%s, from the commune", commune.zone()))
                                .orElse(Texts.format("Not given")),
                        Stream.of("1", "2", "3")
                                .map(zone -> new Choice(zone, zone))
                                .toList()),
                () -> site().isSetZone() ? Integer.toString(site().getZone()) : "",
                id -> {
                    if (id.isEmpty()) {
                        Buildings.ownSite(building).unsetZone();
                    } else {
                        Buildings.ownSite(building).setZone(Integer.parseInt(id));
                    }
                });
    }

    public void soil(Predicate<SoilClass> allowed) {
        soil(Texts.format("Soil"), () -> installed(building).orElseThrow().edition(), allowed)
                .when(() -> installed(building).isPresent());
    }

    /** One list for each set of soil classes but that of the chosen edition. */
    public void otherSoils() {
        Registry.installed().editions().stream()
                .collect(Collectors.groupingBy(
                        edition -> edition.edition().soilKey(), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, editions) -> soil(
                                Texts.format(
                                        "Soil under %s",
                                        editions.stream()
                                                .map(InstalledEdition::title)
                                                .collect(Collectors.joining(", "))),
                                editions.get(0)::edition,
                                soil -> true)
                        .stacked()
                        .when(() ->
                                installed(building).filter(editions::contains).isEmpty()));
    }

    public void use() {
        form.choice(
                Texts.format("Use"),
                () -> after(Texts.format("Not given"), offered(Edition::uses)),
                () -> Objects.requireNonNullElse(building.getUse(), ""),
                id -> building.setUse(id.isEmpty() ? null : id));
    }

    public void category() {
        form.choice(
                Texts.format("Category"),
                () -> after(
                        building.getUse() != null ? Texts.format("From the use") : Texts.format("Not given"),
                        Category.VALUES.stream()
                                .map(category -> new Choice(category.getLiteral(), category.getLiteral()))
                                .toList()),
                () -> building.isSetCategory() ? building.getCategory().getLiteral() : "",
                id -> {
                    if (id.isEmpty()) {
                        building.unsetCategory();
                    } else {
                        building.setCategory(Category.get(id));
                    }
                });
    }

    public void system(Consumer<String> setter) {
        form.choice(
                Texts.format("System"),
                () -> systems(Texts.format("Not given")),
                () -> Objects.requireNonNullElse(building.getSystem(), ""),
                setter);
    }

    /** The systems of the edition, after an entry for none. */
    List<Choice> systems(String none) {
        return after(none, offered(Edition::systems));
    }

    static List<Choice> after(String none, List<Choice> choices) {
        return Stream.concat(Stream.of(new Choice("", none)), choices.stream()).toList();
    }

    private Site site() {
        return Objects.requireNonNullElseGet(building.getSite(), ModelFactory.eINSTANCE::createSite);
    }

    private String editionId() {
        return installed(building)
                .map(InstalledEdition::id)
                .orElse(Objects.requireNonNullElse(Buildings.settings(building).getEdition(), ""));
    }

    private List<Choice> editions() {
        List<Choice> all = new ArrayList<>();
        Registry.installed().editions().forEach(edition -> all.add(new Choice(edition.id(), edition.title())));
        if (installed(building).isEmpty()) {
            all.add(new Choice(
                    editionId(),
                    editionId().isEmpty()
                            ? Texts.format("Not given")
                            : Texts.format("%s (not installed)", editionId())));
        }
        return all;
    }

    /** Those that start with the letters come first. */
    private List<Choice> search(String letters) {
        return offered(Edition::communes).stream()
                .filter(commune -> !letters.isBlank() && commune.matches(letters))
                .sorted(Comparator.comparing((Commune commune) -> !commune.isCalled(letters))
                        .thenComparing(commune -> !new Commune(
                                        commune.name()
                                                .substring(
                                                        0,
                                                        Math.min(
                                                                letters.length(),
                                                                commune.name().length())),
                                        0,
                                        "")
                                .isCalled(letters))
                        .thenComparing(Commune::name, java.text.Collator.getInstance(Locale.forLanguageTag("es"))))
                .map(commune ->
                        new Choice(commune.name(), Texts.format("%s (zone %s)", commune.name(), commune.zone())))
                .toList();
    }

    private Optional<Commune> listed(@Nullable String name) {
        return offered(Edition::communes).stream()
                .filter(commune -> name != null && commune.isCalled(name))
                .findFirst();
    }

    /** A commune of the table takes over from a zone that was given for another place. */
    private void setCommune(String typed) {
        Optional<Commune> listed = listed(typed);
        String name = listed.map(Commune::name).orElse(typed);
        if (!name.equals(Objects.requireNonNullElse(site().getCommune(), ""))) {
            Site site = Buildings.ownSite(building);
            site.setCommune(name.isEmpty() ? null : name);
            listed.ifPresent(commune -> site.unsetZone());
        }
    }

    private Field soil(String title, Supplier<Edition> edition, Predicate<SoilClass> allowed) {
        return form.choice(
                title,
                () -> after(
                        site().getProfile() != null ? Texts.format("From the soil profile") : Texts.format("Not given"),
                        edition.get().soils().stream()
                                .filter(allowed)
                                .map(soil -> new Choice(soil.id(), soil.id() + ": " + soil.title()))
                                .toList()),
                () -> soilId(edition.get()),
                id -> {
                    if (id.isEmpty()) {
                        Buildings.ownSite(building)
                                .getSoil()
                                .removeKey(edition.get().soilKey());
                    } else {
                        Buildings.ownSite(building).getSoil().put(edition.get().soilKey(), id);
                    }
                });
    }

    private String soilId(Edition edition) {
        String given = Objects.requireNonNullElse(site().getSoil().get(edition.soilKey()), "");
        return edition.soils().stream()
                .filter(soil -> soil.isCalled(given))
                .map(SoilClass::id)
                .findFirst()
                .orElse(given);
    }
}
