package cl.nazca.codes.internal;

import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds the file extensions, and the ids of sections and views, that a plug-in claims and another bundle has too. */
public final class Repeats {
    // NON-NLS
    private static final Map<String, String> KEYS = Map.of(
            "cl.nazca.io.importers", "extensions",
            "cl.nazca.io.exporters", "extensions",
            "cl.nazca.report.document.sections", "id",
            "org.eclipse.ui.views", "id");

    private Repeats() {}

    public static List<Problem> of(PluginJar jar) {
        List<Problem> problems = new ArrayList<>();
        new TreeMap<>(KEYS).forEach((point, attribute) -> {
            Map<String, List<String>> claims = new TreeMap<>();
            for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(point)) {
                Stream.ofNullable(element.getAttribute(attribute))
                        .flatMap(keys ->
                                Stream.of(keys.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*")))
                        .forEach(key -> claims.computeIfAbsent(key, first -> new ArrayList<>())
                                .add(element.getContributor().getName()));
            }
            claims.forEach((key, bundles) -> {
                if (bundles.remove(jar.name()) && !bundles.isEmpty()) {
                    problems.add(Problem.warning(
                            Place.named(jar.name()),
                            "it gives \"%s\" to %s, as %s does, so one may hide the other. Change one of the two.",
                            key,
                            point,
                            bundles.get(0)));
                }
            });
        });
        return problems;
    }
}
