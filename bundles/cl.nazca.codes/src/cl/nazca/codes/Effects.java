package cl.nazca.codes;

import cl.nazca.codes.value.CodeValue;
import cl.nazca.codes.value.Term;
import cl.nazca.model.LoadKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One force or moment under each kind of gravity load, with its sign, and under the design earthquake in each
 * direction, without one.
 */
public record Effects(Term term, Map<LoadKind, CodeValue> gravity, List<CodeValue> seismic) {
    /** Which extreme of a combination is wanted. */
    public enum Extreme {
        LEAST,
        LARGEST,
        /** The largest without its sign. */
        SIZE
    }

    /** The extreme over some combinations and all directions. Its formula is the combination that gives it. */
    public CodeValue envelope(List<LoadCombination> combinations, Extreme extreme) {
        int direction = 0;
        for (int i = 1; i < seismic.size(); i++) {
            direction = seismic.get(i).value() > seismic.get(direction).value() ? i : direction;
        }
        double quake = seismic.get(direction).value();
        return under(
                Collections.max(combinations, Comparator.comparingDouble(combination -> {
                    double sum = 0;
                    for (Map.Entry<LoadKind, CodeValue> load : gravity.entrySet()) {
                        sum += combination.factor(load.getKey())
                                * load.getValue().value();
                    }
                    return (extreme == Extreme.SIZE ? Math.abs(sum) : extreme == Extreme.LEAST ? -sum : sum)
                            + combination.earthquake() * quake;
                })),
                direction,
                extreme);
    }

    /** The extreme under one combination, with the earthquake in one direction. */
    public CodeValue under(LoadCombination combination, int direction, Extreme extreme) {
        List<CodeValue> inputs = new ArrayList<>();
        LoadCombination.KINDS.stream()
                .filter(kind -> combination.factor(kind) != 0)
                .map(gravity::get)
                .forEach(inputs::add);
        String formula = combination.gravity(Effects::product);
        formula = extreme == Extreme.SIZE ? "abs(" + formula + ")" : formula;
        if (combination.isSeismic()) {
            CodeValue quake = seismic.get(direction);
            inputs.add(quake);
            formula += (extreme == Extreme.LEAST ? " - " : " + ")
                    + product(combination.earthquake(), quake.term().symbol());
        }
        return term.computed(combination.clause(), formula, inputs.toArray(CodeValue[]::new));
    }

    /** The same with more permanent load, such as the weight of a footing. */
    public Effects withDead(CodeValue added) {
        CodeValue dead = gravity.get(LoadKind.DEAD);
        Map<LoadKind, CodeValue> loads = new EnumMap<>(gravity);
        loads.put(
                LoadKind.DEAD,
                dead.term()
                        .computed(
                                added.clause(),
                                "D0 + " + added.term().symbol(),
                                dead.as(Term.of("D0", "Permanent load from the structure", term.measure())),
                                added));
        return new Effects(term, loads, seismic);
    }

    private static String product(double factor, String symbol) {
        return factor == 1 ? symbol : factor + " * " + symbol;
    }
}
