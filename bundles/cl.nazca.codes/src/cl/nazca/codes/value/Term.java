package cl.nazca.codes.value;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Optional;

/**
 * A quantity of a code, without its value.
 *
 * @param key its key in JSON
 * @param symbol what formulas call it
 * @param name what it is, in words
 */
public record Term(String key, String symbol, String name, Measure measure) {
    /** A pure number. */
    public Term(String key, String symbol, String name) {
        this(key, symbol, name, Measure.NONE);
    }

    /** A term whose key is its symbol. */
    public static Term of(String symbol, String name, Measure measure) {
        return new Term(symbol, symbol, name, measure);
    }

    /** A pure number whose key is its symbol. */
    public static Term of(String symbol, String name) {
        return of(symbol, name, Measure.NONE);
    }

    /** Its name in the user's language. */
    public String title() {
        return Texts.format(name);
    }

    /** The value that a {@link Formula} gives, from inputs that bear its symbols. */
    public CodeValue computed(Clause clause, String formula, CodeValue... inputs) {
        Formula parsed = Formula.parse(formula);
        List<CodeValue> list = List.of(inputs);
        return new CodeValue(
                this,
                parsed.evaluate(symbol -> CodeValue.find(list, symbol).value()),
                clause,
                Optional.of(parsed),
                "",
                list);
    }

    /**
     * A value that comes from a table, from the engineer or from the analysis.
     *
     * @param source where it comes from, in words, such as "soil C"
     * @param inputs the values that it depends on
     */
    public CodeValue given(Clause clause, double value, String source, CodeValue... inputs) {
        return new CodeValue(this, value, clause, Optional.empty(), source, List.of(inputs));
    }
}
