package cl.nazca.ui.start;

import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.start.catalog.MaterialDialog;
import cl.nazca.ui.start.catalog.SectionDialog;
import cl.nazca.ui.start.outline.StoryCommands;
import cl.nazca.ui.start.site.SitePage;
import cl.nazca.ui.start.wizard.NewBuildingWizard;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbenchWindow;

/** The commands that start a building and set it up. */
public final class StartCommands implements CommandProvider {
    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        List<Command> all = new ArrayList<>();
        all.add(Command.of(Command.Home.FILE, 10, Texts.format("&New Building…"), () -> NewBuildingWizard.open(window))
                .key("M1+N")
                .icon(icon("new"))
                .withButton());
        all.add(Command.of(
                        Command.Home.HELP, 10, Texts.format("&Start Page"), () -> Parts.showEditor(window, Parts.START))
                .icon(icon("home")));
        all.add(Command.onBuilding(
                        window,
                        Command.Home.BUILDING,
                        10,
                        Texts.format("&Site and Analysis"),
                        document -> Parts.showPage(window, SitePage.ID))
                .key("F4")
                .icon(icon("site")));
        all.addAll(editing(window));
        return all;
    }

    /** The commands that add to the building on top or change its stories, which the outline offers too. */
    public static List<Command> editing(IWorkbenchWindow window) {
        List<Command> all = new ArrayList<>(new StoryCommands(window).all());
        all.add(Command.onBuilding(
                        window,
                        Command.Home.BUILDING,
                        50,
                        Texts.format("Add a &Material…"),
                        document -> new MaterialDialog(window.getShell(), document).open())
                .icon(icon("material")));
        all.add(Command.onBuilding(
                        window,
                        Command.Home.BUILDING,
                        50,
                        Texts.format("Add a Se&ction…"),
                        document -> new SectionDialog(window.getShell(), document).open())
                .icon(icon("section")));
        return all;
    }

    private static ImageDescriptor icon(String name) {
        return Icons.of(StartCommands.class, name);
    }
}
