package cl.nazca.ui.plan.internal;

import cl.nazca.model.Identified;
import cl.nazca.model.Slab;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.ui.document.DisplayUnits;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** The bar below the plan: the settings of the tool in use, or else what is selected. */
final class ToolOptions {
    private static final int MOST_COPIES = 200;

    private final PlanEditor editor;

    private final Set<MotionGesture.Kind> keeping = EnumSet.of(MotionGesture.Kind.MIRROR);

    private final Composite fields;
    private int copies = 2;

    ToolOptions(Composite parent, PlanEditor editor) {
        this.editor = editor;
        fields = new Composite(parent, SWT.NONE);
        // One height for every tool, so that the plan does not jump.
        int height = new Combo(fields, SWT.READ_ONLY).computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2;
        GridDataFactory.fillDefaults().grab(true, false).hint(60, height).applyTo(fields);
        RowLayoutFactory.fillDefaults()
                .center(true)
                .margins(4, 1)
                .spacing(5)
                .wrap(false)
                .applyTo(fields);
    }

    /** How many copies an array adds. */
    int copies() {
        return copies;
    }

    boolean keepsOriginal(MotionGesture.Kind kind) {
        return keeping.contains(kind);
    }

    void show(PlanTool tool) {
        Stream.of(fields.getChildren()).forEach(Control::dispose);
        if (tool instanceof GestureTool drawing) {
            drawing.gesture().settings().forEach(this::add);
            if (drawing.gesture() instanceof MotionGesture motion) {
                add(motion.kind());
            }
        } else {
            new CLabel(fields, SWT.NONE).setText(tool.prompt().replace("&", "&&"));
        }
        fields.layout();
    }

    private void add(Setting setting) {
        new Label(fields, SWT.NONE).setText(DisplayUnits.get().heading(setting.label(), setting.measure()));
        if (setting.feature() instanceof EReference reference) {
            addList(setting, reference);
            return;
        }
        Text field = new Text(fields, SWT.BORDER | SWT.RIGHT);
        field.setLayoutData(new RowData(34, SWT.DEFAULT));
        field.setData(setting.label());
        Runnable reset = () -> field.setText(TypedNumbers.show(Math.rint(1e4
                        * (Double) setting.pattern().eGet(setting.feature())
                        * DisplayUnits.get().of(setting.measure()).factor())
                / 1e4));
        reset.run();
        AtomicReference<String> shown = new AtomicReference<>(field.getText());
        Runnable take = () -> {
            if (!shown.get().equals(field.getText())) {
                editor.respond(() -> set(setting, TypedNumbers.parse(field.getText(), setting.measure())));
                reset.run();
                shown.set(field.getText());
            }
        };
        field.addListener(SWT.FocusOut, event -> take.run());
        field.addListener(
                SWT.DefaultSelection, event -> editor.canvas().control().setFocus());
    }

    private static void set(Setting setting, double value) {
        String range = EcoreUtil.getAnnotation(setting.feature(), "nazca", "range");
        if ("positive".equals(range) && value <= 0 || range != null && value < 0) {
            throw new InputException(Place.named(setting.label()), "it cannot be %s. Type a larger number.", value);
        }
        setting.pattern().eSet(setting.feature(), value);
    }

    private void addList(Setting setting, EReference reference) {
        Identified current = (Identified) setting.pattern().eGet(reference);
        List<Identified> choices = Stream.concat(editor.document().building().eContents().stream(), Stream.of(current))
                .filter(reference.getEReferenceType()::isInstance)
                .map(Identified.class::cast)
                .distinct()
                .toList();
        Combo list = new Combo(fields, SWT.READ_ONLY);
        list.setLayoutData(new RowData(setting.pattern() instanceof Slab ? 90 : 150, SWT.DEFAULT));
        list.setItems(
                choices.stream().map(choice -> String.valueOf(choice.getId())).toArray(String[]::new));
        list.select(choices.indexOf(current));
        list.addListener(SWT.Selection, event -> {
            setting.pattern().eSet(reference, choices.get(list.getSelectionIndex()));
            editor.canvas().control().setFocus();
        });
    }

    private void add(MotionGesture.Kind kind) {
        if (kind == MotionGesture.Kind.ARRAY) {
            new Label(fields, SWT.NONE).setText(Texts.format("Copies"));
            Spinner count = new Spinner(fields, SWT.BORDER);
            count.setValues(copies, 1, MOST_COPIES, 0, 1, 5);
            count.addListener(SWT.Modify, event -> copies = count.getSelection());
            count.addListener(
                    SWT.DefaultSelection, event -> editor.canvas().control().setFocus());
        } else if (kind == MotionGesture.Kind.MIRROR || kind == MotionGesture.Kind.ROTATE) {
            Button keep = new Button(fields, SWT.CHECK);
            keep.setText(Texts.format("Keep the original"));
            keep.setSelection(keeping.contains(kind));
            keep.addListener(SWT.Selection, event -> {
                if (!keeping.remove(kind)) {
                    keeping.add(kind);
                }
                editor.canvas().control().setFocus();
            });
        }
    }
}
