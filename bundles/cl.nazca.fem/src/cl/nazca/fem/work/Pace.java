package cl.nazca.fem.work;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Spreads a job over all cores, tells how far it is, and stops every thread once one is cancelled or out of memory. */
public final class Pace {
    private final DoubleConsumer progress;
    private final double total;
    private final AtomicLong done = new AtomicLong();
    private volatile @Nullable Throwable stop;

    /**
     * Starts a job of some steps.
     *
     * @param progress hears the share done, from any thread, and may throw to stop the job
     */
    public Pace(DoubleConsumer progress, long steps) {
        this.progress = progress;
        total = Math.max(1, steps);
    }

    /** Counts some steps, which may be none, as done. It throws if the job is to stop. */
    public void advance(long steps) {
        rethrow(stop);
        try {
            progress.accept(Math.min(1, done.addAndGet(steps) / total));
        } catch (RuntimeException e) {
            stop = e;
            throw e;
        }
    }

    /** Runs some numbered tasks side by side. If any fail, it waits for the rest and throws what the first one did. */
    public void each(int count, IntConsumer task) {
        Throwable[] failures = new Throwable[count];
        IntStream.range(0, count).parallel().forEach(i -> {
            try {
                rethrow(stop);
                task.accept(i);
            } catch (RuntimeException e) {
                failures[i] = e;
            } catch (OutOfMemoryError e) {
                stop = e;
            }
        });
        rethrow(stop);
        Arrays.stream(failures).filter(Objects::nonNull).findFirst().ifPresent(Pace::rethrow);
    }

    private static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
