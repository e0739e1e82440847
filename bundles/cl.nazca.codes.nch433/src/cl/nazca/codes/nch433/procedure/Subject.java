package cl.nazca.codes.nch433.procedure;

import cl.nazca.analysis.Floor;
import cl.nazca.analysis.Solution;
import cl.nazca.codes.Amendments;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Commune;
import cl.nazca.codes.Findings;
import cl.nazca.codes.Option;
import cl.nazca.codes.SoilClass;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Diaphragm;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Settings;
import cl.nazca.model.Site;
import cl.nazca.model.SiteSpectrum;
import cl.nazca.model.Slab;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One building under one edition, with its zone, soil class, category and systems settled. */
public final class Subject {

    private final RuleBasedEdition edition;
    private final Building building;
    private final Site site;
    private final Settings settings;
    private final Optional<Solution> solution;
    private final Findings findings = new Findings();
    private final Amendments amendments;
    private final int zone;
    private final Classification classification;
    private final Category category;
    private final List<String> systems;

    /** A direction of analysis: its id, {@code x} or {@code y}, and its unit vector. */
    public record Direction(String id, Point vector) {}

    Subject(RuleBasedEdition edition, Building building, Optional<Solution> solution, Amendments amendments) {
        this.edition = edition;
        this.amendments = amendments;
        this.building = building;
        this.site = Objects.requireNonNullElseGet(building.getSite(), ModelFactory.eINSTANCE::createSite);
        this.settings = Buildings.settings(building);
        this.solution = solution;
        List<Problem> errors = new ArrayList<>();
        Optional<Integer> foundZone = attempt(errors, () -> edition.hasZones() ? findZone() : 0);
        Optional<Classification> foundSoil =
                attempt(errors, () -> new SoilChoice(edition, site, findings).classification());
        Optional<Category> foundCategory = attempt(errors, this::findCategory);
        Optional<List<String>> foundSystems = attempt(errors, this::findSystems);
        edition.options().forEach(option -> attempt(errors, () -> option.in(building)));
        attempt(errors, this::directions);
        InputException.throwErrors(errors);
        zone = foundZone.orElseThrow();
        classification = foundSoil.orElseThrow();
        category = foundCategory.orElseThrow();
        systems = foundSystems.orElseThrow();
    }

    private Subject(Subject original, Classification classification) {
        this.edition = original.edition;
        this.building = original.building;
        this.site = original.site;
        this.settings = original.settings;
        this.solution = original.solution;
        this.amendments = original.amendments;
        this.zone = original.zone;
        this.classification = classification;
        this.category = original.category;
        this.systems = original.systems;
    }

    /** The same building on another soil, with findings of its own. */
    public Subject on(SoilClass soil) {
        return new Subject(this, Classification.of(soil, ""));
    }

    /** A value that was read from one of the edition's tables, or the office's own in its place. */
    public CodeValue tabulated(CodeValue value) {
        return amendments.apply(value, new Amendments.Row(zone, soil(), category, systems));
    }

    /** The same for the row of one of the building's systems. */
    public CodeValue tabulated(CodeValue value, String system) {
        return amendments.apply(value, new Amendments.Row(zone, soil(), category, List.of(system)));
    }

    public Building building() {
        return building;
    }

    /** The stories above the base level, from which 3.1.11 counts them. */
    public List<Story> stories() {
        List<Story> all = building.getStories();
        return all.subList(all.indexOf(settings.getBaseLevel()) + 1, all.size());
    }

    /** The slabs of a story, counted from the lowest. */
    public List<Slab> slabs(int story) {
        return Buildings.plan(building.getStories().get(story)).getSlabs();
    }

    /** Whether a story of the solved building ends in a diaphragm, rigid or of slabs that stretch. */
    public boolean hasDiaphragm(int story) {
        return solution.orElseThrow().floors().get(story).rigid()
                || !slabs(story).isEmpty();
    }

    /** Whether every floor above the base level is rigid in its plane. */
    public boolean hasRigidFloors() {
        return solution.map(
                        solved -> solved.floors().stream().skip(solved.base()).allMatch(Floor::rigid))
                .orElseGet(() -> stories().stream().allMatch(story -> story.getDiaphragm() == Diaphragm.RIGID));
    }

    public Site site() {
        return site;
    }

    public Settings settings() {
        return settings;
    }

    /** The solved structure. There is none where only a spectrum is asked for. */
    public Optional<Solution> solution() {
        return solution;
    }

    public Findings findings() {
        return findings;
    }

    public int zone() {
        return zone;
    }

    public Classification classification() {
        return classification;
    }

    /** The id of its soil class. */
    public String soil() {
        return classification.soil().id();
    }

    public Optional<SiteSpectrum> siteSpectrum() {
        return Optional.ofNullable(site.getSpectrum());
    }

