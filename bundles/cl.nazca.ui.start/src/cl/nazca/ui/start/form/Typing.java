package cl.nazca.ui.start.form;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** Carries what is typed in a field to its value: at each key in a dialog, and once it is finished in a building. */
final class Typing {
    /** The key of a control's data that tells whether a list of proposals is open on it. */
    static final String PROPOSING = "cl.nazca.ui.start.proposing";

    /** The key of a control's data that holds the last text that was put in it, and not typed. */
    static final String SHOWN = "cl.nazca.ui.start.shown";

    private final Text text;
    private final Supplier<String> value;
    private final Consumer<String> setter;
    private final Field field;
    private String known = "";
    private boolean pending;
    private boolean showing;
    private boolean entering;

    Typing(Form form, String title, Label label, Text text, Supplier<String> value, Consumer<String> setter) {
        this.text = text;
        this.value = value;
        this.setter = setter;
        field = new Field(form, title, List.of(label, text), this::show);
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                pending = true;
                if (form.isDraft()) {
                    commit();
                }
            }
        });
        // What is typed after Tab replaces the value. A click goes on to place the caret.
        text.addListener(SWT.FocusIn, event -> {
            if (!isProposing()) {
                text.selectAll();
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            if (!isProposing()) {
                finish();
            }
        });
        if (!form.isDraft()) {
            finishBeforeCommands(form);
        }
    }

    Field field() {
        return field;
    }

    /** Keys and buttons such as Save take no focus, and must not miss what stands typed. */
    private void finishBeforeCommands(Form form) {
        text.addListener(SWT.DefaultSelection, event -> finish());
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.MOD1 || event.keyCode == SWT.MOD3) {
                commit();
            } else if (event.keyCode == SWT.ESC) {
                pending = false;
                field.forgetRefusal();
                replace();
                form.entered();
            }
        });
        text.addListener(SWT.KeyUp, event -> {
            if (event.keyCode >= SWT.F1 && event.keyCode <= SWT.F12) {
                commit();
            }
        });
        Display display = text.getDisplay();
        Listener elsewhere = event -> {
            if (pending && event.widget != text && !isProposing()) {
                finish();
            }
        };
        display.addFilter(SWT.MouseDown, elsewhere);
        text.addListener(SWT.Dispose, event -> display.removeFilter(SWT.MouseDown, elsewhere));
    }

    private boolean isProposing() {
        return text.getData(PROPOSING) instanceof BooleanSupplier open && open.getAsBoolean();
    }

    private void finish() {
        commit();
        if (!text.isDisposed() && field.refusal().isEmpty()) {
            replace();
        }
    }

    private void commit() {
        if (pending) {
            pending = false;
            entering = true;
            try {
                field.enter(() -> setter.accept(text.getText().strip()));
            } finally {
                entering = false;
            }
        }
    }

    /** A value that was changed elsewhere replaces the text. What is being typed, or was refused, otherwise stays. */
    private void show() {
        if (entering) {
            known = value.get();
        } else if (!known.equals(value.get())) {
            pending = false;
            field.forgetRefusal();
            replace();
        }
    }

    private void replace() {
        known = value.get();
        if (!text.getText().equals(known)) {
            showing = true;
            text.setData(SHOWN, known);
            text.setText(known);
            text.setSelection(text.getCharCount());
            showing = false;
        }
    }
}
