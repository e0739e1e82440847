package cl.nazca.ui.space.internal;

import cl.nazca.model.base.Texts;
import cl.nazca.report.space.Viewpoint;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.CommandProvider;
import cl.nazca.ui.document.BuildingDocument;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.document.Parts;
import cl.nazca.ui.widgets.Icons;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;

/** The commands of the 3D view, of the elevation, and of the mode shape that both show. */
public final class SpaceCommands implements CommandProvider {
    private static final String VIEW = "cl.nazca.ui.space.view";
    private static final String PAGE = "cl.nazca.ui.space.elevation";

    @Override
    public List<Command> commands(IWorkbenchWindow window) {
        return Stream.of(
                        ofSpace(window).stream().map(command -> command.under(Texts.format("&3D View"))),
                        ofElevation(window).stream().map(command -> command.under(Texts.format("Elevation Li&ne"))),
                        ofModes(window).stream().map(command -> command.under(Texts.format("&Mode Shape"))))
                .flatMap(commands -> commands)
                .toList();
    }

    static List<Command> ofSpace(IWorkbenchWindow window) {
        return List.of(
                inSpace(window, Texts.format("Zoom to &Fit"), "fit", outlook -> outlook.space.fit()),
                inSpace(
                        window,
                        Texts.format("From a &Corner"),
                        "space",
                        outlook -> outlook.space.lookFrom(Viewpoint.CORNER)),
                inSpace(
                        window,
                        Texts.format("Front (&X–Z)"),
                        "front",
                        outlook -> outlook.space.lookFrom(Viewpoint.FRONT)),
                inSpace(window, Texts.format("Side (&Y–Z)"), "side", outlook -> outlook.space.lookFrom(Viewpoint.SIDE)),
                inSpace(window, Texts.format("From &Above"), "top", outlook -> outlook.space.lookFrom(Viewpoint.TOP)),
                inSpace(
                                window,
                                Texts.format("&Hide the Stories Above"),
                                "cut",
                                outlook -> outlook.cutAway = !outlook.cutAway)
                        .checkedWhen(holds(window, document -> Outlook.of(document).cutAway)));
    }

    static List<Command> ofElevation(IWorkbenchWindow window) {
        BooleanSupplier anyLine =
                holds(window, document -> Sightline.shown(document).isPresent());
        return List.of(
                inElevation(
                                window,
                                Texts.format("&Previous Line"),
                                "previous",
                                document -> Sightline.step(document, -1))
                        .when(anyLine),
                inElevation(window, Texts.format("&Next Line"), "next", document -> Sightline.step(document, 1))
                        .when(anyLine),
                inElevation(
                                window,
                                Texts.format("Along the &Selected Member"),
                                "along",
                                document -> Sightline.selected(document).ifPresent(line -> line.show(document)))
                        .when(holds(
                                window, document -> Sightline.selected(document).isPresent())),
                inElevation(
                        window,
                        Texts.format("Zoom to &Fit"),
                        "fit",
                        document -> Outlook.of(document).change(outlook -> outlook.elevation.fit())));
    }

    static List<Command> ofModes(IWorkbenchWindow window) {
        BooleanSupplier shown = holds(window, document -> Outlook.of(document).modeShown);
        return List.of(
                ofMode(
                                window,
                                Texts.format("&Show the Mode Shape"),
                                "shape",
                                document -> showShape(window, document, !Outlook.of(document).modeShown))
                        .key("F3")
                        .checkedWhen(shown),
                stepMode(window, Texts.format("&Previous Mode"), "down", -1).key("M1+M2+F3"),
                stepMode(window, Texts.format("&Next Mode"), "up", 1).key("M1+F3"),
                ofMode(
                                window,
                                Texts.format("&Animate"),
                                "play",
                                document ->
                                        Outlook.of(document).change(outlook -> outlook.animated = !outlook.animated))
                        .key("M2+F3")
                        .when(shown)
                        .checkedWhen(holds(
                                window, document -> Outlook.of(document).animated && Outlook.of(document).modeShown)));
    }

    private static Command stepMode(IWorkbenchWindow window, String title, String icon, int step) {
        Function<BuildingDocument, Optional<Integer>> next = document -> ModeShape.of(document)
                .filter(shape -> shape.number() + step >= 0 && shape.number() + step < shape.count())
                .map(shape -> shape.number() + step);
        return ofMode(window, title, icon, document -> {
                    next.apply(document).ifPresent(document::showMode);
                    showShape(window, document, true);
                })
                .when(holds(window, document -> next.apply(document).isPresent()));
    }

    /** Brings the 3D view to the front for the shape, unless the elevation is there to show it. */
    private static void showShape(IWorkbenchWindow window, BuildingDocument document, boolean shown) {
        if (shown && !Parts.page(window).equals(Optional.of(PAGE))) {
            Parts.showView(window, VIEW);
        }
        Outlook.of(document).change(outlook -> outlook.modeShown = shown);
    }

    private static Command inSpace(IWorkbenchWindow window, String title, String icon, Consumer<Outlook> change) {
        return Command.onBuilding(window, Command.Home.VIEW, 60, title, document -> {
                    Parts.showView(window, VIEW);
                    Outlook.of(document).change(change);
                })
                .icon(Icons.of(SpaceCommands.class, icon));
    }

    private static Command inElevation(
            IWorkbenchWindow window, String title, String icon, Consumer<BuildingDocument> work) {
        return Command.onBuilding(window, Command.Home.VIEW, 60, title, document -> {
                    Parts.showPage(window, PAGE);
                    work.accept(document);
                })
                .icon(Icons.of(SpaceCommands.class, icon));
    }

    private static Command ofMode(IWorkbenchWindow window, String title, String icon, Consumer<BuildingDocument> work) {
        return Command.onBuilding(window, Command.Home.RESULTS, 60, title, work)
                .icon(Icons.of(SpaceCommands.class, icon));
    }

    private static BooleanSupplier holds(IWorkbenchWindow window, Predicate<BuildingDocument> condition) {
        return () -> Documents.active(window).filter(condition).isPresent();
    }
}
