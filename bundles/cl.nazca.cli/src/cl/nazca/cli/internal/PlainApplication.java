package cl.nazca.cli.internal;

import cl.nazca.model.platform.InstalledBundles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Runs a command from the class path, with the extension registry but no framework. The launcher calls it by name. */
public final class PlainApplication {
    private PlainApplication() {}

    /** Returns the exit status. */
    public static int run(String[] arguments) throws CoreException {
        // The registry is read while the command line is parsed.
        CompletableFuture<IExtensionRegistry> registry = CompletableFuture.supplyAsync(PlainApplication::registry);
        RegistryFactory.setDefaultRegistryProvider(registry::join);
        return NazcaCommand.run(Terminal.ofProcess(), arguments);
    }

    private static IExtensionRegistry registry() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, token, null);
        for (File jar : InstalledBundles.classPath()) {
            String name = InstalledBundles.nameOf(jar);
            if (name.startsWith("cl.nazca.")) {
                try (ZipFile bundle = new ZipFile(jar)) {
                    ZipEntry descriptor = bundle.getEntry("plugin.xml");
                    if (descriptor != null) {
                        try (InputStream content = bundle.getInputStream(descriptor)) {
                            if (!registry.addContribution(
                                    content,
                                    ContributorFactorySimple.createContributor(name),
                                    false,
                                    name,
                                    null,
                                    token)) {
                                throw new IOException(jar + ": plugin.xml");
                            }
                        }
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return registry;
    }
}
