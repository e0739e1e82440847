package cl.nazca.ui.internal;

import cl.nazca.model.base.Language;
import cl.nazca.model.base.Texts;
import cl.nazca.model.base.UnitSystem;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Command.Home;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.DisplayUnits;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.document.Preferences;
import cl.nazca.ui.document.RecentFiles;
import cl.nazca.ui.document.Saving;
import cl.nazca.ui.widgets.Icons;
import cl.nazca.ui.widgets.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;

/** The commands that need no other bundle: files, undo, the clipboard, the parts of the window, units and language. */
final class CoreCommands {
    private final IWorkbenchWindow window;
    private Optional<Control> focus = Optional.empty();

    CoreCommands(IWorkbenchWindow window) {
        this.window = window;
        Display.getCurrent().addFilter(SWT.FocusIn, event -> focus = Optional.of((Control) event.widget));
    }

    List<Command> all() {
        return Stream.of(file(), edit(), view(), building())
                .flatMap(List::stream)
                .toList();
    }

    private List<Command> file() {
        List<Command> all = new ArrayList<>();
        all.add(Command.of(Home.FILE, 12, Texts.format("&Open…"), () -> Documents.askAndOpen(window))
                .key("M1+O")
                .icon(icon("open"))
                .withButton());
        RecentFiles.list()
                .forEach(file -> all.add(Command.of(
                                Home.FILE, 12, file.toString().replace("&", "&&"), () -> Documents.open(window, file))
                        .under(Texts.format("Open &Recent"))));
        Documents.examples()
                .forEach(example ->
                        all.add(Command.of(Home.FILE, 12, example.title(), () -> Documents.openExample(window, example))
                                .under(Texts.format("Open &Example"))));
        all.add(Command.onBuilding(
                        window,
                        Home.FILE,
                        20,
                        Texts.format("&Save"),
                        document -> Saving.save(window.getShell(), document))
                .key("M1+S")
                .icon(icon("save"))
                .withButton());
        all.add(Command.onBuilding(
                        window,
                        Home.FILE,
                        20,
                        Texts.format("Save &As…"),
                        document -> Saving.saveAs(window.getShell(), document))
                .key("M1+M2+S"));
        all.add(Command.of(
                        Home.FILE,
                        20,
                        Texts.format("&Close"),
                        () -> window.getActivePage()
                                .closeEditor(window.getActivePage().getActiveEditor(), true))
                .key("M1+W")
                .when(() -> window.getActivePage().getActiveEditor() != null));
        Saving.exportFormats()
                .forEach(format -> all.add(Command.onBuilding(
                                window,
                                Home.FILE,
                                40,
                                format.name() + "…",
                                document -> Saving.export(window.getShell(), document, format))
                        .under(Texts.format("Expor&t"))));
        all.add(Command.of(Home.FILE, 90, Texts.format("E&xit"), window.getWorkbench()::close)
                .key("M1+Q"));
        return all;
    }

    private List<Command> edit() {
        List<Command> all = new ArrayList<>();
        all.add(step(Texts.format("&Undo"), BuildingDocument::nextUndo, BuildingDocument::undo)
                .key("M1+Z")
                .icon(icon("undo")));
        all.add(step(Texts.format("&Redo"), BuildingDocument::nextRedo, BuildingDocument::redo)
                .key("M1+Y")
                .icon(icon("redo")));
        Stream.of(Editing.values()).forEach(editing -> all.add(editing.command(() -> focus)));
        return all;
    }

    private Command step(
            String title, Function<BuildingDocument, Optional<String>> next, Consumer<BuildingDocument> work) {
        Supplier<Optional<String>> label = () -> Documents.active(window).flatMap(next);
        return Command.onBuilding(window, Home.EDIT, 10, title, work)
                .titled(() -> title
                        + label.get()
                                .map(words -> ": " + words.replace("&", "&&"))
                                .orElse(""))
                .when(() -> label.get().isPresent())
                .withButton();
    }

    private List<Command> view() {
        List<Command> all = new ArrayList<>();
        for (IConfigurationElement page : BuildingEditor.pages()) {
            all.add(Command.onBuilding(
                            window,
                            Home.VIEW,
                            10,
                            page.getAttribute("name"),
                            document -> Parts.showPage(window, page.getAttribute("id")))
                    .key(all.size() < 9 ? "M1+" + (all.size() + 1) : ""));
        }
        for (String category : Perspectives.CATEGORIES) {

            Perspectives.views(category)
                    .forEach(view -> all.add(Command.onBuilding(
                                    window,
                                    Home.VIEW,
                                    20,
                                    view.getAttribute("name"),
                                    document -> Parts.showView(window, view.getAttribute("id")))
                            .under(Texts.format("Sho&w"))));
        }
        all.add(Command.onBuilding(
                        window,
                        Home.VIEW,
                        70,
                        Texts.format("&Maximize or Restore the Active Part"),
                        document -> window.getActivePage()
                                .toggleZoom(window.getActivePage().getActivePartReference()))
                .key("M1+M"));
        all.add(Command.onBuilding(
                window,
                Home.VIEW,
                70,
                Texts.format("Reset the &Layout"),
                document -> window.getActivePage().resetPerspective()));
        all.add(units(Texts.format("&kN, MPa and mm"), UnitSystem.SI));
        all.add(units(Texts.format("&tonf, kgf/cm² and cm"), UnitSystem.TECHNICAL));
        all.add(language(Texts.format("As the &System"), ""));
        all.add(language("&Español", Language.SPANISH.tag()));
        all.add(language("E&nglish", Language.ENGLISH.tag()));
        return all;
    }

    private List<Command> building() {
        return List.of(
                Command.onBuilding(
                                window,
                                Home.RESULTS,
                                10,
                                Texts.format("&Analyze"),
                                document -> document.analysis().run())
                        .key("F9")
                        .icon(icon("analyze"))
                        .withButton(),
                Command.onBuilding(
                                window,
                                Home.RESULTS,
                                10,
                                Texts.format("&Cancel the Analysis"),
                                document -> document.analysis().cancel())
                        .key("M2+F9")
                        .when(() -> Documents.active(window)
                                .filter(document -> document.analysis().isRunning())
                                .isPresent()));
    }

    private static Command units(String title, UnitSystem units) {
        return Command.of(Home.VIEW, 80, title, () -> DisplayUnits.set(units))
                .under(Texts.format("&Units"))
                .checkedWhen(() -> DisplayUnits.get() == units);
    }

    private Command language(String title, String tag) {
        return Command.of(Home.VIEW, 80, title, () -> {
                    Preferences.put(Application.LANGUAGE, tag);
                    Refusals.choose(
                            window.getShell(),
                            Texts.format("The language changes when Nazca next starts."),
                            Texts.format("OK"));
                })
                .under(Texts.format("Lan&guage"))
                .checkedWhen(() -> Preferences.get(Application.LANGUAGE, "").equals(tag));
    }

    private static ImageDescriptor icon(String name) {
        return Icons.of(CoreCommands.class, name);
    }
}
