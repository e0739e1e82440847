package cl.nazca.ui.start.wizard;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.ui.start.form.Entries;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spacings of a grid as the engineer types them: {@code 6 6 4}, {@code 3x6} or {@code 2x6 4,5}. */
public final class Spacings {
    private static final int MOST_BAYS = 30;
    private static final Pattern REPEATED = Pattern.compile("(\\d{1,4})x(.+)");

    private Spacings() {}

    /** The coordinates of the lines, from 0, or an {@link InputException}. */
    public static List<Double> lines(String typed) {
        List<Double> lines = new ArrayList<>(List.of(0.0));
        for (String word : typed.strip().replaceAll("\\s*[xX×*@]\\s*", "x").split("(,\\s|[\\s;])+")) {
            if (word.isEmpty()) {
                continue;
            }
            Matcher repeated = REPEATED.matcher(word);
            int count = repeated.matches() ? Integer.parseInt(repeated.group(1)) : 1;
            double spacing = Entries.within(
                    OptionalDouble.of(TypedNumbers.parse(repeated.matches() ? repeated.group(2) : word)),
                    1,
                    30,
                    Measure.LENGTH);
            if (count == 0 || lines.size() - 1 + count > MOST_BAYS) {
                throw new InputException(Place.BUILDING, "give from 1 to %s bays, as in 6 6 4 or 3x6.", MOST_BAYS);
            }
            for (int i = 0; i < count; i++) {
                lines.add(Math.rint((lines.get(lines.size() - 1) + spacing) * 1e6) / 1e6);
            }
        }
        if (lines.size() == 1) {
            throw new InputException(Place.BUILDING, "give from 1 to %s bays, as in 6 6 4 or 3x6.", MOST_BAYS);
        }
        return lines;
    }
}
