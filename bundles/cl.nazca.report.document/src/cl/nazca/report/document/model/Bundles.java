package cl.nazca.report.document.model;

import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The installed bundles. */
public final class Bundles {
    private Bundles() {}

    /** This bundle is never started and so has no context. The registry has one. */
    public static Bundle[] installed() {
        return FrameworkUtil.getBundle(IConfigurationElement.class)
                .getBundleContext()
                .getBundles();
    }
}
