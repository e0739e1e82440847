package cl.nazca.codes.tests.l10n;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonPrimitive;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every text has its Spanish, in its own bundle or in one that the bundle requires. A comment {@code // NON-NLS} before
 * a statement, or before a file's type, marks English that no user reads. The variable {@code BUNDLES} narrows the test
 * to some bundles, as in {@code BUNDLES=report,ui.plan}.
 */
class CatalogsTest {
    private static final Map<String, BundleTexts> ALL = BundleTexts.readAll();
    private static final Pattern PLACEHOLDER = Pattern.compile("%%|%(?:(\\d+)\\$)?([\\d.]*[sdf])|%");

    @Test
    void everyTextHasItsSpanish() {
        Map<String, String> elsewhere = new HashMap<>();
        ALL.values().forEach(bundle -> elsewhere.putAll(bundle.catalog()));
        assertNone("Add to l10n/es.json", bundle -> {
            Set<String> known = bundle.translated(ALL);
            return bundle.sources().stream()
                    .flatMap(source -> source.texts().stream())
                    .filter(text -> !known.contains(text))
                    .map(text -> quoted(text) + ": " + quoted(elsewhere.getOrDefault(text, "")) + ",");
        });
    }

    @Test
    void noWidgetTakesAnEnglishLiteral() {
        assertNone(
                "Pass through Texts.format",
                bundle -> bundle.sources().stream().flatMap(source -> source.bypasses().stream()));
    }

    @Test
    void everyEntryIsUsed() {
        Set<String> metamodel = Pattern.compile("(?:name|literal|value)=\"([^\"]+)\"")
                .matcher(ALL.get("cl.nazca.model").resources())
                .results()
                .map(name -> plain(name.group(1)))
                .collect(Collectors.toSet());
        assertNone("Remove from l10n/es.json", bundle -> {
            Set<String> literals =
                    bundle.sources().stream().flatMap(SourceFile::literals).collect(Collectors.toSet());
            String resources = bundle.resources();
            return bundle.catalog().keySet().stream()
                    .filter(text ->
                            !literals.contains(text) && !metamodel.contains(plain(text)) && !resources.contains(text))
                    .map(CatalogsTest::quoted);
        });
    }

    @Test
    void placeholdersAgree() {
        assertNone(
                "Empty, or with other placeholders than the English",
                bundle -> bundle.catalog().entrySet().stream()
                        .filter(entry -> entry.getValue().isBlank()
                                || entry.getValue().contains("##")
                                || !placeholders(entry.getKey()).equals(placeholders(entry.getValue())))
                        .map(entry -> quoted(entry.getKey()) + ": " + quoted(entry.getValue())));
    }

    @Test
    void bundlesTranslateAlike() {
        assertNone(
                "Agree on one translation, or give another meaning a note as in \"Use##of a check\"",
                bundle -> bundle.catalog().entrySet().stream()
                        .flatMap(entry -> ALL.values().stream()
                                .filter(other -> !other.catalog()
                                        .getOrDefault(entry.getKey(), entry.getValue())
                                        .equals(entry.getValue()))
                                .map(other -> String.format(
                                        Locale.ROOT,
                                        "%s is %s here, and %s in %s",
                                        quoted(entry.getKey()),
                                        quoted(entry.getValue()),
                                        quoted(other.catalog().get(entry.getKey())),
                                        other.name()))));
    }

    @Test
    void catalogsAreShipped() {
        assertNone(
                "List in build.properties",
                bundle -> Stream.of("l10n", "OSGI-INF")
                        .filter(folder -> Files.exists(bundle.folder().resolve(folder)))
                        .filter(folder ->
                                !bundle.file("build.properties").matches("(?s).*[ ,=\\\\]" + folder + "/.*")));
    }

    @Test
    void extensionsHaveBothLanguages() {
        assertNone(
                "Give its key in OSGI-INF/l10n/bundle.properties and bundle_es.properties",
                bundle -> Pattern.compile("=\"%([\\w.-]+)\"")
                        .matcher(bundle.file("plugin.xml"))
                        .results()
                        .map(key -> key.group(1))
                        .filter(key -> Stream.of("bundle", "bundle_es")
                                .anyMatch(file -> bundle.file("OSGI-INF/l10n/" + file + ".properties")
                                        .lines()
                                        .noneMatch(line ->
                                                line.split("=")[0].strip().equals(key)))));
    }

    @Test
    void textsAreFoundThroughParametersAndBranches() {
        SourceFile source = new SourceFile("Sample", """
                enum Sample {
                    ONE("id", "First");
                    Sample(String id, String title) {}
                    String title() { return Texts.format(title); }
                    static void head(String key, String words) { show(Texts.format(words)); }
                    void run() {
                        head("key", kind.equals("other") ? "Yes" : "No");
                        list.add("Prose that goes astray");
                        // NON-NLS
                        script.add("puts the periods");
                        throw new IllegalStateException("only for programmers");
                    }
                }""");
        Set<SourceFile.Sink> sinks = new HashSet<>(Set.of(new SourceFile.Sink("Texts", "format", 0, -1)));
        assertTrue(source.trace(sinks));
        assertFalse(source.trace(sinks));
        assertEquals(Set.of("First", "Yes", "No", "Prose that goes astray"), source.texts());
    }

    private static void assertNone(String remedy, Function<BundleTexts, Stream<String>> faults) {
        String chosen = System.getenv().getOrDefault("BUNDLES", "");
        StringBuilder report = new StringBuilder();
        for (BundleTexts bundle : ALL.values()) {
            if (chosen.isEmpty()
                    || List.of(chosen.split(",")).contains(bundle.name().replace("cl.nazca.", ""))) {
                List<String> lines = faults.apply(bundle).distinct().toList();
                if (!lines.isEmpty()) {
                    report.append("\n== ").append(bundle.name()).append(": ").append(remedy);
                    lines.forEach(line -> report.append("\n  ").append(line));
                }
            }
        }
        if (report.length() > 5000) {
            new PrintStream(System.out, true, StandardCharsets.UTF_8).println(report);
            fail(remedy + ": the list is too long for this message, and is printed above.");
        }
        assertTrue(report.isEmpty(), report::toString);
    }

    /** Each argument with its conversion. A lone percent sign is harmless only in a text without arguments. */
    private static Set<String> placeholders(String text) {
        Set<String> found = new TreeSet<>();
        int next = 1;
        for (MatchResult match : PLACEHOLDER.matcher(text).results().toList()) {
            if (match.group(2) != null) {
                found.add((match.group(1) != null ? match.group(1) : String.valueOf(next++)) + match.group(2));
            } else if (match.group().equals("%")) {
                found.add("%");
            }
        }
        return found.equals(Set.of("%")) ? Set.of() : found;
    }

    private static String plain(String name) {
        return name.replaceAll("##.*|[ _-]", "").toLowerCase(Locale.ROOT);
    }

    private static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }
}
