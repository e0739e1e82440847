package cl.nazca.analysis;

/** Hears how far a long job is, from any thread. To stop the job, it throws {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    /** Shows nothing and never stops the job. */
    Progress NONE = (task, share) -> {};

    /** Tells what is being done, and the share of the whole job that is over, from 0 to 1. */
    void report(String task, double share);
}
