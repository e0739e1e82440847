package cl.nazca.ui.plugins;

import cl.nazca.codes.Evaluation;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Outcome;
import cl.nazca.ui.widgets.Deferred;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.ViewPart;

/**
 * A plug-in's view of the results of the building on top. Contribute it to {@code org.eclipse.ui.views} with the
 * category {@code cl.nazca.ui.results} or {@code cl.nazca.ui.overview}, and it gets a tab and a menu entry.
 *
 * <p>Its widgets show only while the results are those of the building as it is. If it throws, a message that names
 * its bundle shows in their place.
 */
public abstract class ResultView extends ViewPart {
    private @Nullable Composite area;

    /** Makes the widgets, once, in a parent that has a {@link FillLayout}. */
    protected abstract void create(Composite parent);

    /** Fills the widgets. It is called on the UI thread, whenever the results or the units change. */
    protected abstract void show(Evaluation evaluation, UnitSystem units);

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        Composite stack = new Composite(parent, SWT.NONE);
        StackLayout layout = new StackLayout();
        layout.marginWidth = 4;
        layout.marginHeight = 4;
        stack.setLayout(layout);
        area = stack;
        Label notice = new Label(stack, SWT.WRAP);
        Composite content = new Composite(stack, SWT.NONE);
        content.setLayout(new FillLayout());
        Optional<String> stillborn = attempt(() -> create(content));
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        AtomicReference<List<Object>> shown = new AtomicReference<>(List.of());
        Deferred fill = new Deferred(stack, () -> {
            Optional<Evaluation> current = Documents.active(window)
                    .flatMap(document -> document.analysis().current())
                    .flatMap(Outcome::evaluation);
            List<Object> state = List.of(current, DisplayUnits.get());
            if (!state.equals(shown.getAndSet(state))) {
                Optional<String> message = stillborn.or(() -> current.isPresent()
                        ? attempt(() -> show(current.get(), DisplayUnits.get()))
                        : Optional.of(Texts.format("There are no results for the building as it is now.")));
                notice.setText(message.orElse("").replace("&", "&&"));
                layout.topControl = message.isPresent() ? notice : content;
                stack.layout(true, true);
            }
        });
        DisplayUnits.follow(stack, fill::request);
        Documents.followChanges(window, stack, fill::request);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(area).setFocus();
    }

    private Optional<String> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Optional.of(Texts.format(
                    "This view of the bundle %s broke down (%s). Report this to its makers.",
                    getSite().getPluginId(), e.toString()));
        }
    }
}
