package cl.nazca.cli.internal;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The headless application. The launcher puts a "+" before each argument, so that Equinox takes none for its own. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] marked =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String[] arguments = Arrays.stream(marked)
                .filter(argument -> argument.startsWith("+"))
                .map(argument -> argument.substring(1))
                .toArray(String[]::new);

        return NazcaCommand.run(Terminal.ofProcess(), arguments);
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives it.
    }
}
