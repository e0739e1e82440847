package cl.nazca.ui.start.form;

import cl.nazca.codes.Choice;
import cl.nazca.model.base.Measure;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.widgets.SwtPen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields in two columns, each of which shows a value and changes it. */
public final class Form {
    /** A choice with more letters may be cut short, so it shows whole as a tip. */
    private static final int LONG_CHOICE = 28;

    private final Composite area;
    private final Optional<BuildingDocument> document;
    private final List<Field> fields = new ArrayList<>();
    private Runnable follower = () -> {};

    private Form(Composite parent, Optional<BuildingDocument> document) {
        this.document = document;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(area);
    }

    /** A form of a dialog, whose values change with every key. */
    public static Form ofDraft(Composite parent) {
        return new Form(parent, Optional.empty());
    }

    /** A form of an open building, where each finished entry is one step of its history. */
    public static Form of(Composite parent, BuildingDocument document) {
        return new Form(parent, Optional.of(document));
    }

    public Composite control() {
        return area;
    }

    /** Fills the scroller that it lies in. Returns what fits its height again after fields have come or gone. */
    public Runnable scrollIn(ScrolledComposite scroller) {
        ((GridLayout) area.getLayout()).marginWidth = 10;
        ((GridLayout) area.getLayout()).marginHeight = 8;
        scroller.setContent(area);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable fit = () ->
                scroller.setMinHeight(area.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit.run());
        return fit;
    }

    /** Calls back after each entry, whether it was taken or refused. */
    public void follow(Runnable listener) {
        follower = listener;
    }

    public void heading(String title) {
        Label label = new Label(area, SWT.NONE);
        label.setText(title);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        label.setForeground(SwtPen.color(Colors.INK));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, area.getChildren().length > 1 ? 10 : 0)
                .applyTo(label);
    }

    /** A remark across both columns, which takes no room while it is empty. */
    public void note(Supplier<String> words) {
        Label label = new Label(area, SWT.WRAP);
        label.setForeground(SwtPen.color(Colors.REMARK));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(label);
        add(new Field(this, "", List.of(label), () -> label.setText(words.get().replace("&", "&&"))))
                .when(() -> !words.get().isEmpty());
    }

    /** A list of choices. A value that is not among them stays, under its own id. */
    public Field choice(String title, Supplier<List<Choice>> choices, Supplier<String> value, Consumer<String> setter) {
        Label label = label(title);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        stretch(combo);
        List<Choice> shown = new ArrayList<>();
        Field field = add(new Field(this, title, List.of(label, combo), () -> {
            List<Choice> current = new ArrayList<>(choices.get());
            if (current.stream().noneMatch(choice -> choice.id().equalsIgnoreCase(value.get()))) {
                current.add(new Choice(value.get(), value.get()));
            }
            if (!current.equals(shown)) {
                shown.clear();
                shown.addAll(current);
                combo.setItems(shown.stream().map(Choice::title).toArray(String[]::new));
            }
            combo.select(shown.stream()
                    .map(choice -> choice.id().equalsIgnoreCase(value.get()))
                    .toList()
                    .indexOf(true));
            combo.setToolTipText(
                    combo.getText().length() > LONG_CHOICE ? combo.getText().replace("&", "&&") : "");
        }));
        combo.addListener(SWT.Selection, event -> {
            String id = combo.getSelectionIndex() < 0
                    ? value.get()
                    : shown.get(combo.getSelectionIndex()).id();
            if (!id.equalsIgnoreCase(value.get())) {
                field.enter(() -> setter.accept(id));
            }
        });
        // The wheel scrolls the form, and must not change what happens to pass under the pointer.
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            Stream.iterate(area, Objects::nonNull, Composite::getParent)
                    .filter(ScrolledComposite.class::isInstance)
                    .map(ScrolledComposite.class::cast)
                    .findFirst()
                    .ifPresent(scroller -> scroller.setOrigin(0, scroller.getOrigin().y - 12 * event.count));
        });
        return field;
    }

    public Field toggle(String title, BooleanSupplier value, Consumer<Boolean> setter) {
        Button box = new Button(area, SWT.CHECK | SWT.WRAP);
        box.setText(title.replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(box);
        Field field = add(new Field(this, title, List.of(box), () -> box.setSelection(value.getAsBoolean())));
        box.addListener(SWT.Selection, event -> field.enter(() -> setter.accept(box.getSelection())));
        return field;
    }

    /** A line of text. Its setter refuses an entry with an {@link InputException}. */
    public Field text(String title, Supplier<String> value, Consumer<String> setter) {
        Label label = label(title);
        Text text = new Text(area, SWT.BORDER);
        stretch(text);
        return add(new Typing(this, title, label, text, value, setter).field());
    }

    /** A number in the chosen units, which is empty where it is not given. */
    public Field number(
            String title, Measure measure, Supplier<OptionalDouble> value, Consumer<OptionalDouble> setter) {
        return text(
                        title,
                        () -> value.get().isPresent()
                                ? TypedNumbers.show(value.get().getAsDouble(), measure)
                                : "",
                        typed -> setter.accept(
                                typed.isEmpty()
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(TypedNumbers.parse(typed, measure))))
                .titled(() -> DisplayUnits.get().heading(title, measure));
    }

    /** Shows every value as it is now. */
    public void refresh() {
        fields.forEach(Field::refresh);
        area.layout();
    }

    /** Why the first of the refused entries that still stand in their fields was refused. */
    public Optional<String> refusal() {
        return fields.stream().flatMap(field -> field.refusal().stream()).findFirst();
    }

    boolean isDraft() {
        return document.isEmpty();
    }

    void apply(String title, Runnable change) {
        document.ifPresentOrElse(open -> open.edit(title, building -> change.run()), change);
    }

    void entered() {
        refresh();
        follower.run();
    }

    private Field add(Field field) {
        fields.add(field);
        return field;
    }

    private Label label(String title) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(title.replace("&", "&&"));
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    private static void stretch(Control control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(120, SWT.DEFAULT)
                .applyTo(control);
    }
}
