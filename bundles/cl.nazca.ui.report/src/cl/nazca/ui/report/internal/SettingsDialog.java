package cl.nazca.ui.report.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.io.Storage;
import cl.nazca.model.ReportSettings;
import cl.nazca.model.base.Texts;
import cl.nazca.report.document.making.Report;
import cl.nazca.report.document.model.Logo;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.widgets.Refusals;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Edits the cover, the sections and the engineer's texts of the report, as one step that can be undone. */
final class SettingsDialog extends Dialog {
    private final BuildingDocument document;
    private final ReportSettings draft;

    SettingsDialog(Shell parent, BuildingDocument document) {
        super(parent);
        this.document = document;
        draft = EcoreUtil.copy(Report.settings(document.building()));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(@Nullable Shell shell) {
        super.configureShell(shell);
        Objects.requireNonNull(shell).setText(Texts.format("Report settings"));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Composite left = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(left);
        GridDataFactory.fillDefaults().applyTo(left);
        cover(group(left, Texts.format("Cover"), 2, false));
        editions(group(left, Texts.format("Editions to compare with"), 1, true));
        Group sections = group(area, Texts.format("Sections"), 1, true);
        new SectionChooser(sections, draft);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, CANCEL, Texts.format("Cancel"), false);
        createButton(parent, OK, Texts.format("OK"), true);
    }

    @Override
    protected void okPressed() {
        if (EcoreUtil.equals(draft, Report.settings(document.building()))
                || document.tryEdit(Texts.format("Report settings"), building -> building.setReport(draft))) {
            super.okPressed();
        }
    }

    private void cover(Group group) {
        field(group, Texts.format("Project"), draft.getProject(), draft::setProject)
                .setMessage(Objects.requireNonNullElse(document.building().getName(), ""));
        field(group, Texts.format("Address"), draft.getAddress(), draft::setAddress);
        field(group, Texts.format("Client"), draft.getClient(), draft::setClient);
        field(group, Texts.format("Office"), draft.getOffice(), draft::setOffice);
        field(group, Texts.format("Author"), draft.getAuthor(), draft::setAuthor);
        field(group, Texts.format("Revision"), draft.getRevision(), draft::setRevision);
        logo(group);
        choice(
                group,
                Texts.format("Language"),
                List.of("", "es", "en"),
                List.of(Texts.format("That of the workbench"), "Español", "English"),
                draft.getLanguage(),
                draft::setLanguage);
        choice(
                group,
                Texts.format("Paper"),
                List.of("", "a4"),
                List.of(Texts.format("Letter##paper"), "A4"),
                draft.getPaper(),
                draft::setPaper);
    }

    private void logo(Group group) {
        new Label(group, SWT.NONE).setText(Texts.format("Logo"));
        Composite row = new Composite(group, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        Label state = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(state);
        Button choose = new Button(row, SWT.PUSH);
        choose.setText(Texts.format("Choose…"));
        Button remove = new Button(row, SWT.PUSH);
        remove.setText(Texts.format("Remove"));
        Runnable show = () -> {
            String logo = draft.getLogo();
            state.setText(
                    logo == null
                            ? Texts.format("No logo")
                            : Texts.format("Image of %s kB", 1 + logo.length() * 3 / 4000));
            remove.setEnabled(logo != null);
        };
        choose.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setText(Texts.format("Logo"));
            dialog.setFilterNames(new String[] {"PNG, JPEG"});
            dialog.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg;*.PNG;*.JPG;*.JPEG"});
            String chosen = dialog.open();
            if (chosen != null) {
                Refusals.attempt(
                        getShell(),
                        chosen,
                        () -> draft.setLogo(Base64.getEncoder()
                                .encodeToString(
                                        Logo.of(Storage.read(Path.of(chosen))).content())));
                show.run();
            }
        });
        remove.addListener(SWT.Selection, event -> {
            draft.setLogo(null);
            show.run();
        });
        show.run();
    }

    /** The installed editions, and any that the building names and that are not, so that they can be taken off. */
    private void editions(Group group) {
        Table table = new Table(group, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 96).applyTo(table);
        Registry registry = Registry.installed();
        Stream.concat(
                        registry.editions().stream().map(InstalledEdition::id),
                        draft.getEditions().stream()
                                .filter(id -> registry.find(id).isEmpty()))
                .toList()
                .forEach(id -> {
                    TableItem item = new TableItem(table, SWT.NONE);
                    item.setText(registry.find(id)
                            .map(InstalledEdition::title)
                            .orElseGet(() -> Texts.format("%s (not installed)", id)));
                    item.setData(id);
                    item.setChecked(draft.getEditions().stream().anyMatch(id::equalsIgnoreCase));
                });
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                draft.getEditions().clear();
                Stream.of(table.getItems())
                        .filter(TableItem::getChecked)
                        .forEach(item -> draft.getEditions().add((String) item.getData()));
            }
        });
    }

    private static Group group(Composite parent, String title, int columns, boolean grows) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(columns).spacing(8, 3).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, grows).applyTo(group);
        return group;
    }

    private static Text field(Group group, String label, @Nullable String value, Consumer<@Nullable String> setter) {
        new Label(group, SWT.NONE).setText(label);
        Text text = new Text(group, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(280, SWT.DEFAULT).applyTo(text);
        text.setText(value == null ? "" : value);
        text.addListener(
                SWT.Modify,
                event -> setter.accept(
                        text.getText().isBlank() ? null : text.getText().strip()));
        return text;
    }

    /** A list whose first choice is the default, which is saved as nothing. */
    private static void choice(
            Group group,
            String label,
            List<String> ids,
            List<String> titles,
            @Nullable String value,
            Consumer<@Nullable String> setter) {
        new Label(group, SWT.NONE).setText(label);
        Combo combo = new Combo(group, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(combo);
        combo.setItems(titles.toArray(String[]::new));
        combo.select(Math.max(0, ids.indexOf(String.valueOf(value).toLowerCase(Locale.ROOT))));
        Runnable keep = () -> setter.accept(combo.getSelectionIndex() > 0 ? ids.get(combo.getSelectionIndex()) : null);
        combo.addListener(SWT.Selection, event -> keep.run());
        // A value that is not in the list gives way to the one that is shown.
        keep.run();
    }
}
