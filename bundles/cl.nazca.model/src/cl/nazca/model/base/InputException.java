package cl.nazca.model.base;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be read or analyzed, for reasons that the engineer can mend. */
public final class InputException extends RuntimeException {
    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** One error, whose message is filled by {@link Texts#format}. */
    public InputException(Place place, String pattern, Object... arguments) {
        this(List.of(Problem.error(place, pattern, arguments)));
    }

    /** Throws the errors among the problems, if there are any. */
    public static void throwErrors(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
