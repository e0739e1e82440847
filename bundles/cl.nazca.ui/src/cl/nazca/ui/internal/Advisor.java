package cl.nazca.ui.internal;

import cl.nazca.ui.document.Documents;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the window, and opens some files in it. */
public final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    public Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "cl.nazca.ui.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer given) {
        IWorkbenchWindowConfigurer configurer = Objects.requireNonNull(given);
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                org.eclipse.swt.graphics.Rectangle screen =
                        Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(1600, screen.width), Math.min(1000, screen.height - 24)));
                configurer.setTitle("Nazca");
                configurer.setShowProgressIndicator(true);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer bars) {
                return new Menus(Objects.requireNonNull(bars));
            }
        };
    }

    @Override
    public void postStartup() {
        Display.getCurrent()
                .asyncExec(() -> files.forEach(
                        file -> Documents.open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], file)));
    }
}
