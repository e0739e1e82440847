package cl.nazca.model.reading;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong with a file, so that one reading tells all of it. It gives up where that is too much. */
public final class Faults {
    private static final int MOST = 200;

    private final List<Problem> problems = new ArrayList<>();

    public void complain(Place place, String pattern, Object... arguments) {
        problems.add(Problem.error(place, pattern, arguments));
        if (problems.size() >= MOST) {
            throwAny();
        }
    }

    public void throwAny() {
        InputException.throwErrors(problems);
    }
}
