package cl.nazca.io.dxf.file;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Locale;

/** Reads the text of a DXF file as records: a group of code 0, which names a type, and the groups up to the next. */
final class Groups {
    /** Lines that may stand above the first section. */
    private static final int PREAMBLE = 100;

    private static final int COMMENT = 999;

    private final String text;
    private int position;
    private int line;

    /** Whether an empty line follows each, as after line ends were converted twice. */
    private boolean doubleSpaced;

    private String nextType = "SECTION";

    /** Starts at the first section. */
    Groups(String text) {
        this.text = text;
        String before = "";
        int lineBefore = 0;
        while (position < text.length() && line < PREAMBLE) {
            String words = raw();
            if (words.equalsIgnoreCase(nextType) && code(before) == 0) {
                doubleSpaced = line == lineBefore + 2 && skipEmpty();
                return;
            } else if (!words.isEmpty()) {
                before = words;
                lineBefore = line;
            }
        }
        throw new InputException(
                Place.BUILDING,
                "this is not a DXF drawing, as it does not start with a section. Save it from the CAD program as ASCII DXF.");
    }

    int line() {
        return line;
    }

    /** The next record. Its type is EOF where the text ends. */
    Entity next() {
        Entity entity = new Entity(nextType, line);
        nextType = "EOF";
        while (!entity.is("EOF") && position < text.length()) {
            String words = filled();
            if (position >= text.length()) {
                break;
            }
            int code = code(words);
            if (code < 0) {
                throw new InputException(
                        Place.line(line),
                        "\"%s\" stands where a group code should, so a line is missing or extra. Save the drawing again from the CAD program.",
                        Texts.excerpt(words));
            }
            String value = value(code);
            if (code == 0) {
                nextType = value.toUpperCase(Locale.ROOT);
                break;
            } else if (code < COMMENT) {
                entity.add(new Entity.Group(code, value, line));
            }
        }
        return entity;
    }

    /** Only a text may be empty, and then a code follows it. */
    private String value(int code) {
        String value = spaced();
        if (!value.isEmpty()) {
            return value;
        }
        int start = position;
        int startLine = line;
        String next = filled();
        if (code == 0 || code >= 10 && code < 100 || code >= 210 && code < 240 || code(next) < 0) {
            return next;
        }
        position = start;
        line = startLine;
        return value;
    }

    private String filled() {
        String words = spaced();
        while (words.isEmpty() && position < text.length()) {
            words = spaced();
        }
        return words;
    }

    private String spaced() {
        String words = raw();
        if (doubleSpaced) {
            skipEmpty();
        }
        return words;
    }

    private boolean skipEmpty() {
        int start = position;
        if (raw().isEmpty()) {
            return true;
        }
        position = start;
        line--;
        return false;
    }

    private String raw() {
        int start = position;
        while (position < text.length() && text.charAt(position) != '\n' && text.charAt(position) != '\r') {
            position++;
        }
        String words = text.substring(start, position).replace('\u00a0', ' ').trim();
        position = Math.min(text.length(), position + (text.startsWith("\r\n", position) ? 2 : 1));
        line++;
        return words;
    }

    /** The code that a line holds, or else −1. */
    private static int code(String words) {
        int code = words.isEmpty() || words.length() > 4 ? -1 : 0;
        for (int i = 0; i < words.length() && code >= 0; i++) {
            char digit = words.charAt(i);
            code = digit >= '0' && digit <= '9' ? 10 * code + digit - '0' : -1;
        }
        return code;
    }
}
