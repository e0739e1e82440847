package cl.nazca.model.base;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a problem lies.
 *
 * @param parts the words that name it, from the whole to the part; none for the whole building
 * @param story the id of its story, or empty
 * @param member the id of its member, or empty
 */
public record Place(List<Phrase> parts, String story, String member) {
    /** The building as a whole. */
    public static final Place BUILDING = named("");

    /** The site. */
    public static final Place SITE = BUILDING.part(Texts.later("site"));

    /** The settings of the analysis. */
    public static final Place SETTINGS = BUILDING.part(Texts.later("settings"));

    private static final int LONGEST = 300;

    /** A place whose description is already worded. */
    public Place(String description, String story, String member) {
        this(description.isEmpty() ? List.of() : List.of(Phrase.verbatim(description)), story, member);
    }

    /** A place outside the stories, by words that are not translated: a key, an option or the name of a file. */
    public static Place named(String description) {
        return new Place(description, "", "");
    }

    public static Place line(int number) {
        return BUILDING.part(Texts.later("line %s", number));
    }

    public static Place story(String id) {
        return new Place(List.of(Texts.later("story %s", id)), id, "");
    }

    /** Its words in the current language, such as "story 3, column C12". */
    public String description() {
        return parts.stream()
                .map(part -> Texts.abridged(part.toString(), LONGEST))
                .collect(Collectors.joining(", "));
    }

    /** A part of this place, by words that are not translated. */
    public Place part(String words) {
        return part(Phrase.verbatim(words));
    }

    /** A part of this place, such as an opening of a wall. */
    public Place part(Phrase words) {
        return new Place(Stream.concat(parts.stream(), Stream.of(words)).toList(), story, member);
    }

    /** A member of this story; its kind is an English word such as "column". */
    public Place member(String kind, String id) {
        return new Place(part(Texts.later("%s %s", Texts.later(kind), id)).parts, story, id);
    }
}
