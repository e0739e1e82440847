package cl.nazca.ui.start.site;

import cl.nazca.codes.Basis;
import cl.nazca.codes.value.CodeValue;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.report.table.Wording;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.start.form.Colors;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Lists the parameters of a building with their clauses, and what is missing or doubtful. */
public final class ParameterPane {
    private final StyledText text;
    private final StringBuilder words = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    public ParameterPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(10, 8, 10, 8);
        text.setCaret(null);
        Editing.COPY.handle(text, text::copy);
        Editing.SELECT_ALL.handle(text, text::selectAll);
        Editing.addMenu(text, List::of);
    }

    public Control control() {
        return text;
    }

    public void show(Parameters parameters) {
        words.setLength(0);
        styles.clear();
        add(Texts.format("Parameters that follow") + "\n", Colors.INK, SWT.BOLD);
        for (Problem problem : parameters.problems()) {
            add("⚠ " + Wording.sentence(problem) + "\n", 0x8a4b00, SWT.NORMAL);
        }
        parameters.basis().ifPresent(this::add);
        if (!text.getText().contentEquals(words)) {
            int top = text.getTopPixel();
            text.setText(words.toString());
            text.setStyleRanges(styles.toArray(StyleRange[]::new));
            text.setTopPixel(top);
        }
    }

    private void add(Basis basis) {
        if (basis.zone() > 0) {
            line(Texts.format("Zone %s", basis.zone()), "");
        }
        line(Texts.format("Soil %s", basis.soil()), basis.soilReason());
        line(Texts.format("Category %s", basis.category()), "");
        for (CodeValue value : basis.parameters().all()) {
            UnitSystem.Unit unit = DisplayUnits.get().of(value.term().measure());
            line(
                    (value.term().symbol() + " = " + Texts.number(value.value() * unit.factor()) + " " + unit.symbol())
                            .strip(),
                    value.term().title() + " · " + value.clause());
        }
        Wording.caveats(CodeValue.caveats(basis.parameters().all()))
                .forEach(caveat -> add("⚠ " + caveat + "\n", 0x8a4b00, SWT.NORMAL));
    }

    private void line(String value, String meaning) {
        add(value, 0, SWT.BOLD);
        add((meaning.isEmpty() ? "" : "   " + meaning) + "\n", Colors.REMARK, SWT.NORMAL);
    }

    private void add(String part, int color, int style) {
        styles.add(new StyleRange(words.length(), part.length(), SwtPen.color(color), null, style));
        words.append(part);
    }
}
