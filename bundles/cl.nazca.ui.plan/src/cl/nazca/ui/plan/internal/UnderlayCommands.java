package cl.nazca.ui.plan.internal;

import cl.nazca.io.FileFormat;
import cl.nazca.io.Storage;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.io.dxf.file.DxfReader;
import cl.nazca.model.Story;
import cl.nazca.model.Underlay;
import cl.nazca.model.base.Texts;
import cl.nazca.ui.command.Command;
import cl.nazca.ui.command.Command.Home;
import cl.nazca.ui.document.Documents;
import cl.nazca.ui.widgets.Refusals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The commands of the drawing under a story. */
final class UnderlayCommands {
    private UnderlayCommands() {}

    static List<Command> all(Optional<PlanEditor> editor) {
        Supplier<Optional<Story>> story =
                () -> editor.flatMap(plan -> plan.document().story());
        Supplier<Optional<Underlay>> underlay = () -> story.get().flatMap(Underlays::of);
        java.util.function.BooleanSupplier shows =
                () -> underlay.get().filter(found -> !found.isHidden()).isPresent();
        BiFunction<String, BiConsumer<PlanEditor, Underlay>, Command> onDrawing = (title, work) -> command(
                        editor, title, plan -> underlay.get().ifPresent(found -> work.accept(plan, found)))
                .when(() -> underlay.get().isPresent());
        return List.of(
                command(editor, Texts.format("&Lay a DXF Under the Story…"), UnderlayCommands::lay)
                        .when(() -> story.get().isPresent()),
                onDrawing.apply(Texts.format("&Unit, Layers and Conversion…"), UnderlayCommands::convert),
                onDrawing
                        .apply(
                                Texts.format("&Move"),
                                (plan, found) -> plan.use("underlay", new UnderlayGesture(plan, found)))
                        .when(shows),
                onDrawing
                        .apply(Texts.format("&Show##the drawing"), UnderlayCommands::toggle)
                        .checkedWhen(shows),
                onDrawing.apply(
                        Texts.format("&Remove##the drawing"),
                        (plan, found) -> plan.document()
                                .edit(Texts.format("Remove the drawing"), building -> EcoreUtil.remove(found))));
    }

    private static void lay(PlanEditor editor) {
        Shell shell = editor.canvas().control().getShell();
        FileDialog dialog = Documents.dialog(
                shell,
                SWT.OPEN,
                Texts.format("Lay a drawing under the story"),
                List.of(new FileFormat("DXF", List.of("dxf")), new FileFormat("DWG", List.of("dwg"))));
        editor.document().file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen != null) {
            String name = String.valueOf(Path.of(chosen).getFileName());
            open(
                    editor,
                    name,
                    story -> UnderlayDraft.ofFile(story, name, DxfReader.read(Storage.read(Path.of(chosen)))));
        }
    }

    private static void convert(PlanEditor editor, Underlay underlay) {
        open(
                editor,
                Objects.requireNonNullElse(underlay.getName(), "DXF"),
                story -> UnderlayDraft.ofKept(story, underlay));
    }

    private static void open(PlanEditor editor, String name, Function<Story, UnderlayDraft> reading) {
        Shell shell = editor.canvas().control().getShell();
        List<UnderlayDraft> read = new ArrayList<>();
        Refusals.attempt(
                shell,
                name,
                () -> BusyIndicator.showWhile(
                        shell.getDisplay(),
                        () -> editor.document().story().map(reading).ifPresent(read::add)));
        read.forEach(draft -> new UnderlayDialog(editor, draft).open());
    }

    private static void toggle(PlanEditor editor, Underlay underlay) {
        editor.document()
                .edit(
                        underlay.isHidden() ? Texts.format("Show the drawing") : Texts.format("Hide the drawing"),
                        building -> underlay.setHidden(!underlay.isHidden()));
    }

    private static Command command(Optional<PlanEditor> editor, String title, Consumer<PlanEditor> work) {
        return PlanCommands.command(editor, Home.DRAW, 90, title, work).under(Texts.format("Architect's &Plan"));
    }
}
