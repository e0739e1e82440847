package cl.nazca.codes.nch433.internal;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Table 6.4: Cmax over S·A0, by R. */
public final class MaxFactors {
    private static final NavigableMap<Double, Double> ROWS =
            new TreeMap<>(Map.of(2.0, 0.90, 3.0, 0.60, 4.0, 0.55, 5.5, 0.40, 6.0, 0.35, 7.0, 0.35));

    private MaxFactors() {}

    public static Optional<CodeValue> listed(Term term, Clause clause, CodeValue r) {
        return Optional.ofNullable(ROWS.get(r.value()))
                .map(factor -> term.given(clause, factor, Texts.format("R = %s", r.value()), r));
    }

    /** The factor for an R between two rows. */
    public static CodeValue interpolated(Term term, CodeValue r) {
        Map.Entry<Double, Double> below = ROWS.floorEntry(r.value());
        Map.Entry<Double, Double> above = ROWS.higherEntry(r.value());
        if (below == null || above == null) {
            throw new InputException(
                    Place.BUILDING, "table 6.4 has no Cmax for R = %s. Give an R from 2 to 7.", r.value());
        }
        String formula = String.format(
                Locale.ROOT,
                "%.2f - %.2f * (R - %.1f) / %.1f",
                below.getValue(),
                below.getValue() - above.getValue(),
                below.getKey(),
                above.getKey() - below.getKey());
        return term.computed(Clause.derived("Table 6.4"), formula, r).noting(Texts.format("interpolated"));
    }
}
