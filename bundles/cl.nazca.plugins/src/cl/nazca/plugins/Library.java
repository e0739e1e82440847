package cl.nazca.plugins;

import cl.nazca.codes.internal.PluginJar;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * A third-party library that comes with the product. The list follows from the installed bundles and the jars inside
 * them; {@code licences/libraries.txt} names the licence of each.
 *
 * @param licence its SPDX id; empty if the list lacks it
 * @param files where its own notices and the text of its licence are
 */
public record Library(String name, String version, String project, String licence, List<URL> files) {
    private static final Pattern NOTICE = Pattern.compile(
            "(?i).*/(about_files/[^/]+|(licen[cs]e|notice|about|copying)[^/]*)(?<!\\.class|\\.png|\\.properties|\\.ini|\\.mappings)");

    /** All of them, by project. */
    public static List<Library> all() {
        List<String[]> rows = Folders.resource("licences/libraries.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +\\| +"))
                .toList();
        List<Library> libraries = new ArrayList<>();
        for (Bundle bundle : PluginJar.productBundles()) {
            if (!bundle.getSymbolicName().startsWith("cl.nazca.")) {
                libraries.add(of(bundle.getSymbolicName(), bundle.getVersion().toString(), rows, notices(bundle)));
                continue;
            }
            for (String entry : Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.BUNDLE_CLASSPATH), ".")
                    .split(",")) {
                java.util.regex.Matcher jar =
                        Pattern.compile("([^/]+?)(?:-(\\d[^/]*))?\\.jar$").matcher(entry.strip());
                if (jar.find()) {
                    libraries.add(of(jar.group(1), Objects.requireNonNullElse(jar.group(2), ""), rows, List.of()));
                }
            }
        }
        libraries.sort(Comparator.comparing(Library::project, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Library::name));
        return libraries;
    }

    private static Library of(String name, String version, List<String[]> rows, List<URL> notices) {
        return rows.stream()
                .filter(row -> name.matches(row[0]))
                .findFirst()
                .map(row -> new Library(
                        name,
                        version,
                        row[1],
                        row[2],
                        Stream.concat(
                                        notices.stream(),
                                        Stream.ofNullable(FrameworkUtil.getBundle(Library.class)
                                                .getEntry("licences/" + row[2] + ".txt")))
                                .toList()))
                .orElse(new Library(name, version, name, "", notices));
    }

    private static List<URL> notices(Bundle bundle) {
        return Stream.of("/", "META-INF/", "about_files/", "license/", "net/sf/jasperreports/fonts/dejavu/")
                .flatMap(folder -> Stream.ofNullable(bundle.getEntryPaths(folder)))
                .flatMap(paths -> Collections.list(paths).stream())
                .filter(path -> NOTICE.matcher("/" + path).matches())
                .sorted()
                .map(bundle::getEntry)
                .toList();
    }

    /** Its notices and its licence, as plain texts. */
    public List<String> texts() {
        return files.stream()
                .map(file -> file.getPath().matches(".*\\.html?") ? plain(Folders.text(file)) : Folders.text(file))
                .map(text -> text.replace("\r", "")
                        .replace('\f', '\n')
                        .replaceAll("^\\s*\n", "")
                        .stripTrailing())
                .distinct()
                .toList();
    }

    private static String plain(String html) {
        return html.replaceAll("(?is)<head.*?</head>", "")
                .replaceAll("\\s+", " ")
                .replaceAll("(?i)</(p|h\\d|li|pre)>|<br */?>", "\n\n")
                .replaceAll("<[^>]*>", "")
                .replace("&quot;", "\"")
                .replace("&nbsp;", " ")
                .replace("&copy;", "©")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll(" +", " ")
                .replaceAll("( ?\n ?){2,}", "\n\n")
                .strip();
    }
}
