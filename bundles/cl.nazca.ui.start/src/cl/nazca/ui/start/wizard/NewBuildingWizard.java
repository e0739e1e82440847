package cl.nazca.ui.start.wizard;

import cl.nazca.model.Building;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Icons;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** Asks for the site and then for the structure, and opens the building that they give. */
public final class NewBuildingWizard extends Wizard {
    private final IWorkbenchWindow window;
    private final Draft draft = new Draft();

    private NewBuildingWizard(IWorkbenchWindow window) {
        this.window = window;
        setDefaultPageImageDescriptor(Icons.of(NewBuildingWizard.class, "banner"));
        setWindowTitle(Texts.format("New building"));
    }

    public static void open(IWorkbenchWindow window) {
        NewBuildingWizard wizard = new NewBuildingWizard(window);
        WizardDialog dialog = new WizardDialog(window.getShell(), wizard) {
            @Override
            protected void createButtonsForButtonBar(@Nullable Composite parent) {
                super.createButtonsForButtonBar(parent);
                getButton(IDialogConstants.BACK_ID).setText(Texts.format("< &Back"));
                getButton(IDialogConstants.NEXT_ID).setText(Texts.format("&Next >"));
                getButton(IDialogConstants.FINISH_ID).setText(Texts.format("C&reate"));
                getButton(IDialogConstants.CANCEL_ID).setText(Texts.format("Cancel"));
            }
        };
        dialog.setHelpAvailable(false);

        if (dialog.open() == org.eclipse.jface.window.Window.OK) {
            wizard.show();
        }
    }

    @Override
    public void addPages() {
        addPage(new SiteStep(draft));
        addPage(new StructureStep(draft));
    }

    /** Only from the last page, so that Enter never skips the structure. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() instanceof StructureStep && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        return true;
    }

    private void show() {
        Building building = draft.building();
        Documents.openNew(
                window, Objects.requireNonNullElse(building.getName(), Texts.format("New building")), building);
    }
}
