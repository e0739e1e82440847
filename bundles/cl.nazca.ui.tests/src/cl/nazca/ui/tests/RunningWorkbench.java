package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.ui.internal.Advisor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Starts the workbench on a thread of its own, gives tests its window, and fails them if it logs an error. */
final class RunningWorkbench implements BeforeAllCallback, AfterEachCallback, AfterAllCallback, ParameterResolver {
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private Thread thread;
    private WindowPage window;

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        Platform.addLogListener((status, bundle) -> {
            if (status.matches(IStatus.ERROR)) {
                errors.add(status);
            }
        });
        CompletableFuture<Display> started = new CompletableFuture<>();
        thread = new Thread(
                () -> {
                    Display display = PlatformUI.createDisplay();
                    started.complete(display);
                    PlatformUI.createAndRunWorkbench(display, new Advisor(List.of()));
                    display.dispose();
                },
                "workbench");
        thread.start();
        Driver driver = new RobotDriver(started.get(2, TimeUnit.MINUTES));
        driver.text("Or try an example");
        window = new WindowPage(driver);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        window.closeAll();
        assertEquals(List.of(), errors);
    }

    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        thread.join(30_000);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == WindowPage.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return window;
    }
}
