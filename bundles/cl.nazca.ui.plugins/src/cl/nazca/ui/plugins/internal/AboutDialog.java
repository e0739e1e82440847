package cl.nazca.ui.plugins.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.plugins.Library;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Icons;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** Tells what the product is, and gives the licence of each library in it. */
final class AboutDialog extends ListDialog<Library> {
    private static final int LOGO = 64;

    AboutDialog(Shell parent) {
        super(parent, Texts.format("About Nazca"));
    }

    @Override
    void createHeading(Composite parent) {
        Composite heading = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 2).applyTo(heading);
        GridDataFactory.fillDefaults().applyTo(heading);
        Label logo = new Label(heading, SWT.NONE);
        ImageDescriptor icon = Icons.of(Documents.class, "nazca");
        // The icon is drawn for 16 pixels.
        Image image = new Image(parent.getDisplay(), (ImageDataProvider) zoom -> icon.getImageData(zoom * LOGO / 16));
        logo.setImage(image);
        logo.addDisposeListener(event -> image.dispose());
        GridDataFactory.swtDefaults().span(1, 3).applyTo(logo);
        Label name = new Label(heading, SWT.NONE);
        name.setFont(JFaceResources.getHeaderFont());
        name.setText(Platform.getProduct().getName());
        new Label(heading, SWT.NONE).setText(Texts.format("Seismic analysis of buildings under NCh433."));
        new Label(heading, SWT.NONE)
                .setText(Texts.format(
                        "Version %s, on Java %s.",
                        FrameworkUtil.getBundle(AboutDialog.class).getVersion(),
                        System.getProperty("java.version", "")));
        new Label(parent, SWT.NONE).setText(Texts.format("It comes with these libraries, each under its own licence:"));
    }

    @Override
    List<String> headings() {
        return List.of(
                Texts.format("Project"), Texts.format("Licence"), Texts.format("Library"), Texts.format("Version"));
    }

    @Override
    List<Library> items() {
        return Library.all();
    }

    @Override
    Function<Library, List<String>> cells() {
        return library -> List.of(
                library.project(),
                library.licence(),
                library.name(),
                library.version().replaceAll("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1"));
    }

    @Override
    String describe(Optional<Library> library) {
        return String.join(
                "\n\n" + "─".repeat(40) + "\n\n", library.map(Library::texts).orElse(List.of()));
    }

    @Override
    int detailLines() {
        return 11;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.format("Close"), true);
    }
}
