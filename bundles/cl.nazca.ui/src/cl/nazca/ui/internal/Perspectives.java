package cl.nazca.ui.internal;

import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** The two layouts of the window. A view takes its place from its category. */
public final class Perspectives {
    static final String BARE = "cl.nazca.ui.bare";
    static final String BUILDING = "cl.nazca.ui.building";

    /** The categories of views: top left, bottom left, right, and below the editor. */
    static final List<String> CATEGORIES =
            List.of("cl.nazca.ui.outline", "cl.nazca.ui.properties", "cl.nazca.ui.overview", "cl.nazca.ui.results");

    private Perspectives() {}

    /** The editor alone, for the start page and whatever else shows no building. */
    public static final class Bare implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(@Nullable IPageLayout layout) {
            Objects.requireNonNull(layout).setEditorAreaVisible(true);
        }
    }

    /** The editor between the model and the overview, above the tables of results. */
    public static final class OfBuilding implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(@Nullable IPageLayout given) {
            IPageLayout layout = Objects.requireNonNull(given);
            folder(layout, 0, IPageLayout.LEFT, 0.19f, layout.getEditorArea());
            folder(layout, 1, IPageLayout.BOTTOM, 0.42f, CATEGORIES.get(0));
            folder(layout, 3, IPageLayout.BOTTOM, 0.7f, layout.getEditorArea());
            folder(layout, 2, IPageLayout.RIGHT, 0.66f, layout.getEditorArea());
        }

        private static void folder(IPageLayout layout, int category, int side, float ratio, String neighbor) {
            IFolderLayout folder = layout.createFolder(CATEGORIES.get(category), side, ratio, neighbor);
            for (IConfigurationElement view : views(CATEGORIES.get(category))) {
                folder.addView(view.getAttribute("id"));
                layout.getViewLayout(view.getAttribute("id")).setCloseable(false);
            }
        }
    }

    /** The views of a category: Nazca's own first, bundle by bundle. */
    static List<IConfigurationElement> views(String category) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.views"))
                .filter(view -> category.equals(view.getAttribute("category")))
                .sorted(Comparator.comparing((IConfigurationElement view) ->
                                !view.getContributor().getName().startsWith("cl.nazca.ui."))
                        .thenComparing(view -> view.getContributor().getName()))
                .toList();
    }

    /** Keeps the layout fit for the editor on top, and the start page open while no other is. */
    static void follow(IWorkbenchWindow window) {
        Documents.follow(window, window.getShell(), document -> {
            IWorkbench workbench = window.getWorkbench();
            IWorkbenchPage page = window.getActivePage();
            if (!workbench.isClosing() && page != null) {
                page.setPerspective(workbench
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(document.isPresent() ? BUILDING : BARE));
                if (page.getEditorReferences().length == 0) {
                    Parts.showEditor(window, Parts.START);
                }
                Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
            }
        });
    }
}
