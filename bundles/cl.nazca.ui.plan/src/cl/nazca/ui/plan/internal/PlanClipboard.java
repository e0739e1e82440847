package cl.nazca.ui.plan.internal;

import cl.nazca.model.Member;
import cl.nazca.model.Opening;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Point;
import cl.nazca.model.base.Texts;
import cl.nazca.model.edit.Clipping;
import cl.nazca.model.edit.Deletion;
import cl.nazca.model.edit.Motion;
import cl.nazca.report.plan.PlanPicture;
import cl.nazca.report.plan.PlanShape;
import cl.nazca.ui.command.Editing;
import cl.nazca.ui.widgets.PictureFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/** Cut, copy, paste, delete and export on the plan. What is copied can be pasted on any story of any open building. */
final class PlanClipboard {
    private static Optional<Clipping> held = Optional.empty();

    private PlanClipboard() {}

    static void install(PlanEditor editor) {
        Control canvas = editor.canvas().control();
        Editing.COPY.handle(canvas, () -> copy(editor));
        Editing.CUT.handle(canvas, () -> {
            copy(editor);
            delete(editor, Texts.format("Cut"));
        });
        Editing.DELETE.handle(canvas, () -> delete(editor, Texts.format("Delete")));
        Editing.PASTE.handle(canvas, () -> editor.respond(() -> held.ifPresent(clipping -> paste(editor, clipping))));
        Editing.SELECT_ALL.handle(
                canvas,
                () -> editor.document()
                        .select(editor.canvas().shapes().stream()
                                .map(PlanShape::element)
                                .filter(Member.class::isInstance)
                                .toList()));
        Editing.EXPORT.handle(
                canvas,
                () -> editor.document()
                        .story()
                        .ifPresent(story -> PictureFiles.askAndExport(
                                canvas.getShell(),
                                Texts.format("Story %s", story.getId()),
                                new PlanPicture(
                                        editor.document().building(),
                                        story,
                                        editor.layers().overlay()),
                                1000,
                                700)));
    }

    private static void copy(PlanEditor editor) {
        if (!editor.selected().isEmpty()) {
            held = Optional.of(new Clipping(editor.selected()));
        }
    }

    private static void delete(PlanEditor editor, String label) {
        editor.respond(() -> editor.edit(label, story -> {
            Deletion.delete(editor.document().building(), editor.selected());
            return List.of();
        }));
    }

    /** Pastes at the same coordinates or, where the like is there already, asks for another place. */
    private static void paste(PlanEditor editor, Clipping clipping) {
        Set<List<Object>> taken = editor.canvas().shapes().stream()
                .map(shape -> List.<Object>of(shape.kind(), shape.axis()))
                .collect(Collectors.toSet());
        if (PlanShape.sorted(clipping.elements().stream()).stream()
                        .anyMatch(shape -> taken.contains(List.of(shape.kind(), shape.axis())))
                && clipping.elements().stream().noneMatch(Opening.class::isInstance)) {
            editor.use("", new MotionGesture(editor, MotionGesture.Kind.PASTE, clipping.elements()));
        } else {
            addCopies(editor, Texts.format("Paste"), clipping, List.of(Motion.shift(Point.ORIGIN)));
        }
    }

    /** Adds a copy for each motion, selects them, and tells of any that were left out. */
    static void addCopies(PlanEditor editor, String label, Clipping clipping, List<Motion> motions) {
        List<EObject> added = new ArrayList<>();
        editor.edit(label, story -> {
            motions.forEach(motion -> added.addAll(clipping.paste(story, motion)));
            return added;
        });
        editor.useSelection();
        int left = motions.size() * clipping.elements().size() - added.size();
        if (left > 0) {
            throw new InputException(
                    Place.BUILDING,
                    "copies left out, as they would lie on elements that are there already: %s. Copies added: %s.",
                    left,
                    added.size());
        }
    }
}
