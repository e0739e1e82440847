package cl.nazca.ui.document;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor that shows no building, and has nothing to save. {@link Parts#showEditor} opens it. */
public abstract class PlainEditor extends EditorPart {
    @Override
    public final void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public final void doSaveAs() {
        // It is not allowed.
    }
}
