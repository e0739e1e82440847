package cl.nazca.model.base;

/** Something wrong or doubtful in the input: its place, and a message with the cause and the remedy. */
public record Problem(Severity severity, Place place, Phrase phrase) {
    /** Only what a message quotes from a damaged file makes it longer. */
    private static final int LONGEST = 1100;

    /** An error stops the job; a warning goes with its results. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** A problem whose message is already worded. */
    public Problem(Severity severity, Place place, String message) {
        this(severity, place, Phrase.verbatim(message));
    }

    /** An error whose message is filled by {@link Texts#format}. */
    public static Problem error(Place place, String pattern, Object... arguments) {
        return new Problem(Severity.ERROR, place, Texts.later(pattern, arguments));
    }

    /** A warning whose message is filled by {@link Texts#format}. */
    public static Problem warning(Place place, String pattern, Object... arguments) {
        return new Problem(Severity.WARNING, place, Texts.later(pattern, arguments));
    }

    /** The cause and the remedy, in the current language. */
    public String message() {
        return Texts.abridged(phrase.toString(), LONGEST);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem as one line that starts with the name of its file. */
    public String in(String file) {
        return file + (place.description().isEmpty() ? ": " : ", ") + this;
    }

    @Override
    public String toString() {
        return place.description().isEmpty() ? message() : place.description() + ": " + message();
    }
}
