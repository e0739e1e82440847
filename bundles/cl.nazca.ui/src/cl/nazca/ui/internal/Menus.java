package cl.nazca.ui.internal;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.SiteDialog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.osgi.framework.FrameworkUtil;

/** The menus and the tool bar. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;
    private final Action open;
    private final Action save;
    private final Action site;
    private final Action analyze;
    private final List<Action> needingBuilding = new ArrayList<>();

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
        open = action("&Open…", "open", () -> Documents.askAndOpen(window));
        save = onBuilding("&Save", "save", document -> Documents.save(window.getShell(), document));
        site = onBuilding(
                "&Site and Analysis…", "site", document -> new SiteDialog(window.getShell(), document).open());
        analyze = onBuilding("&Analyze", "analyze", BuildingDocument::analyze);
    }

    @Override
    protected void fillMenuBar(@Nullable IMenuManager given) {
        IMenuManager bar = Objects.requireNonNull(given);
        MenuManager examples = new MenuManager(Texts.format("Open &Example"));
        Documents.EXAMPLES.forEach(
                example -> examples.add(action(example.title(), "", () -> Documents.openExample(window, example))));
        MenuManager file = menu(bar, "&File", open);
        file.add(examples);
        file.add(new Separator());
        file.add(save);
        file.add(onBuilding("Save &As…", "saveAs", document -> Documents.saveAs(window.getShell(), document)));
        file.add(onBuilding(
                "&Close",
                "close",
                document -> window.getActivePage()
                        .closeEditor(window.getActivePage().getActiveEditor(), true)));
        file.add(new Separator());
        file.add(action("E&xit", "exit", window.getWorkbench()::close));
        menu(bar, "&Building", site, analyze);
        menu(
                bar,
                "&Units",
                units("&kN, MPa and mm", UnitSystem.SI),
                units("&tonf, kgf/cm² and cm", UnitSystem.TECHNICAL));
        menu(
                bar,
                "&Help",
                action(
                        "&About Nazca",
                        "",
                        () -> MessageDialog.openInformation(
                                window.getShell(),
                                Texts.format("About Nazca"),
                                Texts.format(
                                        "Nazca %s\nSeismic analysis of buildings under NCh433.\n\nEditions:\n%s",
                                        FrameworkUtil.getBundle(Menus.class).getVersion(),
                                        Registry.installed().editions().stream()
                                                .map(InstalledEdition::title)
                                                .collect(Collectors.joining("\n"))))));
        Display.getCurrent()
                .asyncExec(() -> Documents.follow(
                        window,
                        window.getShell(),
                        document -> needingBuilding.forEach(action -> action.setEnabled(document.isPresent()))));
    }

    @Override
    protected void fillCoolBar(@Nullable ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        for (Action action : List.of(open, save, site, analyze)) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            tools.add(item);
        }
        Objects.requireNonNull(bar).add(new ToolBarContributionItem(tools, "cl.nazca.ui.tools"));
    }

    private static MenuManager menu(IMenuManager bar, String title, Action... actions) {
        MenuManager menu = new MenuManager(Texts.format(title), "cl.nazca.ui.menu" + bar.getItems().length);
        Stream.of(actions).forEach(menu::add);
        bar.add(menu);
        return menu;
    }

    private static Action units(String title, UnitSystem units) {
        Action action = new Action(Texts.format(title), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    DisplayUnits.set(units);
                }
            }
        };
        action.setChecked(DisplayUnits.get() == units);
        return action;
    }

    private Action onBuilding(String title, String command, Consumer<BuildingDocument> work) {
        Action action = action(title, command, () -> Documents.active(window).ifPresent(work));
        needingBuilding.add(action);
        return action;
    }

    /** An action. One that has a command in plugin.xml gets its key from there, and the icon of that name if any. */
    private Action action(String title, String command, Runnable work) {
        Action action = new Action(Texts.format(title)) {
            @Override
            public void run() {
                work.run();
            }
        };
        if (!command.isEmpty()) {
            action.setId(command);
            action.setActionDefinitionId("cl.nazca.ui." + command);
            register(action);
            ResourceLocator.imageDescriptorFromBundle("cl.nazca.ui", "icons/" + command + ".svg")
                    .ifPresent(action::setImageDescriptor);
        }
        return action;
    }
}
