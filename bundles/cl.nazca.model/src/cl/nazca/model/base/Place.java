package cl.nazca.model.base;

/**
 * Where a problem lies.
 *
 * @param description the words that name it, such as "story 3, column C12"; empty for the whole building
 * @param story the id of its story, or empty
 * @param member the id of its member, or empty
 */
public record Place(String description, String story, String member) {
    /** The building as a whole. */
    public static final Place BUILDING = named("");

    /** A place outside the stories: a material, a key or a line of a file. */
    public static Place named(String description) {
        return new Place(description, "", "");
    }

    public static Place line(int number) {
        return named(Texts.format("line %s", number));
    }

    public static Place story(String id) {
        return new Place(Texts.format("story %s", id), id, "");
    }

    /** A part of this place, such as an opening of a wall. */
    public Place part(String words) {
        return new Place(description.isEmpty() ? words : description + ", " + words, story, member);
    }

    /** A member of this story; its kind is a word such as "column". */
    public Place member(String kind, String id) {
        return new Place(part(kind + " " + id).description, story, id);
    }
}
