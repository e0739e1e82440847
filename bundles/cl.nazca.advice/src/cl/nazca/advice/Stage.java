package cl.nazca.advice;

import cl.nazca.analysis.Progress;

/** A stretch of a longer job, which tells its own task and the share of the whole that is over. */
record Stage(Progress whole, String task, double from, double to) implements Progress {
    @Override
    public void report(String detail, double share) {
        whole.report(task, from + share * (to - from));
    }
}
