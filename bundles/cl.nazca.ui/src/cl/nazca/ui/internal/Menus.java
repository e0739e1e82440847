package cl.nazca.ui.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.Documents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar, the tool bar and the keys, all made from one list of commands. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;
    private final CoreCommands core;
    private final List<CommandProvider> providers = new ArrayList<>();

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
        core = new CoreCommands(window);
        for (IConfigurationElement provider :
                Platform.getExtensionRegistry().getConfigurationElementsFor("cl.nazca.ui.commands")) {
            SafeRunner.run(() -> providers.add((CommandProvider) provider.createExecutableExtension("class")));
        }
        Display.getCurrent().addFilter(SWT.KeyDown, this::pressed);
    }

    /** Gives the window its menu bar. The workbench's own would cache entries that here change all the time. */
    void addMenuBar() {
        Shell shell = window.getShell();
        Menu bar = new Menu(shell, SWT.BAR);
        for (Command.Home home : Command.Home.values()) {
            Supplier<List<Command>> entries = () -> commands().stream()
                    .filter(command -> command.home() == home)
                    .toList();
            if (!entries.get().isEmpty()) {
                MenuItem item = new MenuItem(bar, SWT.CASCADE);
                item.setText(title(home));
                item.setMenu(new Menu(item));
                Command.fill(item.getMenu(), entries);
            }
        }
        shell.setMenuBar(bar);
    }

    @Override
    protected void fillCoolBar(@Nullable ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        List<Runnable> updates = new ArrayList<>();
        Command.Home last = Command.Home.FILE;
        for (Command command : commands().stream()
                .filter(Command::onToolBar)
                .sorted(Comparator.comparing(Command::home).thenComparingInt(Command::group))
                .toList()) {
            Action action = new Action(command.plainTitle(), command.icon().orElseThrow()) {
                @Override
                public void run() {
                    command.run();
                }
            };
            if (command.home() != last) {
                tools.add(new Separator());
            }
            last = command.home();
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(last == Command.Home.EDIT ? 0 : ActionContributionItem.MODE_FORCE_TEXT);
            tools.add(item);
            updates.add(() -> {
                action.setEnabled(command.enabled().getAsBoolean());
                action.setToolTipText(
                        command.plainTitle() + (command.key().isEmpty() ? "" : " (" + command.keyName() + ")"));
            });
        }
        Objects.requireNonNull(bar).add(new ToolBarContributionItem(tools, "cl.nazca.ui.tools"));
        Display.getCurrent()
                .asyncExec(
                        () -> Documents.followChanges(window, window.getShell(), () -> updates.forEach(Runnable::run)));
    }

    @Override
    protected void fillStatusLine(@Nullable IStatusLineManager line) {
        Objects.requireNonNull(line).add(new AnalysisStatus(window));
    }

    private List<Command> commands() {
        List<Command> all = new ArrayList<>(core.all());
        providers.forEach(provider -> SafeRunner.run(() -> all.addAll(provider.commands(window))));
        return all;
    }

    private void pressed(Event event) {
        if (!(event.widget instanceof Control control) || control.getShell() != window.getShell()) {
            return;
        }
        int key = SWTKeySupport.convertEventToUnmodifiedAccelerator(event);
        boolean function = event.keyCode >= SWT.F1 && event.keyCode <= SWT.F12;
        boolean typing = control instanceof Text || control instanceof Combo || control instanceof CCombo;
        boolean chord = (key & SWT.MOD1) != 0 && (key & SWT.ALT) == 0;
        boolean letters = control.getData(Command.LETTERS) instanceof BooleanSupplier takes
                ? takes.getAsBoolean()
                : !typing && key == SWT.DEL;
        if (typing && chord && "ACVX".indexOf(key & SWT.KEY_MASK) >= 0 || !(function || chord || letters)) {
            return;
        }
        commands().stream()
                .filter(command ->
                        command.accelerator() == key && command.enabled().getAsBoolean())
                .findFirst()
                .ifPresent(command -> {
                    event.doit = false;
                    event.type = SWT.None;
                    command.run();
                });
    }

    private static String title(Command.Home home) {
        return switch (home) {
            case FILE -> Texts.format("&File");
            case EDIT -> Texts.format("&Edit");
            case VIEW -> Texts.format("&View");
            case DRAW -> Texts.format("&Draw");
            case MODIFY -> Texts.format("&Modify");
            case BUILDING -> Texts.format("&Building");
            case RESULTS -> Texts.format("&Results");
            case TOOLS -> Texts.format("&Tools");
            case HELP -> Texts.format("&Help");
        };
    }
}
