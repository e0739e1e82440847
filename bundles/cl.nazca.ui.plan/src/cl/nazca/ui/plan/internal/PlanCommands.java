package cl.nazca.ui.plan.internal;

import cl.nazca.model.FrameMember;
import cl.nazca.model.ShellMember;
import cl.nazca.model.Story;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Texts;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Command.Home;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.widgets.Icons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The commands of the plan, for the menu bar, the palette and the context menu. Maps go by the names of their icons. */
public final class PlanCommands implements CommandProvider {
    private static final double ZOOM = 1.4;

    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        Optional<PlanEditor> editor = Documents.active(window).flatMap(PlanEditor::of);
        List<Command> all = new ArrayList<>(drawing(editor).values());
        all.addAll(modifying(editor).values());
        all.addAll(zooming(editor).values());
        all.add(command(editor, Home.VIEW, 30, Texts.format("Story A&bove"), plan -> climb(plan, 1))
                .key("PAGE_UP"));
        all.add(command(editor, Home.VIEW, 30, Texts.format("Stor&y Below"), plan -> climb(plan, -1))
                .key("PAGE_DOWN"));
        all.add(selectSimilar(editor));
        all.addAll(UnderlayCommands.all(editor));
        List<String> choices = PlanLayers.choices();
        for (int i = 0; i < choices.size(); i++) {
            int choice = i;
            all.add(command(editor, Home.RESULTS, 15, choices.get(i), plan -> plan.showResults(choice))
                    .under(Texts.format("On the &Plan"))
                    .checkedWhen(() -> editor.filter(plan -> plan.layers().choice() == choice)
                            .isPresent()));
        }
        return all;
    }

    static Map<String, Command> drawing(Optional<PlanEditor> editor) {
        Map<String, Command> all = new LinkedHashMap<>();
        put(all, "select", "V", command(editor, Home.DRAW, 10, Texts.format("S&elect"), PlanEditor::useSelection));
        for (DrawingTool tool : DrawingTool.values()) {
            String name = tool.name().toLowerCase(Locale.ROOT);
            put(
                    all,
                    name,
                    tool.key(),
                    command(editor, Home.DRAW, 20, tool.title(), plan -> plan.use(name, tool.start(plan))));
        }
        return all;
    }

    static Map<String, Command> modifying(Optional<PlanEditor> editor) {
        Map<String, Command> all = new LinkedHashMap<>();
        put(all, "move", "M", motion(editor, MotionGesture.Kind.MOVE, Texts.format("&Move")));
        put(all, "copy", "U", motion(editor, MotionGesture.Kind.COPY, Texts.format("D&uplicate")));
        put(all, "rotate", "R", motion(editor, MotionGesture.Kind.ROTATE, Texts.format("&Rotate")));
        put(all, "mirror", "I", motion(editor, MotionGesture.Kind.MIRROR, Texts.format("M&irror")));
        put(all, "array", "A", motion(editor, MotionGesture.Kind.ARRAY, Texts.format("&Array")));
        put(
                all,
                "split",
                "T",
                command(
                        editor,
                        Home.MODIFY,
                        60,
                        Texts.format("Spli&t"),
                        plan -> plan.use("split", new SplitGesture(plan))));
        return all;
    }

    static Map<String, Command> zooming(Optional<PlanEditor> editor) {
        Map<String, Command> all = new LinkedHashMap<>();
        put(all, "fit", "F", command(editor, Home.VIEW, 40, Texts.format("&Fit the Plan"), PlanEditor::fit));
        put(all, "closer", "Z", command(editor, Home.VIEW, 40, Texts.format("&Zoom In or to the Selection"), plan -> {
            if (plan.selectedShapes().isEmpty()) {
                plan.canvas().zoom(ZOOM);
            } else {
                plan.canvas()
                        .fit(plan.selectedShapes().stream()
                                .flatMap(shape -> shape.outline().stream())
                                .toList());
            }
        }));
        put(
                all,
                "farther",
                "O",
                command(
                        editor,
                        Home.VIEW,
                        40,
                        Texts.format("Zoom &Out"),
                        plan -> plan.canvas().zoom(1 / ZOOM)));
        return all;
    }

    /** The entries of the context menu. */
    static List<Command> ofSelection(Optional<PlanEditor> editor) {
        return Stream.concat(Stream.of(selectSimilar(editor)), modifying(editor).values().stream())
                .toList();
    }

    /** Selects the members of the story that have the kind, and the section or thickness, of a selected one. */
    private static Command selectSimilar(Optional<PlanEditor> editor) {
        Function<EObject, List<Object>> likeness = element -> Arrays.asList(
                element.eClass(),
                element instanceof FrameMember frame
                        ? frame.getSection()
                        : element instanceof ShellMember shell ? shell.getThickness() : "");
        return command(editor, Home.EDIT, 30, Texts.format("Select Si&milar"), plan -> {
                    Set<List<Object>> wanted =
                            plan.selected().stream().map(likeness).collect(Collectors.toSet());
                    plan.document()
                            .select(plan.canvas().shapes().stream()
                                    .map(PlanShape::element)
                                    .filter(element -> wanted.contains(likeness.apply(element)))
                                    .toList());
                })
                .key("L")
                .when(() -> editor.filter(plan -> !plan.selected().isEmpty()).isPresent());
    }

    private static Command motion(Optional<PlanEditor> editor, MotionGesture.Kind kind, String title) {
        return command(
                editor,
                Home.MODIFY,
                50,
                title,
                plan -> plan.respond(() -> {
                    if (plan.selected().isEmpty()) {
                        throw new InputException(
                                Place.BUILDING, "nothing is selected. Select some members, and then choose the tool.");
                    }
                    plan.use(kind.name().toLowerCase(Locale.ROOT), new MotionGesture(plan, kind, plan.selected()));
                }));
    }

    private static void climb(PlanEditor editor, int steps) {
        List<Story> stories = editor.document().building().getStories();
        editor.document()
                .story()
                .map(story -> stories.indexOf(story) + steps)
                .filter(index -> index >= 0 && index < stories.size())
                .map(stories::get)
                .ifPresent(editor.document()::showStory);
    }

    static Command command(Optional<PlanEditor> editor, Home home, int group, String title, Consumer<PlanEditor> work) {
        return Command.of(
                        home,
                        group,
                        title,
                        () -> editor.ifPresent(plan -> {
                            Parts.showPage(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), PlanPage.ID);
                            work.accept(plan);
                        }))
                .when(editor::isPresent);
    }

    private static void put(Map<String, Command> all, String name, String key, Command command) {
        all.put(name, command.key(key).icon(Icons.of(PlanCommands.class, name)));
    }
}
