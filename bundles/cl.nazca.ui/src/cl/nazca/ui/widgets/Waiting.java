package cl.nazca.ui.widgets;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Does long work off the UI thread, behind a dialog that keeps the building from being edited meanwhile. */
public final class Waiting extends ProgressMonitorDialog {
    private final String title;

    public Waiting(Shell shell, String title) {
        super(shell);
        this.title = title;
    }

    /** Returns when the work ends or is cancelled. Any failure of it is thrown as an {@link InputException}. */
    public void until(boolean cancellable, IRunnableWithProgress work) {
        try {
            run(true, cancellable, monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                work.run(monitor);
            });
        } catch (InterruptedException cancelled) {
            return;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            if (!(e.getCause() instanceof CancellationException)) {
                ILog.of(Waiting.class).error(title, e.getCause());
                throw new InputException(
                        Place.BUILDING,
                        "Nazca broke down, and gives no result. Please report this, with the file: %s",
                        String.valueOf(e.getCause()));
            }
        }
    }

    @Override
    protected void configureShell(@Nullable Shell shell) {
        super.configureShell(shell);
        Objects.requireNonNull(shell).setText(title);
    }

    @Override
    protected void createCancelButton(@Nullable Composite parent) {
        super.createCancelButton(parent);
        cancel.setText(Texts.format("Cancel"));
    }
}
