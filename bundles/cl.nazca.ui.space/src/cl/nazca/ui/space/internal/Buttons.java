package cl.nazca.ui.space.internal;

import cl.nazca.ui.command.Command;
import cl.nazca.ui.widgets.Icons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A tool bar made of commands, which it keeps enabled and pressed as they say. */
final class Buttons {
    private final ToolBar bar;
    private final Map<ToolItem, Command> items = new HashMap<>();

    /** Commands without an icon are left out, and a separator stands between groups. */
    Buttons(Composite parent, List<List<Command>> groups) {
        bar = new ToolBar(parent, SWT.FLAT);
        for (List<Command> group : groups) {
            if (!items.isEmpty()) {
                new ToolItem(bar, SWT.SEPARATOR);
            }
            group.forEach(command -> command.icon().ifPresent(icon -> add(command, icon)));
        }
    }

    void update() {
        items.forEach((item, command) -> {
            item.setEnabled(command.enabled().getAsBoolean());
            command.checked().ifPresent(on -> item.setSelection(on.getAsBoolean()));
        });
    }

    private void add(Command command, ImageDescriptor icon) {
        ToolItem item = new ToolItem(bar, command.checked().isPresent() ? SWT.CHECK : SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(command.plainTitle() + (command.key().isEmpty() ? "" : " (" + command.keyName() + ")"));
        item.addListener(SWT.Selection, event -> command.work().run());
        items.put(item, command);
    }
}
