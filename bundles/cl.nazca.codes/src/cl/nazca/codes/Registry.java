package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;

/** The installed editions and providers of checks. One that is broken is reported by name, and the rest still work. */
public final class Registry {
    private static @Nullable Registry installed;

    private final List<InstalledEdition> editions = new ArrayList<>();
    private final Map<Contribution, Supplier<CheckProvider>> providers = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private Registry() {
        for (IConfigurationElement element : elements("cl.nazca.codes.editions")) {
            Contribution source = Contribution.of(element);
            Optional<InstalledEdition> twin = find(source.id());
            if (twin.isPresent()) {
                problems.add(Problem.warning(
                        Place.named(source.bundle()),
                        "its edition %s is left out, as the bundle %s has one with that id. Remove one of the two.",
                        source.id(),
                        twin.get().source().bundle()));
                continue;
            }
            try {
                Edition edition = (Edition) element.createExecutableExtension("class");
                // Asked once here, so that one that cannot answer harms no list of editions later.
                Stream.of(edition.soilKey(), edition.soils(), edition.systems(), edition.options())
                        .forEach(Objects::requireNonNull);
                editions.add(new InstalledEdition(
                        source,
                        Boolean.parseBoolean(element.getAttribute("default")),
                        Boolean.parseBoolean(element.getAttribute("study")),
                        edition));
            } catch (CoreException | RuntimeException | LinkageError e) {
                problems.add(Problem.warning(
                        Place.named(source.bundle()),
                        "its edition %s does not start (%s). Reinstall or remove the bundle.",
                        source.id(),
                        e.toString()));
            }
        }
        for (IConfigurationElement element : elements("cl.nazca.codes.checks")) {
            providers.put(Contribution.of(element), () -> {
                try {
                    return (CheckProvider) element.createExecutableExtension("class");
                } catch (CoreException e) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            });
        }
    }

    /** What was installed when it was first asked for. */
    public static synchronized Registry installed() {
        Registry registry = installed;
        if (registry == null) {
            registry = new Registry();
            installed = registry;
        }
        return registry;
    }

    /** The editions that work, in their order. */
    public List<InstalledEdition> editions() {
        return Collections.unmodifiableList(editions);
    }

    /** Why any contribution was left out. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    public Optional<InstalledEdition> find(String id) {
        return editions.stream()
                .filter(edition -> edition.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The edition with an id, or an {@link InputException} that lists those installed. */
    public InstalledEdition get(String id) {
        return find(id).orElseThrow(() -> new InputException(
                Place.BUILDING, "edition \"%s\" is not installed. Install its bundle, or choose %s.", id, ids()));
    }

    /** The edition that a building names, or else the default one. */
    public InstalledEdition chosenBy(Building building) {
        String id = Buildings.settings(building).getEdition();
        return id != null
                ? get(id)
                : editions.stream()
                        .filter(InstalledEdition::isDefault)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                Place.BUILDING,
                                "no edition is chosen, and the default one is not installed. Choose %s.",
                                ids()));
    }

    List<Evaluation.Review> review(Building building, Solution solution, Assessment assessment) {
        List<Evaluation.Review> reviews = new ArrayList<>();
        providers.forEach((source, provider) -> {
            Findings findings = new Findings();
            try {
                provider.get().review(building, solution, assessment, findings);
            } catch (RuntimeException | LinkageError e) {
                findings = new Findings();
                findings.add(Check.of(
                        Clause.of(source.id()),
                        source.title(),
                        Check.Status.ERROR,
                        Texts.format(
                                "The checks of the bundle %s broke down (%s). Report this to its makers.",
                                source.bundle(), e.toString())));
            }
            reviews.add(new Evaluation.Review(source, findings));
        });
        return reviews;
    }

    void checkOptions(Building building, Findings findings) {
        Set<String> known = editions.stream()
                .flatMap(edition -> edition.edition().options().stream())
                .map(Option::key)
                .collect(Collectors.toCollection(TreeSet::new));
        for (String key : Buildings.settings(building).getOptions().keySet()) {
            if (!known.contains(key)) {
                findings.warn(
                        Place.named("settings"),
                        "no installed edition has the option \"%s\", so it has no effect. Use %s.",
                        key,
                        Texts.nearest(key, known).orElse(Texts.choices(known)));
            }
        }
    }

    private String ids() {
        return editions.isEmpty()
                ? Texts.format("one after installing it")
                : Texts.choices(editions.stream().map(InstalledEdition::id).toList());
    }

    /** By their order; the product's own come first among equals, so that a firm's bundle cannot displace one. */
    private static List<IConfigurationElement> elements(String point) {
        Comparator<IConfigurationElement> own = Comparator.comparing(
                element -> !element.getContributor().getName().startsWith("cl.nazca."));
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .sorted(own.thenComparingInt(Registry::order)
                        .thenComparing(element -> element.getContributor().getName()))
                .toList();
    }

    private static int order(IConfigurationElement element) {
        String order = String.valueOf(element.getAttribute("order"));
        return order.matches("\\d{1,9}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
    }
}
