package cl.nazca.io.json.internal;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.reading.JsonText;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON form of a building. */
public final class JsonImporter implements Importer {
    private static final Pattern VERSION =
            Pattern.compile(JsonForm.FORMAT_NAME + "([1-9]\\d{0,5})", Pattern.CASE_INSENSITIVE);

    @Override
    public Imported read(byte[] content) {
        JsonElement root = JsonText.parse(TextContent.decode(content));
        Optional<String> key = root instanceof JsonObject object
                ? object.keySet().stream()
                        .filter(JsonForm.FORMAT_KEY::equalsIgnoreCase)
                        .findFirst()
                : Optional.empty();
        if (key.isEmpty()) {
            throw new InputException(
                    Place.BUILDING,
                    "this JSON is not a building. A building is an object with \"format\": \"%s\".",
                    JsonForm.FORMAT);
        }
        JsonObject object = root.getAsJsonObject();
        JsonElement format = object.remove(key.get());
        Matcher version = VERSION.matcher(JsonValues.text(format).orElse("").strip());
        if (!version.matches()) {
            throw new InputException(
                    Place.BUILDING,
                    "its format is %s, and this Nazca reads \"%s\". Correct it, or open the file with a newer Nazca.",
                    format,
                    JsonForm.FORMAT);
        }
        JsonForm.MIGRATIONS.upgrade(object, Integer.parseInt(version.group(1)));
        return new Imported(new BuildingReader().read(object), List.of());
    }
}
