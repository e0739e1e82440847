package cl.nazca.model.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Builds the messages that the engineer reads. Files and scripts do not use it, as it follows the language. */
public final class Texts {
    private Texts() {}

    /**
     * Translates a {@link java.util.Formatter} pattern to the current {@link Language}, and fills it. A number given to
     * {@code %s} is written by {@link #number}. Where the same English has two meanings, a note after {@code ##} tells
     * them apart, and is never shown.
     */
    public static String format(String pattern, Object... arguments) {
        if (arguments.length == 0) {
            return Language.current().translate(pattern).replace("%%", "%");
        }
        Object[] shown = arguments.clone();
        for (int i = 0; i < shown.length; i++) {
            if (shown[i] instanceof Double value) {
                shown[i] = number(value);
            }
        }
        String translated = Language.current().translate(pattern);
        return joined(translated, shown)
                .orElseGet(() -> String.format(Language.current().locale(), translated, shown));
    }

    /** A pattern that has nothing but {@code %s}, filled without a Formatter: an evaluation words thousands of them. */
    private static Optional<String> joined(String pattern, Object[] arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        int next = 0;
        for (int mark = pattern.indexOf('%'); mark >= 0; mark = pattern.indexOf('%', from)) {
            if (!pattern.startsWith("%s", mark) || next == arguments.length) {
                return Optional.empty();
            }
            text.append(pattern, from, mark).append(arguments[next++]);
            from = mark + 2;
        }
        return Optional.of(text.append(pattern, from, pattern.length()).toString());
    }

    /** The same text, worded only when it is read. It may be the argument of another. */
    public static Phrase later(String pattern, Object... arguments) {
        return new Phrase(pattern, Collections.unmodifiableList(Arrays.asList(arguments.clone())));
    }

    /** Numbers as "1.5, 2", or as "1,5; 2" where the comma is the decimal mark. */
    public static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(Texts::number)
                .collect(Collectors.joining(Language.current().listMark() + " "));
    }

    /** A number with up to five significant digits and no exponent. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
            return Double.toString(value);
        }
        if (Math.abs(value) >= 1e5 || Math.abs(value) < 1e-12) {
            return Long.toString(Math.round(value));
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', Language.current().decimalMark());
    }

    /** A number with a fixed count of decimals. */
    public static String fixed(double value, int decimals) {
        double shown = Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value;
        return String.format(Locale.ROOT, "%." + decimals + "f", shown)
                .replace('.', Language.current().decimalMark());
    }

    /** The choices as "a, b or c", cut short where they are many. */
    public static String choices(Collection<String> choices) {
        int most = 20;
        List<String> all = List.copyOf(choices);
        String mark = all.stream().anyMatch(choice -> choice.matches("(?s).*\\d,\\d.*")) ? "; " : ", ";
        if (all.size() > most) {
            return String.join(mark, all.subList(0, most)) + mark + "…";
        }
        if (all.size() < 2) {
            return String.join(mark, all);
        }
        String last = all.get(all.size() - 1);
        return format(
                last.matches("(?is)(h?o|8).*") ? "%s or %s##before the sound o" : "%s or %s",
                String.join(mark, all.subList(0, all.size() - 1)),
                last);
    }

    /** A text in lines of at most some width, broken at spaces. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (rest.length() > width && rest.lastIndexOf(' ', width) > 0) {
            int cut = rest.lastIndexOf(' ', width);
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.add(rest);
        return lines;
    }

    /** What to give in place of an unknown word: the nearest right one, or else all of them. */
    public static String suggestion(String word, Collection<String> candidates) {
        return nearest(word, candidates).map(near -> '"' + near + '"').orElseGet(() -> choices(candidates));
    }

    /** A piece of a file to quote in a message: on one line, and cut short where it is long. */
    public static String excerpt(String text) {
        int most = 60;
        return (text.length() > most ? text.substring(0, most) + "…" : text).replaceAll("\\p{Cntrl}", " ");
    }

    /** A text without its middle, where it is longer than some length. */
    static String abridged(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, most / 2) + "…" + text.substring(text.length() - most / 2);
    }

    /** The candidate that a misspelled word most likely stands for. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        return candidates.stream()
                .filter(candidate -> Math.abs(candidate.length() - word.length()) <= 3)
                .filter(candidate -> edits(word, candidate) <= (candidate.length() + 1) / 3)
                .min(Comparator.comparingInt(candidate -> edits(word, candidate)));
    }

    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
