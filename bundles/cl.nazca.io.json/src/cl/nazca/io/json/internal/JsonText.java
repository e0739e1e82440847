package cl.nazca.io.json.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses strict JSON. Unlike Gson's own tree, it refuses a repeated key, which would drop a value unseen. */
final class JsonText {
    private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

    private JsonText() {}

    static JsonElement parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement root = value(reader);
            reader.peek();
            return root;
        } catch (EOFException e) {
            throw new InputException(
                    place(reader), "the JSON ends too soon. Close every bracket, or copy the whole file again.");
        } catch (IOException | NumberFormatException e) {
            throw new InputException(
                    place(reader),
                    "this is not valid JSON. Look just before here for a missing or extra comma, quote or bracket, a comment, or a decimal comma.");
        }
    }

    private static JsonElement value(JsonReader reader) throws IOException {
        switch (reader.peek()) {
            case BEGIN_OBJECT:
                JsonObject object = new JsonObject();
                reader.beginObject();
                while (reader.hasNext()) {
                    String key = reader.nextName();
                    if (object.has(key)) {
                        throw new InputException(
                                place(reader), "the key \"%s\" is given twice. Keep one of them.", key);
                    }
                    object.add(key, value(reader));
                }
                reader.endObject();
                return object;
            case BEGIN_ARRAY:
                JsonArray array = new JsonArray();
                reader.beginArray();
                while (reader.hasNext()) {
                    array.add(value(reader));
                }
                reader.endArray();
                return array;
            case NUMBER:
                return new JsonPrimitive(ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(reader));
            case BOOLEAN:
                return new JsonPrimitive(reader.nextBoolean());
            case NULL:
                reader.nextNull();
                return JsonNull.INSTANCE;
            default:
                return new JsonPrimitive(reader.nextString());
        }
    }

    private static Place place(JsonReader reader) {
        Matcher position = POSITION.matcher(reader.toString());
        return position.find()
                ? Place.line(Integer.parseInt(position.group(1))).part(Texts.format("column %s", position.group(2)))
                : Place.BUILDING;
    }
}
