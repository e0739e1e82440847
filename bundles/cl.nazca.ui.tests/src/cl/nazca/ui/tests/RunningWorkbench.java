package cl.nazca.ui.tests;

import cl.nazca.model.base.Language;
import cl.nazca.ui.internal.Advisor;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Starts the workbench once, on a thread of its own, gives tests its window, and fails them if it logs an error. A test
 * that fails leaves a picture of the screen in {@code target/screenshots}.
 */
final class RunningWorkbench implements BeforeAllCallback, AfterEachCallback, ParameterResolver {
    private Running running;

    /** The workbench, which JUnit closes after the last test. */
    private static final class Running implements AutoCloseable {
        private final List<IStatus> errors = new CopyOnWriteArrayList<>();
        private final Thread thread;
        private final WindowPage window;

        Running() {
            Platform.addLogListener((status, bundle) -> {
                if (status.matches(IStatus.ERROR)) {
                    errors.add(status);
                }
            });
            Language.of(System.getProperty("nazca.language", "")).ifPresent(Language::adopt);
            CompletableFuture<Display> started = new CompletableFuture<>();
            thread = new Thread(
                    () -> {
                        Display display = cl.nazca.ui.internal.Application.createDisplay();
                        started.complete(display);
                        PlatformUI.createAndRunWorkbench(display, new Advisor(List.of()));
                        display.dispose();
                    },
                    "workbench");
            thread.start();
            try {
                window = new WindowPage(
                        driver(started.orTimeout(2, TimeUnit.MINUTES).join()));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            window.driver()
                    .find(
                            Shell.class,
                            "the window",
                            shell -> shell.getMenuBar() != null
                                    && !PlatformUI.getWorkbench().isStarting());
        }

        /** The driver that the property {@code nazca.driver} names. SWTBot's is compiled only under its profile. */
        private static Driver driver(Display display) throws ReflectiveOperationException {
            return Class.forName(System.getProperty("nazca.driver", RobotDriver.class.getName()))
                    .asSubclass(Driver.class)
                    .getDeclaredConstructor(Display.class)
                    .newInstance(display);
        }

        @Override
        public void close() throws InterruptedException {
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            thread.join(30_000);
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        running = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> new Running(), Running.class);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        if (context.getExecutionException().isPresent()) {
            Screen.save(Path.of(
                    "target", "screenshots", context.getRequiredTestMethod().getName() + ".png"));
            running.window.driver().press("Escape", "Escape");
        }
        running.window.closeAll();
        List<IStatus> logged = List.copyOf(running.errors);
        running.errors.clear();
        if (!logged.isEmpty()) {
            throw new AssertionError(
                    "The workbench logged " + logged, logged.get(0).getException());
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == WindowPage.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return running.window;
    }
}
