package cl.nazca.io.etabs.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of an ETABS text model: a keyword and its words, without their quotes. */
record Statement(int line, String keyword, List<String> words) {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s\"]+|\"");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d+)([eE][-+]?\\d+)?");

    static Statement parse(int line, String text) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            words.add(word.group(1) != null ? word.group(1).replace("\"\"", "\"") : word.group());
        }
        return new Statement(line, words.get(0).toUpperCase(Locale.ROOT), List.copyOf(words.subList(1, words.size())));
    }

    String word(int index) {
        if (index >= words.size()) {
            throw new InputException(
                    Place.line(line), "this %s is cut short. Export the model from ETABS again.", keyword);
        }
        return words.get(index);
    }

    /** A word in upper case, for comparing with the format's own words. */
    String upper(int index) {
        return word(index).toUpperCase(Locale.ROOT);
    }

    /** A number with either decimal mark. ETABS writes no separator of thousands. */
    double number(int index) {
        String text = word(index);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(
                    Place.line(line),
                    "this %s has \"%s\" where a number belongs. Correct it, or export the model from ETABS again.",
                    keyword,
                    text);
        }
        return value;
    }
}
