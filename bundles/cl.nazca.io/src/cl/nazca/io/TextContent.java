package cl.nazca.io;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import cl.nazca.model.reading.Decoding;
import java.util.List;

/** Decodes text files as people save them. */
public final class TextContent {
    private TextContent() {}

    /** The lines of a file, whatever ends them. */
    public static List<String> lines(byte[] content) {
        List<String> lines =
                decode(content).lines().limit(Limit.ROWS.most() + 1L).toList();
        Limit.ROWS.check(lines.size(), Place.BUILDING);
        return lines;
    }

    /** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. */
    public static String decode(byte[] content) {
        return Decoding.text(content);
    }
}
