package cl.nazca.advice;

import cl.nazca.analysis.Progress;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Problem;
import java.util.stream.Stream;

/** A stretch of a longer job, which tells its own task and the share of the whole that is over. */
record Stage(Progress whole, String task, double from, double to) implements Progress {
    /** The errors of a changed copy of a building, after one that tells which copy they are of. */
    static InputException explained(Problem first, InputException errors) {
        return new InputException(
                Stream.concat(Stream.of(first), errors.problems().stream()).toList());
    }

    @Override
    public void report(String detail, double share) {
        whole.report(task, from + share * (to - from));
    }
}
