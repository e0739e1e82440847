package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.testing.Samples;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares {@code analyze} with the expected results of the reference buildings, which OpenSees and a separate program
 * gave, within the tolerances that come with them. A value under a quarter of the largest of its kind is judged
 * against that quarter; the forces of a building with walls are judged against the largest.
 */
class ReferenceResultsTest {
    @TempDir
    Path folder;

    private final List<String> misses = new ArrayList<>();
    private JsonObject tolerances;

    static Stream<Arguments> cases() {
        return Stream.of("frame-4", "braced-6", "walls-10", "coupled-12", "dual-8")
                .flatMap(name -> Samples.objects(Samples.json("expected/" + name), "cases").stream()
                        .map(one -> Arguments.of(
                                name,
                                one.getAsJsonObject("options").entrySet().stream()
                                        .map(option -> "--" + option.getKey() + " "
                                                + option.getValue().getAsString())
                                        .collect(Collectors.joining(" ")),
                                one.get("result"))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void agrees(String name, String options, JsonObject expected) throws IOException {
        tolerances = Samples.json("expected/" + name).getAsJsonObject("tolerance");
        JsonObject actual = Run.of("analyze", Samples.file(folder, name), options, "--format json")
                .json();
        compare("weight", expected, actual, "exact", 0);
        compareRows(expected, actual, "stories", "exact", 0.25);
        for (int i = 0; i < expected.getAsJsonArray("modes").size(); i++) {
            compare(
                    "period",
                    Samples.objects(expected, "modes").get(i),
                    Samples.objects(actual, "modes").get(i),
                    i < 3 ? "global" : "story",
                    0);
        }
        for (String axis : List.of("x", "y")) {
            JsonObject wanted = expected.getAsJsonObject("directions").getAsJsonObject(axis);
            JsonObject got = actual.getAsJsonObject("directions").getAsJsonObject(axis);
            for (String key : wanted.keySet()) {
                switch (key) {
                    case "stories" -> compareRows(wanted, got, key, "story", 0.25);
                    case "elements" ->
                        compareRows(
                                wanted,
                                got,
                                key,
                                "element",
                                Samples.objects(wanted, key).stream().allMatch(row -> row.has("shear3")) ? 0.25 : 1);
                    case "minBaseShear", "maxBaseShear" -> compare(key, wanted, got, "exact", 0);
                    default -> compare(key, wanted, got, key.endsWith("Star") ? "global" : "story", 0);
                }
            }
        }
        assertEquals(List.of(), misses);
    }

    private void compareRows(JsonObject expected, JsonObject actual, String table, String kind, double share) {
        List<JsonObject> rows = Samples.objects(expected, table);
        for (JsonObject row : rows) {
            JsonObject found = Samples.objects(actual, table).stream()
                    .filter(other -> other.get("id").equals(row.get("id"))
                            && Objects.equals(other.get("story"), row.get("story")))
                    .findFirst()
                    .orElseThrow();
            for (String key : row.keySet()) {
                if (key.equals("centerOfMass")) {
                    assertArrayEquals(Samples.numbers(row.get(key)), Samples.numbers(found.get(key)), 1e-4);
                } else if (!key.equals("id") && !key.equals("story")) {
                    double largest =
                            Math.max(largest(rows, key), key.equals("excessDrift") ? 2 * largest(rows, "drift") : 0);
                    compare(key, row, found, key.equals("axial") ? key : kind, share * largest);
                }
            }
        }
    }

    private static double largest(List<JsonObject> rows, String key) {
        String family = key.replaceAll("[23]$", "");
        return rows.stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> cell.getKey().matches(family + "[23]?"))
                .mapToDouble(cell -> Math.abs(cell.getValue().getAsDouble()))
                .max()
                .orElseThrow();
    }

    private void compare(String key, JsonObject expected, JsonObject actual, String kind, double scale) {
        double wanted = expected.get(key).getAsDouble();
        double allowed = tolerances.has(kind) ? tolerances.get(kind).getAsDouble() : 0.001;
        if (!(Math.abs(actual.get(key).getAsDouble() - wanted) <= allowed * Math.max(Math.abs(wanted), scale))) {
            misses.add(expected.get("id") + " " + key + ": " + actual.get(key) + ", expected " + wanted);
        }
    }
}
