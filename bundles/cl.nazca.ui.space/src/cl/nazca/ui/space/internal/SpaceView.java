package cl.nazca.ui.space.internal;

import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.document.Documents;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** The 3D view. */
public final class SpaceView extends DocumentView {
    private Optional<SpaceStage> stage = Optional.empty();

    @Override
    protected Runnable create(Composite parent) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Buttons buttons = new Buttons(parent, List.of(SpaceCommands.ofSpace(window), SpaceCommands.ofModes(window)));
        SpaceStage space = new SpaceStage(parent);
        stage = Optional.of(space);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(space.canvas);
        space.observe(buttons::update);
        Editing.addMenu(
                space.canvas,
                () -> Stream.concat(SpaceCommands.ofSpace(window).stream(), SpaceCommands.ofModes(window).stream())
                        .toList());
        // At once, and not when the view next shows, so that it never paints another building.
        Documents.follow(window, parent, space::show);
        return space::redraw;
    }

    @Override
    protected boolean follows(BuildingDocument.Change change) {
        return false;
    }

    @Override
    public void setFocus() {
        stage.ifPresent(space -> space.canvas.setFocus());
    }
}
