package cl.nazca.codes.value;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** Some values in the order in which they are worked out, each under a term of its own. */
public record Values(List<CodeValue> all) {
    public Values {
        all = List.copyOf(all);
    }

    public static Values of(CodeValue... values) {
        return new Values(List.of(values));
    }

    /** These values and one more, which replaces any of the same term. */
    public Values with(CodeValue value) {
        return new Values(Stream.concat(
                        all.stream().filter(other -> !other.term().equals(value.term())), Stream.of(value))
                .toList());
    }

    public Values with(Optional<CodeValue> value) {
        return value.map(this::with).orElse(this);
    }

    /** These values and one more, unless they have one of the same term that is no smaller. */
    public Values withLarger(CodeValue value) {
        Optional<CodeValue> known = find(value.term());
        return known.isEmpty()
                ? with(value)
                : new Values(all.stream()
                        .map(other -> other == known.get() && value.value() > other.value() ? value : other)
                        .toList());
    }

    public Optional<CodeValue> find(Term term) {
        for (CodeValue value : all) {
            if (value.term().equals(term)) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    /** The value of a term that is known to be here. */
    public CodeValue get(Term term) {
        return find(term).orElseThrow(() -> new NoSuchElementException("there is no value for " + term.key()));
    }
}
