package cl.nazca.codes.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An object of an office's data file. Whatever is misspelled, repeated or of the wrong kind is an error. */
record Entries(Place place, JsonObject json) {
    private static final int DEEPEST = 8;

    static Entries parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try (reader) {
            JsonElement root = read(reader, 0);
            reader.peek();
            return of(Place.BUILDING, root);
        } catch (IOException | JsonParseException e) {
            java.util.regex.Matcher line = Pattern.compile("line (\\d+)").matcher(reader.toString());
            throw new InputException(
                    line.find() ? Place.line(Integer.parseInt(line.group(1))) : Place.BUILDING,
                    "this is not valid JSON. Check its commas, quotes and brackets, and write decimals with a point.");
        }
    }

    private static JsonElement read(JsonReader reader, int depth) throws IOException {
        if (depth < DEEPEST && reader.peek() == JsonToken.BEGIN_OBJECT) {
            JsonObject object = new JsonObject();
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (object.has(key)) {
                    throw new InputException(Place.named(key), "this key is given twice. Keep one.");
                }
                object.add(key, read(reader, depth + 1));
            }
            reader.endObject();
            return object;
        }
        if (depth < DEEPEST && reader.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            reader.beginArray();
            while (reader.hasNext()) {
                array.add(read(reader, depth + 1));
            }
            reader.endArray();
            return array;
        }
        return JsonParser.parseReader(reader);
    }

    private static Entries of(Place place, JsonElement element) {
        if (!element.isJsonObject()) {
            throw new InputException(place, "this must be an object. Write its keys between { and }.");
        }
        return new Entries(place, element.getAsJsonObject());
    }

    /** This same object, if it has no other keys than these. */
    Entries only(List<String> keys) {
        for (String key : json.keySet()) {
            if (!keys.contains(key)) {
                throw new InputException(
                        place,
                        "the key \"%s\" is not known. Use %s.",
                        key,
                        Texts.nearest(key, keys).orElse(Texts.choices(keys)));
            }
        }
        return this;
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(json.get(key)).map(value -> {
            if (!value.isJsonPrimitive() || value.getAsString().isBlank()) {
                throw new InputException(place.part(key), "this must be a text. Write it between quotes.");
            }
            return value.getAsString().strip();
        });
    }

    /** A text that must be one of some choices, in any case. */
    Optional<String> choice(String key, List<String> choices) {
        return text(key)
                .map(given -> choices.stream()
                        .filter(choice -> choice.equals(given))
                        .findFirst()
                        .or(() ->
                                choices.stream().filter(given::equalsIgnoreCase).findFirst())
                        .orElseThrow(() -> new InputException(
                                place.part(key), "\"%s\" is not known here. Give %s.", given, Texts.choices(choices))));
    }

    /** A number from one bound to another. */
    Optional<Double> number(String key, double least, double most) {
        return Optional.ofNullable(json.get(key)).map(value -> {
            if (!(value instanceof JsonPrimitive number
                    && number.isNumber()
                    && number.getAsDouble() >= least
                    && number.getAsDouble() <= most)) {
                throw new InputException(
                        place.part(key), "this must be a number from %s to %s, without quotes.", least, most);
            }
            return value.getAsDouble();
        });
    }

    Optional<Entries> object(String key) {
        return Optional.ofNullable(json.get(key)).map(value -> of(place.part(key), value));
    }

    List<Entries> objects(String key) {
        JsonElement list = json.has(key) ? json.get(key) : new JsonArray();
        if (!(list instanceof JsonArray array)) {
            throw new InputException(place.part(key), "this must be a list. Write its items between [ and ].");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> of(place.part(key + " " + (i + 1)), array.get(i)))
                .toList();
    }

    InputException missing(String key) {
        return new InputException(place, "the key \"%s\" is missing. Add it.", key);
    }
}
