package cl.nazca.testing;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;

/** The reference buildings and their independent results, and small buildings written in place. */
public final class Samples {
    /** What {@link #building} gives every building: a concrete, a weightless one, and some sections. */
    private static final String CATALOG = """
            'materials': [{'id': 'G', 'kind': 'concrete', 'E': 25000, 'poisson': 0.2, 'unitWeight': 25},
                          {'id': 'M', 'kind': 'masonry', 'E': 25000, 'poisson': 0.2, 'unitWeight': 0}],
            'sections': [{'id': 'C', 'material': 'G', 'shape': 'rectangle', 'b': 0.4, 'h': 0.6},
                         {'id': 'V', 'material': 'G', 'shape': 'rectangle', 'b': 0.3, 'h': 0.5},
                         {'id': 'E', 'material': 'M', 'shape': 'general', 'A': 1000, 'I33': 0.004, 'I22': 0.001, 'J': 0.002}],
            """;

    private Samples() {}

    public static byte[] bytes(Class<?> owner, String name) {
        try (InputStream content = Objects.requireNonNull(owner.getResourceAsStream("/resources/" + name), name)) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonObject json(String name) {
        return JsonParser.parseString(new String(bytes(Samples.class, name + ".json"), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }

    public static Building reference(String name) {
        return BuildingFiles.read(name + ".json", bytes(Samples.class, name + ".json"))
                .building();
    }

    /** Copies a reference building into a folder. */
    public static Path file(Path folder, String name) throws IOException {
        return Files.write(folder.resolve(name + ".json"), bytes(Samples.class, name + ".json"));
    }

    /** A building from the keys of its JSON, with single quotes and {@code %s} for the arguments. */
    public static Building parse(String keys, Object... arguments) {
        String text = "{'format': 'nazca-building/1', " + String.format(Locale.ROOT, keys, arguments) + "}";
        return BuildingFiles.read("test.json", text.replace('\'', '"').getBytes(StandardCharsets.UTF_8))
                .building();
    }

    /** The same, with the common materials and sections. */
    public static Building building(String keys, Object... arguments) {
        return parse(CATALOG + keys, arguments);
    }

    /** One story on two columns, which fails no check but that of its drift in Y. */
    public static Building slender() {
        return building("""
                'site': {'zone': 3, 'soil': {'ds61': 'D'}}, 'category': 'II', 'system': 'rc-frames',
                'stories': [{'id': '1', 'height': 3, 'mass': {'weight': 350, 'center': [2,0], 'gyration': 1},
                  'columns': [{'id': 'A', 'at': [0,0], 'section': 'C'}, {'id': 'B', 'at': [4,0], 'section': 'C'}]}]""");
    }

    /** A case of published.json. */
    public static JsonObject published(String id) {
        return objects(json("published"), "cases").stream()
                .filter(one -> one.get("id").getAsString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static List<JsonObject> objects(JsonObject owner, String key) {
        return owner.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    public static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    /** Checks every value of a published case, within its own tolerance, against what a function gives for it. */
    public static void assertPublished(String id, ToDoubleBiFunction<String, JsonObject> actual) {
        JsonObject source = published(id);
        for (JsonObject expected : objects(source, "expected")) {
            JsonObject inputs = source.getAsJsonObject("inputs").deepCopy();
            if (expected.has("at")) {
                expected.getAsJsonObject("at").asMap().forEach(inputs::add);
            }
            double value = actual.applyAsDouble(expected.get("quantity").getAsString(), inputs);
            if (!(Math.abs(value - expected.get("value").getAsDouble())
                    <= expected.get("tolerance").getAsDouble())) {
                throw new AssertionError(id + ": got " + value + " for " + expected);
            }
        }
    }
}
