package cl.nazca.model.base;

import cl.nazca.model.Building;
import cl.nazca.model.ImportNote;
import java.util.List;

/** Reads the summary that an import left in a building. */
public final class ImportNotes {
    private ImportNotes() {}

    /** What was ignored, bears on stiffness or mass, and is not yet accepted. Any of it marks every result. */
    public static List<ImportNote> pending(Building building) {
        return building.getImportNotes().stream()
                .filter(note -> note.isBearing() && !note.isAccepted())
                .toList();
    }

    /** The subject of a note in the current language. */
    public static String subject(ImportNote note) {
        return Language.current().translate(String.valueOf(note.getSubject()));
    }

    /** A note on one line: its subject, its count, and the first of its kind. */
    public static String describe(ImportNote note) {
        return phrase(note).toString();
    }

    /** The same, worded when it is read. */
    public static Phrase phrase(ImportNote note) {
        String detail = note.getDetail();
        return Texts.later(
                "%s (%s)",
                Texts.later(String.valueOf(note.getSubject())),
                note.getCount() + (detail == null || detail.isBlank() ? "" : "; " + detail));
    }

    /** The first line of the file that a note is about. */
    public static Place place(ImportNote note) {
        return note.getLines().isEmpty()
                ? Place.BUILDING
                : Place.line(note.getLines().get(0));
    }
}
