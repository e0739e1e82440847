package cl.nazca.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file at random. Most damage keeps the syntax, so that it reaches what lies behind the parser. */
final class Damage {
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]*+\"");
    private static final Pattern LINE = Pattern.compile("[^\n]*+\n");
    private static final String MARKS = "\"'<>&/\\{}[](),;:.=#$%+-*^ \t\r\n\0ñ";
    private static final List<String> NUMBERS = List.of(
            ("0 0 -0 -1 1 2 3 0.001 0.02 0.5 7 90 180 1e3 -1e3 1e6 1e-6 1e-12 1e14 1e300 -1e300 1e-300 1e999 2147483647"
                            + " 2147483648 99999999999999999999 1,5 1.2.3 NaN Infinity")
                    .split(" "));

    private Damage() {}

    static byte[] of(byte[] sample, Random random) {
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        do {
            text = once(text, random);
        } while (random.nextInt(3) == 0);
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String once(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
        String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
        return switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4, 5 -> replace(text, NUMBER, NUMBERS.get(random.nextInt(NUMBERS.size())), random);
            case 6, 7, 8 -> replace(text, NUMBER, any(text, NUMBER, random), random);
            case 9 -> replace(text, WORD, any(text, WORD, random), random);
            case 10, 11 -> replace(text, QUOTED, random.nextInt(6) == 0 ? "\"\"" : any(text, QUOTED, random), random);
            case 12, 13 -> replace(text, LINE, "", random);
            case 14 -> replace(text, LINE, any(text, LINE, random).repeat(1 + random.nextInt(2)), random);
            case 15 -> replace(text, random.nextBoolean() ? NUMBER : WORD, "", random);
            case 16 -> text.substring(0, at) + mark.repeat(random.nextInt(3)) + text.substring(end);
            case 17 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(end);
            case 18 -> text.substring(0, at) + (random.nextBoolean() ? mark : "9").repeat(20_000) + text.substring(at);
            default -> text.substring(0, at);
        };
    }

    private static String any(String text, Pattern kind, Random random) {
        List<MatchResult> all = kind.matcher(text).results().toList();
        return all.isEmpty() ? "" : all.get(random.nextInt(all.size())).group();
    }

    private static String replace(String text, Pattern kind, String replacement, Random random) {
        List<MatchResult> all = kind.matcher(text).results().toList();
        if (all.isEmpty()) {
            return text;
        }
        MatchResult old = all.get(random.nextInt(all.size()));
        return text.substring(0, old.start()) + replacement + text.substring(old.end());
    }
}
