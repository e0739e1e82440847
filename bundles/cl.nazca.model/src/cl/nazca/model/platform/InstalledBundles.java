package cl.nazca.model.platform;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The product's bundles: those of the framework or, where a command starts quickly without one, of the class path. */
public final class InstalledBundles {
    private InstalledBundles() {}

    /** The file at a path, in each bundle that has one. */
    public static List<URL> entries(String path) {
        Optional<Bundle[]> bundles = ofFramework();
        if (bundles.isPresent()) {
            return Stream.of(bundles.get())
                    .flatMap(bundle -> Stream.ofNullable(bundle.getEntry(path)))
                    .toList();
        }
        try {
            return Collections.list(ClassLoader.getSystemResources(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The version of a bundle, or an empty text where there is none of that name. */
    public static String version(String name) {
        Optional<Bundle[]> bundles = ofFramework();
        if (bundles.isPresent()) {
            return Stream.of(bundles.get())
                    .filter(bundle -> name.equals(bundle.getSymbolicName()))
                    .map(Bundle::getVersion)
                    .max(Comparator.naturalOrder())
                    .map(Version::toString)
                    .orElse("");
        }
        for (File jar : classPath()) {
            if (nameOf(jar).equals(name)) {
                return jar.getName().substring(name.length() + 1, jar.getName().lastIndexOf('.'));
            }
        }
        return "";
    }

    /** The jars of a quick start, each named {@code name_version.jar}. */
    public static List<File> classPath() {
        return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator))
                .map(File::new)
                .toList();
    }

    public static String nameOf(File jar) {
        return jar.getName().substring(0, Math.max(0, jar.getName().indexOf('_')));
    }

    /** This bundle is never started and so has no context. The framework, which it is wired to, has one. */
    private static Optional<Bundle[]> ofFramework() {
        if (!(InstalledBundles.class.getClassLoader() instanceof BundleReference own)) {
            return Optional.empty();
        }
        return own.getBundle().adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .map(wire -> wire.getProvider().getBundle())
                .filter(provider -> provider.getBundleId() == Constants.SYSTEM_BUNDLE_ID)
                .findFirst()
                .map(framework -> framework.getBundleContext().getBundles());
    }
}
