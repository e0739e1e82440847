package cl.nazca.ui.start.outline;

import cl.nazca.model.ModelFactory;
import cl.nazca.model.Story;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;

/** Shows an outline in a tree, with the story of the plan in bold. */
final class OutlineTree {
    private static final StyledString.Styler BOLD = new StyledString.Styler() {
        @Override
        public void applyStyles(@Nullable TextStyle style) {
            Objects.requireNonNull(style).font =
                    JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
        }
    };

    private final TreeViewer viewer;
    private Outline outline = new Outline(ModelFactory.eINSTANCE.createBuilding(), "");
    private Optional<Story> shown = Optional.empty();

    OutlineTree(Composite parent) {
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Rows());
        viewer.setLabelProvider(new Labels());
        viewer.setInput(this);
        viewer.addDoubleClickListener(
                event -> chosen().forEach(row -> viewer.setExpandedState(row, !viewer.getExpandedState(row))));
    }

    Tree control() {
        return viewer.getTree();
    }

    Outline outline() {
        return outline;
    }

    List<Node> chosen() {
        return Stream.of(viewer.getStructuredSelection().toArray())
                .map(Node.class::cast)
                .toList();
    }

    void choose(List<Node> rows) {
        viewer.setSelection(new StructuredSelection(rows), true);
    }

    void show(Outline next) {
        outline = next;
        viewer.refresh();
    }

    void mark(Optional<Story> story) {
        Object[] changed =
                Stream.concat(shown.stream(), story.stream()).map(Node::top).toArray();
        if (!shown.equals(story)) {
            shown = story;
            viewer.update(changed, null);
            if (chosen().stream().noneMatch(row -> row.story().equals(story))) {
                story.map(Node::top).ifPresent(viewer::reveal);
            }
        }
    }

    /** Opens rows from the top, until some number of rows show. */
    void open(int most) {
        viewer.collapseAll();
        int count = 0;
        Deque<Node> waiting = new ArrayDeque<>(outline.top());
        while (!waiting.isEmpty() && count < most) {
            Node row = waiting.pop();
            List<Node> children = outline.children(row);
            viewer.setExpandedState(row, !children.isEmpty());
            IntStream.range(0, children.size()).forEach(i -> waiting.push(children.get(children.size() - 1 - i)));
            count += children.size();
        }
    }

    private final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(@Nullable Object input) {
            return outline.top().toArray();
        }

        @Override
        public Object[] getChildren(@Nullable Object parent) {
            return parent instanceof Node row ? outline.children(row).toArray() : new Object[0];
        }

        @Override
        public @Nullable Object getParent(@Nullable Object child) {
            return child instanceof Node row ? row.parent().orElse(null) : null;
        }

        @Override
        public boolean hasChildren(@Nullable Object parent) {
            return getChildren(parent).length > 0;
        }
    }

    private final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(@Nullable ViewerCell cell) {
            if (cell != null && cell.getElement() instanceof Node row) {
                StyledString text = text(row);
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
                icon(row).map(Icons::image).ifPresent(cell::setImage);
                super.update(cell);
            }
        }

        private StyledString text(Node row) {
            List<EObject> objects = outline.objects(row);
            if (row.subject() instanceof EReference list) {
                return new StyledString(Wordings.title(list))
                        .append("  " + objects.size(), StyledString.QUALIFIER_STYLER);
            } else if (row.isGroup()) {
                return new StyledString(
                        objects.isEmpty()
                                ? ""
                                : Wordings.name(objects.get(0)) + " … "
                                        + Wordings.name(objects.get(objects.size() - 1)));
            }
            return new StyledString(
                            Wordings.name(objects.get(0)), shown.equals(Optional.of(row.subject())) ? BOLD : null)
                    .append("  " + Wordings.detail(objects.get(0)), StyledString.QUALIFIER_STYLER);
        }

        /** Members and grid lines have the icons of their tools, where the plan is installed. */
        private Optional<ImageDescriptor> icon(Node row) {
            if (row.subject() instanceof Story story) {
                return Optional.of(Icons.of(OutlineTree.class, story.getLike() == null ? "story" : "like"));
            }
            String file = "icons/" + row.list().getName().replaceAll("s$", "") + ".svg";
            return ResourceLocator.imageDescriptorFromBundle(OutlineTree.class, file)
                    .or(() -> ResourceLocator.imageDescriptorFromBundle("cl.nazca.ui.plan", file));
        }
    }
}
