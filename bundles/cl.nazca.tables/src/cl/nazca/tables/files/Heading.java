package cl.nazca.tables.files;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.UnitNames;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The heading of a column.
 *
 * @param text all of it
 * @param name that without its unit
 * @param unit empty where it has none
 */
public record Heading(String text, String name, String unit) {
    /** The heading of a column that goes on with a text that is too long for the one before it. */
    public static final String CONTINUED = "…";

    private static final int LONGEST = 200;
    private static final Set<String> REMARKS = Set.of(
            "remarks", "notes", "comments", "description", "observaciones", "notas", "comentarios", "descripcion");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(.+?)(?:,\\s*|\\s+)(\\S+)");
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Reads a name, with any unit in brackets after it. */
    public static Heading of(String cell) {
        String text = Value.trimmed(cell.substring(0, Math.min(LONGEST, cell.length())));
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\n', ' ');
        Matcher parts = WITH_UNIT.matcher(plain);
        return parts.matches()
                ? new Heading(text, parts.group(1), parts.group(2).strip())
                : new Heading(text, plain, plain.contains("%") ? "%" : "");
    }

    /** A name without case, accents, spaces or punctuation. */
    public static String key(String name) {
        return NOISE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** This heading as one of some known names with its unit, which may lack its brackets. */
    public Optional<Heading> among(Set<String> keys) {
        if (isRemark()) {
            return Optional.empty();
        }
        if (keys.contains(key(name)) && (unit.isEmpty() || UnitNames.isUnit(unit) || !keys.contains(key(text)))) {
            return Optional.of(this);
        }
        Matcher parts = BEFORE_UNIT.matcher(text);
        if (keys.contains(key(text))) {
            return Optional.of(new Heading(text, text, ""));
        }
        return parts.matches() && keys.contains(key(parts.group(1))) && UnitNames.isUnit(parts.group(2))
                ? Optional.of(new Heading(text, parts.group(1), parts.group(2)))
                : Optional.empty();
    }

    /** Whether its column is the engineer's own, and is not read. */
    public boolean isRemark() {
        return text.startsWith("#") || REMARKS.contains(key(text));
    }

    /**
     * What the numbers under it are multiplied by to be in the internal unit.
     *
     * @param usual the heading to suggest where its unit is not known
     */
    public BigDecimal factor(Measure measure, Place place, String usual) {
        return unit.isEmpty() || unit.equals("-")
                ? BigDecimal.ONE
                : UnitNames.factor(unit, measure).orElseThrow(() -> unknownUnit(place, usual));
    }

    public InputException unknownUnit(Place place, String usual) {
        return new InputException(
                place,
                "the unit \"%s\" is not known for this column. Convert its values, and head it \"%s\".",
                Texts.excerpt(unit),
                usual);
    }
}
