package cl.nazca.ui.tables.internal.grid;

import cl.nazca.model.base.Problem;
import cl.nazca.report.table.TableText;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.widgets.Icons;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;

/** The lines under a grid that say what a cell is for, what is wrong with it, or why an entry was refused. */
public final class Footnote {
    private final Composite area;
    private final Label sign;
    private final Label words;
    private boolean held;

    /** Adds it to a parent that has a grid layout. */
    public Footnote(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        sign = new Label(area, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .hint(16, 16)
                .applyTo(sign);
        words = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(words);
    }

    public Control control() {
        return area;
    }

    public void say(String text) {
        set(Optional.empty(), text);
    }

    /** Says what an edit did. It outlasts the move of the cursor that comes with it. */
    public void report(String text) {
        held = false;
        say(text);
        hold();
    }

    void show(Problem problem) {
        set(Optional.of(icon(problem)), Wording.sentence(problem));
    }

    /** Says why an entry was not taken. */
    void refuse(Problem problem) {
        held = false;
        show(problem);
        hold();
    }

    static Image icon(Problem problem) {
        return Icons.image(Footnote.class, problem.isError() ? "error" : "warning");
    }

    private void hold() {
        held = true;
        // Until the engineer next does something.
        Display display = area.getDisplay();
        Listener release = new Listener() {
            @Override
            public void handleEvent(@Nullable Event event) {
                held = false;
                display.removeFilter(SWT.KeyDown, this);
                display.removeFilter(SWT.MouseDown, this);
            }
        };
        display.asyncExec(() -> {
            display.addFilter(SWT.KeyDown, release);
            display.addFilter(SWT.MouseDown, release);
        });
    }

    private void set(Optional<Image> image, String text) {
        String shown = TableText.printable(text).replace("&", "&&");
        if (!held && !shown.equals(words.getText())) {
            sign.setImage(image.orElse(null));
            words.setText(shown);
            area.getParent().layout(new Control[] {words});
        }
    }
}
