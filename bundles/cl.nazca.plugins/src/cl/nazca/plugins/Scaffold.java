package cl.nazca.plugins;

import cl.nazca.codes.Registry;
import cl.nazca.codes.internal.PluginJar;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Writes the Maven project of a new plug-in: the example of the manual, under the firm's own names. */
public final class Scaffold {
    /** The name of the example's bundle and package. */
    public static final String EXAMPLE = "com.example.acme";

    private static final String SOURCES = "src/main/java/com/example/acme/";
    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            "META-INF/MANIFEST.MF",
            "src/main/resources/plugin.xml",
            SOURCES + "FirmEdition.java",
            SOURCES + "FirmChecks.java");

    /** The libraries whose types the API uses. */
    private static final Pattern LIBRARIES = Pattern.compile(
            "org\\.eclipse\\.(emf\\.(common|ecore)|jdt\\.annotation|swt\\.(gtk|win32|cocoa)\\..*|jface|ui\\.workbench|core\\.(runtime|commands)|equinox\\.(common|registry))");

    private Scaffold() {}

    /**
     * Writes the project into a folder that is new or empty.
     *
     * @param name the bundle's symbolic name, whose last part is also the id of its edition
     * @return the id of its edition
     */
    public static String write(Path folder, String name) {
        if (!name.matches("[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)+")
                || name.length() > 60
                || Stream.of(name.split("\\.")).anyMatch(Scaffold::isReserved)
                || name.matches("(cl\\.nazca|java)\\..*")) {
            throw new InputException(
                    Place.named("--id"),
                    "\"%s\" cannot name a plug-in. Give a Java package of your own in lower case, such as cl.myfirm.criteria.",
                    name);
        }
        String edition = name.substring(name.lastIndexOf('.') + 1);
        Registry.installed()
                .find(edition)
                .filter(taken -> !taken.source().bundle().equals(name))
                .ifPresent(taken -> {
                    throw new InputException(
                            Place.named("--id"),
                            "its last part is the id of its edition, and %s is taken. Choose another.",
                            edition);
                });
        String[] present = folder.toFile().list();
        if (present == null ? Files.exists(folder) : present.length > 0) {
            throw new InputException(Place.named(folder.toString()), "this is not an empty folder. Name a new one.");
        }
        String version = FrameworkUtil.getBundle(Scaffold.class).getVersion().toString();
        for (String file : FILES) {
            String text = Pattern.compile("com\\.example\\.acme|acme|Acme")
                    .matcher(Folders.resource("template/" + file))
                    .replaceAll(found -> switch (found.group()) {
                        case "acme" -> edition;
                        case "Acme" -> edition.substring(0, 1).toUpperCase(Locale.ROOT) + edition.substring(1);
                        default -> name;
                    })
                    .replace("@VERSION@", version)
                    .replace("@DEPENDENCIES@", dependencies(version))
                    .replace(
                            "@HOME@",
                            System.getProperty("nazca.home", "")
                                    .replace("&", "&amp;")
                                    .replace("<", "&lt;"));
            Folders.write(folder.resolve(file.replace(EXAMPLE.replace('.', '/'), name.replace('.', '/'))), text);
        }
        return edition;
    }

    private static boolean isReserved(String word) {
        // NON-NLS
        return List.of(
                        ("abstract assert boolean break byte case catch char class const continue default do double else enum "
                                        + "extends false final finally float for goto if implements import instanceof int interface long "
                                        + "native new null package private protected public return short static strictfp super switch "
                                        + "synchronized this throw throws transient true try void volatile while")
                                .split(" "))
                .contains(word);
    }

    /** The installed jars of the API, which is what Nazca's bundles export with a version, and of its libraries. */
    private static String dependencies(String version) {
        return PluginJar.productBundles().stream()
                .filter(bundle -> bundle.getSymbolicName().startsWith("cl.nazca.")
                        ? String.valueOf(bundle.getHeaders("").get(Constants.EXPORT_PACKAGE))
                                .contains("version=")
                        : LIBRARIES.matcher(bundle.getSymbolicName()).matches())
                .sorted(Comparator.comparing(Bundle::getSymbolicName))
                .map(bundle -> String.format(
                        Locale.ROOT,
                        "    <dependency>%n      <groupId>nazca</groupId><artifactId>%1$s</artifactId><version>%2$s</version>%n"
                                + "      <scope>system</scope><systemPath>${nazca.home}/plugins/%1$s_%2$s.jar</systemPath>%n    </dependency>",
                        bundle.getSymbolicName(),
                        bundle.getVersion().toString().replace(version, "${nazca.version}")))
                .collect(Collectors.joining(System.lineSeparator()));
    }
}
