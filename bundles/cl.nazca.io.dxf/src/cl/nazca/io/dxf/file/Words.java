package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Caption;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.model.base.Point;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The texts of a DXF file, with their escapes and their formatting. */
final class Words {
    /** The most characters that are kept of a caption, and of a name. */
    private static final int CAPTION = 80;

    private static final int NAME = 255;

    /** The width of a usual letter, as a share of its height. */
    private static final double LETTER = 0.8;

    private static final Pattern ESCAPE = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})");
    private static final Pattern FORMATTING = Pattern.compile(
            "\\\\([\\\\{}])|\\\\[ACFHQTWcfp][^;\\\\]*;|\\\\[LlOoKk]|\\\\S([^;\\\\]*);|(\\\\[PX~])|[{}]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Words() {}

    static String name(String text) {
        return cut(plain(text), NAME);
    }

    /** Plain ASCII that reads back as a text. */
    static String escaped(String text) {
        return text.chars()
                .mapToObj(letter -> letter < ' ' || letter > '~' || "\\%^".indexOf(letter) >= 0
                        ? String.format(Locale.ROOT, "\\U+%04X", letter)
                        : Character.toString(letter))
                .collect(Collectors.joining());
    }

    /** The caption of a TEXT, an MTEXT or an attribute, unless it is blank. */
    static Optional<Caption> caption(Entity entity) {
        boolean paragraph = entity.is("MTEXT");
        String text = paragraph ? unformatted(entity) : entity.text(1);
        double height = Math.abs(entity.number(40, 0));
        double room = paragraph && entity.number(41, 0) > 0 ? entity.number(41, 0) / (LETTER * height) : CAPTION;
        String words = cut(
                plain(text.replaceAll("(?i)%%[uo]", "")
                        .replaceAll("(?i)%%c", "Ø")
                        .replaceAll("(?i)%%d", "°")
                        .replaceAll("(?i)%%p", "±")),
                (int) Math.min(CAPTION, Math.max(CAPTION / 4, room)));
        Point size = new Point(LETTER * height * words.length(), height);
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        paragraph
                                ? new Caption(middleOfParagraph(entity, size), height, words)
                                : new Caption(middleOfLine(entity, size), height, words).mapped(entity.plane()));
    }

    private static Point middleOfParagraph(Entity entity, Point size) {
        int corner = Math.max(0, Math.min(8, entity.integer(71) - 1));
        double degrees = entity.text(11).isEmpty()
                ? entity.number(50, 0)
                : Math.toDegrees(Math.atan2(entity.number(21, 0), entity.number(11, 1)));
        return Transform.of(entity.point(10), degrees, size.x(), size.y())
                .apply(new Point(1 - corner % 3, corner / 3 - 1).times(0.5));
    }

    private static Point middleOfLine(Entity entity, Point size) {
        int across = entity.integer(72);
        int up = entity.integer(entity.is("TEXT") ? 73 : 74);
        boolean aligned = (across != 0 || up != 0)
                && across != 3
                && across != 5
                && !entity.text(11).isEmpty();
        Point share = !aligned
                ? new Point(1, 1)
                : across == 4 ? Point.ORIGIN : new Point(Integer.signum(1 - across), Integer.signum(2 - up));
        return Transform.of(entity.point(aligned ? 11 : 10), entity.number(50, 0), size.x(), size.y())
                .apply(share.times(0.5));
    }

    private static String unformatted(Entity entity) {
        String whole = entity.groups().stream()
                        .filter(group -> group.code() == 3)
                        .map(Entity.Group::value)
                        .collect(Collectors.joining())
                + entity.text(1);
        return FORMATTING
                .matcher(whole)
                .replaceAll(mark -> mark.group(3) != null
                        ? " "
                        : mark.group(2) != null
                                ? Matcher.quoteReplacement(" " + mark.group(2).replaceAll("[#^]", "/"))
                                : "$1");
    }

    private static String plain(String text) {
        String unescaped = ESCAPE.matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
        return Normalizer.normalize(UNPRINTABLE.matcher(unescaped).replaceAll(" "), Normalizer.Form.NFC)
                .strip();
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
                : text;
    }
}
