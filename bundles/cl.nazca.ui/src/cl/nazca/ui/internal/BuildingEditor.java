package cl.nazca.ui.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentInput;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.document.Recovery;
import cl.nazca.ui.document.Saving;
import cl.nazca.ui.widgets.Icons;
import cl.nazca.ui.widgets.Refusals;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;

/** The editor of a building. Its pages come from the extension point {@code cl.nazca.ui.pages}. */
public final class BuildingEditor extends EditorPart implements ISaveablePart2 {
    private @Nullable CTabFolder folder;

    /** The declared pages, in their order. */
    static List<IConfigurationElement> pages() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("cl.nazca.ui.pages"))
                .sorted(Comparator.comparing(page -> Objects.requireNonNullElse(page.getAttribute("order"), "z")))
                .toList();
    }

    /** The id of the page that shows. */
    public Optional<String> page() {
        return shown().map(BuildingEditor::id);
    }

    public void show(String page) {
        CTabFolder tabs = Objects.requireNonNull(folder);
        Stream.of(tabs.getItems())
                .filter(tab -> id(tab).equals(page))
                .findFirst()
                .ifPresent(this::show);
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(document().name());
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        folder = tabs;
        for (IConfigurationElement page : pages()) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(page.getAttribute("name"));
            tab.setData(page);
            Optional.ofNullable(page.getAttribute("icon"))
                    .flatMap(icon -> ResourceLocator.imageDescriptorFromBundle(
                            page.getContributor().getName(), icon))
                    .ifPresent(icon -> tab.setImage(Icons.image(icon)));
        }
        tabs.addListener(SWT.Selection, event -> show((CTabItem) event.item));
        BuildingDocument document = document();
        Recovery.keep(document, tabs);
        document.follow(tabs, change -> {
            if (change == BuildingDocument.Change.FILE || change == BuildingDocument.Change.MODEL) {
                setPartName(document.name());
                firePropertyChange(IEditorPart.PROP_DIRTY);
            }
        });
        Stream.of(tabs.getItems()).findFirst().ifPresent(this::show);
    }

    @Override
    public void dispose() {
        document().analysis().cancel();
        super.dispose();
    }

    @Override
    public void setFocus() {
        shown().map(CTabItem::getControl)
                .map(page -> page.getData(DocumentPage.FOCUS) instanceof Control chosen ? chosen : page)
                .ifPresent(Control::setFocus);
    }

    @Override
    public boolean isDirty() {
        return document().isDirty();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!Saving.save(getSite().getShell(), document()) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    /** The workbench's own question is in English only. */
    @Override
    public int promptToSaveOnClose() {
        return switch (Refusals.choose(
                getSite().getShell(),
                Texts.format("Save the changes to %s?", document().name()),
                Texts.format("&Save"),
                Texts.format("Do &Not Save"),
                Texts.format("Cancel"))) {
            case 0 -> Saving.save(getSite().getShell(), document()) ? NO : CANCEL;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    public void doSaveAs() {
        Saving.saveAs(getSite().getShell(), document());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    private void show(CTabItem tab) {
        if (tab.getControl() == null) {
            Composite area = new Composite(tab.getParent(), SWT.NONE);
            IConfigurationElement page = (IConfigurationElement) tab.getData();
            SafeRunner.run(() -> ((DocumentPage) page.createExecutableExtension("class")).create(area, document()));
            tab.setControl(area);
        }
        tab.getParent().setSelection(tab);
        setFocus();
    }

    private Optional<CTabItem> shown() {
        CTabFolder tabs = folder;
        return tabs == null || tabs.isDisposed() ? Optional.empty() : Optional.ofNullable(tabs.getSelection());
    }

    private static String id(CTabItem tab) {
        return ((IConfigurationElement) tab.getData()).getAttribute("id");
    }

    private BuildingDocument document() {
        return ((DocumentInput) getEditorInput()).document();
    }
}
