package cl.nazca.ui.start.outline;

import cl.nazca.model.Building;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Deletion;
import cl.nazca.model.edit.StoryEdits;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchWindow;

/** The commands that add and delete stories, and change which plans they share. */
public final class StoryCommands {
    private static final int GROUP = 40;
    private static final int MOST_ADDED = 100;

    private final IWorkbenchWindow window;

    public StoryCommands(IWorkbenchWindow window) {
        this.window = window;
    }

    /** They work on the stories that are selected, or else on the one that the plan shows. */
    public List<Command> all() {
        List<Command> all = new ArrayList<>();
        all.add(Command.onBuilding(
                        window, Command.Home.BUILDING, GROUP, Texts.format("&Add Stories on Top…"), this::askAndAdd)
                .icon(Icons.of(StoryCommands.class, "story")));
        all.add(onStories(
                GROUP,
                Texts.format("&Insert a Story Above"),
                (document, stories) -> insert(document, place(stories.get(stories.size() - 1)) + 1, 1)));
        all.add(onStories(
                GROUP,
                Texts.format("Insert a Story &Below"),
                (document, stories) -> insert(document, place(stories.get(0)), 1)));
        all.add(onStories(GROUP, Texts.format("De&lete %s", names()), StoryCommands::delete));
        all.add(onStories(
                        GROUP + 1,
                        targets().size() > 1
                                ? Texts.format("Give Each Story Its &Own Plan")
                                : Texts.format("Give %s Its &Own Plan", names()),
                        (document, stories) -> document.tryEdit(
                                Texts.format("Give a story its own plan"),
                                building -> stories.stream()
                                        .filter(StoryCommands::shares)
                                        .forEach(StoryEdits::detach)))
                .when(() -> targets().stream().anyMatch(StoryCommands::shares)));
        for (Story model : models()) {
            all.add(onStories(
                            GROUP + 1,
                            Wordings.name(model).replace("&", "&&"),
                            (document, stories) -> document.tryEdit(
                                    Texts.format("Share the plan of story %s", model.getId()),
                                    building -> stories.forEach(story -> StoryEdits.share(story, model))))
                    .when(() -> targets().stream()
                            .anyMatch(story -> !Buildings.master(story).equals(Optional.of(model))))
                    .under(Texts.format("Make %s Li&ke", names())));
        }
        return all;
    }

    /** Deletes objects as one step, or says what still uses one. */
    static void delete(BuildingDocument document, List<? extends EObject> objects) {
        document.tryEdit(
                Texts.format("Delete"), building -> keepingNumbers(building, () -> Deletion.delete(building, objects)));
    }

    private Command onStories(int group, String title, BiConsumer<BuildingDocument, List<Story>> work) {
        return Command.onBuilding(
                        window, Command.Home.BUILDING, group, title, document -> work.accept(document, targets()))
                .when(() -> !targets().isEmpty());
    }

    /** From the bottom up. */
    private List<Story> targets() {
        return Documents.active(window)
                .map(document -> {
                    List<Story> selected = document.selection().stream()
                            .filter(Story.class::isInstance)
                            .map(Story.class::cast)
                            .sorted(Comparator.comparingInt(StoryCommands::place))
                            .toList();
                    return selected.isEmpty() ? document.story().stream().toList() : selected;
                })
                .orElse(List.of());
    }

    private String names() {
        List<Story> stories = targets();
        return stories.size() > 1
                ? Texts.format("%s Stories", stories.size())
                : stories.isEmpty()
                        ? Texts.format("the Story")
                        : Wordings.name(stories.get(0)).replace("&", "&&");
    }

    /** The stories that hold a plan, from the top down. */
    private List<Story> models() {
        return Documents.active(window).stream()
                .flatMap(document -> document.building().getStories().stream())
                .filter(story -> story.getLike() == null)
                .sorted(Comparator.comparingInt(StoryCommands::place).reversed())
                .toList();
    }

    private void askAndAdd(BuildingDocument document) {
        InputDialog dialog =
                new InputDialog(
                        window.getShell(),
                        Texts.format("Add stories"),
                        Texts.format("How many? They take the height and the plan of the top story."),
                        "1",
                        typed -> typed != null
                                        && typed.strip().matches("0*[1-9]\\d{0,2}")
                                        && Integer.parseInt(typed.strip()) <= MOST_ADDED
                                ? null
                                : Texts.format("Give a whole number from 1 to %s.", MOST_ADDED)) {
                    @Override
                    protected void createButtonsForButtonBar(@Nullable Composite parent) {
                        super.createButtonsForButtonBar(parent);
                        getButton(IDialogConstants.OK_ID).setText(Texts.format("&Add"));
                        getButton(IDialogConstants.CANCEL_ID).setText(Texts.format("Cancel"));
                    }
                };
        if (dialog.open() == org.eclipse.jface.window.Window.OK) {
            insert(
                    document,
                    document.building().getStories().size(),
                    Integer.parseInt(dialog.getValue().strip()));
        }
    }

    private static void insert(BuildingDocument document, int place, int count) {
        if (document.tryEdit(
                Texts.format("Add stories"),
                building -> keepingNumbers(
                        building,
                        () -> IntStream.range(0, count).forEach(i -> StoryEdits.insert(building, place + i))))) {
            document.select(List.of(document.building().getStories().get(place + count - 1)));
        }
    }

    /** Stories that are called 1, 2, 3 and so on from the bottom still are after a change. Other names stay. */
    private static void keepingNumbers(Building building, Runnable change) {
        List<Story> stories = building.getStories();
        IntPredicate inOrder =
                i -> Integer.toString(i + 1).equals(stories.get(i).getId());
        boolean numbered = IntStream.range(0, stories.size()).allMatch(inOrder);
        change.run();
        if (numbered) {
            IntStream.range(0, stories.size())
                    .filter(inOrder.negate())
                    .forEach(i -> stories.get(i).setId(Integer.toString(i + 1)));
        }
    }

    private static boolean shares(Story story) {
        return story.getLike() != null
                || Buildings.sharing((Building) story.eContainer(), story).size() > 1;
    }

    private static int place(Story story) {
        return ((Building) story.eContainer()).getStories().indexOf(story);
    }
}
