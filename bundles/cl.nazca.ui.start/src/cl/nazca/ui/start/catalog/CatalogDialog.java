package cl.nazca.ui.start.catalog;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.start.form.Form;
import cl.nazca.ui.widgets.Icons;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A form beside a preview, which adds what they describe to a building as one step. */
abstract class CatalogDialog extends TitleAreaDialog {
    protected final BuildingDocument document;
    private final String title;
    private final String guidance;
    private String name = "";
    private Runnable update = () -> {};

    CatalogDialog(Shell shell, BuildingDocument document, String title, String guidance) {
        super(shell);
        this.document = document;
        this.title = title;
        this.guidance = guidance;
        setHelpAvailable(false);
        setTitleImage(Icons.image(CatalogDialog.class, "banner"));
    }

    abstract void addFields(Form form);

    /** Fills a composite with the preview, and returns what shows an entry in it, or none. */
    abstract Consumer<Optional<Identified>> createPreview(Composite parent);

    /** A new object as the form describes it, under its usual name, or an {@link InputException}. */
    abstract Identified entry();

    /** The objects of the building whose names the entry must not repeat. */
    abstract List<? extends Identified> peers();

    /** Adds an entry to the building, with whatever it needs. */
    abstract void add(Building building, Identified entry);

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Control contents = super.createContents(parent);
        getShell().setText(title);
        setTitle(title);
        update.run();
        return contents;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite outer = (Composite) super.createDialogArea(parent);
        Composite area = new Composite(outer, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(16, 0)
                .applyTo(area);
        Form form = Form.ofDraft(area);
        GridDataFactory.fillDefaults().hint(410, SWT.DEFAULT).applyTo(form.control());
        addFields(form);
        form.text(Texts.format("Name"), () -> name, typed -> name = typed).hint(this::usualName);
        Composite side = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 290).applyTo(side);
        area.setTabList(new Control[] {form.control()});
        Consumer<Optional<Identified>> preview = createPreview(side);
        update = () -> {
            Optional<Identified> entry = Optional.empty();
            Optional<String> missing = Optional.empty();
            try {
                entry = Optional.of(named()).filter(made -> form.refusal().isEmpty());
            } catch (InputException e) {
                missing = Optional.of(e.problems().get(0).message());
            }
            Optional<String> fault = entry.flatMap(this::repeated).or(form::refusal);
            preview.accept(entry);
            setErrorMessage(fault.orElse(null));
            setMessage(
                    missing.orElse(guidance),
                    missing.isPresent() ? IMessageProvider.INFORMATION : IMessageProvider.NONE);
            getButton(IDialogConstants.OK_ID).setEnabled(entry.isPresent() && fault.isEmpty());
        };
        form.follow(update);
        form.refresh();
        return outer;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Texts.format("&Add"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.format("Cancel"), false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        Identified entry = named();
        if (document.tryEdit(Texts.format("Add %s", entry.getId()), building -> add(building, entry))) {
            document.select(List.of(entry));
            super.okPressed();
        }
    }

    private Identified named() {
        Identified entry = entry();
        if (!name.isEmpty()) {
            entry.setId(name);
        }
        return entry;
    }

    private String usualName() {
        try {
            return entry().getId();
        } catch (InputException e) {
            return "";
        }
    }

    private Optional<String> repeated(Identified entry) {
        return peers().stream()
                .filter(peer -> entry.getId().equals(peer.getId()))
                .findFirst()
                .map(peer -> Texts.format(
                        "The building already has %s. Choose another, or type another name.", entry.getId()));
    }
}
