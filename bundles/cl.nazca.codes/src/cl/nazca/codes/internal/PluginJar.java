package cl.nazca.codes.internal;

import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A plug-in's jar, as read without running any of it.
 *
 * @param name its symbolic name or, where it has none, that of its file
 * @param fault why it cannot work, as far as the jar alone tells
 */
public record PluginJar(
        Path file,
        String name,
        String version,
        String title,
        ModuleRevisionBuilder manifest,
        List<Extension> extensions,
        Optional<String> fault) {
    /** How the launcher ends the name of its copy of each jar. */
    private static final String COPY = ".plugin.jar";

    /** One thing that it contributes to an extension point. The id may be empty. */
    public record Extension(String point, String id, String title) {}

    public static PluginJar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            Manifest manifest = jar.getManifest();
            if (manifest != null) {
                manifest.getMainAttributes().forEach((key, value) -> headers.put(key.toString(), value.toString()));
            }
            if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
                return broken(
                        file,
                        Texts.format(
                                "it is not an OSGi bundle, as its manifest has no Bundle-SymbolicName. Build it as \"nazca plugins new\" shows."));
            }
            return read(file, jar, headers);
        } catch (IOException | SecurityException e) {
            return broken(
                    file,
                    Texts.format(
                            "it cannot be read as a jar (%s). Get it again from its makers.",
                            String.valueOf(e.getMessage())));
        } catch (BundleException | IllegalArgumentException e) {
            return broken(
                    file,
                    Texts.format(
                            "its manifest is malformed (%s). Report this to its makers.",
                            String.valueOf(e.getMessage())));
        }
    }

    private static PluginJar read(Path file, JarFile jar, Map<String, String> headers)
            throws BundleException, IOException {
        ModuleRevisionBuilder manifest = OSGiManifestBuilderFactory.createBuilder(headers);
        String name = manifest.getSymbolicName();
        List<Extension> extensions = List.of();
        String fault = null;
        ZipEntry descriptor = jar.getEntry("plugin.xml");
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
            return broken(file, Texts.format("its manifest is malformed (%s). Report this to its makers.", name));
        }
        if (descriptor != null) {
            try (InputStream content = jar.getInputStream(descriptor)) {
                extensions = extensions(content);
                if (!headers.getOrDefault(Constants.BUNDLE_SYMBOLICNAME, "")
                        .matches(".*singleton\\s*:=\\s*\"?true.*")) {
                    fault = Texts.format(
                            "its plugin.xml is ignored. Add \";singleton:=true\" to its Bundle-SymbolicName.");
                }
            } catch (SAXException | ParserConfigurationException e) {
                fault = Texts.format(
                        "its plugin.xml is malformed (%s). Report this to its makers.", String.valueOf(e.getMessage()));
            }
        }
        String title = headers.getOrDefault(Constants.BUNDLE_NAME, "");
        return new PluginJar(
                file,
                name,
                manifest.getVersion().toString(),
                title.startsWith("%") ? "" : title,
                manifest,
                extensions,
                Optional.ofNullable(fault));
    }

    private static PluginJar broken(Path file, String fault) {
        return new PluginJar(
                file,
                String.valueOf(file.getFileName()),
                "",
                "",
                new ModuleRevisionBuilder(),
                List.of(),
                Optional.of(fault));
    }

    private static List<Extension> extensions(InputStream content)
            throws SAXException, ParserConfigurationException, IOException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        NodeList points = parser.parse(content).getElementsByTagName("extension");
        List<Extension> extensions = new ArrayList<>();
        for (int i = 0; i < points.getLength(); i++) {
            Element point = (Element) points.item(i);
            for (Node child = point.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (child instanceof Element element) {
                    extensions.add(new Extension(
                            point.getAttribute("point"), element.getAttribute("id"), element.getAttribute("title")));
                }
            }
        }
        return extensions;
    }

    /** What it contributes to one extension point. */
    public List<Extension> extensions(String point) {
        return extensions.stream()
                .filter(extension -> extension.point.equals(point))
                .toList();
    }

    /** The bundle that this process made of it, if it was there at the start. */
    public Optional<Bundle> loaded() {
        return bundles()
                .filter(bundle -> isPlugin(bundle)
                        && name.equals(bundle.getSymbolicName())
                        && version.equals(bundle.getVersion().toString()))
                .findFirst();
    }

    /** The bundles that come with the product. */
    public static List<Bundle> productBundles() {
        return bundles().filter(bundle -> !isPlugin(bundle)).toList();
    }

    private static boolean isPlugin(Bundle bundle) {
        return bundle.getLocation().endsWith(COPY);
    }

    private static Stream<Bundle> bundles() {
        return Stream.of(FrameworkUtil.getBundle(RegistryFactory.class)
                .getBundleContext()
                .getBundles());
    }
}
