package cl.nazca.ui.internal;

import cl.nazca.model.base.Language;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Preferences;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The workbench as an application. The launcher puts a "+" before each file to open. */
public final class Application implements IApplication {
    /** The preference that holds the tag of the chosen language. Without it, the system's is used. */
    static final String LANGUAGE = "language";

    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Language.of(Preferences.get(LANGUAGE, ""))
                .or(() -> Language.of(Locale.getDefault().getLanguage()))
                .orElse(Language.ENGLISH)
                .adopt();
        DisplayUnits.restore();
        Display display = createDisplay();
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

    /** The display, with controls that are compact on GTK. */
    public static Display createDisplay() {
        String property = "org.eclipse.swt.internal.gtk.cssFile";
        try {
            URL style = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("compact.css"));
            System.setProperty(property, System.getProperty(property, style.getPath()));
        } catch (IOException e) {
            ILog.of(Application.class).warn("The controls keep the size of the system's theme.", e);
        }
        Display.setAppName("Nazca");
        return PlatformUI.createDisplay();
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