    public Category category() {
        return category;
    }

    /** The category, as the edition calls it. */
    public String categoryLabel() {
        return edition.label(category);
    }

    /** The ids of its structural systems, the main one first. The edition has them all. */
    public List<String> systems() {
        return systems;
    }

    /** What the edition calls one of its systems. */
    public String systemTitle(String id) {
        return edition.systems().stream()
                .filter(system -> system.id().equals(id))
                .findFirst()
                .orElseThrow()
                .title();
    }

    /** What the edition calls the building's systems. */
    public String systemTitles() {
        return systems.stream().map(this::systemTitle).collect(Collectors.joining("; "));
    }

    /** Whether the engineer has turned on an option, and the edition offers it. */
    public boolean isOn(Option option) {
        return edition.options().contains(option) && option.in(building).equals("on");
    }

    public List<Direction> directions() {
        Point first = Point.direction(settings.getAngleX());
        Point second = settings.isSetAngleY()
                ? Point.direction(settings.getAngleY())
                : Point.direction(settings.getAngleX() + 90);
        if (Math.abs(first.cross(second)) < 1e-3) {
            throw new InputException(
                    Place.SETTINGS,
                    "the two directions of analysis are parallel. Change \"angleY\", or leave it out for a right angle.");
        }
        return List.of(new Direction("x", first), new Direction("y", second));
    }

    private int findZone() {
        String name = site.getCommune();
        Optional<Commune> commune = name == null
                ? Optional.empty()
                : edition.communes().stream()
                        .filter(known -> known.isCalled(name))
                        .findFirst();
        if (site.isSetZone()) {
            if (site.getZone() < 1 || site.getZone() > 3) {
                throw new InputException(Place.SITE, "the zone is %s. Give 1, 2 or 3.", site.getZone());
            }
            commune.filter(known -> known.zone() != site.getZone())
                    .ifPresent(known -> findings.warn(
                            Place.SITE,
                            "zone %s is used as given, but this edition's table puts %s in zone %s.",
                            site.getZone(),
                            known.name(),
                            known.zone()));
            return site.getZone();
        }
        if (name == null) {
            throw new InputException(
                    Place.SITE, "the seismic zone is missing. Give the zone (--zone) or the commune (--commune).");
        }
        Commune found = commune.orElseThrow(() -> new InputException(
                Place.SITE,
                "\"%s\" is not in this edition's table of communes. %sGive the zone, from the code's maps.",
                name,
                Texts.nearest(
                                name,
                                edition.communes().stream().map(Commune::name).toList())
                        .map(near -> Texts.format("If you mean %s, write that. ", near))
                        .orElse("")));
        if (!found.caution().isEmpty()) {
            findings.warn(Place.SITE, "%s is taken in zone %s. %s", found.name(), found.zone(), found.caution());
        }
        return found.zone();
    }

    private Category findCategory() {
        String use = building.getUse();
        Optional<Category> byUse = use == null ? Optional.empty() : edition.categoryOf(use);
        if (use != null && byUse.isEmpty() && !edition.uses().isEmpty()) {
            throw new InputException(
                    Place.BUILDING, "the use \"%s\" is not known. Give %s.", use, choices(use, edition.uses()));
        }
        if (!building.isSetCategory()) {
            return byUse.orElseThrow(() -> new InputException(
                    Place.BUILDING,
                    "the category is missing. Give I, II, III or IV (--category), or the use (--use)."));
        }
        byUse.filter(other -> other != building.getCategory())
                .ifPresent(other -> findings.warn(
                        Place.BUILDING,
                        "category %s is used as given, but the use \"%s\" belongs to category %s.",
                        building.getCategory(),
                        String.valueOf(use),
                        other));
        return building.getCategory();
    }

    private List<String> findSystems() {
        List<String> known = edition.systems().stream().map(Choice::id).toList();
        if (building.getSystem() == null) {
            throw new InputException(
                    Place.BUILDING,
                    "the structural system is missing. Choose one (--system with %s).",
                    Texts.choices(known));
        }
        List<String> ids = Stream.concat(Stream.of(building.getSystem()), building.getOtherSystems().stream())
                .map(id -> id.strip().toLowerCase(Locale.ROOT))
                .toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new InputException(
                        Place.BUILDING,
                        "this edition has no system \"%s\". Give %s.",
                        id,
                        choices(id, edition.systems()));
            }
        }
        return ids;
    }

    private static String choices(String given, List<Choice> choices) {
        List<String> ids = choices.stream().map(Choice::id).toList();
        return Texts.nearest(given, ids).orElse(Texts.choices(ids));
    }

    private static <T> Optional<T> attempt(List<Problem> errors, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            errors.addAll(e.problems());
            return Optional.empty();
        }
    }
}
