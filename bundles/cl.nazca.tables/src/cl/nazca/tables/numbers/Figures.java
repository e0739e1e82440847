package cl.nazca.tables.numbers;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Language;
import cl.nazca.model.base.Place;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers as spreadsheets write them. */
public final class Figures {
    /** No number has more characters. */
    public static final int LONGEST = 60;

    private static final Pattern SPACED = Pattern.compile("[+\\-−]?\\d{1,3}(\\h\\d{3})+([.,]\\d*)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MARKED = Pattern.compile("[+\\-−]?[\\d.,]*([.,])\\d+([eE][+-]?\\d+)?");

    private Figures() {}

    /** A number without the unit that follows it, and without spaces between its thousands. */
    public static String bare(String text, String unit) {
        String number = text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text;
        number = number.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        return SPACED.matcher(number).matches() ? number.replaceAll("\\h", "") : number;
    }

    /** The decimal marks that some numbers prove. 1.250 proves none, as its point could part thousands. */
    public static Set<Character> decimalMarks(Stream<String> numbers) {
        Set<Character> marks = new HashSet<>();
        numbers.forEach(number -> {
            Matcher marked = MARKED.matcher(number);
            if (marked.matches() && !DOUBTFUL.matcher(number).matches()) {
                char last = marked.group(1).charAt(0);
                boolean repeated = number.indexOf(last) != number.lastIndexOf(last);
                marks.add(repeated == (last == '.') ? ',' : '.');
            }
        });
        return marks;
    }

    /** A number such as 1.250 as the engineer would type it, given the decimal marks of those that came with it. */
    public static String settle(String number, Set<Character> marks) {
        if (marks.isEmpty() || !DOUBTFUL.matcher(number).matches()) {
            return number;
        }
        if (marks.size() > 1) {
            throw new InputException(
                    Place.BUILDING,
                    "\"%s\" can be read in two ways, and the other cells do not tell which. Copy it without a thousands mark, or with a fourth decimal.",
                    number);
        }
        char decimal = marks.iterator().next();
        return number.indexOf(decimal) < 0
                ? number.replaceAll("[.,]", "")
                : number.replace(decimal, Language.current().decimalMark());
    }
}
