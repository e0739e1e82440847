package cl.nazca.ui.plan.internal;

import cl.nazca.ui.command.Command;
import cl.nazca.ui.widgets.Icons;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The buttons beside the plan: the tools that draw, and those that change the selection. */
final class Palette {
    private final Composite area;
    private final Map<String, ToolItem> items = new HashMap<>();

    Palette(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 10).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(0, 0)
                .margins(1, 0)
                .applyTo(area);
    }

    void fill(PlanEditor editor) {
        Optional<PlanEditor> target = Optional.of(editor);
        add(editor, PlanCommands.drawing(target));
        Map<String, Command> others = new LinkedHashMap<>(PlanCommands.modifying(target));
        others.putAll(PlanCommands.zooming(target));
        add(editor, others);
    }

    /** Marks the button of the tool in use. */
    void show(String tool) {
        items.forEach((name, item) -> item.setSelection(name.equals(tool)));
    }

    private void add(PlanEditor editor, Map<String, Command> commands) {
        ToolBar bar = new ToolBar(area, SWT.VERTICAL | SWT.FLAT);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(bar);
        commands.forEach((name, command) -> {
            ToolItem item = new ToolItem(bar, SWT.CHECK);
            item.setImage(Icons.image(command.icon().orElseThrow()));
            item.setToolTipText(command.plainTitle() + " (" + command.keyName() + ")");
            item.addListener(SWT.Selection, event -> {
                command.work().run();
                show(editor.toolName());
                editor.canvas().control().setFocus();
            });
            items.put(name, item);
        });
    }
}
