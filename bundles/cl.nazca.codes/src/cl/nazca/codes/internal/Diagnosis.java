package cl.nazca.codes.internal;

import cl.nazca.model.base.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.osgi.container.ModuleRevisionBuilder.GenericInfo;
import org.osgi.framework.Bundle;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;

/** Tells which of some plug-ins cannot work beside the product and each other, and why, without loading them. */
public final class Diagnosis {
    private final List<Bundle> product = PluginJar.productBundles();
    private final List<PluginJar> sound = new ArrayList<>();
    private final Map<Path, String> faults = new HashMap<>();

    /** Of two jars with one name, the earlier counts. */
    public Diagnosis(List<PluginJar> jars) {
        for (PluginJar jar : jars) {
            jar.fault()
                    .or(() -> clash(jar))
                    .or(() -> unknownPoint(jar))
                    .ifPresentOrElse(fault -> faults.put(jar.file(), fault), () -> sound.add(jar));
        }
        // One that is dropped may take others with it.
        int before;
        do {
            before = sound.size();
            for (PluginJar jar : List.copyOf(sound)) {
                unmet(jar).ifPresent(fault -> {
                    faults.put(jar.file(), fault);
                    sound.remove(jar);
                });
            }
        } while (sound.size() < before);
    }

    /** The cause and the remedy, if the jar cannot work. */
    public Optional<String> fault(PluginJar jar) {
        return Optional.ofNullable(faults.get(jar.file()));
    }

    /** The same, for a jar that was in its folder when this process started, and so should be running. */
    public Optional<String> faultAtStart(PluginJar jar) {
        return fault(jar)
                .or(
                        () -> jar.loaded()
                                        .filter(bundle -> bundle.getState() != Bundle.INSTALLED)
                                        .isPresent()
                                ? Optional.empty()
                                : Optional.of(
                                        Texts.format(
                                                "it does not resolve against this version of Nazca. Get another version from its makers, or remove it.")));
    }

    private Optional<String> clash(PluginJar jar) {
        if (product.stream().anyMatch(bundle -> jar.name().equals(bundle.getSymbolicName()))) {
            return Optional.of(Texts.format("Nazca has a bundle of that name. Give the plug-in a name of its own."));
        }
        return sound.stream()
                .filter(other -> other.name().equals(jar.name()))
                .findFirst()
                .map(other -> Texts.format(
                        "%s is left out, as %s has the same name. Remove one of the two.", jar.file(), other.file()));
    }

    private static Optional<String> unknownPoint(PluginJar jar) {
        List<String> known = Stream.of(RegistryFactory.getRegistry().getExtensionPoints())
                .map(IExtensionPoint::getUniqueIdentifier)
                .filter(point -> point.startsWith("cl.nazca."))
                .sorted()
                .toList();
        return jar.extensions().stream()
                .map(PluginJar.Extension::point)
                .filter(point -> point.startsWith("cl.nazca.") && !known.contains(point))
                .findFirst()
                .map(point -> Texts.format(
                        "there is no extension point \"%s\". Use %s.",
                        point, Texts.nearest(point, known).orElse(Texts.choices(known))));
    }

    private Optional<String> unmet(PluginJar jar) {
        return jar.manifest().getRequirements().stream()
                .filter(need -> directive(need, "resolution", "mandatory").equals("mandatory")
                        && directive(need, "effective", "resolve").equals("resolve")
                        && !isMet(need))
                .findFirst()
                .map(this::explain);
    }

    private boolean isMet(GenericInfo need) {
        try {
            Filter filter = FrameworkUtil.createFilter(directive(need, "filter", "(" + need.getNamespace() + "=*)"));
            return offers(need.getNamespace()).anyMatch(filter::matches);
        } catch (InvalidSyntaxException e) {
            return false;
        }
    }

    private Stream<Map<String, Object>> offers(String namespace) {
        return Stream.concat(
                product.stream()
                        .flatMap(bundle -> bundle.adapt(BundleRevision.class).getCapabilities(namespace).stream())
                        .map(capability -> capability.getAttributes()),
                sound.stream()
                        .flatMap(jar -> jar.manifest().getCapabilities().stream())
                        .filter(capability -> capability.getNamespace().equals(namespace))
                        .map(GenericInfo::getAttributes));
    }

    private String explain(GenericInfo need) {
        String namespace = need.getNamespace();
        String filter = directive(need, "filter", namespace);
        if (namespace.equals("osgi.ee")) {
            return Texts.format(
                    "it needs another Java than version %s, which Nazca runs on. Build it for that version.",
                    Runtime.version().feature());
        }
        Matcher matcher = Pattern.compile(Pattern.quote(namespace) + "=([^)]+)").matcher(filter);
        String wanted = matcher.find() ? matcher.group(1) : filter;
        return offers(namespace).anyMatch(offer -> wanted.equals(offer.get(namespace)))
                ? Texts.format(
                        "it needs another version of %s than the one installed. Get a version of the plug-in that is built for this one.",
                        wanted)
                : Texts.format("it needs %s, which is not installed or does not work. Install that with it.", wanted);
    }

    private static String directive(GenericInfo need, String name, String otherwise) {
        return need.getDirectives().getOrDefault(name, otherwise);
    }
}
