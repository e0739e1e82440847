package cl.nazca.ui.document;

import java.nio.file.Path;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** What an editor is opened on. */
public final class DocumentInput extends PlatformObject implements IEditorInput {
    private final BuildingDocument document;

    DocumentInput(BuildingDocument document) {
        this.document = document;
    }

    public BuildingDocument document() {
        return document;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return document.file().map(Path::toString).orElse(document.name());
    }
}
