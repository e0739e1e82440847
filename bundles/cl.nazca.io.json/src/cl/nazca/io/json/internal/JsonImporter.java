package cl.nazca.io.json.internal;

import cl.nazca.io.Imported;
import cl.nazca.io.Importer;
import cl.nazca.io.TextContent;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;

/** Reads the JSON form of a building. */
public final class JsonImporter implements Importer {
    @Override
    public Imported read(byte[] content) {
        JsonElement root = JsonText.parse(TextContent.decode(content));
        if (!(root instanceof JsonObject object) || !object.has(JsonForm.FORMAT_KEY)) {
            throw new InputException(
                    Place.BUILDING,
                    "this JSON is not a building. A building is an object with \"format\": \"%s\".",
                    JsonForm.FORMAT);
        }
        JsonElement format = object.remove(JsonForm.FORMAT_KEY);
        if (!format.equals(new JsonPrimitive(JsonForm.FORMAT))) {
            throw new InputException(
                    Place.BUILDING,
                    "its format is %s, and this Nazca reads \"%s\". Correct it, or open the file with a newer Nazca.",
                    format,
                    JsonForm.FORMAT);
        }
        return new Imported(new BuildingReader().read(object), List.of());
    }
}
