package cl.nazca.ui.document;

import cl.nazca.ui.internal.BuildingEditor;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Brings parts of the window to the front. */
public final class Parts {
    /** The editor that greets the engineer while no building is open. */
    public static final String START = "cl.nazca.ui.start.page";

    private Parts() {}

    /** Shows a page of the building on top, by its id in {@code cl.nazca.ui.pages}. */
    public static void showPage(IWorkbenchWindow window, String page) {
        if (window.getActivePage().getActiveEditor() instanceof BuildingEditor editor) {
            window.getActivePage().activate(editor);
            editor.show(page);
        }
    }

    /** The id of the page that shows, if a building is on top. */
    public static Optional<String> page(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        return page != null && page.getActiveEditor() instanceof BuildingEditor editor
                ? editor.page()
                : Optional.empty();
    }

    public static void showView(IWorkbenchWindow window, String view) {
        try {
            window.getActivePage().showView(view);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Shows an editor that needs no building, if it is installed. It has the whole window. */
    public static void showEditor(IWorkbenchWindow window, String editor) {
        if (window.getWorkbench().getEditorRegistry().findEditor(editor) != null) {
            open(window, new PlainInput(editor), editor);
        }
    }

    static void showBuilding(IWorkbenchWindow window, BuildingDocument document) {
        IWorkbenchPage page = window.getActivePage();
        open(window, new DocumentInput(document), "cl.nazca.ui.buildingEditor");
        IEditorPart start = page.findEditor(new PlainInput(START));
        if (start != null) {
            page.closeEditor(start, false);
        }
    }

    private static void open(IWorkbenchWindow window, IEditorInput input, String editor) {
        try {
            window.getActivePage().openEditor(input, editor);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
