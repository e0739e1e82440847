package cl.nazca.ui.start.form;

import cl.nazca.model.base.InputException;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One row of a form. */
public final class Field {
    private final Form form;
    private final List<Control> controls;
    private final Runnable show;
    private Supplier<String> title;
    private Supplier<String> hint = () -> "";
    private BooleanSupplier applies = () -> true;
    private Optional<String> refusal = Optional.empty();

    Field(Form form, String title, List<Control> controls, Runnable show) {
        this.form = form;
        this.title = () -> title;
        this.controls = controls;
        this.show = show;
    }

    /** Shows the row only while a condition holds. */
    public Field when(BooleanSupplier condition) {
        applies = condition;
        return this;
    }

    public Field titled(Supplier<String> words) {
        title = words;
        return this;
    }

    /** What a text field says faintly while it is empty. */
    public Field hint(String words) {
        return hint(() -> words);
    }

    public Field hint(Supplier<String> words) {
        hint = words;
        return this;
    }

    /** Puts a long label above its control, and gives both the whole width. */
    public Field stacked() {
        controls.forEach(control -> GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(control));
        return this;
    }

    /** The control that takes the entry. */
    public Control control() {
        return controls.get(controls.size() - 1);
    }

    /** Makes a change, or keeps the reason why it is refused. */
    void enter(Runnable change) {
        try {
            refusal = Optional.empty();
            form.apply(title.get(), change);
        } catch (InputException e) {
            refusal = Optional.of(title.get() + ": " + e.problems().get(0).message());
        }
        form.entered();
    }

    Optional<String> refusal() {
        return refusal.filter(reason -> applies.getAsBoolean());
    }

    void forgetRefusal() {
        refusal = Optional.empty();
    }

    void refresh() {
        boolean shown = applies.getAsBoolean();
        for (Control control : controls) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
        }
        if (!shown) {
            return;
        }
        if (controls.size() > 1 && controls.get(0) instanceof Label label) {
            label.setText(title.get().replace("&", "&&"));
        }
        show.run();
        if (control() instanceof Text text) {
            text.setMessage(hint.get());
            text.setBackground(refusal.isPresent() ? SwtPen.color(Colors.REFUSED) : null);
        }
    }
}
