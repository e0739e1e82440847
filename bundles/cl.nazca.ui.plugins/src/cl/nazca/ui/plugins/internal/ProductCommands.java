package cl.nazca.ui.plugins.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;

/** The menu entries of the plug-in manager and the About box. */
public final class ProductCommands implements CommandProvider {
    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        return List.of(
                Command.of(
                        Command.Home.TOOLS,
                        80,
                        Texts.format("&Plug-ins and Office Editions…"),
                        () -> new PluginsDialog(window).open()),
                Command.of(
                        Command.Home.HELP,
                        90,
                        Texts.format("&About Nazca"),
                        () -> new AboutDialog(window.getShell()).open()));
    }
}
