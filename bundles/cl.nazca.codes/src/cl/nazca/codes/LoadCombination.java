package cl.nazca.codes;

import cl.nazca.codes.value.Clause;
import cl.nazca.codes.value.Term;
import cl.nazca.model.LoadKind;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Factors on the gravity loads of each kind, and on the earthquake. The earthquake acts in one direction at a time, in
 * either sense.
 */
public record LoadCombination(
        Clause clause, Design design, double dead, double live, double roofLive, double snow, double earthquake) {
    /** The kinds of load that combinations know, in the order in which they are written. */
    public static final List<LoadKind> KINDS = List.of(LoadKind.DEAD, LoadKind.LIVE, LoadKind.ROOF_LIVE, LoadKind.SNOW);

    /** The method of design that a combination serves. */
    public enum Design {
        STRENGTH,
        ALLOWABLE;

        public String title() {
            return Texts.format(this == STRENGTH ? "Strength##design" : "Allowable stress");
        }
    }

    /** What formulas call a kind of load. */
    public static Term term(LoadKind kind, Measure measure) {
        return switch (kind) {
            case DEAD -> Term.of("D", "Permanent load", measure);
            case LIVE -> Term.of("L", "Live load", measure);
            case ROOF_LIVE -> Term.of("Lr", "Roof live load", measure);
            case SNOW -> Term.of("S", "Snow load", measure);
            default -> Term.of("O", "Other load", measure);
        };
    }

    public double factor(LoadKind kind) {
        return switch (kind) {
            case DEAD -> dead;
            case LIVE -> live;
            case ROOF_LIVE -> roofLive;
            case SNOW -> snow;
            default -> 0;
        };
    }

    /** The same combination for a building that has only some kinds of load. The permanent load always stays. */
    public LoadCombination keeping(Set<LoadKind> kinds) {
        ToDoubleFunction<LoadKind> kept = kind -> kinds.contains(kind) ? factor(kind) : 0;
        return new LoadCombination(
                clause,
                design,
                dead,
                kept.applyAsDouble(LoadKind.LIVE),
                kept.applyAsDouble(LoadKind.ROOF_LIVE),
                kept.applyAsDouble(LoadKind.SNOW),
                earthquake);
    }

    public boolean isSeismic() {
        return earthquake != 0;
    }

    /** As engineers write it, such as "1.2D + L ± 1.4E". */
    public String name() {
        BiFunction<Double, String, String> product =
                (factor, symbol) -> (factor == 1 ? "" : Texts.number(factor)) + symbol;
        return gravity(product) + (isSeismic() ? " ± " + product.apply(earthquake, "E") : "");
    }

    /** Its gravity part, with each load and its factor as a function writes them. */
    String gravity(BiFunction<Double, String, String> product) {
        StringJoiner sum = new StringJoiner(" + ");
        for (LoadKind kind : KINDS) {
            if (factor(kind) != 0) {
                sum.add(product.apply(factor(kind), term(kind, Measure.NONE).symbol()));
            }
        }
        return sum.toString();
    }
}
