package cl.nazca.ui.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The plan beside the summary, above the tables of results. */
public final class Perspective implements IPerspectiveFactory {
    private static final String RESULTS = "cl.nazca.ui.results.";

    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea());
        for (String view : List.of("checks", "stories", "modes", "members", "calculations", "checklist", "messages")) {
            tables.addView(RESULTS + view);
            layout.getViewLayout(RESULTS + view).setCloseable(false);
        }
        layout.addView(RESULTS + "summary", IPageLayout.RIGHT, 0.54f, layout.getEditorArea());
        layout.getViewLayout(RESULTS + "summary").setCloseable(false);
    }
}
