package cl.nazca.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The workbench as an application. The launcher puts a "+" before each file to open. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Display.setAppName("Nazca");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(
                    display,
                    new Advisor(Arrays.stream(arguments)
                            .filter(argument -> argument.startsWith("+"))
                            .map(argument -> Path.of(argument.substring(1)))
                            .toList()));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
