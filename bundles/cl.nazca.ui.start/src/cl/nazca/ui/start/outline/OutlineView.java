package cl.nazca.ui.start.outline;

import cl.nazca.model.Building;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DocumentView;
import cl.nazca.ui.start.StartCommands;
import cl.nazca.ui.widgets.Deferred;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** The stories, members, materials, sections and grid lines of the building on top, with its selection. */
public final class OutlineView extends DocumentView {
    /** A larger selection is not marked, as that would open and fill most of the tree. */
    private static final int MOST_MARKED = 200;

    private static final int MOST_FOUND = 100;

    private boolean edited;
    private String filtered = "";
    private Optional<Control> focus = Optional.empty();

    @Override
    protected Runnable create(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Texts.format("Filter"));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        OutlineTree tree = new OutlineTree(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tree.control());
        focus = Optional.of(tree.control());
        Runnable fill = () -> fill(tree, filter.getText());
        Deferred search = new Deferred(parent, fill);
        filter.addListener(SWT.Modify, event -> search.request());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                filter.setText("");
            } else if (event.keyCode == SWT.ARROW_DOWN) {
                tree.control().setFocus();
            }
        });
        tree.control().addListener(SWT.Selection, event -> document().ifPresent(document -> select(tree, document)));
        Editing.DELETE.handle(
                tree.control(),
                () -> document().ifPresent(document -> StoryCommands.delete(document, document.selection())));
        Editing.addMenu(tree.control(), () -> StartCommands.editing(getSite().getWorkbenchWindow()));
        return fill;
    }

    @Override
    protected boolean follows(BuildingDocument.Change change) {
        edited |= change == BuildingDocument.Change.MODEL;
        return change == BuildingDocument.Change.MODEL
                || change == BuildingDocument.Change.SELECTION
                || change == BuildingDocument.Change.STORY;
    }

    @Override
    public void setFocus() {
        focus.ifPresent(Control::setFocus);
    }

    private void fill(OutlineTree tree, String filter) {
        Building building =
                document().map(BuildingDocument::building).orElseGet(ModelFactory.eINSTANCE::createBuilding);
        boolean searched =
                !filter.equals(filtered) || building != tree.outline().building();
        if (edited || searched || !tree.outline().isInChosenUnits()) {
            edited = false;
            filtered = filter;
            tree.show(new Outline(building, filter));
            if (searched) {
                tree.open(tree.outline().isFiltered() ? MOST_FOUND : 0);
            }
        }
        Optional<Story> story = document().flatMap(BuildingDocument::story);
        tree.mark(story);
        List<EObject> selection = document().map(BuildingDocument::selection).orElse(List.of());
        if (!new HashSet<>(selection).equals(new HashSet<>(chosen(tree)))) {
            tree.choose(
                    selection.size() > MOST_MARKED
                            ? List.of()
                            : selection.stream()
                                    .flatMap(object -> tree.outline().row(object, story).stream())
                                    .toList());
        }
    }

    private static List<EObject> chosen(OutlineTree tree) {
        return tree.chosen().stream()
                .flatMap(row -> tree.outline().objects(row).stream())
                .toList();
    }

    /** The plan goes to the story that was clicked in, unless it shows one of the chosen rows already. */
    private static void select(OutlineTree tree, BuildingDocument document) {
        List<Story> stories = tree.chosen().stream()
                .filter(row -> !tree.outline().isFiltered() || row.subject() instanceof Story)
                .flatMap(row -> row.story().stream())
                .toList();
        if (!stories.isEmpty() && document.story().filter(stories::contains).isEmpty()) {
            document.showStory(stories.get(0));
        }
        document.select(chosen(tree));
    }
}
