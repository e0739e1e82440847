package cl.nazca.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Work that brings a control up to date. It waits until the control shows, and many requests make one run. */
public final class Deferred {
    private final Control control;
    private final Runnable work;
    private boolean pending;

    public Deferred(Control control, Runnable work) {
        this.control = control;
        this.work = work;
        Display display = control.getDisplay();
        Listener shown = event -> {
            if (pending && control.isVisible()) {
                display.asyncExec(this::flush);
            }
        };
        display.addFilter(SWT.Paint, shown);
        display.addFilter(SWT.Show, shown);
        control.addDisposeListener(event -> {
            display.removeFilter(SWT.Paint, shown);
            display.removeFilter(SWT.Show, shown);
        });
    }

    public void request() {
        pending = true;
        control.getDisplay().asyncExec(this::flush);
    }

    /** Does the work now, if it was requested and the control shows. */
    public void flush() {
        if (pending && !control.isDisposed() && control.isVisible()) {
            pending = false;
            work.run();
        }
    }
}
