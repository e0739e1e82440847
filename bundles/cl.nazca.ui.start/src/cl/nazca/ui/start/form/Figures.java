package cl.nazca.ui.start.form;

import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A text of figures with their meanings, which can be copied. Lines are gathered, and then shown together. */
public final class Figures {
    private final StyledText text;
    private final StringBuilder words = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    public Figures(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(10, 8, 10, 8);
        text.setLineSpacing(2);
        text.setCaret(null);
        Editing.COPY.handle(text, text::copy);
        Editing.SELECT_ALL.handle(text, text::selectAll);
        Editing.addMenu(text, List::of);
    }

    /** A value in the chosen units, with up to five significant digits. */
    public static String show(double value, Measure measure) {
        UnitSystem.Unit unit = DisplayUnits.get().of(measure);
        return (Texts.number(value * unit.factor()) + " " + unit.symbol()).strip();
    }

    public Control control() {
        return text;
    }

    public void heading(String title) {
        add(title + "\n", Colors.INK, SWT.BOLD);
    }

    public void figure(String value, String meaning) {
        add(value + "  ", 0, SWT.BOLD);
        add(meaning + "\n", Colors.REMARK, SWT.NORMAL);
    }

    public void warning(String sentence) {
        add("⚠ " + sentence + "\n", Colors.WARNING, SWT.NORMAL);
    }

    /** Shows the lines that were gathered, in place of the last ones. */
    public void show() {
        if (!text.getText().contentEquals(words)) {
            int top = text.getTopPixel();
            text.setText(words.toString());
            text.setStyleRanges(styles.toArray(StyleRange[]::new));
            text.setTopPixel(top);
        }
        words.setLength(0);
        styles.clear();
    }

    private void add(String part, int color, int style) {
        styles.add(new StyleRange(words.length(), part.length(), SwtPen.color(color), null, style));
        words.append(part);
    }
}
