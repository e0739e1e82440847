package cl.nazca.codes.tests.l10n;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, a sign or a string literal of Java source.
 *
 * @param text for a literal, its value
 * @param exempt whether a {@code NON-NLS} comment covers it
 */
record Token(String text, boolean isLiteral, boolean exempt) {
    private static final Pattern NEXT = Pattern.compile(
            "(?<comment>//[^\\n]*|/\\*.*?\\*/)|\"\"\"[ \\t]*\\n(?<block>(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+)\"\"\""
                    + "|\"(?<string>(?:[^\"\\\\]++|\\\\.)*+)\"|'(?:[^'\\\\]|\\\\.)++'|[\\p{L}\\d_$]+|->|\\S",
            Pattern.DOTALL);

    /** The tokens of a file. Literals that are joined by a plus sign are one. */
    static List<Token> read(String source) {
        List<Token> tokens = new ArrayList<>();
        boolean wholeFile = false;
        boolean statement = false;
        boolean inType = false;
        for (Matcher next = NEXT.matcher(source); next.find(); ) {
            if (next.group("comment") != null) {
                statement |= next.group().matches("//\\s*NON-NLS.*");
                wholeFile |= statement && !inType;
                continue;
            }
            String raw = next.group("block") != null ? next.group("block").stripIndent() : next.group("string");
            int size = tokens.size();
            if (raw == null) {
                tokens.add(new Token(next.group(), false, false));
                statement &= !next.group().equals(";");
                inType |= next.group().equals("{");
                continue;
            }
            String value = Pattern.compile("(?<!\\\\)\\\\u(\\p{XDigit}{4})")
                    .matcher(raw.replace("\\\\", "\\134"))
                    .replaceAll(
                            escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))
                                    .replace("\\", "\\134")))
                    .translateEscapes();
            if (size > 1 && tokens.get(size - 1).is("+") && tokens.get(size - 2).isLiteral) {
                tokens.remove(size - 1);
                value = tokens.remove(size - 2).text + value;
            }
            tokens.add(new Token(value, true, wholeFile || statement));
        }
        return tokens;
    }

    boolean is(String... words) {
        return !isLiteral && List.of(words).contains(text);
    }

    boolean isName() {
        return !isLiteral && Character.isJavaIdentifierStart(text.charAt(0));
    }
}
