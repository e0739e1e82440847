package cl.nazca.ui.space.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentPage;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Deferred;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.BorderData;
import org.eclipse.swt.layout.BorderLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The page of the editor that shows the building along a line. */
public final class ElevationPage implements DocumentPage {
    private List<Sightline> lines = List.of();

    @Override
    public void create(Composite parent, BuildingDocument document) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        // The canvas is made first, so that it is what takes the focus.
        parent.setLayout(new BorderLayout());
        ElevationStage stage = new ElevationStage(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setLayoutData(new BorderData(SWT.TOP));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 1).applyTo(bar);
        Combo chooser = new Combo(bar, SWT.READ_ONLY);
        chooser.setToolTipText(Texts.format("The line along which the building is seen"));
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> {
            if (chooser.getSelectionIndex() >= 0) {
                lines.get(chooser.getSelectionIndex()).show(document);
            }
        });
        Buttons buttons = new Buttons(bar, List.of(SpaceCommands.ofElevation(window), SpaceCommands.ofModes(window)));
        Editing.addMenu(
                stage.canvas,
                () -> Stream.concat(SpaceCommands.ofElevation(window).stream(), SpaceCommands.ofModes(window).stream())
                        .toList());
        Deferred update = new Deferred(parent, () -> {
            fill(chooser, document);
            buttons.update();
        });
        stage.observe(update::request);
        stage.show(Optional.of(document));
        stage.followSelection();
        Documents.follow(window, parent, active -> update.request());
    }

    private void fill(Combo chooser, BuildingDocument document) {
        lines = Sightline.offered(document);
        String[] names =
                lines.stream().map(line -> Sightline.name(line.source())).toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
        }
        chooser.setEnabled(!lines.isEmpty());
        Sightline.shown(document).ifPresent(shown -> chooser.select(lines.indexOf(shown)));
    }
}
