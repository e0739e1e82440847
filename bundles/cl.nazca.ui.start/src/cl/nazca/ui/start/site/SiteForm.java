package cl.nazca.ui.start.site;

import cl.nazca.codes.Choice;
import cl.nazca.codes.Edition;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Option;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage.Literals;
import cl.nazca.model.Site;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.start.form.Field;
import cl.nazca.ui.start.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The fields of the page of the site, section by section. */
final class SiteForm {
    private static final int OTHER_SYSTEMS = 4;

    private final Form form;
    private final Building building;
    private final SiteFields fields;
    private final Attributes own;
    private final Attributes settings;

    SiteForm(Form form, Building building) {
        this.form = form;
        this.building = building;
        fields = new SiteFields(form, building);
        own = new Attributes(form, () -> Optional.of(building), () -> building);
        settings = new Attributes(
                form, () -> Optional.ofNullable(building.getSettings()), () -> Buildings.ownSettings(building));
    }

    void addFields() {
        form.heading(Texts.format("Site"));
        fields.commune();
        fields.zone();
        fields.soil(soil -> true);
        form.heading(Texts.format("Building"));
        own.text(Texts.format("Name"), Literals.BUILDING__NAME);
        fields.use();
        fields.category();
        fields.system(id -> building.setSystem(id.isEmpty() ? null : id));
        otherSystems();
        analysis();
        weight();
        profile();
        spectrum();
        form.heading(Texts.format("For other editions"));
        form.note(() -> Texts.format("These count only when editions are compared, or when another is chosen."));
        fields.otherSoils();
        options(false);
    }

    /** One list for each further system, and an empty one after them. */
    private void otherSystems() {
        List<String> others = building.getOtherSystems();
        IntStream.range(0, others.size() + OTHER_SYSTEMS)
                .forEach(i -> form.choice(
                                Texts.format("Other system"),
                                () -> fields.systems(Texts.format("None")),
                                () -> i < others.size() ? others.get(i) : "",
                                id -> {
                                    if (id.isEmpty()) {
                                        others.remove(i);
                                    } else if (i < others.size()) {
                                        others.set(i, id);
                                    } else {
                                        others.add(id);
                                    }
                                })
                        .when(() -> i <= others.size()));
    }

    private void analysis() {
        form.heading(Texts.format("Analysis"));
        fields.edition();
        settings.choice(
                Texts.format("Method"),
                Literals.SETTINGS__METHOD,
                Map.of("modal", Texts.format("Modal"), "static", Texts.format("Static")));
        settings.choice(
                Texts.format("Accidental torsion"),
                Literals.SETTINGS__TORSION,
                Map.of(
                        "moments",
                        Texts.format("By moments"),
                        "shift",
                        Texts.format("By shifted masses"),
                        "none",
                        Texts.format("Left out")));
        settings.choice(
                Texts.format("Combination"),
                Literals.SETTINGS__COMBINATION,
                Map.of("cqc", "CQC", "filtered", Texts.format("CQC with filtered noise")));
        form.choice(
                Texts.format("Base level"),
                this::levels,
                this::baseLevel,
                id -> Buildings.ownSettings(building)
                        .setBaseLevel(
                                id.isEmpty() ? null : building.getStories().get(Integer.parseInt(id))));
        settings.choice(
                Texts.format("Base supports"),
                Literals.SETTINGS__BASE_FIXITY,
                Map.of(
                        "fixed",
                        Texts.format("Fixed"),
                        "pinned",
                        Texts.format("Pinned"),
                        "free",
                        Texts.format("Only those that are listed")));
        settings.number(Texts.format("Mesh size"), Literals.SETTINGS__MESH, Measure.LENGTH)
                .hint(Texts.format("Automatic"));
        settings.number(Texts.format("First direction"), Literals.SETTINGS__ANGLE_X, Measure.ANGLE)
                .hint(Texts.format("Along X"));
        settings.number(Texts.format("Second direction"), Literals.SETTINGS__ANGLE_Y, Measure.ANGLE)
                .hint(Texts.format("At a right angle to the first"));
        settings.responseAndDamping();
        settings.toggle(Texts.format("The stiffness modifiers stand for cracked sections"), Literals.SETTINGS__CRACKED);
        options(true);
    }

    private List<Choice> levels() {
        List<Story> stories = building.getStories();
        return SiteFields.after(
                Texts.format("Foot of the first story"),
                IntStream.range(0, stories.size())
                        .mapToObj(i -> new Choice(
                                Integer.toString(i),
                                Texts.format("Top of story %s", stories.get(i).getId())))
                        .toList());
    }

    private String baseLevel() {
        int index = building.getStories().indexOf(Buildings.settings(building).getBaseLevel());
        return index < 0 ? "" : Integer.toString(index);
    }

