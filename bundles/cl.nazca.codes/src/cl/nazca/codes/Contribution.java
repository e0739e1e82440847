package cl.nazca.codes;

import cl.nazca.model.platform.InstalledBundles;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;

/** The bundle that contributes an edition or some checks, as results record it. */
public record Contribution(String id, String title, String bundle, String version) {
    static Contribution of(IConfigurationElement element) {
        String name = element.getContributor().getName();
        String version = InstalledBundles.version(name);
        String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        return new Contribution(id, Objects.requireNonNullElse(element.getAttribute("title"), id), name, version);
    }
}
