package cl.nazca.model.base;

import java.util.List;

/** A text that is worded each time it is read, in the language of that moment. {@link Texts#later} makes one. */
public record Phrase(String pattern, List<Object> arguments) {
    /** Words that are the same in every language, such as the name of a file. */
    public static Phrase verbatim(String words) {
        return new Phrase("%s", List.of(words));
    }

    @Override
    public String toString() {
        return Texts.format(pattern, arguments.toArray());
    }
}