    private void weight() {
        Attributes source = new Attributes(form, () -> Optional.ofNullable(building.getMassSource()), () -> {
            building.setMassSource(
                    Objects.requireNonNullElseGet(building.getMassSource(), ModelFactory.eINSTANCE::createMassSource));
            return building.getMassSource();
        });
        form.heading(Texts.format("Seismic weight"));
        own.number(Texts.format("Live load"), Literals.BUILDING__LIVE_LOAD_FRACTION, Measure.SHARE)
                .hint(Texts.format("Not given"));
        source.number(Texts.format("Self-weight factor"), Literals.MASS_SOURCE__SELF_WEIGHT, Measure.NONE)
                .hint("1");
        form.note(
                () -> source.exists() && !building.getMassSource().getPatterns().isEmpty()
                        ? Texts.format("The load patterns add their shares to these, and may bring self-weight too.")
                        : "");
        source.toggle(Texts.format("Beams weigh only between their end zones"), Literals.MASS_SOURCE__CLEAR_BEAMS);
        source.toggle(Texts.format("Weights are lumped at the joints, as in ETABS"), Literals.MASS_SOURCE__LUMPED);
    }

    private void profile() {
        Attributes profile = part(Literals.SITE__PROFILE);
        form.heading(Texts.format("Soil profile"));
        presence(Texts.format("The site has a soil profile"), profile, Literals.SITE__PROFILE);
        form.note(() -> profile.exists()
                ? Texts.format(
                        "Layers: %s. They are edited in the tables.",
                        building.getSite().getProfile().getLayers().size())
                : "");
        Stream.of(
                        profile.number(
                                Texts.format("Foundation depth"),
                                Literals.SOIL_PROFILE__FOUNDATION_DEPTH,
                                Measure.LENGTH),
                        profile.number(Texts.format("Period Tg"), Literals.SOIL_PROFILE__PERIOD, Measure.PERIOD)
                                .hint(Texts.format("From the H/V ratio")),
                        profile.toggle(Texts.format("The H/V curve has no peak"), Literals.SOIL_PROFILE__FLAT_RATIO),
                        profile.text(Texts.format("Special soil"), Literals.SOIL_PROFILE__SPECIAL)
                                .hint(Texts.format("Why it needs a study, if it does")))
                .forEach(field -> field.when(profile::exists));
    }

    private void spectrum() {
        Attributes spectrum = part(Literals.SITE__SPECTRUM);
        form.heading(Texts.format("Site spectrum"));
        presence(Texts.format("A site study replaces the code's spectrum"), spectrum, Literals.SITE__SPECTRUM);
        form.note(() -> spectrum.exists()
                ? Texts.format(
                        "Points: %s. They are edited in the tables.",
                        building.getSite().getSpectrum().getPoints().size())
                : "");
        Stream.of(
                        spectrum.number(Texts.format("Factor S"), Literals.SITE_SPECTRUM__SOIL_FACTOR, Measure.NONE),
                        spectrum.number(Texts.format("Period T0"), Literals.SITE_SPECTRUM__SOIL_PERIOD, Measure.PERIOD))
                .forEach(field -> field.hint(Texts.format("Where the soil class has none"))
                        .when(spectrum::exists));
    }

    private Attributes part(EReference ofSite) {
        Supplier<Optional<EObject>> present =
                () -> Optional.ofNullable(building.getSite()).map(site -> (EObject) site.eGet(ofSite));
        return new Attributes(form, present, () -> present.get().orElseThrow());
    }

    /** A box that gives the site a part, or takes it away with its rows. */
    private void presence(String title, Attributes part, EReference ofSite) {
        form.toggle(title, part::exists, on -> {
            Site site = Buildings.ownSite(building);
            if (on) {
                site.eSet(ofSite, EcoreUtil.create(ofSite.getEReferenceType()));
            } else {
                site.eUnset(ofSite);
            }
        });
    }

    /** The options of every installed edition, which show where they are the chosen edition's, or where they are not. */
    private void options(boolean chosen) {
        Map<String, List<InstalledEdition>> offering = new HashMap<>();
        Set<Option> all = new LinkedHashSet<>();
        for (InstalledEdition edition : Registry.installed().editions()) {
            for (Option option : edition.edition().options()) {
                List<InstalledEdition> editions = offering.computeIfAbsent(option.key(), key -> new ArrayList<>());
                if (chosen || editions.isEmpty()) {
                    all.add(option);
                }
                editions.add(edition);
            }
        }
        for (Option option : all) {
            String ids = Objects.requireNonNull(offering.get(option.key())).stream()
                    .map(InstalledEdition::id)
                    .collect(Collectors.joining(", "));
            option(option, chosen ? option.title() : option.title() + " [" + ids + "]")
                    .when(() -> chosen
                            ? fields.offered(Edition::options).contains(option)
                            : fields.offered(Edition::options).stream()
                                    .noneMatch(offered -> offered.key().equals(option.key())));
        }
    }

    private Field option(Option option, String title) {
        String usual = option.choices().get(0).id();
        Supplier<String> value = () -> Objects.requireNonNullElse(
                Buildings.settings(building).getOptions().get(option.key()), usual);
        Consumer<String> setter = id -> {
            if (id.equals(usual)) {
                Buildings.ownSettings(building).getOptions().removeKey(option.key());
            } else {
                Buildings.ownSettings(building).getOptions().put(option.key(), id);
            }
        };
        return option.choices().stream().map(Choice::id).toList().equals(List.of("off", "on"))
                ? form.toggle(title, () -> value.get().equalsIgnoreCase("on"), on -> setter.accept(on ? "on" : "off"))
                : form.choice(title, option::choices, value, setter).stacked();
    }
}
