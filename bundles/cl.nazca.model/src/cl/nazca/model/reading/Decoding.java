package cl.nazca.model.reading;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text files as people save them. */
public final class Decoding {
    private static final char END_OF_FILE = 0x1A;

    private Decoding() {}

    /** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. */
    public static String text(byte[] content) {
        String text;
        try {
            text = unicode(content)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException e) {
            boolean marked = content.length >= 3 && content[0] == -17 && content[1] == -69 && content[2] == -65;
            text = new String(content, Charset.forName("windows-1252")).substring(marked ? 3 : 0);
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        boolean closed = text.length() > start && text.charAt(text.length() - 1) == END_OF_FILE;
        return text.substring(start, text.length() - (closed ? 1 : 0));
    }

    /** UTF-16 shows in its mark, or in the zero half of its first letter. */
    private static Charset unicode(byte[] content) {
        if (content.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (content[0] == -1 && content[1] == -2 || content[0] != 0 && content[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return content[0] == -2 && content[1] == -1 || content[0] == 0 && content[1] != 0
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }
}
