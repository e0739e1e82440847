package cl.nazca.ui.results.internal;

import cl.nazca.analysis.Mode;
import cl.nazca.codes.Choice;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.ModalTable;
import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Measure;
import cl.nazca.model.base.Texts;
import cl.nazca.report.table.ModalComparison;
import cl.nazca.report.table.Wording;
import cl.nazca.tables.exchange.ModalFile;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.PlainEditor;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.start.site.Attributes;
import cl.nazca.ui.start.site.SiteFields;
import cl.nazca.ui.widgets.CellSources;
import cl.nazca.ui.widgets.Refusals;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Base shears under every edition, from the table of modes of another program and with no building. */
public final class ModalTableEditor extends PlainEditor {
    static final String ID = "cl.nazca.ui.results.modalTable";

    private Runnable focus = () -> {};

    @Override
    public void createPartControl(@Nullable Composite parent) {
        focus = new Content(Objects.requireNonNull(parent)).paste::setFocus;
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    /** The widgets, and what has been given in them. */
    private static final class Content {
        private final Building building = ModelFactory.eINSTANCE.createBuilding();
        private final Form form;
        private final Button paste;
        private final EditionTicks ticks;
        private final Label summary;
        private final ExplainedTable results;
        private final ExplainedTable read;
        private final Text notes;
        private final Background background;
        private final Runnable fit;
        private Map<String, List<Mode>> cases = Map.of();
        private String source = "";
        private String modalCase = "";
        private OptionalDouble weight = OptionalDouble.empty();
        private OptionalDouble movingWeight = OptionalDouble.empty();

        Content(Composite parent) {
            SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
            ScrolledComposite scroller = new ScrolledComposite(halves, SWT.V_SCROLL);
            form = Form.ofDraft(scroller);
            fit = form.scrollIn(scroller);

            Composite buttons = new Composite(form.control(), SWT.NONE);
            RowLayoutFactory.fillDefaults().applyTo(buttons);
            GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
            paste = button(buttons, Texts.format("Paste the Table"), this::paste);
            button(
                    buttons,
                    Texts.format("Open a File…"),
                    () -> CellSources.open(parent.getShell(), Texts.format("Open a table of modes"), this::take));
            addFields();

            Composite right = new Composite(halves, SWT.NONE);
            GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(right);
            ticks = new EditionTicks(right, "modalTableEditions", edition -> true, this::refresh);
            summary = new Label(right, SWT.WRAP);
            GridDataFactory.fillDefaults().hint(200, SWT.DEFAULT).indent(6, 2).applyTo(summary);
            Tabs tabs = new Tabs(right);
            results = new ExplainedTable(tabs.folder(), SWT.VERTICAL);
            tabs.add(Texts.format("Base shears"), results.control());
            read = new ExplainedTable(tabs.folder(), SWT.VERTICAL);
            tabs.add(Texts.format("Modes as read"), read.control());
            notes = new Text(right, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().hint(200, 4 * notes.getLineHeight()).applyTo(notes);
            halves.setWeights(28, 72);

            background = new Background(parent, this::say);
            Editing.PASTE.handle(halves, this::paste);
            form.follow(this::refresh);
            DisplayUnits.follow(parent, this::refresh);
            refresh();
        }

        private static Button button(Composite row, String title, Runnable work) {
            Button button = new Button(row, SWT.PUSH);
            button.setText(title);
            button.addListener(SWT.Selection, event -> work.run());
            return button;
        }

        private void addFields() {
            form.note(() -> source);
            form.choice(
                            Texts.format("Modal case"),
                            () -> cases.keySet().stream()
                                    .map(name -> new Choice(name, name))
                                    .toList(),
                            () -> modalCase,
                            name -> modalCase = name)
                    .when(() -> cases.size() > 1);
            form.number(Texts.format("Seismic weight"), Measure.FORCE, () -> weight, value -> weight = value);
            form.number(
                            Texts.format("Weight that moves"),
                            Measure.FORCE,
                            () -> movingWeight,
                            value -> movingWeight = value)
                    .hint(Texts.format("All of it"));
            SiteFields fields = new SiteFields(form, building);
            form.heading(Texts.format("Site"));
            fields.commune();
            fields.zone();
            fields.soil(soil -> !soil.isSpecial());
            form.heading(Texts.format("Building"));
            fields.category();
            fields.system(id -> building.setSystem(id.isEmpty() ? null : id));
            Attributes settings = new Attributes(
                    form, () -> Optional.ofNullable(building.getSettings()), () -> Buildings.ownSettings(building));
            settings.toggle(
                    Texts.format("The modes are those of cracked sections"), ModelPackage.Literals.SETTINGS__CRACKED);
            form.heading(Texts.format("For other editions"));
            settings.responseAndDamping();
            fields.otherSoils();
        }

        private void paste() {
            Refusals.attempt(
                    paste.getShell(),
                    () -> take(
                            Texts.format("Pasted from the clipboard"),
                            CellSources.clipboard().getBytes(StandardCharsets.UTF_8)));
        }

        private void take(String name, byte[] content) {
            cases = ModalFile.read(content);
            source = name;
            modalCase = cases.keySet().iterator().next();
            refresh();
        }

        /** Nothing shows while it works, so that no result is taken for that of other inputs. */
        private void refresh() {
            form.refresh();
            fit.run();
            background.cancel();
            List<Mode> modes = cases.getOrDefault(modalCase, List.of());
            List<InstalledEdition> editions = ticks.ticked();
            Provenance from = new Provenance((source + " " + modalCase).strip(), false, () -> false);
            if (modes.isEmpty()) {
                String hint = Texts.format(
                        "Paste or open the periods and mass ratios of another program, such as the Modal Participating Mass Ratios of ETABS.");
                read.say(hint);
                say(hint);
                return;
            }
            read.show(modes, ModalComparison.listing(modes), from);
            if (form.refusal().isPresent() || weight.isEmpty() || editions.isEmpty()) {
                say(form.refusal()
                        .orElse(
                                weight.isEmpty()
                                        ? Texts.format("Give the seismic weight.")
                                        : Texts.format("Tick the editions to compare.")));
                return;
            }
            say(Texts.format("Working…"));
            Building copy = EcoreUtil.copy(building);
            double total = weight.getAsDouble();
            double moving = movingWeight.orElse(total);
            background.start(
                    () -> ModalComparison.of(copy, new ModalTable(modes, total, moving), editions),
                    comparison -> show(comparison, from));
        }

        private void show(ModalComparison comparison, Provenance from) {
            summary.setText(comparison.summary(DisplayUnits.get()));
            summary.getParent().layout();
            results.show(this, comparison.table(), from);
            notes.setText(Stream.concat(
                            comparison.warnings().stream().map(warning -> "⚠ " + Wording.sentence(warning)),
                            comparison.notes(Wording::sentence).entrySet().stream()
                                    .flatMap(edition -> edition.getValue().stream()
                                            .map(note -> edition.getKey().id() + ": " + note)))
                    .collect(Collectors.joining("\n")));
        }

        private void say(String words) {
            results.say(words);
            summary.setText("");
            notes.setText("");
        }
    }
}
