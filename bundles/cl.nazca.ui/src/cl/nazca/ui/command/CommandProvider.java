package cl.nazca.ui.command;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;

/** Adds commands to the menu bar, through the extension point {@code cl.nazca.ui.commands}. */
public interface CommandProvider {
    /** The commands as they stand now. It is asked whenever a menu opens or a key is pressed, so it must be quick. */
    List<Command> commands(IWorkbenchWindow window);
}
