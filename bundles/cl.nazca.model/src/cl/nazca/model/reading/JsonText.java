package cl.nazca.model.reading;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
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
public final class JsonText {
    private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

    private final JsonReader reader;
    private int values;

    private JsonText(JsonReader reader) {
        this.reader = reader;
    }

    public static JsonElement parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        // The strictest mode refuses half a character, which a saved name may hold.
        reader.setStrictness(Strictness.LEGACY_STRICT);
        try {
            JsonElement root = new JsonText(reader).value(1);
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

    private JsonElement value(int depth) throws IOException {
        Limit.NESTING.check(depth, Place.BUILDING);
        values++;
        Limit.VALUES.check(values, Place.BUILDING);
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
                    object.add(key, value(depth + 1));
                }
                reader.endObject();
                return object;
            case BEGIN_ARRAY:
                JsonArray array = new JsonArray();
                reader.beginArray();
                while (reader.hasNext()) {
                    array.add(value(depth + 1));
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
                ? Place.line(Integer.parseInt(position.group(1)))
                        .part(Texts.later("column %s##of a text", position.group(2)))
                : Place.BUILDING;
    }
}
