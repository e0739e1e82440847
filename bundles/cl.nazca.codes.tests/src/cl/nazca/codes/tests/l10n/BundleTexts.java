package cl.nazca.codes.tests.l10n;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sources and the Spanish catalog of one bundle.
 *
 * @param required the names of the bundles that it requires directly
 */
record BundleTexts(
        String name, Path folder, List<SourceFile> sources, Map<String, String> catalog, List<String> required) {
    /** Every bundle of the product, with its texts traced. The command line speaks English alone. */
    static Map<String, BundleTexts> readAll() {
        Map<String, BundleTexts> bundles = new TreeMap<>();
        files(Path.of("..").toAbsolutePath().normalize(), 1).stream()
                .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                .filter(folder -> !folder.getFileName().toString().matches(".*\\.(cli|testing|tests|swtbot)"))
                .map(BundleTexts::of)
                .forEach(bundle -> bundles.put(bundle.name, bundle));
        Set<SourceFile.Sink> sinks = new HashSet<>(
                Set.of(new SourceFile.Sink("Texts", "format", 0, -1), new SourceFile.Sink("Texts", "later", 0, -1)));
        for (boolean growing = true; growing; ) {
            growing = false;
            for (BundleTexts bundle : bundles.values()) {
                for (SourceFile source : bundle.sources) {
                    growing |= source.trace(sinks);
                }
            }
        }
        return bundles;
    }

    /** The text of one of its files, or nothing where it has no such file. */
    String file(String path) {
        return read(folder.resolve(path));
    }

    /** Its catalog, and those of the bundles without which it cannot run. */
    Set<String> translated(Map<String, BundleTexts> all) {
        Set<String> known = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (Deque<String> waiting = new ArrayDeque<>(List.of(name)); !waiting.isEmpty(); ) {
            BundleTexts next = all.get(waiting.pop());
            if (next != null && seen.add(next.name)) {
                known.addAll(next.catalog.keySet());
                waiting.addAll(next.required);
            }
        }
        return known;
    }

    /** Its files that are not Java and may hold texts: tables, examples and the metamodel. */
    String resources() {
        return Stream.of("resources", "model", "examples", "plugin.xml")
                .flatMap(part -> files(folder.resolve(part), 5).stream())
                .filter(file -> file.toString().matches(".*\\.(csv|json|ecore|xml|txt)"))
                .map(BundleTexts::read)
                .collect(Collectors.joining("\n"));
    }

    private static BundleTexts of(Path folder) {
        List<SourceFile> sources = files(folder.resolve("src"), 20).stream()
                .filter(file -> file.toString().endsWith(".java"))
                .map(file -> new SourceFile(file.getFileName().toString().replace(".java", ""), read(file)))
                .toList();
        Map<String, String> catalog = new LinkedHashMap<>();
        String json = read(folder.resolve("l10n/es.json"));
        if (!json.isEmpty()) {
            JsonParser.parseString(json)
                    .getAsJsonObject()
                    .asMap()
                    .forEach((english, text) -> catalog.put(english, text.getAsString()));
        }
        Matcher header =
                Pattern.compile("Require-Bundle:(.*(\\n .*)*)").matcher(read(folder.resolve("META-INF/MANIFEST.MF")));
        List<String> required = header.find()
                ? Stream.of(header.group(1).split(","))
                        .map(entry -> entry.split(";")[0].strip())
                        .toList()
                : List.of();
        return new BundleTexts(folder.getFileName().toString(), folder, sources, catalog, required);
    }

    private static List<Path> files(Path folder, int depth) {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder, depth) : Stream.empty()) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
