package cl.nazca.codes.value;

import cl.nazca.model.base.Texts;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A number with its clause, its formula and the values put into it. {@link Term} makes them.
 *
 * @param value in the internal unit of its measure; always finite
 * @param source where it comes from or when its formula holds, in words; may be empty where it has a formula
 */
public record CodeValue(
        Term term, double value, Clause clause, Optional<Formula> formula, String source, List<CodeValue> inputs) {
    public CodeValue {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(term.symbol() + " of " + clause + " is not a number");
        }
        inputs = List.copyOf(inputs);
    }

    /** The same value and derivation under another term, for a formula that calls it so. */
    public CodeValue as(Term other) {
        return new CodeValue(other, value, clause, formula, source, inputs);
    }

    /** The same value with a remark, such as the range in which its formula holds. */
    public CodeValue noting(String remark) {
        return new CodeValue(term, value, clause, formula, remark, inputs);
    }

    /** Its formula in symbols or, where it has none, its source. */
    public String expression() {
        return formula.map(parsed -> parsed.write(symbol -> symbol)).orElse(source);
    }

    /** Its formula with the numbers put in, in internal units; empty where it has none. */
    public String substitution() {
        return formula.map(parsed -> parsed.write(symbol -> {
                    double input = find(inputs, symbol).value;
                    return input < 0 ? "(" + Texts.number(input) + ")" : Texts.number(input);
                }))
                .orElse("");
    }

    /** The clauses behind it, at any depth, that were not read in the code's own text. */
    public Set<Clause> caveats() {
        return caveats(List.of(this));
    }

    /** The same for many values, which may share inputs. */
    public static Set<Clause> caveats(Collection<CodeValue> values) {
        Set<Clause> caveats = new LinkedHashSet<>();
        Set<CodeValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<CodeValue> waiting = new ArrayDeque<>(values);
        while (!waiting.isEmpty()) {
            CodeValue next = waiting.pop();
            if (seen.add(next)) {
                waiting.addAll(next.inputs);
                if (!next.clause.isCertain()) {
                    caveats.add(next.clause);
                }
            }
        }
        return caveats;
    }

    static CodeValue find(List<CodeValue> inputs, String symbol) {
        for (CodeValue input : inputs) {
            if (input.term.symbol().equals(symbol)) {
                return input;
            }
        }
        throw new IllegalArgumentException("the formula has no input called " + symbol);
    }
}
