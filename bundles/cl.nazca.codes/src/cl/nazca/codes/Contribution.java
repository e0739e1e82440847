package cl.nazca.codes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The bundle that contributes an edition or some checks, as results record it. */
public record Contribution(String id, String title, String bundle, String version) {
    static Contribution of(IConfigurationElement element) {
        String name = element.getContributor().getName();
        BundleContext context =
                FrameworkUtil.getBundle(IConfigurationElement.class).getBundleContext();
        String version = Arrays.stream(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .map(Bundle::getVersion)
                .max(Comparator.naturalOrder())
                .map(Version::toString)
                .orElse("");
        String id = Objects.requireNonNullElse(element.getAttribute("id"), "");
        return new Contribution(id, Objects.requireNonNullElse(element.getAttribute("title"), id), name, version);
    }
}
