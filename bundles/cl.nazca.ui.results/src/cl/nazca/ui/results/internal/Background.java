package cl.nazca.ui.results.internal;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.Wording;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Works out one thing at a time off the UI thread. Only the answer to the last request is delivered. */
final class Background {
    private final Control owner;
    private final Consumer<String> failed;
    private Optional<Job> last = Optional.empty();

    private final ISchedulingRule turn = new ISchedulingRule() {
        @Override
        public boolean contains(@Nullable ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(@Nullable ISchedulingRule other) {
            return other == this;
        }
    };

    /** @param failed is told, on the UI thread, why some work gave nothing */
    Background(Control owner, Consumer<String> failed) {
        this.owner = owner;
        this.failed = failed;
        owner.addDisposeListener(event -> cancel());
    }

    <T> void start(Supplier<T> work, Consumer<T> done) {
        cancel();
        Display display = owner.getDisplay();
        Job job = new Job(Texts.format("Working…")) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                Runnable answer = attempt(work, done);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (last.equals(Optional.of(this))) {
                            last = Optional.empty();
                            answer.run();
                        }
                    });
                }
                return org.eclipse.core.runtime.Status.OK_STATUS;
            }
        };
        last = Optional.of(job);
        job.setSystem(true);
        job.setRule(turn);
        job.schedule();
    }

    void cancel() {
        last.ifPresent(Job::cancel);
        last = Optional.empty();
    }

    private <T> Runnable attempt(Supplier<T> work, Consumer<T> done) {
        try {
            T result = work.get();
            return () -> done.accept(result);
        } catch (InputException e) {
            return () ->
                    failed.accept(e.problems().stream().map(Wording::sentence).collect(Collectors.joining("\n")));
        } catch (CancellationException e) {
            return () -> {};
        } catch (OutOfMemoryError e) {
            return () -> failed.accept(
                    Texts.format(
                            "There is not enough memory for these results. Close other buildings, or allow more with NAZCA_JAVA_OPTIONS=-Xmx8g."));
        } catch (RuntimeException e) {
            ILog.of(Background.class).error(e.toString(), e);
            return () -> failed.accept(Texts.format("These results could not be worked out: %s", e.toString()));
        }
    }
}
