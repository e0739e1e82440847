package cl.nazca.ui.plan.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentInput;
import cl.nazca.ui.document.Documents;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** The editor of a building: the plan of one of its stories. */
public final class PlanEditor extends EditorPart {
    private @Nullable Page page;

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(document().name());
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        page = new Page(Objects.requireNonNull(parent));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).canvas.viewer().getControl().setFocus();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        Page shown = page;
        return shown != null && type == GraphicalViewer.class
                ? type.cast(shown.canvas.viewer())
                : super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return document().isDirty();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!Documents.save(getSite().getShell(), document()) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Documents.saveAs(getSite().getShell(), document());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    private BuildingDocument document() {
        return ((DocumentInput) getEditorInput()).document();
    }

    /** The editor's widgets. */
    private final class Page {
        private final Combo stories;
        private final Label sharing;
        private final PlanCanvas canvas;

        Page(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            Composite bar = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults()
                    .numColumns(4)
                    .margins(6, 2)
                    .spacing(8, 0)
                    .applyTo(bar);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
            new Label(bar, SWT.NONE).setText(Texts.format("Story"));
            stories = new Combo(bar, SWT.READ_ONLY);
            stories.setItems(document().building().getStories().stream()
                    .map(story -> String.valueOf(story.getId()))
                    .toArray(String[]::new));
            stories.select(0);
            stories.addListener(SWT.Selection, event -> show());
            sharing = new Label(bar, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(sharing);
            Button fit = new Button(bar, SWT.PUSH);
            fit.setText(Texts.format("Fit"));
            fit.setToolTipText(
                    Texts.format("Show the whole plan. The wheel zooms, and the middle or right button pans."));
            canvas = new PlanCanvas(parent, PlanEditor.this);
            fit.addListener(SWT.Selection, event -> canvas.fit());
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .applyTo(canvas.viewer().getControl());
            canvas.viewer()
                    .addSelectionChangedListener(event -> getEditorSite()
                            .getActionBars()
                            .getStatusLineManager()
                            .setMessage(canvas.selection().replace("&", "&&")));
            Consumer<BuildingDocument.Change> listener = this::changed;
            BuildingDocument document = document();
            document.addListener(listener);
            parent.addDisposeListener(event -> {
                document.removeListener(listener);
                document.cancel();
            });
            show();
        }

        private void changed(BuildingDocument.Change change) {
            if (change == BuildingDocument.Change.FILE) {
                setPartName(document().name());
                firePropertyChange(PROP_DIRTY);
                return;
            }
            int story = stories.indexOf(document().focus().story());
            if (change == BuildingDocument.Change.FOCUS && story >= 0) {
                stories.select(story);
            }
            show();
            canvas.select(
                    change == BuildingDocument.Change.FOCUS ? document().focus().member() : "");
        }

        private void show() {
            Building building = document().building();
            int index = stories.getSelectionIndex();
            List<Point> whole = IntStream.range(0, building.getStories().size())
                    .filter(i -> building.getStories().get(i).getLike() == null)
                    .mapToObj(i -> PlanShapes.of(building, i, Optional.empty()))
                    .flatMap(List::stream)
                    .flatMap(shape -> shape.points().stream())
                    .toList();
            canvas.show(PlanShapes.of(building, index, document().outcome().solution()), whole);
            if (index >= 0) {
                Story story = building.getStories().get(index);
                int others = Buildings.sharing(building, story).size() - 1;
                sharing.setText(
                        others == 0
                                ? Texts.format("%s m high. It has a plan of its own.", story.getHeight())
                                : Texts.format(
                                        "%s m high. Other stories with this plan: %s.", story.getHeight(), others));
            }
        }
    }
}
