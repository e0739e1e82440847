package cl.nazca.report.table;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.Measure;
import java.util.Optional;

/** What a table holds in one place. */
public sealed interface Cell {
    /** Nothing. */
    Cell EMPTY = new Text("");

    /** Words, which no output may take for anything else. */
    record Text(String text) implements Cell {}

    /** The name of a row whose numbers all measure one thing, and its key for scripts. */
    record Label(String key, String name, Measure measure) implements Cell {}

    /**
     * A number in internal units.
     *
     * @param withUnit whether it shows its unit, because no heading does
     * @param source its derivation, where it has one
     */
    record Quantity(double value, Measure measure, boolean withUnit, Optional<CodeValue> source) implements Cell {}

    static Cell of(Object text) {
        return new Text(text.toString());
    }

    static Cell of(double value, Measure measure) {
        return new Quantity(value, measure, false, Optional.empty());
    }

    /** A value under a heading that has its unit. */
    static Cell bare(Optional<CodeValue> value) {
        return value.<Cell>map(known -> new Quantity(known.value(), known.term().measure(), false, value))
                .orElse(EMPTY);
    }

    /** A value that shows its own unit. */
    static Cell withUnit(Optional<CodeValue> value) {
        return value.<Cell>map(known -> new Quantity(known.value(), known.term().measure(), true, value))
                .orElse(EMPTY);
    }

    /** The label of a row of values of one term. */
    static Cell label(Term term) {
        return new Label(term.key(), term.title() + " " + term.symbol(), term.measure());
    }
}
