package cl.nazca.model.reading;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text files as people save them. */
public final class Decoding {
    private static final char END_OF_FILE = 0x1A;

    private static final Pattern UTF_8_SEQUENCE =
            Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}|\\xEF\\xBB\\xBF");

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
            text = legacy(content);
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        boolean closed = text.length() > start && text.charAt(text.length() - 1) == END_OF_FILE;
        return text.substring(start, text.length() - (closed ? 1 : 0));
    }

    /** Windows-1252, but for the accents and signs that are plainly UTF-8, as where two editors have had a file. */
    private static String legacy(byte[] content) {
        Charset windows = Charset.forName("windows-1252");
        StringBuilder text = new StringBuilder(content.length);
        Matcher sequence = UTF_8_SEQUENCE.matcher(new String(content, StandardCharsets.ISO_8859_1));
        int done = 0;
        while (sequence.find()) {
            text.append(new String(content, done, sequence.start() - done, windows))
                    .append(new String(
                            content, sequence.start(), sequence.group().length(), StandardCharsets.UTF_8));
            done = sequence.end();
        }
        return text.append(new String(content, done, content.length - done, windows))
                .toString();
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
