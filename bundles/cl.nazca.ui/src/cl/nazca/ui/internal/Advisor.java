package cl.nazca.ui.internal;

import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Recovery;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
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
        return Perspectives.BARE;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer given) {
        IWorkbenchWindowConfigurer configurer = Objects.requireNonNull(given);
        return new WorkbenchWindowAdvisor(configurer) {
            private @Nullable Menus menus;

            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new org.eclipse.swt.graphics.Point(
                        Math.min(1700, screen.width), Math.min(1000, screen.height)));

                configurer.setShowMenuBar(false);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer bars) {
                Menus made = new Menus(Objects.requireNonNull(bars));
                menus = made;
                return made;
            }

            @Override
            public void postWindowOpen() {
                Objects.requireNonNull(menus).addMenuBar();
                Shell shell = configurer.getWindow().getShell();
                Documents.followChanges(
                        configurer.getWindow(),
                        shell,
                        () -> configurer.setTitle(Documents.active(configurer.getWindow())
                                        .map(open -> open.name() + " - ")
                                        .orElse("")
                                + Platform.getProduct().getName()));
                shell.setMaximized(shell.getMonitor().getClientArea().width < 1700);
            }
        };
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> {
            IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
            files.forEach(file -> Documents.open(window, file));
            Perspectives.follow(window);
            Recovery.offer(window);
        });
    }
}
