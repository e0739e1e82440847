package cl.nazca.codes;

import cl.nazca.analysis.Solution;
import cl.nazca.codes.internal.Diagnosis;
import cl.nazca.codes.internal.OfficeFile;
import cl.nazca.codes.internal.PluginFolders;
import cl.nazca.codes.internal.PluginJar;
import cl.nazca.codes.internal.Repeats;
import cl.nazca.codes.value.Clause;
import cl.nazca.model.Building;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;

/** The installed editions and providers of checks. One that is broken is reported by name, and the rest still work. */
public final class Registry {
    private static final String CHECKS = "cl.nazca.codes.checks";

    private static @Nullable Registry installed;

    private final List<InstalledEdition> editions = new ArrayList<>();
    private final List<Provider> providers = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private record Provider(Contribution source, Callable<CheckProvider> instance) {}

    private Registry() {
        addEditions();
        addProviders();
        problems.addAll(PluginFolders.problems());
        reportBrokenJars();
    }

    private void addEditions() {
        for (IConfigurationElement element : elements("cl.nazca.codes.editions")) {
            Contribution source = Contribution.of(element);
            if (!isFree(source)) {
                continue;
            }
            try {
                Edition edition = (Edition) element.createExecutableExtension("class");
                // Asked once here, so that one that cannot answer harms no list of editions later.
                Stream.of(
                                edition.soilKey(),
                                edition.soils(),
                                edition.systems(),
                                edition.options(),
                                edition.uses(),
                                edition.secondaryTypes())
                        .forEach(Objects::requireNonNull);
                editions.add(new InstalledEdition(
                        source,
                        Boolean.parseBoolean(element.getAttribute("default")),
                        Boolean.parseBoolean(element.getAttribute("study")),
                        edition));
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                problems.add(Problem.warning(
                        Place.named(source.bundle()),
                        "its edition %s does not start (%s). Reinstall or remove the bundle.",
                        source.id(),
                        cause(e).toString()));
            }
        }
    }

    private void addOfficeEditions() {
        for (Path file : PluginFolders.files(".json")) {
            Place place = Place.named(String.valueOf(file.getFileName()));
            try {
                InstalledEdition edition = OfficeFile.read(file, editions);
                if (isFree(edition.source())) {
                    editions.add(edition);
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                problems.add(Problem.warning(
                        place,
                        "this edition is left out: %s",
                        e instanceof InputException ? String.valueOf(e.getMessage()) : e));
            }
        }
    }

    /** Whether an edition's id is one that can be used. If not, that is reported. */
    private boolean isFree(Contribution source) {
        Place place = Place.named(source.bundle());
        if (!source.id().matches("[\\w.-]+")) {
            problems.add(Problem.warning(
                    place,
                    "its edition \"%s\" is left out. Give it an id of letters, digits and hyphens.",
                    source.id()));
            return false;
        }
        Optional<InstalledEdition> twin = find(source.id());
        twin.ifPresent(first -> problems.add(Problem.warning(
                place,
                "its edition %s is left out, as %s has one with that id. Remove one of the two.",
                source.id(),
                first.source().bundle())));
        return twin.isEmpty();
    }

    /** Checks that repeat an id still run: to leave them out could turn a failure into a pass. */
    private void addProviders() {
        for (IConfigurationElement element : elements(CHECKS)) {
            Contribution source = Contribution.of(element);
            providers.stream()
                    .filter(first -> first.source.id().equals(source.id()))
                    .findFirst()
                    .ifPresent(first -> problems.add(Problem.warning(
                            Place.named(source.bundle()),
                            "its checks have the id %s, as have those of %s. Both run. Give one of them another id.",
                            source.id(),
                            first.source.bundle())));
            providers.add(new Provider(source, () -> (CheckProvider) element.createExecutableExtension("class")));
        }
    }

    /** The checks of a plug-in that did not load are errors, so that no building passes for want of them. */
    private void reportBrokenJars() {
        List<PluginJar> jars =
                PluginFolders.files(".jar").stream().map(PluginJar::read).toList();
        if (jars.isEmpty()) {
            return;
        }
        Diagnosis diagnosis = new Diagnosis(jars);
        for (PluginJar jar : jars) {
            problems.addAll(Repeats.of(jar));
            diagnosis.faultAtStart(jar).ifPresent(fault -> {
                problems.add(Problem.warning(Place.named(jar.name()), "%s", fault));
                if (providers.stream()
                        .noneMatch(provider -> provider.source.bundle().equals(jar.name()))) {
                    jar.extensions(CHECKS)
                            .forEach(checks -> providers.add(new Provider(
                                    new Contribution(checks.id(), checks.title(), jar.name(), jar.version()),
                                    () -> (building, solution, assessment, findings) -> findings.add(Check.of(
                                            Clause.of(checks.id()),
                                            checks.title(),
                                            Check.Status.ERROR,
                                            Texts.format(
                                                    "The checks of the bundle %s did not run: %s",
                                                    jar.name(), fault))))));
                }
            });
        }
    }

    /** What a plug-in threw, without the wrappers of the platform. */
    private static Throwable cause(Throwable thrown) {
        Throwable inner = thrown.getCause();
        return inner != null
                        && (thrown instanceof CoreException
                                || thrown instanceof InvocationTargetException
                                || thrown instanceof ExceptionInInitializerError)
                ? cause(inner)
                : thrown;
    }

    /** What was installed when it was first asked for. */
    public static synchronized Registry installed() {
        Registry registry = installed;
        if (registry == null) {
            registry = new Registry();
            installed = registry;
            // Reading these runs their base editions, which may ask for the registry.
            registry.addOfficeEditions();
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
                Place.BUILDING, "edition \"%s\" is not installed. Install its plug-in, or choose %s.", id, ids()));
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
        providers.forEach(provider -> {
            Contribution source = provider.source;
            Findings findings = new Findings();
            try {
                provider.instance.call().review(building, solution, assessment, findings);
            } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
                findings = new Findings();
                findings.add(Check.of(
                        Clause.of(source.id()),
                        source.title(),
                        Check.Status.ERROR,
                        Texts.format(
                                "The checks of the bundle %s broke down (%s). Report this to its makers.",
                                source.bundle(), cause(e).toString())));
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
