package cl.nazca.io;

import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Place;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
        Charset charset = StandardCharsets.UTF_8;
        if (content.length >= 2 && (content[0] == -1 && content[1] == -2 || content[0] != 0 && content[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (content.length >= 2
                && (content[0] == -2 && content[1] == -1 || content[0] == 0 && content[1] != 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            text = new String(content, Charset.forName("windows-1252"));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
