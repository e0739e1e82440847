package cl.nazca.ui.plan.internal;

import cl.nazca.codes.Choice;
import cl.nazca.io.dxf.drawing.DrawingUnit;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.tracing.Role;
import cl.nazca.io.dxf.tracing.Tracing;
import cl.nazca.model.Material;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.tables.numbers.TypedNumbers;
import cl.nazca.ui.start.form.Field;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.widgets.Refusals;
import cl.nazca.ui.widgets.SwtPen;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Asks for the unit and the place of a drawing, and for what its layers become. */
final class UnderlayDialog extends Dialog {
    private static final int CONVERT = IDialogConstants.CLIENT_ID;
    private static final int CROP = CONVERT + 1;

    private final PlanEditor editor;
    private final UnderlayDraft draft;
    private Supplier<Optional<Tracing>> tracing = Optional::empty;
    private Predicate<Point> inView = point -> true;
    private Runnable update = () -> {};

    UnderlayDialog(PlanEditor editor, UnderlayDraft draft) {
        super(editor.canvas().control().getShell());
        this.editor = editor;
        this.draft = draft;
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Control contents = super.createContents(parent);
        String name = draft.underlay.getName();
        getShell()
                .setText(Texts.format(
                        "%s under story %s", name == null || name.isBlank() ? "DXF" : name, draft.story.getId()));
        update.run();
        return contents;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(12, 0)
                .applyTo(area);
        Composite side = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(470, SWT.DEFAULT).applyTo(side);
        GridLayoutFactory.fillDefaults().applyTo(side);
        Form placing = placing(side);
        Table table = table(side);
        Form converting = converting(side, table);
        Label refusal = new Label(side, SWT.WRAP);
        refusal.setForeground(SwtPen.color(PlanLayers.FAULT));
        GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).applyTo(refusal);
        Composite view = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 560).applyTo(view);
        UnderlayPreview preview = new UnderlayPreview(view, draft, () -> {
            Optional<String> fault = placing.refusal().or(converting::refusal);
            refusal.setText(fault.orElse("").replace("&", "&&"));
            side.layout();
            getButton(IDialogConstants.OK_ID).setEnabled(fault.isEmpty());
            getButton(CONVERT).setEnabled(fault.isEmpty() && tracing.get().isPresent());
        });
        tracing = preview::tracing;
        inView = preview::shows;
        update = () -> {
            for (int i = 0; i < draft.layers.size(); i++) {
                Role role = draft.roles.get(i);
                table.getItem(i).setChecked(!draft.layers.get(i).hidden());
                table.getItem(i)
                        .setText(1, String.valueOf(draft.layers.get(i).figures().size()));
                table.getItem(i).setText(2, role == Role.NONE ? "" : role.title());
            }
            table.redraw();
            placing.refresh();
            converting.refresh();
            preview.refresh();
        };
        placing.follow(update);
        converting.follow(update);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                int clicked = table.indexOf(item);
                IntStream.of(table.isSelected(clicked) ? table.getSelectionIndices() : new int[] {clicked})
                        .forEach(layer -> draft.show(layer, item.getChecked()));
                update.run();
            } else {
                converting.refresh();
            }
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, CROP, Texts.format("C&rop to the View"), false)
                .setToolTipText(
                        Texts.format(
                                "Where a sheet has several plans, zoom to one with the wheel, and keep only what shows whole."));
        createButton(parent, CONVERT, Texts.format("Con&vert"), false);
        createButton(parent, IDialogConstants.OK_ID, Texts.format("&Only Lay It Under"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.format("Cancel"), false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == CROP) {
            Refusals.attempt(getShell(), () -> draft.crop(inView));
            update.run();
        } else if (button == IDialogConstants.CANCEL_ID
                || Refusals.attempt(getShell(), () -> apply(tracing.get().filter(found -> button == CONVERT)))) {
            close();
        }
    }

    private void apply(Optional<Tracing> converted) {
        editor.edit(
                converted.isPresent()
                        ? Texts.format("Convert the drawing")
                        : Texts.format("Lay a drawing under the story"),
                story -> {
                    draft.lay();
                    return converted
                            .map(found -> found.addTo(story, draft.material))
                            .orElse(List.of());
                });
        editor.fit();
    }

    private Form placing(Composite parent) {
        Underlay underlay = draft.underlay;
        Form form = form(parent);
        form.choice(
                Texts.format("Drawn in"),
                () -> Stream.concat(
                                Stream.of(DrawingUnit.values())
                                        .map(unit -> new Choice(
                                                String.valueOf(unit.metres()),
                                                unit.words().toString())),
                                Stream.of(underlay.getUnit())
                                        .filter(own ->
                                                Stream.of(DrawingUnit.values()).noneMatch(unit -> unit.metres() == own))
                                        .map(own ->
                                                new Choice(String.valueOf(own), Texts.format("units of %s m", own))))
                        .toList(),
                () -> String.valueOf(underlay.getUnit()),
                unit -> draft.scale(Double.parseDouble(unit)));
        length(
                        form,
                        Texts.format("Width of the drawing"),
                        1e7,
                        () -> Math.rint(1000 * draft.box().width() * underlay.getUnit()) / 1000,
                        width -> draft.scale(width / draft.box().width()))
                .when(() -> draft.box().width() > 0);
        form.note(draft::sizeInWords);
        form.text(
                Texts.format("Its origin lies at x;y (m)"),
                () -> TypedNumbers.show(Underlays.origin(underlay).x()) + ";"
                        + TypedNumbers.show(Underlays.origin(underlay).y()),
                typed -> draft.place(TypedPoint.point(typed, Optional.of(Point.ORIGIN), Point.ORIGIN)));
        form.number(
                Texts.format("Angle"),
                Measure.ANGLE,
                () -> OptionalDouble.of(underlay.getAngle()),
                angle -> draft.turn(angle.orElse(0) % 360));
        return form;
    }

    private Table table(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 130).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table table = new Table(holder, SWT.CHECK | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        List<String> headings = List.of(
                Texts.format("Layer##of a drawing"), Texts.format("Figures##of a drawing"), Texts.format("Becomes"));
        for (int i = 0; i < headings.size(); i++) {
            TableColumn column = new TableColumn(table, i == 1 ? SWT.RIGHT : SWT.LEFT);
            column.setText(headings.get(i));
            layout.setColumnData(
                    column, new ColumnWeightData(List.of(42, 17, 41).get(i)));
        }
        for (Layer layer : draft.layers) {
            new TableItem(table, SWT.NONE).setText(shortName(layer.name()));
        }
        table.setSelection(IntStream.range(0, draft.roles.size())
                .filter(i -> draft.roles.get(i) != Role.NONE)
                .findFirst()
                .orElse(0));
        return table;
    }

    private Form converting(Composite parent, Table table) {
        Form form = form(parent);
        form.choice(
                Texts.format("Selected layers become"),
                () -> Stream.of(Role.values())
                        .map(role -> new Choice(role.name(), role.title()))
                        .toList(),
                () -> {
                    List<Role> roles = IntStream.of(table.getSelectionIndices())
                            .mapToObj(draft.roles::get)
                            .distinct()
                            .toList();
                    return roles.size() == 1 ? roles.get(0).name() : "";
                },
                role -> IntStream.of(table.getSelectionIndices())
                        .filter(layer -> !role.isEmpty())
                        .forEach(layer -> {
                            draft.show(layer, true);
                            draft.roles.set(layer, Role.valueOf(role));
                        }));
        length(form, Texts.format("Thickest pair of lines"), 3, () -> draft.thickest, value -> draft.thickest = value)
                .when(() -> draft.roles.contains(Role.WALL_FACES));
        length(
                        form,
                        Texts.format("Thickness of single lines"),
                        3,
                        () -> draft.thickness,
                        value -> draft.thickness = value)
                .when(() -> draft.roles.contains(Role.WALL_AXES));
        List<Material> materials = Stream.concat(Stream.of(draft.material), draft.building().getMaterials().stream())
                .distinct()
                .toList();
        form.choice(
                Texts.format("Material"),
                () -> IntStream.range(0, materials.size())
                        .mapToObj(i -> new Choice(
                                String.valueOf(i),
                                String.valueOf(materials.get(i).getId())))
                        .toList(),
                () -> String.valueOf(materials.indexOf(draft.material)),
                index -> draft.material = materials.get(Integer.parseInt(index)));
        form.toggle(
                Texts.format("Join walls, and round sizes to the millimetre"),
                () -> draft.joins,
                on -> draft.joins = on);
        form.toggle(
                        Texts.format("Move columns to the grid crossing inside them"),
                        () -> draft.centers,
                        on -> draft.centers = on)
                .when(() -> draft.roles.contains(Role.COLUMNS));
        return form;
    }

    private static Form form(Composite parent) {
        Form form = Form.ofDraft(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form.control());
        return form;
    }

    private static Field length(Form form, String title, double most, Supplier<Double> value, Consumer<Double> setter) {
        return form.number(title, Measure.LENGTH, () -> OptionalDouble.of(value.get()), typed -> {
            if (!(typed.orElse(0) >= 0.001 && typed.orElse(0) <= most)) {
                throw new InputException(Place.BUILDING, "give a length from %s to %s m.", 0.001, most);
            }
            setter.accept(typed.getAsDouble());
        });
    }

    /** The layers of a bound reference all start with its name, so that goes last. */
    private static String shortName(String name) {
        return name.replaceFirst("^(.+)(?:\\$\\d+\\$|\\|)(.+)$", "$2 ($1)");
    }
}
