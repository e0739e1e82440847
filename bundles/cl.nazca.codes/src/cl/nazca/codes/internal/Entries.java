package cl.nazca.codes.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.model.reading.JsonText;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** An object of an office's data file. Whatever is misspelled, repeated or of the wrong kind is an error. */
record Entries(Place place, JsonObject json) {
    static Entries parse(String text) {
        return of(Place.BUILDING, JsonText.parse(text));
    }

    private static Entries of(Place place, JsonElement element) {
        if (!element.isJsonObject()) {
            throw new InputException(place, "this must be an object. Write its keys between { and }.");
        }
        JsonObject lowered = new JsonObject();
        element.getAsJsonObject().asMap().forEach((key, value) -> {
            if (lowered.has(plain(key))) {
                throw new InputException(place, "the key \"%s\" is given twice. Keep one of them.", key);
            }
            lowered.add(plain(key), value);
        });
        return new Entries(place, lowered);
    }

    /** Keys may be in any case. */
    private static String plain(String key) {
        return key.strip().toLowerCase(Locale.ROOT);
    }

    /** This same object, if it has no other keys than these. */
    Entries only(List<String> keys) {
        for (String key : json.keySet()) {
            if (keys.stream().noneMatch(key::equalsIgnoreCase)) {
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
        return Optional.ofNullable(json.get(plain(key))).map(value -> {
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
        return Optional.ofNullable(json.get(plain(key))).map(value -> {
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
        return Optional.ofNullable(json.get(plain(key))).map(value -> of(place.part(key), value));
    }

    List<Entries> objects(String key) {
        JsonElement list = json.has(plain(key)) ? json.get(plain(key)) : new JsonArray();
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
